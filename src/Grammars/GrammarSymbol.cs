using PascalMinus.Text;

namespace PascalMinus.Grammars;

internal enum SymbolKind
{
    Terminal,

    /// <summary>A name that has a rule.</summary>
    Rule,

    /// <summary>Stands for a group, an option or a part of a long production. Trees leave it out.</summary>
    Helper,

    /// <summary>The helper for <c>{ x }</c>, whose productions are <c>R = x R</c> and the empty one.</summary>
    Repetition,
}

/// <summary>
/// A terminal or nonterminal. The terminals have the lowest indexes, and the end of input is the last of them.
/// </summary>
internal sealed class GrammarSymbol(int index, SymbolKind kind, string name, TextSpan span)
{
    public int Index { get; } = index;

    public SymbolKind Kind { get; } = kind;

    /// <summary>
    /// The symbol as it is printed. A terminal is quoted if it is not a plain name, or if a rule has the same name.
    /// </summary>
    public string Name { get; } = name;

    /// <summary>Where the grammar file defines the nonterminal, or first has the terminal.</summary>
    public TextSpan Span { get; } = span;

    public bool IsTerminal => Kind == SymbolKind.Terminal;

    public bool IsHelper => Kind is SymbolKind.Helper or SymbolKind.Repetition;

    public override string ToString() => Name;
}
