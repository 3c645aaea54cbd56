using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Assignment compatibility, with each conversion and check made explicit in the tree.</summary>
internal sealed class Coercions(FeatureGate gate, Reporter reporter, IHostScope? host, Operands operands, Directions directions)
{
    /// <summary>An expression as a value that can be stored in a variable of the target type.</summary>
    public Expression To(PascalType target, Expression expression)
    {
        if (target is DynamicArrayType array && ItemsInBrackets(expression) is { } items)
            return new ArrayValue([.. items.Select(item => To(array.Element, item))], array, expression.Span);
        if (target is ProceduralType procedural && RoutineNamedBy(expression, procedural) is { } routine)
            return ToProcedural(procedural, routine, expression.Span);

        Expression value = operands.Value(expression);
        if (value.Type.IsError || target.IsError)
            return new ErrorExpression(value.Span);
        if (target.HasFile && value.Type.HasFile)
            return reporter.Fail(value.Span, Messages.FileCopied());
        return Convert(target, value) ?? Convert(target, operands.PreferBuiltIn(value))
            ?? reporter.Misfit(value.Span, Messages.Mismatch(target, value.Type), value);
    }

    /// <summary>The values of <c>[a, b]</c>, which may be meant as an array. Null for anything else, and for a range.</summary>
    public static IReadOnlyList<Expression>? ItemsInBrackets(Expression expression) =>
        ((expression as SetConstructor)?.Members ?? (expression as ValueList)?.Members) is { } members
            && members.All(m => m.Last is null)
            ? [.. members.Select(member => member.AsWritten ?? member.First)]
            : null;

    /// <summary>Two dynamic arrays of one type, one after the other.</summary>
    public static Expression Join(Expression first, Expression second, TextSpan span) =>
        new ArraySplice(first, OrdinalConstant.Integer(int.MaxValue), OrdinalConstant.Integer(0), second, span);

    /// <summary>The routine that a value of a procedural type holds. It is a fault if that is nil.</summary>
    public Expression AsCallee(Expression value, ProceduralType type) =>
        new Unary(UnaryOperator.Retype, To(type, value), type.Signature, value.Span);

    public Assignment Assign(Access target, Expression value, TextSpan span) => new(target, To(target.Type, value), span);

    public Update Update(Access target, Expression value, TextSpan span) => new(target, To(target.Type, value), span);

    /// <summary>The variable in a cast such as <c>byte(c)</c>, if both are integers or chars of one size.</summary>
    public static Access? CastVariable(Expression cast) =>
        cast is Unary { Operator: UnaryOperator.Wrap, Operand: Access { Type: { IsInteger: true } or { IsChar: true } } variable }
        && new ByteLayout() is var layout && layout.SizeOf(variable.Type) == layout.SizeOf(cast.Type)
            ? variable
            : null;

    /// <summary>Sets a <see cref="CastVariable"/>. The callback makes the new value, from the old one in an update.</summary>
    public Statement StoreThrough(Expression cast, Func<Expression, Expression> newValue, bool isUpdate, TextSpan span)
    {
        if (operands.Target(CastVariable(cast)!) is not { } target)
            return new Block([]);
        Expression value = To(cast.Type, newValue(Wrap(new Placeholder(target.Type, target.Span), cast.Type)));
        value = Wrap(target.Type.IsChar ? Wrap(value, OrdinalType.Byte) : value, target.Type);
        return isUpdate ? new Update(target, value, span) : new Assignment(target, value, span);

        static Unary Wrap(Expression ordinal, PascalType type) => new(UnaryOperator.Wrap, ordinal, type, ordinal.Span);
    }

    public static Expression ToReal(Expression number) => number switch
    {
        { Type.IsQWord: true } => Unsigned.ToReal(number),
        OrdinalConstant constant => RealConstant.Of(constant.Value, number.Span),
        DecimalConstant constant => new RealConstant((double)constant.Value, number.Span),
        { Type.IsReal: true } => number,
        _ => new Unary(UnaryOperator.ToReal, number, PascalType.Real, number.Span),
    };

    public static Expression ToDecimal(Expression number) => number.Type switch
    {
        { IsInteger: true } => DecimalReading.OfInteger(number),
        _ => DecimalReading.Of(number)
            ?? Folding.Fold(new Unary(UnaryOperator.ToDecimal, number, PascalType.Decimal, number.Span)),
    };

