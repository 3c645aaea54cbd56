using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Scans character strings, also those in the wrong quotes or with one missing.</summary>
internal sealed class Strings(SourceText source, FileFindings findings)
{
    private const char Quote = '\'';
    private const string SingleQuotes = "'\u2018\u2019\u201A\u2032\u00B4`";
    private const string DoubleQuotes = "\"\u201C\u201D\u201E\u00AB\u00BB";

    private readonly string text = source.Text;
    private bool warnedOfEncoding;

    public static bool IsQuote(char c) => SingleQuotes.Contains(c) || DoubleQuotes.Contains(c);

    public static string ValueOf(ReadOnlySpan<char> literal)
    {
        if (literal[0] is not (Quote or '#'))
            return literal[1..Math.Max(1, literal.Length - 1)].ToString();
        if (literal is [Quote, .. var inside, Quote] && !inside.Contains(Quote))
            return inside.ToString();

        var value = new StringBuilder();
        while (!literal.IsEmpty)
        {
            bool isCode = literal[0] == '#';
            literal = literal[1..];
            int found = isCode ? literal.IndexOfAny(Quote, '#') : literal.IndexOf(Quote);
            int length = found < 0 ? literal.Length : found;
            if (isCode)
                value.Append((char)(Numerals.ValueOf(literal[..length]) ?? 0));
            else
                value.Append(literal[..length]).Append(Quote, literal[length..] is [Quote, Quote, ..] ? 1 : 0);
            literal = literal[(isCode || found < 0 ? length : length + 1)..];
        }
        return value.ToString();
    }

    // String = ( "'" { character } "'" | "#" integer ) { "'" { character } "'" | "#" integer } .
    public Token Scan(int start)
    {
        int end = start;
        while (true)
        {
            if (text.At(end) == '#' && Numerals.StartsAt(text, end + 1))
            {
                end = CodeEnd(end);
            }
            else if (text.At(end) == Quote)
            {
                int close = end + 1 + text.AsSpan(end + 1).IndexOfAny(Quote, '\r', '\n');
                if (close == end || text[close] != Quote)
                    return Unclosed(start, end);
                end = close + 1;
            }
            else
            {
                return Closed(new TextSpan(start, end - start));
            }
        }
    }

    /// <summary>Scans a string that opens with another mark than <c>'</c>.</summary>
    public Token ScanMisquoted(int start)
    {
        int close = FindCloser(start, SingleQuotes.Contains(text[start]) ? SingleQuotes : DoubleQuotes);
        var span = new TextSpan(start, (close < 0 ? GuessEnd(start) : close + 1) - start);
        findings.Report(span, text[start] == '"' ? LexerMessages.DoubleQuotes : LexerMessages.CurlyQuote(text[start]));
        if (close < 0)
            GarbleLine(start);
        return new Token(TokenKind.String, start, span.Length);
    }

    private int CodeEnd(int start)
    {
        int end = Numerals.IntegerEnd(text, start + 1);
        var span = new TextSpan(start, end - start);
        if (findings.IsFull)
            return end;
        findings.Require(LexerFeatures.CharacterCode, span);
        if (Numerals.ValueOf(source[span][1..]) is not (>= 0 and <= char.MaxValue))
            findings.Report(span, LexerMessages.CharacterCodeTooLarge);
        return end;
    }

    private Token Closed(TextSpan span)
    {
        findings.Require(source[span] is "''" ? LexerFeatures.EmptyString : LexerFeatures.String, span);
        if (source.EncodingWasGuessed && !warnedOfEncoding && !Ascii.IsValid(source[span]))
        {
            warnedOfEncoding = true;
            findings.Report(span, LexerMessages.GuessedEncoding);
        }
        return new Token(TokenKind.String, span.Start, span.Length);
    }

    private Token Unclosed(int start, int quote)
    {
        int close = FindCloser(quote, SingleQuotes + DoubleQuotes[1..]);
        int end = close < 0 ? GuessEnd(quote) : close + 1;
        if (close < 0)
            findings.Report(new TextSpan(quote, end - quote), LexerMessages.UnclosedString);
        else
            findings.Report(new TextSpan(close, 1), LexerMessages.CurlyQuote(text[close]));
        GarbleLine(quote);
        return new Token(TokenKind.String, start, end - start);
    }

    // A mark between two letters is an apostrophe.
    private int FindCloser(int opener, string marks)
    {
        for (int at = opener + 1; at < text.Length && text[at] is not ('\r' or '\n'); at++)
        {
            if (marks.Contains(text[at]) && !(char.IsLetter(text[at - 1]) && char.IsLetter(text.At(at + 1))))
                return at;
        }
        return -1;
    }

    // The brackets and the semicolon at the end of the line most likely belong to the statement.
    private int GuessEnd(int opener) => opener + 1 + text.AsSpan((opener + 1)..text.LineEnd(opener)).TrimEnd("); \t").Length;

    // The quote that is really missing may be any of the line.
    private void GarbleLine(int offset)
    {
        int start = text.AsSpan(0, offset).LastIndexOfAny('\r', '\n') + 1;
        findings.Garble(new TextSpan(start, text.LineEnd(offset) - start));
    }
}
