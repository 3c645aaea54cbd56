using PascalMinus.Text;

namespace PascalMinus.Lexer;

/// <summary>Turns the characters of one file into tokens. For a file that it includes, it asks another scanner.</summary>
internal sealed class Scanner
{
    /// <summary>The most characters that a source text may have, with the files that it includes.</summary>
    public const int MaxSourceLength = 16 << 20;

    private const int CharactersPerToken = 3;

    private readonly SourceSet sources;
    private readonly SourceFile file;
    private readonly string text;
    private readonly Words words;
    private readonly Findings allFindings;
    private readonly FileFindings findings;
    private readonly Comments comments;
    private readonly StringLiterals strings;
    private Scanner? included;
    private int offset;
    private TokenKind previous;

    /// <summary>A scanner for a text that stands alone.</summary>
    public Scanner(SourceText source, Dialect words, Findings findings)
        : this(new SourceSet(source), null, new NameTable(), words, findings)
    {
    }

    /// <param name="sources">The sources of the compilation.</param>
    /// <param name="file">The one to read, if not the first.</param>
    /// <param name="names">Numbers the names of all sources.</param>
    /// <param name="words">The dialect whose reserved words hold. All else follows the dialect of the findings.</param>
    /// <param name="findings">Takes the errors.</param>
    public Scanner(SourceSet sources, SourceFile? file, NameTable names, Dialect words, Findings findings)
        : this(sources, file ?? sources.First, new Words(names, words), new Directives(), findings)
    {
    }

    private Scanner(SourceSet sources, SourceFile file, Words words, Directives directives, Findings allFindings)
    {
        (this.sources, this.file, this.words, this.allFindings) = (sources, file, words, allFindings);
        Directives = directives;
        text = file.Source.Text;
        findings = new FileFindings(allFindings, file.Start);
        comments = new Comments(file, directives, findings);
        strings = new StringLiterals(file.Source, findings);
    }

    public Directives Directives { get; }

    /// <summary>True when a text is one name in the extended dialect, without backquotes.</summary>
    public static bool IsName(string word) => word.Length > 0 && Words.StartsAt(word, 0) && Words.End(word, 0) == word.Length
        && Vocabulary.Classify(word, Dialect.Extended) == TokenKind.Name;

    /// <summary>Scans the text to its end, or until the findings are full.</summary>
    public TokenList ScanAll()
    {
        bool isTooLarge = text.Length > MaxSourceLength;
        if (isTooLarge)
            allFindings.Abandon(new TextSpan(file.Start, 0), LexerMessages.SourceTooLarge(MaxSourceLength));

        int capacity = isTooLarge ? 1 : (text.Length / CharactersPerToken) + 8;
        var tokens = new TokenList(sources, file, capacity, words.Names, Directives);
        Token token;
        do
        {
            token = isTooLarge || findings.IsFull ? new Token(TokenKind.EndOfText, file.Start + offset, 0) : Next();
            tokens.Add(token);
        }
        while (token.Kind != TokenKind.EndOfText);
        return tokens;
    }

    public Token Next()
    {
        do
        {
            if (included is not null)
            {
                if (included.Next() is { Kind: not TokenKind.EndOfText } inner)
                    return inner;
                included = null;
                Directives.Switches.HoldFrom(file.Start + offset);
            }
            SkipSeparators();
        }
        while (included is not null);

        Token token = Scan(offset);
        (offset, previous) = (offset + token.Length, token.Kind);
        return token with { Start = file.Start + token.Start };
    }

    private Token Scan(int start) => start == text.Length ? new Token(TokenKind.EndOfText, start, 0) : text[start] switch
    {
        (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' => Word(start),
        >= '0' and <= '9' => Numerals.Scan(text, start, findings),
        '.' when previous == TokenKind.End => new Token(TokenKind.Period, start, 1), // whatever text follows the program
        '\'' => strings.Scan(start),
        '#' when Numerals.StartsAt(text, start + 1) => strings.Scan(start),
        '$' or '%' or '&' when Numerals.StartsAt(text, start) => Numerals.Scan(text, start, findings),
        '&' when IsEscape(start) => words.ScanEscaped(text, start),
        '`' when findings.Dialect == Dialect.Extended && Words.QuotedEnd(text, start) > start => words.ScanQuoted(text, start),
        ('"' or '`' or > '~') and char c when StringLiterals.IsQuote(c) => strings.ScanMisquoted(start),
        > '~' when Words.StartsAt(text, start) => Word(start),
        _ => Symbols.Scan(text, start, findings),
    };

    // After an operand, as in "a &b", it is more likely meant as an operator.
    private bool IsEscape(int start) => findings.Dialect == Dialect.Extended && char.IsAsciiLetter(text.At(start + 1))
        && previous is not (>= TokenKind.Name and <= TokenKind.String or TokenKind.RightParenthesis or TokenKind.RightBracket);

    // Stops early after a directive that includes a file.
    private void SkipSeparators()
    {
        while (offset < text.Length && included is null)
        {
            char c = text[offset];
            if (c == ' ' || (c is < ' ' or > '~' && Characters.IsBlank(c)))
                offset++;
            else if (c is '{' or '(' or '/' or '#' or '\\' && findings.IsFull)
                break;
            else if (c == '{' || (c == '(' && text.At(offset + 1) == '*'))
                SkipBracketed();
            else if (c == '/' && text.At(offset + 1) == '/')
                offset = comments.SkipLine(offset);
            else if (c == '/' && text.At(offset + 1) == '*')
                offset = comments.SkipForeign(offset);
            else if (c is '#' or '\\' && comments.IsForeignLine(offset))
                offset = comments.SkipForeignLine(offset);
            else
                break;
        }
    }

    private void SkipBracketed()
    {
        int start = offset;
        offset = comments.SkipBracketed(start);
        if (Directives.TakeIncludedName() is not { } name)
            return;
        var directive = new TextSpan(file.Start + start, offset - start);
        if (Includes.Open(sources, name, directive, allFindings) is { } inner)
        {
            Directives.Switches.HoldFrom(inner.Start);
            included = new Scanner(sources, inner, words, Directives, allFindings);
        }
    }

    private Token Word(int start)
    {
        Token word = words.Scan(text, start, findings);
        word = Directives.Macros?.Expand(word, text, words, findings) ?? word;

        // A host's property may be called Type or End.
        bool isField = findings.Dialect == Dialect.Extended && previous == TokenKind.Period && text[start - 1] == '.';
        return isField && word.Kind.IsWord() ? word with { Kind = TokenKind.Name } : word;
    }
}
