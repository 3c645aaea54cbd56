using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Scans character strings, also those in the wrong quotes or with one missing.</summary>
internal sealed class StringLiterals(SourceText source, FileFindings findings)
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

    /// <summary>The edits that write each quote between two letters twice, in a text that starts at a position.</summary>
    public static TextEdit[] DoubleApostrophes(ReadOnlySpan<char> text, int start)
    {
        List<TextEdit> edits = [];
        for (int at = 1; at < text.Length - 1; at++)
        {
            if (text[at] == Quote && char.IsLetter(text[at - 1]) && char.IsLetter(text[at + 1]))
                edits.Add(TextEdit.Insert(start + at, "'"));
        }
        return [.. edits];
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
        if (close < 0 && span.Length > 1 && text[span.End - 1] == Quote)
            close = span.End - 1;
        Message message = text[start] == '"' ? LexerMessages.DoubleQuotes : LexerMessages.CurlyQuote(text[start]);
        findings.Report(span, close < 0 ? message : message.WithCure(new TextEdit(span, Quoted(text[(start + 1)..close]))));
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
        if (close < 0 && EndOnNextLine(quote) is int last)
            return Broken(new TextSpan(start, last - start), text.LineEnd(quote));
        int end = close < 0 ? GuessEnd(quote) : close + 1;
        if (close < 0 && end > quote + 1 && text[end - 1] == '"')
            close = end - 1;
        if (close < 0)
        {
            findings.Report(new TextSpan(quote, end - quote), MissingQuote(quote, end));
        }
        else
        {
            var mark = new TextSpan(close, 1);
            Message message = text[close] == '"' ? LexerMessages.MixedQuotes : LexerMessages.CurlyQuote(text[close]);
            findings.Report(mark, message.WithCure(new TextEdit(mark, "'")));
        }
        GarbleLine(quote);
        return new Token(TokenKind.String, start, end - start);
    }

    // A line that does not end as statements do, and then one with a single quote.
    private int? EndOnNextLine(int quote)
    {
        int lineEnd = text.LineEnd(quote), next = text.Length - text.AsSpan(lineEnd).TrimStart().Length;
        ReadOnlySpan<char> line = text.AsSpan(next..text.LineEnd(next));
        bool goesOn = GuessEnd(quote) - quote - 1 == text.AsSpan((quote + 1)..lineEnd).TrimEnd().Length && line.Count(Quote) == 1;
        return goesOn && line[(line.IndexOf(Quote) + 1)..].TrimStart() is [')' or ',' or ';', ..]
            ? next + line.IndexOf(Quote) + 1
            : null;
    }

    private Token Broken(TextSpan span, int lineEnd)
    {
        int next = text.Length - text.AsSpan(lineEnd).TrimStart().Length;
        var join = new TextEdit(new TextSpan(lineEnd, next - lineEnd), text[lineEnd - 1] == ' ' ? "" : " ");
        findings.Report(span with { Length = lineEnd - span.Start }, LexerMessages.BrokenString.WithCure(join));
        return new Token(TokenKind.String, span.Start, span.Length);
    }

    // The quote that is left over may be an apostrophe's doing, or a closing one.
    private Message MissingQuote(int quote, int end)
    {
        int start = LineStart(quote);
        ReadOnlySpan<char> before = text.AsSpan(start..quote), inside = text.AsSpan((quote + 1)..end);
        if (DoubleApostrophes(text.AsSpan(start..end), start) is { Length: > 0 } doubled && doubled.Length % 2 == 1)
            return LexerMessages.UnclosedString.WithCure(doubled);
        if (before.Contains(Quote))
            return LexerMessages.UnclosedString;
        if (before.IndexOfAny('(', '=') is >= 0 and int opener && !before[(opener + 1)..].IsWhiteSpace()
            && inside is [] or [',', ..])
            return LexerMessages.UnopenedString.WithCure(TextEdit.Insert(quote - before[(opener + 1)..].TrimStart().Length, "'"));

        // What follows a comma may be text or a further argument. In text no blank comes before it.
        if (inside.IndexOf(" ,") is >= 0 and int comma)
            return LexerMessages.UnclosedString.WithCure(TextEdit.Insert(quote + comma + 2, "'"));
        int blanks = text.AsSpan(end).IndexOfAnyExcept(' ') is > 0 and int count && text[end + count] == ')' ? count : 0;
        bool isAllText = !inside.Contains(',') || inside[^1] is '!' or '?' or '.' or ':';
        return LexerMessages.UnclosedString.WithCure(isAllText ? [TextEdit.Insert(end + blanks, "'")] : []);
    }

    private static string Quoted(string value) => $"'{value.Replace("'", "''", StringComparison.Ordinal)}'";

    private int LineStart(int offset) => text.AsSpan(0, offset).LastIndexOfAny('\r', '\n') + 1;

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

    // The first ");", or else the brackets and the semicolon at the end of the line, most likely belong to the statement.
    private int GuessEnd(int opener)
    {
        ReadOnlySpan<char> rest = text.AsSpan((opener + 1)..text.LineEnd(opener));
        int close = rest.IndexOf(");") is >= 0 and int found ? found : rest.IndexOf(") end");
        return opener + 1 + (close < 0 ? rest : rest[..close]).TrimEnd("); \t").Length;
    }

    // The quote that is really missing may be any of the line.
    private void GarbleLine(int offset)
    {
        int start = LineStart(offset);
        findings.Garble(new TextSpan(start, text.LineEnd(offset) - start));
    }
}
