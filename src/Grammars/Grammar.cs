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

    public Grammar(IReadOnlyList<Symbol> symbols, Symbol start, IReadOnlyList<Production> productions)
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

    public IReadOnlyList<Symbol> Symbols { get; }

    public Symbol Start { get; }

    /// <summary>The end of input, <c>$</c>.</summary>
    public Symbol End { get; }

    public IReadOnlyList<Production> Productions { get; }

    public IReadOnlyList<Production> Useful { get; }

    /// <summary>The terminal that each word of a sentence stands for.</summary>
    public IReadOnlyDictionary<string, Symbol> Words { get; init; } = new Dictionary<string, Symbol>();

    /// <summary>
    /// The terminals of <c>%greedy</c>: a nonterminal that can start with one never derives nothing before it.
    /// </summary>
    public IReadOnlyList<Symbol> Greedy { get; init; } = [];

    public IEnumerable<Symbol> Terminals => Symbols.Take(End.Index + 1);

    public IEnumerable<Symbol> Nonterminals => Symbols.Skip(End.Index + 1);

    /// <summary>The useful productions of a nonterminal; none if it is useless.</summary>
    public IReadOnlyList<Production> AlternativesOf(Symbol symbol) => alternatives[symbol.Index];

    public bool IsUseful(Symbol nonterminal) => alternatives[nonterminal.Index].Count > 0;

    /// <summary>Whether the symbol derives any string of terminals.</summary>
    public bool IsProductive(Symbol symbol) => symbol.IsTerminal || endingProductions[symbol.Index] is not null;

    public bool IsNullable(Symbol symbol) => emptyProductions[symbol.Index] is not null;

    /// <summary>A production by which a nullable symbol derives nothing. Following these always ends.</summary>
    public Production EmptyProductionOf(Symbol symbol) => emptyProductions[symbol.Index]!;

    /// <summary>The groups of useful nonterminals that derive a string starting with themselves, through each other.</summary>
    public List<List<Symbol>> FindLeftRecursion()
    {
        IEnumerable<(Symbol, Symbol)> corners =
            from production in Useful
            from symbol in production.Right.Take(production.Right.TakeWhile(IsNullable).Count() + 1)
            select (production.Left, symbol);
        return new SymbolGraph(this, corners).FindCycles();
    }

    /// <summary>For each nonterminal that derives a string of the given symbols, the first production found to do so.</summary>
    private Production?[] FindWitnesses(Func<Symbol, bool> given)
    {
        var witnesses = new Production?[Symbols.Count];
        ILookup<Symbol, Production> users = Productions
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
