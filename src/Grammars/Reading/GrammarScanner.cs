using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

/// <summary>
/// Cuts a grammar file into tokens. Each notation has a scanner, and all give the tokens of Wirth's EBNF, so that one reader
/// serves them all.
/// </summary>
internal abstract class GrammarScanner(string text, DiagnosticBag diagnostics)
{
    /// <summary>How the notation ends a rule, for messages.</summary>
    public abstract string RuleEnd { get; }

    protected string Text => text;

    protected DiagnosticBag Diagnostics => diagnostics;

    protected List<GrammarToken> Tokens { get; } = [];

    protected int At { get; set; }

    protected ReadOnlySpan<char> Rest => text.AsSpan(At);

    protected ReadOnlySpan<char> RestOfLine => Rest.IndexOfAny('\r', '\n') is >= 0 and int length ? Rest[..length] : Rest;

    /// <summary>Whether a terminal can be written without quotes.</summary>
    public static bool IsName(string word) => word != "ε" && NameLength(word) == word.Length;

    public List<GrammarToken> Scan()
    {
        while (At < text.Length && !diagnostics.IsFull)
            ScanOne();
        List<GrammarToken> tokens = diagnostics.HasErrors ? Tokens : Translate();
        tokens.Add(new GrammarToken(GrammarTokenKind.End, "", new TextSpan(tokens.Count > 0 ? tokens[^1].Span.End : 0, 0)));
        return tokens;
    }

    protected static int NameLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || IsOtherInName(text, length)))
            length++;
        while (length > 0 && length < text.Length && text[length] == '\'')
            length++;
        return length;
    }

    /// <summary>Moves past one token, blank or comment.</summary>
    protected abstract void ScanOne();

    /// <summary>Turns the scanned tokens into those of Wirth's EBNF, where that takes a look at the whole file.</summary>
    protected abstract List<GrammarToken> Translate();

    protected void Take(GrammarTokenKind kind, int length, string? meaning = null)
    {
        Tokens.Add(new GrammarToken(kind, meaning ?? text.Substring(At, length), new TextSpan(At, length)));
        At += length;
    }

    /// <summary>Takes a name or a directive, or else reports the character and gives up on the line.</summary>
    protected void ScanWord()
    {
        if (text[At] == '%' && NameLength(Rest[1..]) is > 0 and int directive)
            Take(GrammarTokenKind.Directive, 1 + directive);
        else if (NameLength(Rest) is > 0 and int length)
            Take(GrammarTokenKind.Name, length);
        else
            GiveUpLine(new TextSpan(At, 1), GrammarMessages.StrayCharacter(text[At], RuleEnd));
    }

    // As in Wirth's notation, a quote inside a word is written twice.
    protected void ScanQuoted()
    {
        char quote = text[At];
        int end = At;
        do
        {
            int distance = text.AsSpan(end + 1).IndexOfAny(quote, '\r', '\n');
            if (distance < 0 || text[end + 1 + distance] != quote)
            {
                GiveUpLine(new TextSpan(At, 1), GrammarMessages.UnclosedQuote);
                return;
            }
            end += distance + 2;
        }
        while (end < text.Length && text[end] == quote);

        string word = text[(At + 1)..(end - 1)].Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal);
        if (!Sentence.IsWord(word))
            GiveUpLine(new TextSpan(At, end - At), GrammarMessages.BlankInTerminal);
        else
            Take(GrammarTokenKind.Terminal, end - At, word);
    }

    /// <summary>Whether a <c>*</c>, <c>+</c> or <c>?</c> is written here as a suffix: against an operand, and not two.</summary>
    protected bool AtSuffix() =>
        text[At] is '*' or '+' or '?'
        && Tokens is [.., var last] && last.Span.End == At && (last.IsWord || last.Text is ")" or "]" or "}")
        && NameLength(Rest[1..]) == 0;

    /// <summary>Skips a comment if one opens here.</summary>
    protected bool SkipComment(string open, string close)
    {
        if (!Rest.StartsWith(open))
            return false;
        int end = text.IndexOf(close, At + open.Length, StringComparison.Ordinal);
        if (end < 0)
            diagnostics.Report(new TextSpan(At, open.Length), GrammarMessages.UnclosedComment(close));
        At = end < 0 ? text.Length : end + close.Length;
        return true;
    }

    protected bool SkipLineComment(string open)
    {
        if (!Rest.StartsWith(open))
            return false;
        At += RestOfLine.Length;
        return true;
    }

    protected bool SkipBlank()
    {
        if (!Sentence.IsBlank(text[At]))
            return false;
        At++;
        return true;
    }

    protected void GiveUpLine(TextSpan span, Message message)
    {
        diagnostics.Report(span, message);
        At += RestOfLine.Length;
    }

    private static bool IsOtherInName(ReadOnlySpan<char> text, int index) => text[index] switch
    {
        '_' => true,
        _ when index == 0 => false,
        '-' => index + 1 < text.Length && char.IsLetterOrDigit(text[index + 1]),
        >= '₀' and <= '₉' => true,
        char other => char.GetUnicodeCategory(other) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark,
    };
}
