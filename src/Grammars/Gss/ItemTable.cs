namespace PascalMinus.Grammars.Gss;

/// <summary>The items of a grammar without empty productions, and the relations between them, each found on first use.</summary>
internal sealed class ItemTable
{
    private readonly Grammar grammar;
    private readonly List<Item> items = [];
    private readonly ILookup<GrammarSymbol, Item> afterFirstSymbol;
    private readonly SymbolGraph toFirstSymbol;
    private readonly SymbolGraph fromFirstSymbol;
    private readonly SymbolGraph toLastSymbol;
    private readonly BitSet?[] leftCorners;
    private readonly BitSet?[] viableBefore;
    private readonly Dictionary<long, Item[]> begun = [];

    public ItemTable(Grammar grammar)
    {
        this.grammar = grammar;
        List<Item> initial = [.. grammar.Useful.Select(AddItems)];
        Root = initial.Find(item => item.Production.Left == grammar.Start);
        afterFirstSymbol = initial.ToLookup(item => item.Awaited!, item => item.Successor!);
        toFirstSymbol = new SymbolGraph(grammar, grammar.Useful.Select(production => (production.Left, production.Right[0])));
        fromFirstSymbol = toFirstSymbol.Reversed();
        toLastSymbol = new SymbolGraph(grammar, grammar.Useful.Select(production => (production.Left, production.Right[^1])));
        leftCorners = new BitSet?[grammar.Symbols.Count];
        viableBefore = new BitSet?[grammar.Symbols.Count];
    }

    /// <summary>The item before the start symbol; null if there is no sentence, or only the empty one.</summary>
    public Item? Root { get; }

    public int Count => items.Count;

    /// <summary>
    /// The items that a finished symbol begins above a node that awaits a nonterminal: the paper's Shift1 and Reduce1.
    /// </summary>
    public Item[] Begun(GrammarSymbol awaited, GrammarSymbol finished, Budget work)
    {
        long key = StackNode.Pair(awaited.Index, finished.Index);
        if (!begun.TryGetValue(key, out Item[]? found))
        {
            BitSet corners = leftCorners[awaited.Index] ??= BitSet.Of(toFirstSymbol.Reach([awaited], work));
            work.Spend(afterFirstSymbol[finished].Count());
            begun.Add(key, found = [.. afterFirstSymbol[finished].Where(item => corners.Contains(item.Production.Left.Index))]);
        }
        return found;
    }

    /// <summary>The indexes of the items after whose dot the terminal can come.</summary>
    public BitSet ViableBefore(int terminal, Budget work) =>
        terminal == Sentence.Unknown ? new BitSet() : viableBefore[terminal] ??= FindViable(grammar.Symbols[terminal], work);

    /// <summary>The terminals that the items can go on with.</summary>
    public BitSet Expected(IEnumerable<Item> waiting) =>
        BitSet.Of(toFirstSymbol.Reach(waiting.Select(item => item.Awaited!)).Where(symbol => symbol.IsTerminal));

    private BitSet FindViable(GrammarSymbol terminal, Budget work)
    {
        work.Spend(items.Count);
        BitSet starters = BitSet.Of(fromFirstSymbol.Reach([terminal]));
        bool Awaits(Item? item) => item?.Awaited is { } symbol && starters.Contains(symbol.Index);
        IEnumerable<GrammarSymbol> before = items.Where(item => Awaits(item.Successor)).Select(item => item.Awaited!);
        BitSet followed = BitSet.Of(toLastSymbol.Reach(before));

        var viable = new BitSet();
        foreach (Item item in items)
        {
            if (item.Awaited is null ? followed.Contains(item.Production.Left.Index) : Awaits(item))
                viable.Add(item.Index);
        }
        return viable;
    }

    /// <summary>Makes the items of a production, and returns the one with the dot in front.</summary>
    private Item AddItems(Production production)
    {
        for (int dot = production.Right.Length; dot >= 0; dot--)
            items.Add(new Item(items.Count, production, dot, dot < production.Right.Length ? items[^1] : null));
        return items[^1];
    }
}
