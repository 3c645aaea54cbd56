using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Settles what an expression is once its role is known: a value, a constant or a variable to change.</summary>
internal sealed class Operands(Context context)
{
    public Expression Value(Expression expression)
    {
        Expression value = Settle(expression);
        if (value is Access access)
            context.Usage.Read(access);
        return AsWhole(value);
    }

    /// <summary>Like <see cref="Value"/>, but for an expression that is not read, or not as a whole.</summary>
    public Expression Settle(Expression expression)
    {
        Expression settled = expression switch
        {
            Bracketed bracketed => bracketed.Inner,
            NameOf { Symbol: TypeSymbol type } => context.Fail(expression.Span, Messages.WrongKind(type, "a value")),
            NameOf when context.IsExtended && ResultNamedBy(expression) is { } result => result,
            NameOf or VariableAccess { Type: Signature } => context.Invocations.Call(expression, [], expression.Span),
            _ => expression,
        };
        return settled.Type == PascalType.Void ? context.Fail(settled.Span, Messages.NoValue()) : settled;
    }

    public Expression Ordinal(Expression expression)
    {
        Expression value = Value(expression);
        return value.Type is OrdinalType ? value : context.Unwanted(value, "an ordinal value");
    }

    public Expression Integer(Expression expression)
    {
        Expression value = Value(expression);
        return value.Type.IsInteger ? value : context.Unwanted(value, "an integer");
    }

    public Expression Condition(Expression expression)
    {
        Expression value = Value(expression);
        return value.Type.IsBoolean ? value : context.Unwanted(value, "a Boolean condition");
    }

    /// <summary>The value of a constant expression: a <see cref="Tree.Constant"/>, a set of them, or an error.</summary>
    public Expression Constant(Expression expression)
    {
        Expression value = Value(expression);
        if (value.Type.IsError)
            return value;
        Expression? result = Folding.Evaluate(value, out string? fault);
        return result ?? context.Fail(value.Span, fault is null ? Messages.NotConstant() : Messages.ConstantFault(fault));
    }

    /// <summary>A variable that is about to be changed, or null after an error. In ISO Pascal only := can set a result.</summary>
    public Access? Target(Expression expression, bool isAssigned = false)
    {
        if (expression.Type.IsError)
            return null;
        VariableAccess? result = isAssigned || context.IsExtended ? ResultNamedBy(expression) : null;
        if ((result ?? expression) is Access access && IsVariable(access))
        {
            context.Usage.Change(access);
            return (Access)AsWhole(access);
        }
        context.Report(expression.Span, expression switch
        {
            NameOf { Symbol: Routine { Signature.IsFunction: true } function } when isAssigned =>
                Messages.ResultOutside(function.Name),
            NameOf name => Messages.WrongKind(name.Symbol, "a variable"),
            Access { Type: not Signature } part when Access.RootOf(part) is VariableAccess root =>
                Messages.ReadOnly(root.Variable.Name),
            _ => Messages.NotVariable(),
        });
        return null;
    }

    public static bool IsVariable(Expression expression) => Access.RootOf(expression) switch
    {
        VariableAccess { Variable: var variable } => variable is { Kind: not VariableKind.ConstParameter, Type: not Signature },
        var root => root is Access,
    };

    /// <summary>Builds a statement that mentions a variable several times, but evaluates its indices and pointers once.</summary>
    public Statement Once(Access access, Func<Access, Statement> build) =>
        AliasFor(access) is { } alias ? new With(alias, build(new VariableAccess(alias, access.Span))) : build(access);

    /// <summary>Null when the expression always denotes the same place, and so can simply be repeated.</summary>
    public Variable? AliasFor(Expression expression)
    {
        Expression root = expression;
        while (root is FieldAccess field)
            root = field.Whole;
        if (root is VariableAccess or StandardFile or ErrorExpression)
            return null;
        return new Variable("with", expression.Span, expression.Type, VariableKind.Alias, context.Current)
        {
            Aliased = expression,
        };
    }

    private VariableAccess? ResultNamedBy(Expression expression) =>
        expression is NameOf { Symbol: Routine { Result: { } result } function } && function.Encloses(context.Current)
            ? new VariableAccess(result, expression.Span)
            : null;

    private Expression AsWhole(Expression value) =>
        context.IsIso && value is PointerTarget { Type: RecordType { Body.TagType: not null } } target
            ? new PointerTarget(target.Pointer, target.Span) { RefusesTags = true }
            : value;
}
