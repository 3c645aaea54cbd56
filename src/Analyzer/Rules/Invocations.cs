using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Matches arguments with parameters, for whatever can be called.</summary>
internal sealed class Invocations(
    FeatureGate gate, Reporter reporter, IHostScope? host, Operands operands, Coercions coercions, ArrayArguments arrays)
{
    /// <summary>Checks the number of arguments, and that none has a field width.</summary>
    public bool Fit(string name, List<Argument> arguments, int least, int most, TextSpan span)
    {
        foreach (Argument argument in arguments)
        {
            if (argument.Width is NameOf { Symbol: TypeSymbol type } declared)
                reporter.Report(declared.Span, Messages.TypeInCall(type.Name));
            else if (argument.Width is { } width)
                reporter.Report(width.Span, Messages.WidthNotAllowed());
        }
        if (arguments.Count >= least && arguments.Count <= most)
            return true;
        if (!arguments.Exists(argument => argument.Value.Type.IsError))
            reporter.Report(span, Messages.ArgumentCount(name, Wanted(least, most), arguments.Count));
        return false;
    }

    public Expression Call(NativeRoutine routine, List<Argument> arguments, TextSpan span, Expression? receiver = null)
    {
        (int least, int most) = routine.Arity;
        if (receiver is not null)
            (least, most) = (least - 1, most == int.MaxValue ? most : most - 1);
        if (!Fit(routine.Name, arguments, least, most, span))
            return new ErrorExpression(span);
        if (receiver is not null)
            arguments = [new Argument(receiver), .. arguments];
        var values = new Expression[arguments.Count];
        for (int i = 0; i < values.Length; i++)
        {
            bool takesList = arguments[i].Value is ValueList or ArrayPart
                && routine.Overloads.Any(method => method.Parameters.ElementAtOrDefault(i)?.Type is OpenArrayType);
            values[i] = takesList ? arguments[i].Value : operands.Resolve(arguments[i].Value);
        }
        if (Array.Exists(values, value => value.Type.IsError))
            return new ErrorExpression(span);
        if (values is [{ Type.IsQWord: true }, ..] && !routine.Overloads[0].IsOfHost
            && CallOnQWord(routine, values, span) is { } result)
        {
            return result;
        }
        if ((routine.Choose(values) ?? routine.Choose(values = Array.ConvertAll(values, operands.PreferBuiltIn))) is { } method)
            return Call(method, values, span, arguments);
        if (!routine.Overloads[0].IsOfHost && CallWithNil(routine, values, span) is { } lifted)
            return lifted;
        string given = string.Join(" and ", values.Skip(receiver is null ? 0 : 1).Select(value => value.Type));
        return reporter.Misfit(span, Messages.NoOverload(routine.Name, given), values);
    }

    /// <summary>Calls an overload that was chosen for the values. A var parameter needs its argument as it was written.</summary>
    public Expression Call(NativeMethod method, Expression[] values, TextSpan span, List<Argument>? written = null)
    {
        NativeParameter[] parameters = method.ParametersFor(values)!;
        var arguments = new Expression[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            arguments[i] = parameters[i] switch
            {
                { IsVar: true, Type: var type } => VarArgument(type, written![i].Value),
                { Type: FileType } => operands.Value(values[i]),
                { Type: OpenArrayType open } => arrays.Check(open, ParameterMode.Const, values[i]),
                { Type: var type } => coercions.To(type, values[i]),
            };
        }
        if (method.IsAwaited)
            host!.Waits = true;

        // A struct's method might change it, so it runs on a copy.
        return method.HasReceiver && arguments[0].Type is HostType { Clr.IsValueType: true }
            ? Let.Of(arguments[0], span, copy => method.Apply([copy, .. arguments[1..]], span))
            : coercions.FoldDate(method.Apply(arguments, span));
    }

    /// <summary>Null for a routine that takes a qword as the <c>int64</c> or the real of the same value.</summary>
    private Expression? CallOnQWord(NativeRoutine routine, Expression[] values, TextSpan span)
    {
        Expression value = operands.Value(values[0]);
        switch (routine.Name)
        {
            case "abs":
                return new Bracketed(value, span);
            case "sqr":
                return Let.Of(value, span, once => Unsigned.Apply(Operator.Multiply, once, once, span, wraps: false)!);
            case "inttostr" or "uinttostr" or "tostring":
                return Unsigned.ToText(span, value);
            case "odd" or "popcnt" or "binstr" or "octstr" or "hexstr" or "inttohex" or "inttobin" or "tohexstring"
                or "bsfqword" or "bsrqword" or "rolqword" or "rorqword":
                values[0] = Unsigned.Bits(value);
                return null;
            default:
                return null;
        }
    }

    // A built-in function gives nil for nil, as an operator does.
    private Expression? CallWithNil(NativeRoutine routine, Expression[] values, TextSpan span)
    {
        if (Array.Find(values, value => value is NilConstant { Origin: not null }) is Constant nil)
            return nil.At(span);
        return values.Any(Lifting.IsNeeded)
            ? Lifting.Apply(values, span, present => routine.Choose(present) is { } method ? Call(method, present, span) : null)
            : null;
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

    /// <summary>
    /// The overload that fits the arguments, which are settled on the way as far as that needs. Null if none does.
    /// </summary>
    public Routine? Choose(List<Routine> overloads, List<Argument> arguments)
    {
        for (int i = 0; i < arguments.Count; i++)
        {
            bool mayBeRoutine = overloads.Exists(
                routine => routine.Signature.Parameters.ElementAtOrDefault(i)?.Type is Signature or ProceduralType);
            if (arguments[i].Value is NameOf or VariableAccess { Type: Signature } && !mayBeRoutine)
                arguments[i] = arguments[i] with { Value = operands.Resolve(arguments[i].Value) };
        }
        return Overloading.Choose(overloads, arguments.ConvertAll(argument => argument.Value), gate.Dialect);
    }

    public Expression Call(Expression callee, string name, List<Argument> arguments, TextSpan span)
    {
        var signature = (Signature)callee.Type;
        var values = new Expression[signature.Parameters.Count];
        if (!Fit(name, arguments, signature.RequiredCount, values.Length, span))
            return new ErrorExpression(span);
        for (int i = 0; i < values.Length; i++)
        {
            Parameter parameter = signature.Parameters[i];
            values[i] = i >= arguments.Count ? parameter.Default! : parameter switch
            {
                { Type: Signature wanted } => RoutineArgument(wanted, arguments[i].Value),
                { Type: OpenArrayType open } => arrays.Check(open, parameter.Mode, arguments[i].Value),
                { Mode: ParameterMode.Var } => VarArgument(parameter.Type, arguments[i].Value),
                _ => coercions.To(parameter.Type, arguments[i].Value),
            };
            if (i > 0 && parameter.Type is OpenArrayType && parameter.Type == signature.Parameters[i - 1].Type
                && !HaveOneType(values[i - 1], values[i]))
            {
                reporter.Report(values[i].Span, Messages.UnlikeArrays());
            }
        }
        return new Call(callee, values, span);
    }

    // Two string literals of one length have one type.
    private bool HaveOneType(Expression a, Expression b) => Compatibility.AreSame(
        a.Type, b.Type, a is Unary { Operator: UnaryOperator.ToCharArray } && b is Unary ? Dialect.Extended : gate.Dialect);

    private Expression VarArgument(PascalType type, Expression argument)
    {
        if (operands.Target(argument) is not { } access)
            return new ErrorExpression(argument.Span);
        if (!Compatibility.CanLend(access.Type, type, gate.Dialect))
            return reporter.Fail(access.Span, Messages.VarArgumentType(type, access.Type));
        if (gate.IsIso && access is FieldAccess { Field.IsTag: true })
            reporter.Report(access.Span, Messages.PackedVarArgument("a tag field"));
        if (gate.IsIso && access is Component { Whole.Type.IsPacked: true })
            reporter.Report(access.Span, Messages.PackedVarArgument("a component of a packed variable"));
        return access;
    }

    private Expression RoutineArgument(Signature wanted, Expression argument)
    {
        Expression value = argument switch
        {
            NameOf { Symbol: Routine routine } => Overload(routine),
            RoutineAddress address => Overload(address.Routine),
            { Type: ProceduralType type } =>
                new Unary(UnaryOperator.Retype, operands.Value(argument), type.Signature, argument.Span),
            NameOf { Symbol: Intrinsic or NativeRoutine } name =>
                reporter.Fail(name.Span, Messages.BuiltinAsArgument(name.Symbol.Name)),
            VariableAccess { Type: Signature } => argument,
            _ => operands.Value(argument),
        };
        return Compatibility.AreSame(wanted, value.Type, gate.Dialect)
            ? value
            : reporter.Fail(value.Span, Messages.Mismatch(wanted, value.Type));

        RoutineValue Overload(Routine latest) => new(
            latest.Overloads.FirstOrDefault(routine => Compatibility.AreSame(wanted, routine.Signature, gate.Dialect), latest),
            argument.Span);
    }

    public Expression Cast(TypeSymbol target, List<Argument> arguments, TextSpan span)
    {
        gate.Require(SemanticFeatures.Cast, span);
        if (!Fit(target.Name, arguments, 1, 1, span))
            return new ErrorExpression(span);
        if (target.Type is DynamicArrayType or ProceduralType)
            return new Bracketed(coercions.To(target.Type, arguments[0].Value), span);
        Expression value = operands.Value(arguments[0].Value);
        return (target.Type, value.Type) switch
        {
            ({ IsError: true }, _) or (_, { IsError: true }) => new ErrorExpression(span),
            (OrdinalType { IsBoolean: true }, OrdinalType) => IsNonZero(value, target.Type, span),
            (OrdinalType { Kind: OrdinalKind.Enumeration } to, OrdinalType) => coercions.Check(value, to),
            ({ IsQWord: true }, OrdinalType) => Coercions.Retype(value, OrdinalType.QWord),
            (OrdinalType to, OrdinalType) =>
                Folding.Fold(new Unary(UnaryOperator.Wrap, value, to.IsChar ? to.Host : to.Storage, span)),
            ({ IsReal: true }, { IsNumber: true } or { IsQWord: true }) => Coercions.ToReal(value),
            ({ IsDecimal: true }, { IsNumber: true }) => Coercions.ToDecimal(value),
            ({ IsReal: true } or { IsDecimal: true }, NullableType { WithoutNil.IsNumber: true }) =>
                coercions.To(NullableType.Of(target.Type)!, value),
            (StringType, var from) when Compatibility.IsText(from) => coercions.To(target.Type, value),
            _ when Compatibility.AreSame(target.Type, value.Type, gate.Dialect) => new Bracketed(value, span),
            _ => reporter.Fail(span, Messages.BadCast(value.Type, target.Type)),
        };
    }
}
