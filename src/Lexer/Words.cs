using System.Globalization;
using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Scans names and reserved words, for a source and the files that it includes.</summary>
/// <param name="names">Numbers the words.</param>
/// <param name="dialect">The dialect whose reserved words hold.</param>
internal sealed class Words(NameTable names, Dialect dialect)
{
    private const char Backquote = '`';
    private const TokenKind Unseen = TokenKind.EndOfText;

    // What each word is read as, by its number.
    private TokenKind[] kinds = new TokenKind[32];

    public NameTable Names => names;

    public static bool StartsAt(string text, int offset) =>
        text[offset] == '_' || (Rune.TryGetRuneAt(text, offset, out Rune rune) && Rune.IsLetter(rune));

    /// <summary>The offset after the letters and digits that start here.</summary>
    public static int End(string text, int offset)
    {
        while (true)
        {
            char c = text.At(offset);
            if (char.IsAsciiLetterOrDigit(c) || c == '_')
                offset++;
            else if (c > '~' && Rune.TryGetRuneAt(text, offset, out Rune rune) && IsInWord(rune))
                offset += rune.Utf16SequenceLength;
            else
                return offset;
        }
    }

    /// <summary>The offset after a name in backquotes that starts here; the same offset if none does.</summary>
    public static int QuotedEnd(string text, int start)
    {
        int length = text.AsSpan(start + 1).IndexOfAny(Backquote, '\r', '\n');
        return length > 0 && text[start + 1 + length] == Backquote ? start + length + 2 : start;
    }

    public static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> name) =>
        name is [Backquote, .. var inside, Backquote] ? inside : name.TrimStart('&');

    // Word = letter { letter | digit } .
    public Token Scan(string text, int start, FileFindings findings)
    {
        var span = new TextSpan(start, End(text, start) - start);
        int number = names.Intern(text, start, span.Length);
        if (number >= kinds.Length)
        {
            var larger = new TokenKind[2 * number];
            Array.Copy(kinds, larger, kinds.Length);
            kinds = larger;
        }
        if (kinds[number] == Unseen)
            kinds[number] = Classify(text.AsSpan(start, span.Length), span, findings);
        return new Token(kinds[number], start, span.Length, number);
    }

    // QuotedName = "`" character { character } "`" .
    public Token ScanQuoted(string text, int start)
    {
        int length = QuotedEnd(text, start) - start;
        return new Token(TokenKind.Name, start, length, names.Intern(text, start + 1, length - 2));
    }

    // EscapedName = "&" Word .
    public Token ScanEscaped(string text, int start)
    {
        int length = End(text, start + 1) - start;
        return new Token(TokenKind.Name, start, length, names.Intern(text, start + 1, length - 1));
    }

    // A name that the dialect does not allow is reported only where it first stands.
    private TokenKind Classify(ReadOnlySpan<char> word, TextSpan span, FileFindings findings)
    {
        if (findings.Dialect != Dialect.Extended && !Ascii.IsValid(word))
        {
            int at = word.IndexOfAnyExceptInRange('\0', '~');
            Rune.DecodeFromUtf16(word[at..], out Rune letter, out int length);
            findings.Report(new TextSpan(span.Start + at, length), LexerMessages.ForeignLetter(letter));
        }
        else if (word.Contains('_'))
        {
            findings.Require(LexerFeatures.Underscore, span);
        }
        return Vocabulary.Classify(word, dialect);
    }

    // Many scripts write vowels as marks, and Persian and Indic words hold the two joiners.
    private static bool IsInWord(Rune rune) => Rune.IsLetterOrDigit(rune) || rune.Value is 0x200C or 0x200D
        || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
