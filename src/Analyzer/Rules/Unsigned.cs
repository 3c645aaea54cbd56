using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>
/// <c>qword</c>. As in Free Pascal, an operation with one gives a qword, unless the other operand is an <c>int64</c> or plainly
/// negative; then both are taken as <c>int64</c>. Comparisons are exact.
/// </summary>
internal static class Unsigned
{
    private static readonly OrdinalType QWord = OrdinalType.QWord;

    /// <summary>A qword as an <c>int64</c>, and any other value as it is.</summary>
    public static Expression ToSigned(Expression value, bool wraps = false) => value switch
    {
        { Type.IsQWord: false } => value,
        OrdinalConstant { Value: >= 0 } constant => OrdinalConstant.Integer(constant.Value, value.Span),
        _ => wraps ? Bits(value) : Call(nameof(QWords.ToSigned), OrdinalType.Int64, value.Span, value),
    };

    /// <summary>An integer or a qword as a qword.</summary>
    public static Expression From(Expression value, bool wraps = false) => value switch
    {
        { Type.IsQWord: true } => value,
        _ when wraps || !MayBeNegative(value) => Coercions.Retype(value, QWord),
        _ => Call(nameof(QWords.FromSigned), QWord, value.Span, value),
    };

    public static Expression ToReal(Expression value) => value is OrdinalConstant constant
        ? new RealConstant((ulong)constant.Value, value.Span)
        : Call(nameof(QWords.ToReal), PascalType.Real, value.Span, value);

    /// <summary>A qword's digits, in the width that may follow it.</summary>
    public static Expression ToText(TextSpan span, params Expression[] valueAndWidth) =>
        new NativeRoutine("str", [typeof(Conversions)], [nameof(Conversions.StrUnsigned)]).Call(
            span, [Bits(valueAndWidth[0]), .. valueAndWidth[1..]]);

    /// <summary>The 64 bits of a qword, as an <c>int64</c>.</summary>
    public static Expression Bits(Expression value) => value.Type.IsQWord ? Coercions.Retype(value, OrdinalType.Int64) : value;

    /// <summary>
    /// Applies an operator to two integers of which at least one is a qword. Null if they count as <c>int64</c>.
    /// </summary>
    public static Expression? Apply(Operator op, Expression left, Expression right, TextSpan at, bool wraps)
    {
        if (op >= Operator.Equal)
            return Compare(op, left, right, at);
        if (op is Operator.ShiftLeft or Operator.ShiftRight)
            return left.Type.IsQWord ? OnBits(op, left, right, at) : null;
        if (op >= Operator.And)
            return OnBits(op, left, right, at);

        Expression other = left.Type.IsQWord ? right : left;
        bool isComputed = other is not Constant && other.Type == OrdinalType.Exact;
        if (MayBeNegative(other) && (other is Constant || (other.Type.Size == 8 && (!isComputed || op == Operator.Subtract))))
            return null;
        if (wraps && op <= Operator.Multiply)
            return OnBits(op, left, right, at);
        if (op == Operator.Add && MayBeNegative(other))
            return Let.Of(left, at, first => left.Type.IsQWord ? AddSigned(first, right) : AddSigned(right, first));
        string method = op == Operator.Quotient ? nameof(QWords.Divide) : op.ToString();
        return Folded(Call(method, QWord, at, From(left), From(right)));

        Expression AddSigned(Expression unsigned, Expression signed) =>
            Call(nameof(QWords.AddSigned), QWord, at, unsigned, signed);
    }

    private static bool MayBeNegative(Expression value) =>
        !value.Type.IsQWord && (value is OrdinalConstant constant ? constant.Value : ((OrdinalType)value.Type).Storage.Low) < 0;

    private static Expression OnBits(Operator op, Expression left, Expression right, TextSpan at) =>
        Coercions.Retype(Folding.Fold(new Binary(op, Bits(left), Bits(right), OrdinalType.Int64, at) { Wraps = true }), QWord);

    private static Expression Compare(Operator op, Expression left, Expression right, TextSpan at)
    {
        var zero = OrdinalConstant.Integer(0, at);
        if (MayBeNegative(right))
            return new Binary(op, Order(left, right), zero, OrdinalType.Boolean, at);
        if (MayBeNegative(left))
            return Let.Of(left, at, first => new Binary(op, zero, Order(right, first), OrdinalType.Boolean, at));

        // With its top bit flipped, each qword is an int64 in the same order.
        return Folding.Fold(new Binary(op, Flipped(left), Flipped(right), OrdinalType.Boolean, at));

        Expression Order(Expression unsigned, Expression signed) =>
            Call(nameof(QWords.CompareSigned), OrdinalType.Int64, at, unsigned, signed);

        Expression Flipped(Expression value) =>
            Folding.Fold(
                new Binary(Operator.Xor, Bits(value), OrdinalConstant.Integer(long.MinValue, at), OrdinalType.Int64, at));
    }

    private static Expression Folded(NativeCall call) =>
        call.Arguments.All(argument => argument is Constant) && Folding.Evaluate(call, out _) is { } constant ? constant : call;

    private static NativeCall Call(string method, PascalType result, TextSpan span, params Expression[] arguments) =>
        NativeMethod.Call(typeof(QWords), method, [], result, span, arguments);
}