    public static Expression ToString(Expression text) => text switch
    {
        OrdinalConstant constant => new StringConstant(((char)constant.Value).ToString(), text.Span),
        { Type: StringType } => text,
        _ => new Unary(UnaryOperator.ToString, text, StringType.Unbounded, text.Span),
    };

    public static Expression Retype(Expression ordinal, OrdinalType type) => ordinal is OrdinalConstant constant
        ? new OrdinalConstant(constant.Value, type, ordinal.Span)
        : new Unary(UnaryOperator.Retype, ordinal, type, ordinal.Span);

    /// <summary>An ordinal number as a value of a type that may not have it.</summary>
    public Expression Check(Expression ordinal, OrdinalType type)
    {
        if (directions.WrapsStores(ordinal.Span))
            return Folding.Fold(new Unary(UnaryOperator.Wrap, ordinal, type, ordinal.Span));
        return ordinal is OrdinalConstant && WarnIfOutside(ordinal, type)
            ? Retype(ordinal, type)
            : new Unary(UnaryOperator.Check, ordinal, type, ordinal.Span);
    }

    /// <summary>Returns false for a constant that the type lacks. It is no error, as the statement may never run.</summary>
    public bool WarnIfOutside(Expression ordinal, OrdinalType type)
    {
        if (ordinal is not OrdinalConstant constant || type.Values.Contains(constant.Value))
            return true;
        reporter.Report(ordinal.Span, Messages.AlwaysOutOfRange(type.Show(constant.Value), type));
        return false;
    }

    /// <summary>A date, or the text of one, as a date of another type. Each step changes its rank by one.</summary>
    public Expression ToDate(PascalType target, Expression date)
    {
        TextSpan span = date.Span;
        if (date.Type is StringType)
            return ToDate(target, FoldDate(Convert(typeof(DateText), nameof(DateText.Date), DateTypes.Moment)));
        return (DateTypes.RankOf(date.Type), DateTypes.RankOf(target)) switch
        {
            (1, > 1) => ToDate(target, Convert(typeof(Dates), nameof(Dates.ToMidnight), DateTypes.Moment)),
            (3, < 3) => ToDate(target, Convert(typeof(Dates), nameof(Dates.ToWallClock), DateTypes.Moment)),
            (2, 1) => Convert(typeof(Dates), nameof(Dates.ToDay), target),
            (2, 3) => host!.Clock(nameof(HostClock.ToInstant)).Call(span, date),
            _ => date,
        };

        NativeCall Convert(Type owner, string method, PascalType result) =>
            NativeMethod.Call(owner, method, [], result, span, date);
    }

    /// <summary>A date or a duration that is made of constants is one too, so the 30th of February is an error at once.</summary>
    public Expression FoldDate(NativeCall call)
    {
        if (call.Type is not HostType || !call.Method.IsPure || !call.Arguments.All(argument => argument is Constant))
            return call;
        Expression? constant = Folding.Evaluate(call, out string? fault);
        return fault is null ? constant ?? call : reporter.Fail(call.Span, Messages.ConstantFault(fault));
    }

