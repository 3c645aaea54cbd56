using System.Numerics;

namespace PascalMinus.Runtime;

/// <summary>
/// Parses in place the numerals that mean the same in every dialect: blanks, a decimal number of everyday size, and a blank.
/// Each method gives the number of characters before that last blank, or 0 to leave the text to <see cref="NumberParser"/>.
/// </summary>
internal static class PlainNumbers
{
    // So many digits cannot overflow a long.
    private const int MostDigits = 18;
    private const int MostExponentDigits = 3;

    public static int Integer(ReadOnlySpan<char> text, out long value)
    {
        int start = SkipBlanksAndMinus(text, out bool negative);
        ulong magnitude = 0;
        int at = TakeDigits(text, start, ref magnitude);
        value = negative ? -(long)magnitude : (long)magnitude;
        return at > start && at - start <= MostDigits && IsBlankAt(text, at) ? at : 0;
    }

    public static int Real(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        int start = SkipBlanksAndMinus(text, out bool negative);
        ulong mantissa = 0;
        int at = TakeDigits(text, start, ref mantissa);
        int digits = at - start, exponent = 0;
        if (digits == 0 || at == text.Length)
            return 0;
        if (text[at] == '.')
        {
            at = TakeDigits(text, start = at + 1, ref mantissa);
            if (at == start)
                return 0;
            (digits, exponent) = (digits + at - start, start - at);
        }
        if (at + 1 < text.Length && text[at] is 'e' or 'E')
        {
            char sign = text[at + 1];
            ulong power = 0;
            at = TakeDigits(text, start = sign is '+' or '-' ? at + 2 : at + 1, ref power);
            if (at == start || at - start > MostExponentDigits)
                return 0;
            exponent += sign == '-' ? -(int)power : (int)power;
        }
        if (digits > MostDigits || !IsBlankAt(text, at) || !TryScale(mantissa, exponent, out double magnitude))
            return 0;
        value = negative ? -magnitude : magnitude;
        return at;
    }

    // Each way rounds only once, and so gives the nearest double.
    private static bool TryScale(ulong mantissa, int exponent, out double value)
    {
        value = (long)mantissa;
        if (mantissa <= 1UL << 53 && Math.Abs(exponent) < Powers.OfTen.Length)
            value = exponent < 0 ? value / Powers.OfTen[-exponent] : value * Powers.OfTen[exponent];
        else if (exponent <= 0 && -exponent < Powers.OfFive.Length && mantissa != 0)
            value = DivideByPowerOfTen(mantissa, -exponent);
        else
            return false;
        return true;
    }

    // The quotient has 62 or 63 bits. Its lowest is set if there is a remainder, which tells a tie from what lies above one.
    private static double DivideByPowerOfTen(ulong mantissa, int power)
    {
        ulong divisor = Powers.OfFive[power];
        int shift = 62 + BitOperations.Log2(divisor) - BitOperations.Log2(mantissa);
        UInt128 dividend = (UInt128)mantissa << shift;
        ulong quotient = (ulong)(dividend / divisor);
        long rounded = (long)quotient | (quotient * divisor == (ulong)dividend ? 0L : 1L);
        return Math.ScaleB(rounded, -shift - power);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipBlanksAndMinus(ReadOnlySpan<char> text, out bool negative)
    {
        int at = 0;
        while (IsBlankAt(text, at))
            at++;
        negative = at < text.Length && text[at] == '-';
        return negative ? at + 1 : at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeDigits(ReadOnlySpan<char> text, int at, ref ulong value)
    {
        for (; (uint)at < (uint)text.Length && (uint)(text[at] - '0') is <= 9 and uint digit; at++)
            value = (value * 10) + digit;
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlankAt(ReadOnlySpan<char> text, int at) => (uint)at < (uint)text.Length && text[at] <= ' ';
}
