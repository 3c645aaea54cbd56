using System.Text.RegularExpressions;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Lexer;

/// <summary>Scans operators and punctuation. One from another language or a word processor is read as what it means.</summary>
internal static class Symbols
{
    public static Token Scan(string text, int start, FileFindings findings)
    {
        return (text[start], text.At(start + 1)) switch
        {
            (';', _) => Plain(Semicolon, 1),
            (',', _) => Plain(Comma, 1),
            (':', '=') => Plain(Becomes, 2),
            (':', ' ') when text.At(start + 2) == '=' => Foreign(Becomes, 3),
            (':', _) => Plain(Colon, 1),
            ('(', '.') => Alternative(LeftBracket),
            ('(', _) => Plain(LeftParenthesis, 1),
            (')', _) => Plain(RightParenthesis, 1),
            ('[', _) => Plain(LeftBracket, 1),
            (']', _) => Plain(RightBracket, 1),
            ('.', '.') => Plain(DoublePeriod, 2),
            ('.', ')') => Alternative(RightBracket),
            ('.', _) => Plain(Period, 1),
            ('+', '=') => Plain(PlusBecomes, 2),
            ('+', _) => Plain(Plus, 1),
            ('-', '=') => Plain(MinusBecomes, 2),
            ('-', '>') => Plain(Arrow, 2),
            ('-', _) => Plain(Minus, 1),
            ('*', '=') => Plain(StarBecomes, 2),
            ('*', '*') => Plain(Power, 2),
            ('*', _) => Plain(Star, 1),
            ('/', '=') => Plain(SlashBecomes, 2),
            ('/', _) => Plain(Slash, 1),
            ('<', '=') => Plain(LessOrEqual, 2),
            ('<', '>') => Plain(NotEqual, 2),
            ('<', '<') => Plain(Shl, 2),
            ('<', _) => Plain(Less, 1),
            ('>', '=') => Plain(GreaterOrEqual, 2),
            ('>', '>') => Plain(Shr, 2),
            ('>', '<') => Plain(SymmetricDifference, 2),
            ('>', _) => Plain(Greater, 1),
            ('=', '=') when text.At(start + 2) == '=' => Foreign(Equal, 3),
            ('=', '=') => Foreign(Equal, 2),
            ('=', '<') => Foreign(LessOrEqual, 2),
            ('=', '>') => Foreign(IsLambda(text, start) ? Arrow : GreaterOrEqual, 2),
            ('=', _) => Plain(Equal, 1),
            ('^' or '@', _) => Plain(Caret, 1),

            ('!', '=') => Foreign(NotEqual, 2),
            ('&', '&') => Foreign(And, 2),
            ('|', '|') => Foreign(Or, 2),
            ('\u2260', _) => Foreign(NotEqual, 1),
            ('\u2264', _) => Foreign(LessOrEqual, 1),
            ('\u2265', _) => Foreign(GreaterOrEqual, 1),
            ('\u00D7', _) => Foreign(Star, 1),
            ('\u00F7', _) => Foreign(Slash, 1),
            ('\u2190', _) => Foreign(Becomes, 1),
            ('\uFF1B' or '\u037E', _) => Foreign(Semicolon, 1),
            ('\uFF0C', _) => Foreign(Comma, 1),
            ('\uFF08', _) => Foreign(LeftParenthesis, 1),
            ('\uFF09', _) => Foreign(RightParenthesis, 1),
            ('\u2026', _) => Foreign(DoublePeriod, 1),
            ( >= '\u2010' and <= '\u2015' or '\u2212', _) => Dash(),
            _ => Stray(),
        };

        Token Plain(TokenKind kind, int length) => new(kind, start, length);

        Token Alternative(TokenKind kind)
        {
            findings.Require(LexerFeatures.AlternativeBracket, new TextSpan(start, 2));
            return Plain(kind, 2);
        }

        Token Foreign(TokenKind kind, int length)
        {
            var span = new TextSpan(start, length);
            Message message = LexerMessages.ForeignSymbol(text.Substring(start, length), kind);
            findings.Report(span, message.WithCure(new TextEdit(span, kind.Spelling())));
            return Plain(kind, length);
        }

        Token Dash()
        {
            var span = new TextSpan(start, 1);
            findings.Report(span, LexerMessages.TypographicDash(text[start]).WithCure(new TextEdit(span, "-")));
            return Plain(Minus, 1);
        }

        // A run of such characters is one mistake.
        Token Stray()
        {
            if (IsBinary(text.AsSpan(start)))
            {
                findings.Report(new TextSpan(start, 1), LexerMessages.NotText);
                findings.Garble(new TextSpan(start, text.Length - start + 1));
                return Plain(Unknown, text.Length - start);
            }
            int end = start + 1;
            while (end < text.Length && (text[end] == text[start] || IsNeverPascal(text[end])))
                end++;
            var span = new TextSpan(start, end - start);
            findings.Report(span, LexerMessages.StrayCharacter(text.AsSpan(start, span.Length)));
            findings.Garble(span);
            return Plain(Unknown, span.Length);
        }
    }

    // As in sum(lines, l => l.price): a lone name opens a later argument, and soon comes again.
    private static bool IsLambda(string text, int arrow)
    {
        const int Near = 80;
        string before = text[Math.Max(0, arrow - Near)..arrow], after = text[arrow..Math.Min(text.Length, arrow + Near)];
        return Regex.Match(before, @",\s*(\w+)\s*$") is { Success: true } name && Regex.IsMatch(after, $@"\b{name.Groups[1]}\b");
    }

    // Control characters are an eighth of random bytes, and more of most binary formats.
    private static bool IsBinary(ReadOnlySpan<char> rest)
    {
        int controls = 0;
        foreach (char c in rest[..Math.Min(rest.Length, 512)])
            controls += c < ' ' && c != '\e' && !Characters.IsBlank(c) ? 1 : 0;
        return controls >= 16;
    }

    private static bool IsNeverPascal(char c) =>
        c is (< ' ' or > '~') && !Characters.IsBlank(c) && !char.IsLetter(c) && !StringLiterals.IsQuote(c);
}
