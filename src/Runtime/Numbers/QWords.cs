using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>Arithmetic on <c>qword</c>, which travels as the bits of a long. A result outside its range is a fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class QWords
{
    [MethodImpl(AggressiveInlining)]
    public static long Add(long left, long right, Site site) =>
        (ulong)(left + right) >= (ulong)left ? left + right : throw Faults.UnsignedOverflow(left, "+", right, site);

    [MethodImpl(AggressiveInlining)]
    public static long Subtract(long left, long right, Site site) =>
        (ulong)left >= (ulong)right ? left - right : throw Faults.UnsignedOverflow(left, "-", right, site);

    /// <summary>Adds a number that may be negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long AddSigned(long left, long right, Site site) =>
        right >= 0 ? Add(left, right, site) : Subtract(left, -right, site);

    [MethodImpl(AggressiveInlining)]
    public static long Multiply(long left, long right, Site site) =>
        Math.BigMul((ulong)left, (ulong)right, out ulong low) == 0
            ? (long)low
            : throw Faults.UnsignedOverflow(left, "*", right, site);

    [MethodImpl(AggressiveInlining)]
    public static long Divide(long left, long right, Site site) =>
        right != 0 ? (long)((ulong)left / (ulong)right) : throw Faults.DivisionByZero($"{(ulong)left}", site);

    [MethodImpl(AggressiveInlining)]
    public static long Remainder(long left, long right, Site site) =>
        right != 0 ? (long)((ulong)left % (ulong)right) : throw Faults.DivisionByZero($"{(ulong)left}", site);

    /// <summary>Negative, zero or positive, as a qword is below, at or above a number that may be negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long CompareSigned(long left, long right) => right < 0 ? 1 : ((ulong)left).CompareTo((ulong)right);

    public static double ToReal(long bits) => (ulong)bits;

    [MethodImpl(AggressiveInlining)]
    public static long ToSigned(long bits, Site site) =>
        bits >= 0 ? bits : throw Faults.OutsideQWord(bits, isUnsigned: true, site);

    [MethodImpl(AggressiveInlining)]
    public static long FromSigned(long value, Site site) =>
        value >= 0 ? value : throw Faults.OutsideQWord(value, isUnsigned: false, site);
}
