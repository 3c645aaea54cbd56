namespace PascalMinus.Grammars;

/// <summary>
/// A context-free grammar in plain productions. A production that no sentence's derivation uses keeps its number, but is
/// not <see cref="Useful"/>, and no table or parser sees it.
/// </summary>
internal sealed class Grammar
{
    private readonly Production?[] emptyProductions;
    private readonly Production?[] endingProductions;
    private readonly List<Production>[] alternatives;

    public Grammar(IReadOnlyList<GrammarSymbol> symbols, GrammarSymbol start, IReadOnlyList<Production> productions)
    {
        Symbols = symbols;
        Start = start;
        Productions = productions;
        End = symbols.Last(symbol => symbol.IsTerminal);
        emptyProductions = FindWitnesses(given: _ => false);
        endingProductions = FindWitnesses(given: symbol => symbol.IsTerminal);

        List<Production> productive = [.. productions.Where(production => production.Right.All(IsProductive))];
        var uses = new SymbolGraph(this, productive.SelectMany(p => p.Right.Select(symbol => (p.Left, symbol))));
        BitSet reached = BitSet.Of(uses.Reach([start]));
        Useful = [.. productive.Where(production => reached.Contains(production.Left.Index))];
        alternatives = [.. symbols.Select(_ => new List<Production>())];
        foreach (Production production in Useful)
            alternatives[production.Left.Index].Add(production);
    }

    public IReadOnlyList<GrammarSymbol> Symbols { get; }

    public GrammarSymbol Start { get; }

    /// <summary>The end of input, <c>$</c>.</summary>
    public GrammarSymbol End { get; }

    public IReadOnlyList<Production> Productions { get; }

    public IReadOnlyList<Production> Useful { get; }

    /// <summary>The terminal that each word of a sentence stands for.</summary>
    public IReadOnlyDictionary<string, GrammarSymbol> Words { get; init; } = new Dictionary<string, GrammarSymbol>();

    /// <summary>
    /// The terminals of <c>%greedy</c>: a nonterminal that can start with one never derives nothing before it.
    /// </summary>
    public IReadOnlyList<GrammarSymbol> Greedy { get; init; } = [];

    /// <summary>The terminals that the file writes like nonterminals. A misspelt nonterminal is among them.</summary>
    public IReadOnlyList<GrammarSymbol> NamesWithoutRule { get; init; } = [];

    public IEnumerable<GrammarSymbol> Terminals => Symbols.Take(End.Index + 1);

    public IEnumerable<GrammarSymbol> Nonterminals => Symbols.Skip(End.Index + 1);

    /// <summary>The useful productions of a nonterminal; none if it is useless.</summary>
    public IReadOnlyList<Production> AlternativesOf(GrammarSymbol symbol) => alternatives[symbol.Index];

    public bool IsUseful(GrammarSymbol nonterminal) => alternatives[nonterminal.Index].Count > 0;

    /// <summary>Whether the symbol derives any string of terminals.</summary>
    public bool IsProductive(GrammarSymbol symbol) => symbol.IsTerminal || endingProductions[symbol.Index] is not null;

    public bool IsNullable(GrammarSymbol symbol) => emptyProductions[symbol.Index] is not null;

    /// <summary>A production by which a nullable symbol derives the empty string. Expanding by these never cycles.</summary>
    public Production EmptyProductionOf(GrammarSymbol symbol) => emptyProductions[symbol.Index]!;

    /// <summary>The groups of useful nonterminals that are left-recursive, directly or by way of each other.</summary>
    public List<List<GrammarSymbol>> FindLeftRecursion()
    {
        IEnumerable<(GrammarSymbol, GrammarSymbol)> corners =
            from production in Useful
            from symbol in production.Right.Take(production.Right.TakeWhile(IsNullable).Count() + 1)
            select (production.Left, symbol);
        return new SymbolGraph(this, corners).FindCycles();
    }

    /// <summary>
    /// Applies a step to each useful production. Whenever a step reports that it changed what is known of the production's left
    /// side, the productions that use that nonterminal get another turn.
    /// </summary>
    public void IterateToFixedPoint(Func<Production, bool> step, Budget budget)
    {
        ILookup<GrammarSymbol, Production> users = Useful
            .SelectMany(production => production.Right.Distinct(), (production, symbol) => (production, symbol))
            .ToLookup(use => use.symbol, use => use.production);

        // Grammars are written from the top down, so from the end most results are ready when they are needed.
        var work = new Queue<Production>(Useful.Reverse());
        HashSet<Production> waiting = [.. work];
        while (work.TryDequeue(out Production? production))
        {
            waiting.Remove(production);
            if (!step(production))
                continue;
            foreach (Production user in users[production.Left])
            {
                budget.Spend();
                if (waiting.Add(user))
                    work.Enqueue(user);
            }
        }
    }

    /// <summary>For each nonterminal that derives a string of the given symbols, the first production found to do so.</summary>
    private Production?[] FindWitnesses(Func<GrammarSymbol, bool> given)
    {
        var witnesses = new Production?[Symbols.Count];
        ILookup<GrammarSymbol, Production> users = Productions
            .SelectMany(production => production.Right, (production, symbol) => (production, symbol))
            .ToLookup(use => use.symbol, use => use.production);
        Dictionary<Production, int> missing = Productions.ToDictionary(p => p, p => p.Right.Count(symbol => !given(symbol)));
        var ready = new Queue<Production>(Productions.Where(production => missing[production] == 0));
        while (ready.TryDequeue(out Production? production))
        {
            if (witnesses[production.Left.Index] is not null)
                continue;
            witnesses[production.Left.Index] = production;
            foreach (Production user in users[production.Left])
            {
                if (--missing[user] == 0)
                    ready.Enqueue(user);
            }
        }
        return witnesses;
    }
}
