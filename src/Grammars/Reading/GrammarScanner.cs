using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Reading;

internal enum GrammarTokenKind { Name, Quoted, Directive, Punctuation, End }

/// <summary>A token of a grammar file. The text of a quoted word is without its quotes.</summary>
internal readonly record struct GrammarToken(GrammarTokenKind Kind, string Text, TextSpan Span)
{
    public bool IsWord => Kind is GrammarTokenKind.Name or GrammarTokenKind.Quoted;

    public bool Is(string punctuation) => Kind == GrammarTokenKind.Punctuation && Text == punctuation;
}

/// <summary>Cuts a grammar file into tokens.</summary>
internal sealed class GrammarScanner(DiagnosticBag diagnostics)
{
    private const string Punctuation = "=|.()[]{}";

    private readonly string text = diagnostics.Source.Text;
    private readonly List<GrammarToken> tokens = [];
    private int at;

    private ReadOnlySpan<char> Rest => text.AsSpan(at);

    /// <summary>Whether a terminal can be written without quotes.</summary>
    public static bool IsName(string word) => word != "ε" && NameLength(word) == word.Length;

    public List<GrammarToken> Scan()
    {
        while (at < text.Length && !diagnostics.IsFull)
            ScanOne();
        tokens.Add(new GrammarToken(GrammarTokenKind.End, "", new TextSpan(tokens.Count > 0 ? tokens[^1].Span.End : 0, 0)));
        return tokens;
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || IsOtherInName(text, length)))
            length++;
        while (length > 0 && length < text.Length && text[length] == '\'')
            length++;
        return length;
    }

    private static bool IsOtherInName(ReadOnlySpan<char> text, int index) => text[index] switch
    {
        '_' => true,
        _ when index == 0 => false,
        '-' => index + 1 < text.Length && char.IsLetterOrDigit(text[index + 1]),
        char other => char.GetUnicodeCategory(other) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark,
    };

    private void ScanOne()
    {
        char first = text[at];
        if (Sentence.IsBlank(first))
            at++;
        else if (first == '#')
            SkipLine();
        else if (Rest.StartsWith("(*"))
            SkipComment();
        else if (first is '"' or '\'')
            ScanQuoted(first);
        else if (Punctuation.Contains(first))
            Take(GrammarTokenKind.Punctuation, 1);
        else if (first == '%' && NameLength(Rest[1..]) is > 0 and int directive)
            Take(GrammarTokenKind.Directive, 1 + directive);
        else if (NameLength(Rest) is > 0 and int length)
            Take(GrammarTokenKind.Name, length);
        else
            GiveUpLine(new TextSpan(at, 1), GrammarMessages.StrayCharacter(first));
    }

    private void Take(GrammarTokenKind kind, int length)
    {
        string word = text.Substring(at, length);
        if (word != "ε")
            tokens.Add(new GrammarToken(kind, word, new TextSpan(at, length)));
        at += length;
    }

    // As in Wirth's notation, a quote inside a word is written twice.
    private void ScanQuoted(char quote)
    {
        int end = at;
        do
        {
            int distance = text.AsSpan(end + 1).IndexOfAny(quote, '\r', '\n');
            if (distance < 0 || text[end + 1 + distance] != quote)
            {
                GiveUpLine(new TextSpan(at, 1), GrammarMessages.UnclosedQuote);
                return;
            }
            end += distance + 2;
        }
        while (end < text.Length && text[end] == quote);

        var span = new TextSpan(at, end - at);
        string word = text[(at + 1)..(end - 1)].Replace($"{quote}{quote}", $"{quote}", StringComparison.Ordinal);
        if (word.Any(character => Sentence.IsBlank(character) || char.IsControl(character)))
        {
            GiveUpLine(span, GrammarMessages.BlankInTerminal);
            return;
        }
        if (word.Length > 0)
            tokens.Add(new GrammarToken(GrammarTokenKind.Quoted, word, span));
        at = end;
    }

    private void SkipComment()
    {
        int end = text.IndexOf("*)", at + 2, StringComparison.Ordinal);
        if (end < 0)
            diagnostics.Report(new TextSpan(at, 2), GrammarMessages.UnclosedComment);
        at = end < 0 ? text.Length : end + 2;
    }

    private void GiveUpLine(TextSpan span, Message message)
    {
        diagnostics.Report(span, message);
        SkipLine();
    }

    private void SkipLine() => at = Rest.IndexOfAny('\r', '\n') is >= 0 and int distance ? at + distance : text.Length;
}
