using System.Globalization;
using System.Text;
using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Turns characters into tokens.</summary>
internal sealed class Scanner
{
    /// <summary>The most characters that a source text may have.</summary>
    public const int MaxSourceLength = 16 << 20;

    private const int CharactersPerToken = 3;

    private readonly SourceText source;
    private readonly string text;
    private readonly Dialect words;
    private readonly Findings findings;
    private readonly NameTable names;
    private readonly Comments comments;
    private readonly Strings strings;
    private int position;
    private TokenKind previous;

    /// <param name="source">The text.</param>
    /// <param name="words">The dialect whose reserved words hold. All else follows the dialect of the findings.</param>
    /// <param name="findings">Takes the errors.</param>
    public Scanner(SourceText source, Dialect words, Findings findings)
    {
        this.source = source;
        this.words = words;
        this.findings = findings;
        text = source.Text;
        names = new NameTable(text);
        comments = new Comments(source, Directives, findings);
        strings = new Strings(source, findings);
    }

    public Directives Directives { get; } = new();

    /// <summary>True when a text is one name in the extended dialect.</summary>
    public static bool IsName(string word) =>
        Ascii.IsValid(word) && !char.IsAsciiDigit(word[0]) && word.All(IsInWord)
            && Vocabulary.Classify(word, Dialect.Extended) == TokenKind.Name;

    /// <summary>Scans the text to its end, or until the findings are full.</summary>
    public TokenList ScanAll()
    {
        bool isTooLarge = text.Length > MaxSourceLength;
        if (isTooLarge)
            findings.Report(default, LexerMessages.SourceTooLarge(MaxSourceLength));

        var tokens = new TokenList(source, isTooLarge ? 1 : (text.Length / CharactersPerToken) + 1, names, Directives);
        Token token;
        do
        {
            token = isTooLarge || findings.IsFull ? new Token(TokenKind.EndOfText, position, 0) : Next();
            tokens.Add(token);
        }
        while (token.Kind != TokenKind.EndOfText);
        return tokens;
    }

    public Token Next()
    {
        int start = SkipSeparators(position);
        Token token = start == text.Length ? new Token(TokenKind.EndOfText, start, 0) : text[start] switch
        {
            (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' => Word(start),
            >= '0' and <= '9' => Numerals.Scan(text, start, findings),
            '.' when previous == TokenKind.End => new Token(TokenKind.Period, start, 1), // whatever text follows the program
            '\'' => strings.Scan(start),
            '#' when Numerals.StartsAt(text, start + 1) => strings.Scan(start),
            '$' or '%' or '&' when Numerals.StartsAt(text, start) => Numerals.Scan(text, start, findings),
            ('"' or '`' or > '~') and char c when Strings.IsQuote(c) => strings.ScanMisquoted(start),
            > '~' and char c when char.IsLetter(c) => Word(start),
            _ => Symbols.Scan(text, start, findings),
        };
        (position, previous) = (start + token.Length, token.Kind);
        return token;
    }

    private int SkipSeparators(int at)
    {
        while (at < text.Length)
        {
            char c = text[at];
            if (c == ' ' || (c is < ' ' or > '~' && Characters.IsBlank(c)))
                at++;
            else if (c is '{' or '(' or '/' && findings.IsFull)
                break;
            else if (c == '{' || (c == '(' && text.At(at + 1) == '*'))
                at = comments.SkipBracketed(at);
            else if (c == '/' && text.At(at + 1) == '/')
                at = comments.SkipLine(at);
            else if (c == '/' && text.At(at + 1) == '*')
                at = comments.SkipForeign(at);
            else
                break;
        }
        return at;
    }

    // Word = letter { letter | digit } .
    private Token Word(int start)
    {
        int end = start + 1;
        while (IsInWord(text.At(end)))
            end++;

        int known = names.Count;
        int number = names.Intern(start, end - start);
        if (number == known)
            names.KindOf(number) = ClassifyNewWord(new TextSpan(start, end - start));

        // A host's property may be called Type or End.
        bool isField = findings.Dialect == Dialect.Extended && previous == TokenKind.Period && text[start - 1] == '.';
        return new Token(isField ? TokenKind.Name : names.KindOf(number), start, end - start, number);
    }

    // A name that is badly spelled is reported only where it first stands.
    private TokenKind ClassifyNewWord(TextSpan span)
    {
        ReadOnlySpan<char> word = source[span];
        if (!Ascii.IsValid(word))
        {
            int at = word.IndexOfAnyExceptInRange('\0', '~');
            findings.Report(new TextSpan(span.Start + at, 1), LexerMessages.ForeignLetter(word[at]));
            findings.Garble(span);
        }
        else if (word.Contains('_'))
        {
            findings.Require(LexerFeatures.Underscore, span);
        }
        return Vocabulary.Classify(word, words);
    }

    private static bool IsInWord(char c) => char.IsAsciiLetterOrDigit(c) || c == '_'
        || (c > '~' && (char.IsLetter(c) || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark));
}
