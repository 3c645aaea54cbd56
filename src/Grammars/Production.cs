using PascalMinus.Text;

namespace PascalMinus.Grammars;

/// <summary>One alternative of a nonterminal. Numbers count from 1.</summary>
internal sealed class Production(int number, Symbol left, Symbol[] right, TextSpan span)
{
    public int Number { get; } = number;

    public Symbol Left { get; } = left;

    public Symbol[] Right { get; } = right;

    public TextSpan Span { get; } = span;

    public override string ToString() => $"{Left} = {string.Concat(Right.Select(symbol => symbol.Name + " "))}.";
}
