namespace PascalMinus.Grammars;

/// <summary>A relation between the symbols of a grammar. Nothing here recurses, so chains may be of any length.</summary>
internal sealed class SymbolGraph
{
    private readonly IReadOnlyList<GrammarSymbol> symbols;
    private readonly GrammarSymbol[][] successors;

    public SymbolGraph(Grammar grammar, IEnumerable<(GrammarSymbol From, GrammarSymbol To)> edges) : this(grammar.Symbols, edges)
    {
    }

    private SymbolGraph(IReadOnlyList<GrammarSymbol> symbols, IEnumerable<(GrammarSymbol From, GrammarSymbol To)> edges)
    {
        this.symbols = symbols;
        ILookup<GrammarSymbol, GrammarSymbol> targets = edges.Distinct().ToLookup(edge => edge.From, edge => edge.To);
        successors = [.. symbols.Select(symbol => targets[symbol].ToArray())];
    }

    public SymbolGraph Reversed() => new(symbols, symbols.SelectMany(from => successors[from.Index].Select(to => (to, from))));

    /// <summary>The starts, and all that can be reached from them.</summary>
    public List<GrammarSymbol> Reach(IEnumerable<GrammarSymbol> starts, Budget? budget = null) =>
        Reach(starts, new BitSet(), budget);

    /// <summary>
    /// The strongly connected components that hold a cycle, by Kosaraju's method, in the order of the grammar.
    /// </summary>
    public List<List<GrammarSymbol>> FindCycles()
    {
        SymbolGraph reversed = Reversed();
        var placed = new BitSet();
        List<List<GrammarSymbol>> cycles = [];
        foreach (GrammarSymbol symbol in ReversePostorder())
        {
            List<GrammarSymbol> component = reversed.Reach([symbol], placed, null);
            if (component.Count > 1 || (component.Count == 1 && successors[symbol.Index].Contains(symbol)))
                cycles.Add([.. component.OrderBy(member => member.Index)]);
        }
        return [.. cycles.OrderBy(cycle => cycle[0].Index)];
    }

    private List<GrammarSymbol> Reach(IEnumerable<GrammarSymbol> starts, BitSet seen, Budget? budget)
    {
        List<GrammarSymbol> reached = [.. starts.Where(start => seen.Add(start.Index))];
        for (int i = 0; i < reached.Count; i++)
        {
            GrammarSymbol[] targets = successors[reached[i].Index];
            budget?.Spend(1 + targets.Length);
            foreach (GrammarSymbol target in targets)
            {
                if (seen.Add(target.Index))
                    reached.Add(target);
            }
        }
        return reached;
    }

    private Stack<GrammarSymbol> ReversePostorder()
    {
        var finished = new Stack<GrammarSymbol>();
        var seen = new BitSet();
        var work = new Stack<(GrammarSymbol Symbol, bool Leaving)>(symbols.Select(symbol => (symbol, false)));
        while (work.TryPop(out (GrammarSymbol Symbol, bool Leaving) step))
        {
            if (step.Leaving)
            {
                finished.Push(step.Symbol);
            }
            else if (seen.Add(step.Symbol.Index))
            {
                work.Push((step.Symbol, true));
                foreach (GrammarSymbol target in successors[step.Symbol.Index])
                    work.Push((target, false));
            }
        }
        return finished;
    }
}
