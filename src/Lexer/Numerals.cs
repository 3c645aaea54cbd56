using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Scans numbers.</summary>
internal static class Numerals
{
    /// <summary>Whether a digit is at the offset, or <c>$</c>, <c>%</c> or <c>&amp;</c> and a digit of that base.</summary>
    public static bool StartsAt(string text, int offset) => IntegerEnd(text, offset) > offset;

    // Number = digits [ "." digits ] [ "e" [ "+" | "-" ] digits ] | ( "$" | "%" | "&" ) digits .
    public static Token Scan(string text, int start, FileFindings findings)
    {
        int integerEnd = IntegerEnd(text, start);
        int end = integerEnd;
        if (char.IsAsciiDigit(text[start]))
            end = ExponentEnd(text, FractionEnd(text, end, findings));
        else
            findings.Require(LexerFeatures.OtherBase, new TextSpan(start, end - start));

        var span = new TextSpan(start, end - start);

        // A name after a number, as in "2x", is an error in every dialect, which the parser explains.
        if (findings.Dialect == Dialect.Iso && char.IsAsciiLetter(text.At(end))
            && Vocabulary.Classify(text.AsSpan(end..Words.End(text, end)), Dialect.Extended) != TokenKind.Name)
        {
            findings.Require(LexerFeatures.NumberAgainstWord, span);
        }
        return end == integerEnd ? Integer(text, span, findings) : Real(text, span, findings);
    }

    /// <summary>The offset after the integer, in any base, that starts here; the same offset if none does.</summary>
    public static int IntegerEnd(string text, int start)
    {
        int radix = RadixOf(text.At(start));
        int first = radix == 10 ? start : start + 1;
        int end = DigitsEnd(text, first, radix);
        return end > first ? end : start;
    }

    /// <summary>The 64 bits of an integer, or null if it needs more.</summary>
    public static long? ValueOf(ReadOnlySpan<char> numeral)
    {
        int radix = RadixOf(numeral[0]);
        ulong value = 0;
        foreach (char c in radix == 10 ? numeral : numeral[1..])
        {
            uint digit = (uint)DigitOf(c);
            if (value > uint.MaxValue && value > (ulong.MaxValue - digit) / (uint)radix)
                return null;
            value = (value * (uint)radix) + digit;
        }
        return (long)value;
    }

    private static Token Integer(string text, TextSpan span, FileFindings findings)
    {
        long? value = ValueOf(text.AsSpan(span.Start, span.Length));
        if (value is >= 0 and <= int.MaxValue)
            return new Token(TokenKind.Integer, span.Start, span.Length, (int)value);

        if (value is null)
        {
            ulong largest = findings.Dialect == Dialect.Extended ? ulong.MaxValue : int.MaxValue;
            findings.Report(span, LexerMessages.IntegerTooLarge(largest));
            findings.Garble(span);
        }
        else
        {
            findings.Require(LexerFeatures.LongInteger, span);
        }
        return new Token(TokenKind.Integer, span.Start, span.Length, -1);
    }

    private static Token Real(string text, TextSpan span, FileFindings findings)
    {
        findings.Require(LexerFeatures.RealNumber, span);
        ReadOnlySpan<char> numeral = text.AsSpan(span.Start, span.Length);
        bool mayOverflow = numeral.Length > 300 || numeral.ContainsAny('e', 'E');
        if (mayOverflow && double.IsInfinity(double.Parse(numeral, NumberStyles.Float, CultureInfo.InvariantCulture)))
        {
            findings.Report(span, LexerMessages.RealTooLarge);
            findings.Garble(span);
        }
        return new Token(TokenKind.Real, span.Start, span.Length);
    }

    // The point may also be the start of ".." or of ".)".
    private static int FractionEnd(string text, int point, FileFindings findings)
    {
        if (text.At(point) != '.' || text.At(point + 1) is '.' or ')')
            return point;
        int end = DigitsEnd(text, point + 1, 10);
        if (end == point + 1)
            findings.Require(LexerFeatures.BarePoint, new TextSpan(point, 1));
        return end;
    }

    private static int ExponentEnd(string text, int start)
    {
        if (text.At(start) is not ('e' or 'E'))
            return start;
        int first = text.At(start + 1) is '+' or '-' ? start + 2 : start + 1;
        int end = DigitsEnd(text, first, 10);
        return end > first ? end : start;
    }

    private static int DigitsEnd(string text, int offset, int radix)
    {
        while (DigitOf(text.At(offset)) < radix)
            offset++;
        return offset;
    }

    private static int RadixOf(char first) => first switch { '$' => 16, '&' => 8, '%' => 2, _ => 10 };

    private static int DigitOf(char c) =>
        char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiLetter(c) ? (c | ' ') - 'a' + 10 : int.MaxValue;
}
