namespace PascalMinus.Grammars.Tables;

/// <summary>Productions of one nonterminal that apply on the same look-aheads.</summary>
internal sealed class Conflict(Grammar grammar, IReadOnlyList<Production> rivals)
{
    private const int MostShown = 8;

    private readonly SortedSet<(int First, int? Second)> lookaheads = [];
    private readonly SortedSet<int> below = [];

    public IReadOnlyList<Production> Rivals { get; } = rivals;

    /// <summary>Each as the indexes of its one or two terminals.</summary>
    public IEnumerable<int[]> Lookaheads =>
        lookaheads.Select(s => s.Second is int second ? [s.First, second] : new[] { s.First });

    /// <summary>Equal for conflicts between the same productions.</summary>
    public string Key => KeyOf(Rivals);

    /// <summary>The look-aheads, and for semi-LL(2) the symbols that are below the nonterminal on the stack.</summary>
    public string Where
    {
        get
        {
            string on = Some(lookaheads, s => s.Second is int second ? $"{Name(s.First)} {Name(second)}" : Name(s.First));
            return below.Count == 0 ? on : $"{on} with {Some(below, Name)} below {Rivals[0].Left}";
        }
    }

    public static string KeyOf(IEnumerable<Production> rivals) => string.Join(' ', rivals.Select(rival => rival.Number));

    public void Add((int First, int? Second) lookahead, GrammarSymbol? symbolBelow)
    {
        lookaheads.Add(lookahead);
        if (symbolBelow is not null)
            below.Add(symbolBelow.Index);
    }

    private static string Some<T>(SortedSet<T> items, Func<T, string> show) =>
        string.Join(", ", items.Take(MostShown).Select(show))
        + (items.Count > MostShown ? $" and {items.Count - MostShown} more" : "");

    private string Name(int symbol) => grammar.Symbols[symbol].Name;
}
