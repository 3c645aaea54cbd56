namespace PascalMinus.Grammars.Counterexamples;

/// <summary>
/// A way down from the start symbol to a nonterminal: the symbol at a position of a production, in the context of that
/// production's left side. It fixes what a top-down parser has read, and what is below the nonterminal on its stack.
/// </summary>
internal sealed class ParseContext
{
    private readonly ParseContext? outer;
    private readonly GrammarSymbol[] siblings;
    private readonly int position;

    private ParseContext(ParseContext? outer, GrammarSymbol[] siblings, int position) =>
        (this.outer, this.siblings, this.position) = (outer, siblings, position);

    public GrammarSymbol Nonterminal => siblings[position];

    public required GrammarSymbol Below { get; init; }

    /// <summary>The states of <see cref="ShortestStrings"/> from which the stack below can complete the look-ahead.</summary>
    public required int Completing { get; init; }

    /// <summary>The fewest terminals before the nonterminal, and after it.</summary>
    public required (int Before, int After) Lengths { get; init; }

    /// <summary>
    /// For each nonterminal, its cheapest contexts in order of cost, by Dijkstra's algorithm. Contexts count as the same if they
    /// complete the look-ahead alike, and have the same symbol below.
    /// </summary>
    public static ILookup<GrammarSymbol, ParseContext> FindAll(Grammar grammar, ShortestStrings strings, Budget budget)
    {
        int atEnd = strings.StatesBefore(grammar.End, strings.StatesBefore(grammar.End, 1 << strings.Matched));
        var root = new ParseContext(null, [grammar.Start], 0) { Below = grammar.End, Completing = atEnd, Lengths = (0, 0) };
        PriorityQueue<ParseContext, (int, int)> queue = new([(root, root.Lengths)]);
        HashSet<(GrammarSymbol, GrammarSymbol, int)> seen = [];
        List<ParseContext> found = [];
        while (queue.TryDequeue(out ParseContext? context, out _))
        {
            if (!seen.Add((context.Nonterminal, context.Below, context.Completing)))
                continue;
            found.Add(context);
            foreach (Production production in grammar.AlternativesOf(context.Nonterminal))
            {
                budget.Spend(1 + (8 * production.Right.Length));
                foreach (ParseContext inner in context.Inside(production.Right, strings))
                    queue.Enqueue(inner, inner.Lengths);
            }
        }
        return found.ToLookup(context => context.Nonterminal);
    }

    /// <summary>The symbols to the left of the nonterminal in the sentential form.</summary>
    public List<GrammarSymbol> Before() => [.. Outwards().Reverse().SelectMany(at => at.siblings[..at.position])];

    public List<GrammarSymbol> After() => [.. Outwards().SelectMany(at => at.siblings[(at.position + 1)..])];

    private IEnumerable<ParseContext> Outwards()
    {
        for (ParseContext? at = this; at is not null; at = at.outer)
            yield return at;
    }

    private IEnumerable<ParseContext> Inside(GrammarSymbol[] right, ShortestStrings strings)
    {
        int[] before = new int[right.Length];
        for (int i = 0; i < right.Length; i++)
            before[i] = i == 0 ? Lengths.Before : ShortestStrings.Add(before[i - 1], strings.Length(right[i - 1]));

        (GrammarSymbol below, int completing, int after) = (Below, Completing, Lengths.After);
        for (int i = right.Length - 1; i >= 0; i--)
        {
            if (!right[i].IsTerminal)
                yield return new(this, right, i) { Below = below, Completing = completing, Lengths = (before[i], after) };
            below = right[i];
            completing = strings.StatesBefore(below, completing);
            after = ShortestStrings.Add(after, strings.Length(below));
        }
    }
}
