using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>
/// Numbers as Free Pascal's <c>val</c> reads them. Each method gives 0, or the place of the error counted from 1.
/// </summary>
internal static class NumberParser
{
    public static int Integer(ReadOnlySpan<char> text, out long value, bool unsigned = false)
    {
        value = 0;
        int at = SkipSign(text, text.Length - text.TrimStart(" \t").Length);
        bool negative = at > 0 && text[at - 1] == '-';
        if (negative && unsigned)
            return at + 1;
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
        ulong greatest = radix != 10 || unsigned ? ulong.MaxValue : negative ? 1UL << 63 : long.MaxValue;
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

    /// <summary>
    /// Free Pascal takes missing digits for zero, as in <c>.</c> and <c>1e+</c>, and so does this unless it is strict.
    /// What has no finite value is always an error.
    /// </summary>
    public static int Real(ReadOnlySpan<char> text, bool strict, out double value)
    {
        value = 0;
        int start = text.Length - text.TrimStart(' ').Length;
        int at = SkipSign(text, start);
        if (at == text.Length)
            return at + 1;
        at = SkipDigits(text, at);
        if (text[at..] is ['.', ..])
            at = SkipDigits(text, at + 1);

        bool hasDigits = text[..at].ContainsAnyInRange('0', '9');
        int end = at;
        if (text[at..] is ['e' or 'E', ..])
        {
            int exponent = SkipSign(text, at + 1);
            at = SkipDigits(text, exponent);
            if (at > exponent)
                end = at;
            else if (strict || at == end + 1)
                return at + 1;
        }
        if (at < text.Length || (strict && !hasDigits))
            return at + 1;

        double parsed = hasDigits ? double.Parse(text[start..end], NumberStyles.Float, CultureInfo.InvariantCulture)
            : text[start] == '-' ? -0.0 : 0.0;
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
