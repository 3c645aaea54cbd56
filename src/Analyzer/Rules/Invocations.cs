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
        if (!arguments.Exists(argument => argument.Value.Type.IsError))
            context.Report(span, Messages.ArgumentCount(name, Wanted(least, most), arguments.Count));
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
        {
            string given = string.Join(" and ", values.Select(value => value.Type));
            return context.Fail(span, Messages.NoOverload(routine.Name, given));
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] = method.Parameters[i] switch
            {
                { IsVar: true, Type: var type } => VarArgument(type, arguments[i].Value),
                { Type: FileType or HostType } => context.Operands.Value(values[i]),
                { Type: var type } => context.Coercions.To(type, values[i]),
            };
        }
        return new NativeCall(method, values, method.Result, span);
    }

    private static string Wanted(int least, int most)
    {
        if (least == most)
            return Messages.Count(least, "argument");
        return most == int.MaxValue ? $"at least {Messages.Count(least, "argument")}" : $"{least} to {most} arguments";
    }

    private static Expression IsNonZero(Expression ordinal, PascalType boolean, TextSpan span)
    {
        Expression number = Coercions.Retype(ordinal, OrdinalType.Exact);
        return Folding.Fold(new Binary(Operator.NotEqual, number, OrdinalConstant.Integer(0, span), boolean, span));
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
            Expression argument = arguments[i].Value;
            values[i] = signature.Parameters[i] switch
            {
                { Type: Signature wanted } => RoutineArgument(wanted, argument),
                { Mode: ParameterMode.Var, Type: var type } => VarArgument(type, argument),
                { Type: var type } => context.Coercions.To(type, argument),
            };
        }
        return new Call(callee, values, span);
    }

    private Symbol? HiddenBuiltIn(TextSpan name)
    {
        Prelude.Entry? entry = Prelude.Find(context.Tokens.Source[name].ToString().ToLowerInvariant());
        return entry is { NeedsRun: false, Symbol: Intrinsic or NativeRoutine } ? entry.Symbol : null;
    }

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
            (OrdinalType { IsBoolean: true }, OrdinalType) => IsNonZero(value, target.Type, span),
            (OrdinalType { Kind: OrdinalKind.Enumeration } to, OrdinalType) => context.Coercions.Check(value, to),
            (OrdinalType to, OrdinalType) =>
                Folding.Fold(new Unary(UnaryOperator.Wrap, value, to.IsChar ? to.Host : to.Storage, span)),
            ({ IsReal: true }, { IsNumber: true }) => Coercions.ToReal(value),
            (StringType, var from) when Compatibility.IsText(from) => context.Coercions.To(target.Type, value),
            _ => context.Fail(span, Messages.BadCast(value.Type, target.Type)),
        };
    }
}
