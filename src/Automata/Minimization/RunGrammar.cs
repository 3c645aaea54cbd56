namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Step S1: a grammar whose derivation trees are the accepted runs of a flowchart. It has two kinds of nonterminal.
/// <para>
/// A <i>tree</i> derives the part of a run that builds one stack cell, from the STACK of its first symbol to the point after
/// the cell is complete. A <i>rest</i> derives the last few cells that a RED takes, and then that RED. The grammar is binary: a
/// right side is a symbol, a call, or a tree and a rest. A RED of many cells therefore does not multiply the rules.
/// </para>
/// </summary>
internal sealed class RunGrammar
{
    private const int Tree = -1;

    private readonly EventGraph graph;
    private readonly WorkLimit limit;

    // Cells is Tree, or the number of cells in a rest.
    private readonly Numbering<(int From, int To, int Cells)> nonterminals = new();
    private readonly List<RuleSet> rules = [];
    private readonly Dictionary<int, (List<int> Trees, List<int> Rests)> byPoint = [];

    public RunGrammar(Flowchart chart, WorkLimit limit)
    {
        (graph, this.limit) = (new EventGraph(chart, limit), limit);
        HashSet<int> bottoms = [.. graph.Starts];
        foreach (int point in bottoms)
            NonterminalsAt(point);

        for (int next = 0; next < nonterminals.Count; next++)
        {
            (int from, int to, int cells) = nonterminals[next];
            (List<int> trees, List<int> rests) = NonterminalsAt(cells == Tree ? to : from);
            if (cells == Tree)
            {
                rests.ForEach(rest => Combine(next, rest));
                trees.Add(next);
                if (bottoms.Contains(from) && graph.Accepts(to))
                    Starts.Add(next);
            }
            else
            {
                trees.ForEach(tree => Combine(tree, next));
                rests.Add(next);
            }
        }
    }

    /// <summary>The trees of whole accepted runs.</summary>
    public List<int> Starts { get; } = [];

    /// <summary>The rules of a nonterminal. Every nonterminal derives something.</summary>
    public RuleSet this[int nonterminal] => rules[nonterminal];

    /// <summary>The trees that occur in accepted runs.</summary>
    public int[] UsefulTrees()
    {
        var useful = new Numbering<int>();
        Starts.ForEach(start => useful.Number(start));
        for (int i = 0; i < useful.Count; i++)
        {
            foreach ((int tree, int rest) in rules[useful[i]].Pairs)
            {
                useful.Number(tree);
                useful.Number(rest);
            }
        }
        return [.. useful.Values.Where(nonterminal => nonterminals[nonterminal].Cells == Tree)];
    }

    /// <summary>
    /// The trees that end at a point and the rests that start there. The first call adds the point's own rules.
    /// </summary>
    private (List<int> Trees, List<int> Rests) NonterminalsAt(int point)
    {
        if (byPoint.TryGetValue(point, out (List<int>, List<int>) known))
            return known;
        ChartNode node = graph.NodeAt(point);
        if (node.Call is not null)
            RulesOf(point, point, 0).Call = node.Call;
        else if (node.Operation == Operation.Stack)
        {
            foreach ((int symbol, int next) in graph.AfterStack(point))
                RulesOf(point, next, Tree).Symbols.Add(symbol);
        }
        return byPoint[point] = ([], []);
    }

    private void Combine(int tree, int rest)
    {
        int from = nonterminals[tree].From;
        (_, int reduce, int cells) = nonterminals[rest];
        if (cells + 1 < graph.NodeAt(reduce).Call!.Length)
        {
            RulesOf(from, reduce, cells + 1).Pairs.Add((tree, rest));
            return;
        }
        foreach (int next in graph.AfterReduce(reduce, from))
            RulesOf(from, next, Tree).Pairs.Add((tree, rest));
    }

    private RuleSet RulesOf(int from, int to, int cells)
    {
        int nonterminal = nonterminals.Number((from, to, cells));
        limit.Spend(nonterminal == rules.Count ? 30 : 2);
        if (nonterminal == rules.Count)
            rules.Add(new RuleSet());
        return rules[nonterminal];
    }

    internal sealed class RuleSet
    {
        public List<int> Symbols { get; } = [];

        public List<(int Tree, int Remainder)> Pairs { get; } = [];

        public ReduceCall? Call { get; set; }
    }
}
