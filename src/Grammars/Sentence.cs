using PascalMinus.Text;

namespace PascalMinus.Grammars;

/// <summary>A text cut into the terminals of a grammar.</summary>
internal sealed class Sentence
{
    /// <summary>Stands for a word that is no terminal. No set holds it.</summary>
    public const int Unknown = -1;

    private readonly Grammar grammar;
    private readonly string text;
    private readonly List<TextSpan> words = [];
    private readonly List<int> terminals = [];

    public Sentence(Grammar grammar, string text) : this(grammar, text, CutAtBlanks(text))
    {
    }

    /// <summary>A text that a lexer has cut: each token's place, and the word for its terminal.</summary>
    public Sentence(Grammar grammar, string text, IEnumerable<(TextSpan Span, string Word)> tokens)
    {
        this.grammar = grammar;
        this.text = text;
        foreach ((TextSpan span, string word) in tokens)
        {
            words.Add(span);
            terminals.Add(grammar.Words.GetValueOrDefault(word)?.Index ?? Unknown);
        }
    }

    public int Length => terminals.Count;

    /// <summary>The index of the terminal at a position; past the last word, that of the end of input.</summary>
    public int this[int position] => position < Length ? terminals[position] : grammar.End.Index;

    /// <summary>White space, and the invisible marks that editors and pipes leave in a text.</summary>
    public static bool IsBlank(char character) => char.IsWhiteSpace(character) || character is '\uFEFF' or '\u200B';

    /// <summary>Whether a sentence could hold the text as one word.</summary>
    public static bool IsWord(string text) => !text.Any(character => IsBlank(character) || char.IsControl(character));

    public TextSpan SpanAt(int position) =>
        position < Length ? words[position] : new TextSpan(Length == 0 ? 0 : words[^1].End, 0);

    public string TextAt(int position) => text.Substring(words[position].Start, words[position].Length);

    public Message Explain(Rejection rejection)
    {
        string? found = rejection.Position < Length ? TextAt(rejection.Position) : null;
        if (this[rejection.Position] == Unknown)
        {
            return TerminalsIn(found!) is { } parts
                ? GrammarMessages.JoinedTerminals(found!, parts)
                : GrammarMessages.NotATerminal(found!);
        }

        List<string?> expected =
            [.. grammar.Words.Where(word => rejection.Expected.Contains(word.Value.Index)).Select(word => word.Key)];
        if (rejection.Expected.Contains(grammar.End.Index))
            expected.Add(null);
        return expected.Count > 0 ? GrammarMessages.Unexpected(found, expected) : GrammarMessages.DeadEnd(found);
    }

    /// <summary>A word such as <c>id+id</c> with blanks between its longest terminals, or null if it has others.</summary>
    private string? TerminalsIn(string word)
    {
        const int Longest = 80;
        List<string> parts = [];
        for (int at = 0; at < word.Length; at += parts[^1].Length)
        {
            IEnumerable<string> fitting = grammar.Words.Keys.Where(terminal => word.AsSpan(at).StartsWith(terminal));
            if (word.Length > Longest || fitting.MaxBy(terminal => terminal.Length) is not { Length: > 0 } part)
                return null;
            parts.Add(part);
        }
        return parts.Count > 1 ? string.Join(' ', parts) : null;
    }

    private static IEnumerable<(TextSpan, string)> CutAtBlanks(string text)
    {
        for (int at = 0; at < text.Length; at++)
        {
            int start = at;
            while (at < text.Length && !IsBlank(text[at]))
                at++;
            if (at > start)
                yield return (new TextSpan(start, at - start), text[start..at]);
        }
    }
}
