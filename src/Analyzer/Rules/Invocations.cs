using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Matches arguments with parameters, for whatever can be called.</summary>
internal sealed class Invocations(Context context)
{
    public Expression Call(Expression callee, List<Argument> arguments, TextSpan span) => callee switch
    {
        NameOf { Symbol: Routine routine } => Call(new RoutineValue(routine, callee.Span), routine.Name, arguments, span),
        VariableAccess { Type: Signature } parameter => Call(parameter, parameter.Variable.Name, arguments, span),
        NameOf { Symbol: Intrinsic intrinsic } => context.Intrinsics.Call(intrinsic, arguments, span),
        NameOf { Symbol: NativeRoutine native } => Call(native, arguments, span),
        NameOf { Symbol: TypeSymbol type } => Cast(type, arguments, span),

        // A member of a host's enum may be called High, and yet high(a) should work.
        OrdinalConstant { Type: OrdinalType { Clr: not null } } when HiddenBuiltIn(callee.Span) is { } routine =>
            Call(new NameOf(routine, callee.Span), arguments, span),
        VariableAccess access => context.Fail(callee.Span, Messages.WrongKind(access.Variable, "a routine")),
        _ => context.Unwanted(callee, "a routine"),
    };

    /// <summary>Checks the number of arguments, and that none has a field width.</summary>
    public bool Fit(string name, List<Argument> arguments, int least, int most, TextSpan span)
    {
        foreach (Argument argument in arguments)
        {
            if (argument.Width is { } width)
                context.Report(width.Span, Messages.WidthNotAllowed());
        }
        if (arguments.Count >= least && arguments.Count <= most)
            return true;
        string wanted = least == most ? Messages.Count(least, "argument")
            : most == int.MaxValue ? $"at least {Messages.Count(least, "argument")}"
            : $"{least} to {most} arguments";
        if (!arguments.Exists(argument => argument.Value.Type.IsError))
            context.Report(span, Messages.ArgumentCount(name, wanted, arguments.Count));
        return false;
    }

    public Expression Call(NativeRoutine routine, List<Argument> arguments, TextSpan span)
    {
        (int least, int most) = routine.Arity;
        if (!Fit(routine.Name, arguments, least, most, span))
            return new ErrorExpression(span);
        var values = new Expression[arguments.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = context.Operands.Settle(arguments[i].Value);
        if (Array.Exists(values, value => value.Type.IsError))
            return new ErrorExpression(span);
        if (routine.Choose(values) is not { } method)
            return context.Fail(
                span, Messages.NoOverload(routine.Name, string.Join(" and ", values.Select(value => value.Type))));

        for (int i = 0; i < values.Length; i++)
        {
            NativeParameter parameter = method.Parameters[i];
            values[i] = parameter.IsVar ? VarArgument(parameter.Type, arguments[i].Value)
                : parameter.Type is FileType or HostType ? context.Operands.Value(values[i])
                : context.Coercions.To(parameter.Type, values[i]);
        }
        return new NativeCall(method, values, method.Result, span);
    }

    private Expression Call(Expression callee, string name, List<Argument> arguments, TextSpan span)
    {
        var signature = (Signature)callee.Type;
        int count = signature.Parameters.Count;
        if (!Fit(name, arguments, count, count, span))
            return new ErrorExpression(span);
        var values = new Expression[count];
        for (int i = 0; i < count; i++)
        {
            (Parameter parameter, Expression argument) = (signature.Parameters[i], arguments[i].Value);
            values[i] = parameter.Type is Signature wanted ? RoutineArgument(wanted, argument)
                : parameter.Mode == ParameterMode.Var ? VarArgument(parameter.Type, argument)
                : context.Coercions.To(parameter.Type, argument);
        }
        return new Call(callee, values, span);
    }

    private Symbol? HiddenBuiltIn(TextSpan name) =>
        Prelude.Find(context.Tokens.Source[name].ToString().ToLowerInvariant())
            is { NeedsRun: false, Symbol: Intrinsic or NativeRoutine } entry
            ? entry.Symbol
            : null;

    private Expression VarArgument(PascalType type, Expression argument)
    {
        if (context.Operands.Target(argument) is not { } access)
            return new ErrorExpression(argument.Span);
        if (!Compatibility.CanLend(access.Type, type, context.Dialect))
            return context.Fail(access.Span, Messages.VarArgumentType(type, access.Type));
        if (context.IsIso && access is FieldAccess { Field.IsTag: true })
            context.Report(access.Span, Messages.PackedVarArgument("a tag field"));
        if (context.IsIso && access is Component { Whole.Type: ArrayType { IsPacked: true } or RecordType { IsPacked: true } })
            context.Report(access.Span, Messages.PackedVarArgument("a component of a packed variable"));
        return access;
    }

    private Expression RoutineArgument(Signature wanted, Expression argument)
    {
        Expression value = argument switch
        {
            NameOf { Symbol: Routine routine } => new RoutineValue(routine, argument.Span),
            NameOf { Symbol: Intrinsic or NativeRoutine } name =>
                context.Fail(name.Span, Messages.BuiltinAsArgument(name.Symbol.Name)),
            VariableAccess { Type: Signature } => argument,
            _ => context.Operands.Value(argument),
        };
        return Compatibility.AreSame(wanted, value.Type, context.Dialect)
            ? value
            : context.Fail(value.Span, Messages.Mismatch(wanted, value.Type));
    }

    private Expression Cast(TypeSymbol target, List<Argument> arguments, TextSpan span)
    {
        context.Require(Features.Cast, span);
        if (!Fit(target.Name, arguments, 1, 1, span))
            return new ErrorExpression(span);
        Expression value = context.Operands.Value(arguments[0].Value);
        return (target.Type, value.Type) switch
        {
            ({ IsError: true }, _) or (_, { IsError: true }) => new ErrorExpression(span),
            (OrdinalType { IsBoolean: true }, OrdinalType) => Folding.Fold(new Binary(
                Operator.NotEqual, Coercions.Retype(value, OrdinalType.Exact), OrdinalConstant.Integer(0, span), target.Type,
                    span)),
            (OrdinalType { Kind: OrdinalKind.Enumeration } to, OrdinalType) => context.Coercions.Check(value, to),
            (OrdinalType to, OrdinalType) =>
                Folding.Fold(new Unary(UnaryOperator.Wrap, value, to.IsChar ? to.Host : to.Storage, span)),
            ({ IsReal: true }, { IsNumber: true }) => Coercions.ToReal(value),
            (StringType, var from) when Compatibility.IsText(from) => context.Coercions.To(target.Type, value),
            _ => context.Fail(span, Messages.BadCast(value.Type, target.Type)),
        };
    }
}
