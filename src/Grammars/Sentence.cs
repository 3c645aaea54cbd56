using PascalMinus.Text;

namespace PascalMinus.Grammars;

/// <summary>A text cut at its blanks into the terminals of a grammar.</summary>
internal sealed class Sentence
{
    /// <summary>Stands for a word that is no terminal. No set holds it.</summary>
    public const int Unknown = -1;

    private readonly Grammar grammar;
    private readonly string text;
    private readonly List<TextSpan> words = [];
    private readonly List<int> terminals = [];

    public Sentence(Grammar grammar, string text)
    {
        this.grammar = grammar;
        this.text = text;
        for (int at = 0; at < text.Length; at++)
        {
            int start = at;
            while (at < text.Length && !IsBlank(text[at]))
                at++;
            if (at == start)
                continue;
            words.Add(new TextSpan(start, at - start));
            terminals.Add(grammar.Words.GetValueOrDefault(text[start..at])?.Index ?? Unknown);
        }
    }

    public int Length => terminals.Count;

    /// <summary>The index of the terminal at a position; past the last word, that of the end of input.</summary>
    public int this[int position] => position < Length ? terminals[position] : grammar.End.Index;

    /// <summary>White space, and the invisible marks that editors and pipes leave in a text.</summary>
    public static bool IsBlank(char character) => char.IsWhiteSpace(character) || character is '\uFEFF' or '\u200B';

    public TextSpan SpanAt(int position) =>
        position < Length ? words[position] : new TextSpan(Length == 0 ? 0 : words[^1].End, 0);

    public Message Explain(Rejection rejection)
    {
        TextSpan span = SpanAt(rejection.Position);
        string? found = rejection.Position < Length ? text.Substring(span.Start, span.Length) : null;
        if (this[rejection.Position] == Unknown)
            return GrammarMessages.NotATerminal(found!);

        List<string?> expected =
            [.. grammar.Words.Where(word => rejection.Expected.Contains(word.Value.Index)).Select(word => word.Key)];
        if (rejection.Expected.Contains(grammar.End.Index))
            expected.Add(null);
        return expected.Count > 0 ? GrammarMessages.Unexpected(found, expected) : GrammarMessages.DeadEnd(found);
    }
}
