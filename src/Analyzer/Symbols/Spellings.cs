namespace PascalMinus.Analyzer.Symbols;

/// <summary>Names of the host's that differ only in the case of their letters, such as <c>mW</c> and <c>MW</c>.</summary>
internal sealed class Spellings(IReadOnlyList<Symbol> symbols) : Symbol(symbols[0].Name, default)
{
    public IReadOnlyList<Symbol> Symbols { get; } = symbols;

    public override string Description => Symbols[0].Description;

    /// <summary>The name that is spelt exactly as written, or else all that differ from it only in case.</summary>
    public static List<string> Match(string written, IEnumerable<string> names) => names.Contains(written)
        ? [written]
        : [.. names.Where(name => name.Equals(written, StringComparison.OrdinalIgnoreCase))];
}
