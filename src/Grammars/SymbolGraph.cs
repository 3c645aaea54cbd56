namespace PascalMinus.Grammars;

/// <summary>A relation between the symbols of a grammar. Nothing here recurses, so chains may be of any length.</summary>
internal sealed class SymbolGraph
{
    private readonly IReadOnlyList<Symbol> symbols;
    private readonly Symbol[][] successors;

    public SymbolGraph(Grammar grammar, IEnumerable<(Symbol From, Symbol To)> edges) : this(grammar.Symbols, edges)
    {
    }

    private SymbolGraph(IReadOnlyList<Symbol> symbols, IEnumerable<(Symbol From, Symbol To)> edges)
    {
        this.symbols = symbols;
        ILookup<Symbol, Symbol> targets = edges.Distinct().ToLookup(edge => edge.From, edge => edge.To);
        successors = [.. symbols.Select(symbol => targets[symbol].ToArray())];
    }

    public SymbolGraph Reversed() => new(symbols, symbols.SelectMany(from => successors[from.Index].Select(to => (to, from))));

    /// <summary>The starts, and all that can be reached from them.</summary>
    public List<Symbol> Reach(IEnumerable<Symbol> starts, Budget? budget = null) => Reach(starts, new BitSet(), budget);

    /// <summary>
    /// The strongly connected components that hold a cycle, by Kosaraju's method, in the order of the grammar.
    /// </summary>
    public List<List<Symbol>> FindCycles()
    {
        SymbolGraph reversed = Reversed();
        var placed = new BitSet();
        List<List<Symbol>> cycles = [];
        foreach (Symbol symbol in ReversePostorder())
        {
            List<Symbol> component = reversed.Reach([symbol], placed, null);
            if (component.Count > 1 || (component.Count == 1 && successors[symbol.Index].Contains(symbol)))
                cycles.Add([.. component.OrderBy(member => member.Index)]);
        }
        return [.. cycles.OrderBy(cycle => cycle[0].Index)];
    }

    private List<Symbol> Reach(IEnumerable<Symbol> starts, BitSet seen, Budget? budget)
    {
        List<Symbol> reached = [.. starts.Where(start => seen.Add(start.Index))];
        for (int i = 0; i < reached.Count; i++)
        {
            Symbol[] targets = successors[reached[i].Index];
            budget?.Spend(1 + targets.Length);
            foreach (Symbol target in targets)
            {
                if (seen.Add(target.Index))
                    reached.Add(target);
            }
        }
        return reached;
    }

    private Stack<Symbol> ReversePostorder()
    {
        var finished = new Stack<Symbol>();
        var seen = new BitSet();
        var work = new Stack<(Symbol Symbol, bool Leaving)>(symbols.Select(symbol => (symbol, false)));
        while (work.TryPop(out (Symbol Symbol, bool Leaving) step))
        {
            if (step.Leaving)
            {
                finished.Push(step.Symbol);
            }
            else if (seen.Add(step.Symbol.Index))
            {
                work.Push((step.Symbol, true));
                foreach (Symbol target in successors[step.Symbol.Index])
                    work.Push((target, false));
            }
        }
        return finished;
    }
}