    private Expression? Convert(PascalType target, Expression value) => (target, value.Type) switch
    {
        (OrdinalType to, OrdinalType from) when to.Host == from.Host =>
            to.Values.Contains(from.Values) ? value : Check(value, to),
        ({ IsReal: true }, { IsInteger: true } or { IsDecimal: true } or { IsQWord: true }) => ToReal(value),

        // In another base, a numeral is a pattern of bits.
        ({ IsQWord: true }, { IsInteger: true }) => Unsigned.From(
            value,
            directions.WrapsStores(value.Span) || (value is Constant && reporter.TextOf(value.Span) is ['$' or '%' or '&', ..])),
        ({ IsInteger: true } or { IsDecimal: true }, { IsQWord: true }) =>
            Convert(target, Unsigned.ToSigned(value, target.IsInteger && directions.WrapsStores(value.Span))),
        (_, { IsReal: true }) when target == OrdinalType.Comp =>
            new NativeRoutine("round", [typeof(Reals)], [nameof(Reals.RoundToEven)]).Call(value.Span, value),
        (DynamicArrayType, _) when value is NilConstant => value,
        (DynamicArrayType to, ArrayType { Index.Low: 0 } from)
            when Compatibility.AreSame(to.Element, from.Element, gate.Dialect) =>
            new ArrayCopy(value, OrdinalConstant.Integer(0), OrdinalConstant.Integer(from.Length), to, value.Span),
        (ProceduralType, _) when value is NilConstant => new Unary(UnaryOperator.Retype, value, target, value.Span),

        // In Turbo Pascal's modes, the bare name of such a variable calls its function.
        (not ProceduralType, ProceduralType { Signature: { Parameters: [], IsFunction: true } } type) when value is Access =>
            Convert(target, new Call(AsCallee(value, type), [], value.Span)),
        ({ IsDecimal: true }, { IsNumber: true }) => ToDecimal(value),
        (NullableType to, _) => ToNullable(to, value),
        (StringType, _) when value is NilConstant { Origin: not null } => new StringConstant("", value.Span),
        (HostType { Clr.IsValueType: false }, _) when value is NilConstant => value,
        (HostType, var from) when DateTypes.RankOf(target) > 0 && (DateTypes.RankOf(from) > 0 || value is StringConstant) =>
            ToDate(target, value),

        // Like an integer's, a real's overflow is caught when the result is stored.
        ({ IsReal: true }, { IsReal: true }) when value is Binary or Unary =>
            new Unary(UnaryOperator.Check, value, PascalType.Real, value.Span),
        (SetType to, SetType from) when Compatibility.AreSets(to, from, gate.Dialect) => ToSet(to, from, value),
        (HostType { Clr.IsValueType: false } to, HostType from) when to.Includes(from) => value,
        (PointerType, _) when value.Type == PascalType.Nil => value,
        (StringType to, _) when Compatibility.IsText(value.Type) => Clip(ToString(value), to),
        _ when Compatibility.AreSame(target, value.Type, gate.Dialect) => value,
        (ArrayType { Element.IsChar: true } to, _) when Compatibility.IsText(value.Type) => ToCharArray(to, value),
        _ => null,
    };

    // Inside a function that returns a routine, its bare name is its result.
    private Routine? RoutineNamedBy(Expression expression, ProceduralType wanted) => expression switch
    {
        RoutineAddress address => address.Routine,
        NameOf { Symbol: Routine routine } when !Compatibility.AreSame(routine.Signature.Result, wanted, gate.Dialect) => routine,
        _ => null,
    };

    private Expression ToProcedural(ProceduralType type, Routine latest, TextSpan span) =>
        latest.Overloads.FirstOrDefault(routine => Compatibility.AreSame(type.Signature, routine.Signature, gate.Dialect)) switch
        {
            null => reporter.Fail(span, Messages.Mismatch(type, latest.Signature)),
            { Level: > 1 } => reporter.Fail(span, Messages.NestedRoutineKept(latest.Name)),
            var routine => new Unary(UnaryOperator.Retype, new RoutineValue(routine, span), type, span),
        };

    private Expression? ToNullable(NullableType to, Expression value)
    {
        if (value is NilConstant)
            return new Unary(UnaryOperator.ToNullable, value, to, value.Span);
        if (value.Type is not NullableType from)
            return Convert(to.WithoutNil, value) is { } plain ? new Unary(UnaryOperator.ToNullable, plain, to, value.Span) : null;
        if (to.WithoutNil.IsDecimal && DecimalReading.Of(value) is { } exact && exact != value)
            return exact;
        return to.Clr == from.Clr ? value : Lifting.Apply([value], value.Span, present => ToNullable(to, present[0]));
    }

    private static Expression ToSet(SetType to, SetType from, Expression value)
    {
        bool fits = to.Element is null || from.Element is null || to.Element.Values.Contains(from.Element.Values)
            || (value is SetConstructor set && set.Members.All(m => m.Constant is { } c && to.Element.Values.Contains(c)));
        return fits ? value : new Unary(UnaryOperator.Check, value, to, value.Span);
    }

    private static Expression Clip(Expression text, StringType to) => to.Capacity switch
    {
        null => text,
        int capacity when text is StringConstant { Value: var value } =>
            new StringConstant(value[..Math.Min(capacity, value.Length)], text.Span),
        int capacity when ((StringType)text.Type).Capacity <= capacity => text,
        _ => new Unary(UnaryOperator.ToString, text, to, text.Span),
    };

    private Expression? ToCharArray(ArrayType to, Expression value)
    {
        bool isStandard = to.IsIsoString && Compatibility.IsoStringLength(value) == to.Length;
        if (value.Type is ArrayType)
            return isStandard ? value : null;
        if (!isStandard)
            gate.Require(SemanticFeatures.LooseStrings, value.Span);
        return new Unary(UnaryOperator.ToCharArray, ToString(value), to, value.Span);
    }
}
