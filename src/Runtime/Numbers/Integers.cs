using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>Arithmetic that is exact to 64 bits, or faults.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Integers
{
    [MethodImpl(AggressiveInlining)]
    public static long Add(long left, long right, Site site)
    {
        long sum = left + right;
        return ((left ^ sum) & (right ^ sum)) >= 0 ? sum : throw Faults.Overflow(left, "+", right, site);
    }

    [MethodImpl(AggressiveInlining)]
    public static long Subtract(long left, long right, Site site)
    {
        long difference = left - right;
        return ((left ^ right) & (left ^ difference)) >= 0 ? difference : throw Faults.Overflow(left, "-", right, site);
    }

    [MethodImpl(AggressiveInlining)]
    public static long Multiply(long left, long right, Site site) =>
        left == (int)left && right == (int)right ? left * right : MultiplyWide(left, right, site);

    /// <summary><c>div</c>, which truncates toward zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Divide(long left, long right, Site site)
    {
        if (DividesIn32Bits(left, right))
            return (uint)left / (uint)right;
        if (!IsZeroOrMinusOne(right))
            return left / right;
        if (right == 0)
            throw Faults.DivisionByZero(left, site);
        return left != long.MinValue ? -left : throw Faults.Overflow(left, "div", right, site);
    }

    /// <summary><see cref="Divide"/> in 32 bits, which processors do sooner.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Divide32(int left, int right, Site site) =>
        (uint)(right + 1) > 1 ? left / right : right != 0 ? -(long)left : throw Faults.DivisionByZero(left, site);

    /// <summary>The <c>mod</c> of Pascal- and Free Pascal, which has the sign of its left operand.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Remainder(long left, long right, Site site) =>
        DividesIn32Bits(left, right) ? (uint)left % (uint)right
        : !IsZeroOrMinusOne(right) ? left % right
        : right != 0 ? 0 : throw Faults.DivisionByZero(left, site);

    [MethodImpl(AggressiveInlining)]
    public static long Remainder32(int left, int right, Site site) =>
        (uint)(right + 1) > 1 ? left % right : right != 0 ? 0 : throw Faults.DivisionByZero(left, site);

    /// <summary>ISO's <c>mod</c>, which is never negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Modulo(long left, long right, Site site)
    {
        if (right <= 0)
            throw right == 0 ? Faults.DivisionByZero(left, site) : Faults.NegativeModulus(right, site);
        long remainder = left % right;
        return remainder + (right & (remainder >> 63));
    }

    [MethodImpl(AggressiveInlining)]
    public static long Abs(long value, Site site)
    {
        long sign = value >> 63, result = (value ^ sign) - sign;
        return result >= 0 ? result : throw Faults.Overflow("abs", value, site);
    }

    [MethodImpl(AggressiveInlining)]
    public static long Sqr(long value, Site site) => Multiply(value, value, site);

    /// <summary><c>**</c>. As in Free Pascal, a fraction counts as 0.</summary>
    public static long Power(long value, long exponent, Site site)
    {
        if (exponent < 0 && value == 0)
            throw Faults.DivisionByZero(1, site);
        if (value is >= -1 and <= 1)
            return exponent == 0 ? 1 : Odd(exponent) ? value : value * value;
        if (exponent < 0)
            return 0;
        long result = 1;
        for (long left = exponent; left > 0; left--)
        {
            if (Math.BigMul(result, value, out result) != result >> 63)
                throw Faults.Overflow(value, "**", exponent, site);
        }
        return result;
    }

    public static bool Odd(long value) => (value & 1) != 0;

    public static long Min(long left, long right) => Math.Min(left, right);

    public static long Max(long left, long right) => Math.Max(left, right);

    /// <summary><see cref="Min"/> without a branch, for numbers whose difference does not overflow.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Lesser(long left, long right) => right + ((left - right) & ((left - right) >> 63));

    /// <summary><see cref="Max"/> without a branch, for numbers whose difference does not overflow.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Greater(long left, long right) => left - ((left - right) & ((left - right) >> 63));

    [MethodImpl(AggressiveInlining)]
    private static bool IsZeroOrMinusOne(long value) => (ulong)(value + 1) <= 1;

    // Most numbers are small even in 64-bit variables, and the narrow division is the quicker one.
    [MethodImpl(AggressiveInlining)]
    private static bool DividesIn32Bits(long left, long right) => (ulong)(left | right | (right - 1)) >> 32 == 0;

    private static long MultiplyWide(long left, long right, Site site) =>
        Math.BigMul(left, right, out long low) == low >> 63 ? low : throw Faults.Overflow(left, "*", right, site);
}
