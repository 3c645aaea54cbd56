using PascalMinus.Text;

namespace PascalMinus.Grammars;

/// <summary>One alternative of a nonterminal. Numbers count from 1.</summary>
internal sealed class Production(int number, GrammarSymbol left, GrammarSymbol[] right, TextSpan span)
{
    public int Number { get; } = number;

    public GrammarSymbol Left { get; } = left;

    public GrammarSymbol[] Right { get; } = right;

    public TextSpan Span { get; } = span;

    public override string ToString() => $"{Left} = {string.Concat(Right.Select(symbol => symbol.Name + " "))}.";
}
