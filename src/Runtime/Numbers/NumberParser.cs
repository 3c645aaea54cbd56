using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>Numbers as Free Pascal's <c>val</c> reads them. Each method gives 0, or the place of the error counted from 1.</summary>
internal static class NumberParser
{
    public static int Integer(ReadOnlySpan<char> text, out long value)
    {
        value = 0;
        int at = SkipSign(text, text.Length - text.TrimStart(" \t").Length);
        bool negative = at > 0 && text[at - 1] == '-';
        (uint radix, int prefix) = text[at..] switch
        {
            ['$' or 'x' or 'X', ..] => (16u, 1),
            ['0', 'x' or 'X', ..] => (16u, 2),
            ['&', ..] => (8u, 1),
            ['%', ..] => (2u, 1),
            _ => (10u, 0),
        };
        at += prefix;
        if (at == text.Length)
            return at + 1;

        // The other bases spell a pattern of bits, and may fill all 64.
        ulong greatest = radix != 10 ? ulong.MaxValue : negative ? 1UL << 63 : long.MaxValue;
        ulong magnitude = 0;
        for (; at < text.Length; at++)
        {
            char c = text[at];
            uint digit = (uint)(char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiHexDigit(c) ? (c | ' ') - 'a' + 10 : 16);
            if (digit >= radix || (magnitude >> 59 != 0 && magnitude > (greatest - digit) / radix))
                return at + 1;
            magnitude = (magnitude * radix) + digit;
        }
        value = negative ? -(long)magnitude : (long)magnitude;
        return 0;
    }

    /// <summary>Unlike Free Pascal, this asks for digits in both parts, and refuses what has no finite value.</summary>
    public static int Real(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        int start = text.Length - text.TrimStart(" \t").Length;
        int first = SkipSign(text, start);
        int at = SkipDigits(text, first);
        int digits = at - first;
        if (text[at..] is ['.', ..])
        {
            at = SkipDigits(text, at + 1);
            digits = at - first - 1;
        }
        if (digits == 0)
            return at + 1;

        if (text[at..] is ['e' or 'E', ..])
        {
            int exponent = SkipSign(text, at + 1);
            at = SkipDigits(text, exponent);
            if (at == exponent)
                return at + 1;
        }
        if (at < text.Length)
            return at + 1;

        double parsed = double.Parse(text[start..], NumberStyles.Float, CultureInfo.InvariantCulture);
        if (!double.IsFinite(parsed))
            return at;
        value = parsed;
        return 0;
    }

    private static int SkipSign(ReadOnlySpan<char> text, int at) => text[at..] is ['+' or '-', ..] ? at + 1 : at;

    private static int SkipDigits(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && char.IsAsciiDigit(text[at]))
            at++;
        return at;
    }
}
