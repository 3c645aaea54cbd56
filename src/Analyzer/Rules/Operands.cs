using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Decides what an expression is once its role is known: a value, a constant or a variable to change.</summary>
internal sealed class Operands(
    FeatureGate gate, Reporter reporter, BlockNesting nesting, Names names, Usage usage, Directions directions,
    Func<Expression, Expression> callWithoutArguments)
{
    public Expression Value(Expression expression)
    {
        bool recurses = directions.RecursesByBareName
            && expression is NameOf { Symbol: Routine { Signature: { IsFunction: true, RequiredCount: 0 } } };
        Expression value = Resolve(recurses ? callWithoutArguments(expression) : expression);
        if (value is Access access)
            usage.Read(access);
        return UsedAsWhole(value);
    }

    /// <summary>A value where a routine makes no sense, so that a variable that holds a function calls it.</summary>
    public Expression Called(Expression expression) =>
        expression is Access { Type: ProceduralType { Signature: { IsFunction: true, Parameters: [] } } }
            ? callWithoutArguments(expression)
            : Value(expression);

    /// <summary>Like <see cref="Value"/>, but not counted as a read: for the operand of a selector, or of <c>high</c>.</summary>
    public Expression Resolve(Expression expression)
    {
        Expression settled = expression switch
        {
            Bracketed bracketed => bracketed.Inner,
            PendingLambda => reporter.Fail(expression.Span, Messages.MisplacedLambda()),
            FilteredList => reporter.Fail(expression.Span, Messages.MisplacedFilter()),
            ArrayPart => reporter.Fail(expression.Span, Messages.MisplacedPart()),
            ValueList list => reporter.Fail(list.Misfit, list.WhyNoSet),
            NameOf { Symbol: TypeSymbol or UnitSymbol } name =>
                reporter.Fail(name.Span, Messages.WrongKind(name.Symbol, "a value")),
            NameOf { Symbol: Routine { Signature.IsFunction: false, Overloaded: null } } =>
                reporter.Fail(expression.Span, Messages.NoValue()),
            NameOf { Symbol: Intrinsic { Kind: IntrinsicKind.Read or IntrinsicKind.ReadLn, Name: var read } } =>
                reporter.Fail(expression.Span, Messages.Advising(Messages.NoValue(), $"write '{read}(variable)'")),
            NameOf when gate.IsExtended && ResultNamedBy(expression) is { } result => result,
            NameOf or ArrayConstructor or VariableAccess { Type: Signature } => callWithoutArguments(expression),
            _ => expression,
        };
        return settled.Type == PascalType.Void ? reporter.Fail(settled.Span, Messages.NoValue()) : settled;
    }

    /// <summary>For a place where a member of a host's enum makes no sense: the built-in value that it hides, if any.</summary>
    public Expression PreferBuiltIn(Expression value)
    {
        Symbol? hidden = value is OrdinalConstant { Type: OrdinalType { Clr: not null } } ? names.HiddenBy(value) : null;
        bool isValue = hidden is ConstantSymbol or StandardFileSymbol or NativeRoutine { Arity.Least: 0 }
            or Intrinsic { Kind: IntrinsicKind.Eof or IntrinsicKind.Eoln or IntrinsicKind.Now or IntrinsicKind.Today };
        return isValue ? Value(names.ExpressionFor(hidden, value.Span)) : value;
    }

    public Expression Ordinal(Expression expression)
    {
        Expression value = Unsigned.ToSigned(Value(expression));
        return value.Type is OrdinalType ? value : reporter.Unwanted(value, "an ordinal value");
    }

    public Expression Integer(Expression expression)
    {
        Expression value = Unsigned.ToSigned(PreferBuiltIn(Value(expression)));
        return value.Type.IsInteger ? value : reporter.Unwanted(value, "an integer");
    }

    public Expression Condition(Expression expression)
    {
        Expression value = PreferBuiltIn(Called(expression));
        return value.Type.IsBoolean ? value : reporter.Unwanted(value, "a Boolean condition");
    }

    /// <summary>The value of a constant expression: a <see cref="Tree.Constant"/>, a set of them, or an error.</summary>
    public Expression Constant(Expression expression)
    {
        Expression value = Value(expression);
        if (value.Type.IsError || value is RoutineAddress)
            return value;
        Expression? result = Folding.Evaluate(value, out string? fault);
        return result ?? reporter.Fail(value.Span, fault is null ? Messages.NotConstant() : Messages.ConstantFault(fault));
    }

    /// <summary>A variable that is about to be changed, or null after an error. In ISO Pascal only := can set a result.</summary>
    public Access? Target(Expression expression, bool isAssigned = false)
    {
        if (expression.Type.IsError)
            return null;
        VariableAccess? result = isAssigned || gate.IsExtended ? ResultNamedBy(expression) : null;
        if ((result ?? expression) is Access access && IsVariable(access))
        {
            usage.Change(access);
            return (Access)UsedAsWhole(access);
        }
        reporter.Report(expression.Span, expression switch
        {
            NameOf { Symbol: Routine { Signature.IsFunction: true } function } when isAssigned =>
                Messages.ResultOutside(function.Name),
            NameOf name => Messages.WrongKind(name.Symbol, "a variable"),
            Access { Type: not Signature } part when Access.RootOf(part) is VariableAccess root =>
                Messages.ReadOnly(root.Variable.Name),
            Tree.Constant when reporter.TextOf(expression.Span) is var text && Scanner.IsName(text) =>
                Messages.ConstantChanged(text),
            _ when HostStores.IsMember(expression) =>
                Messages.Advising(Messages.NotVariable(), "a host's member can be changed only by an assignment, inc or dec"),
            _ => Messages.NotVariable(),
        });
        return null;
    }

    public static bool IsVariable(Expression expression) => Access.RootOf(expression) switch
    {
        VariableAccess { Variable: var variable } => variable is { Kind: not VariableKind.ConstParameter, Type: not Signature },
        var root => root is Access,
    };

    /// <summary>The type that a target has, without counting this as a use of it.</summary>
    public PascalType TypeOfTarget(Expression target) => (ResultNamedBy(target) ?? target).Type;

    private VariableAccess? ResultNamedBy(Expression expression)
    {
        for (var function = (expression as NameOf)?.Symbol as Routine; function is not null; function = function.Overloaded)
        {
            if (function.Result is { } result && function.Encloses(nesting.Current))
                return new VariableAccess(result, expression.Span);
        }
        return null;
    }

    // ISO 7185 lets a record that new made with tags be used only field by field, which is checked at run time.
    private Expression UsedAsWhole(Expression value) =>
        gate.IsIso && value is PointerTarget { Type: RecordType { Body.TagType: not null } } target
            ? new PointerTarget(target.Pointer, target.Span) { RefusesTags = true }
            : value;
}
