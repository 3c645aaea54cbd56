namespace PascalMinus.Automata.Minimization;

/// <summary>
/// The paper's FL(A)': the flowchart reduced to its events. A <i>point</i> is a STACK, RED or ACCEPT node together with what
/// the machine has seen of the input ahead. The LOOK, AHEAD, TOP and WRITE steps between two points are folded into the edge.
/// </summary>
internal sealed class EventGraph
{
    private const int AllSymbols = 0;

    private readonly Flowchart chart;
    private readonly WorkLimit limit;
    private readonly HashSet<int> live;
    private readonly HashSet<int> branchSymbols = [];
    private readonly Numbering<int[]> classes = new(ByContents.Comparer);

    // A view is what has been seen ahead: for each cell from NH to LH, the class of symbols that it may hold.
    private readonly Numbering<int[]> views = new(ByContents.Comparer);
    private readonly Numbering<Situation> points = new();
    private readonly Dictionary<Situation, int[]> knownNextPoints = [];

    public EventGraph(Flowchart chart, WorkLimit limit)
    {
        (this.chart, this.limit) = (chart, limit);
        live = NodesBeforeAccept(chart);
        foreach (ChartNode node in chart.Nodes.Where(node => node.Operation == Operation.ReduceAndBranch))
            branchSymbols.UnionWith(node.Arms.Select(arm => arm.Symbol));
        classes.Number([.. Enumerable.Range(0, chart.End + 1)]);
        Starts = NextPoints(0, [AllSymbols], chart.Blank);
    }

    public int[] Starts { get; }

    public ChartNode NodeAt(int point) => chart.Nodes[points[point].Node];

    /// <summary>True at an ACCEPT whose view fits the end of the input.</summary>
    public bool Accepts(int point) =>
        NodeAt(point).Operation == Operation.Accept && views[points[point].View].All(cell => classes[cell][^1] == chart.End);

    public IEnumerable<(int Symbol, int Point)> AfterStack(int point)
    {
        int[] view = views[points[point].View];
        int[] rest = view.Length > 1 ? view[1..] : [AllSymbols];
        return classes[view[0]]
            .Where(symbol => symbol != chart.End)
            .SelectMany(symbol => NextPoints(NodeAt(point).Next, rest, symbol), (symbol, next) => (symbol, next));
    }

    /// <summary>
    /// The points that follow a RED. <paramref name="stack"/> pushed the first of its cells, and so knows the C-track below.
    /// </summary>
    public int[] AfterReduce(int point, int stack) =>
        NextPoints(NodeAt(point).Target(points[stack].Control), views[points[point].View], chart.Blank);

    private static HashSet<int> NodesBeforeAccept(Flowchart chart)
    {
        List<int>[] before = [.. chart.Nodes.Select(_ => new List<int>())];
        var found = new Numbering<int>();
        foreach ((int i, ChartNode node) in chart.Nodes.Index())
        {
            if (node.Operation == Operation.Accept)
                found.Number(i);
            foreach (int successor in node.Successors)
                before[successor].Add(i);
        }
        for (int i = 0; i < found.Count; i++)
            before[found[i]].ForEach(node => found.Number(node));
        return [.. found.Values];
    }

    // The points reachable without another event. Each situation is visited once, so a loop without events yields no point.
    private int[] NextPoints(int node, int[] view, int control)
    {
        limit.Spend();
        var start = new Situation(node, views.Number(view), control);
        if (knownNextPoints.TryGetValue(start, out int[]? known))
            return known;

        HashSet<int> reached = [];
        var situations = new Numbering<Situation>();
        situations.Number(start);
        for (int i = 0; i < situations.Count; i++)
        {
            limit.Spend(8);
            Situation at = situations[i];
            if (!live.Contains(at.Node))
                continue;
            Operation operation = chart.Nodes[at.Node].Operation;
            if (operation is Operation.Look or Operation.Ahead or Operation.Top or Operation.Write)
            {
                foreach (Situation next in Step(at))
                    situations.Number(next);
                continue;
            }
            bool remembered = operation == Operation.Stack && branchSymbols.Contains(at.Control);
            reached.Add(points.Number(at with { Control = remembered ? at.Control : chart.Blank }));
        }
        return knownNextPoints[start] = [.. reached];
    }

    private IEnumerable<Situation> Step(Situation at)
    {
        ChartNode node = chart.Nodes[at.Node];
        int[] view = views[at.View];
        int[] underHead = classes[view[^1]];
        if (node.Operation == Operation.Look)
            limit.Spend(underHead.Length * (1L + (node.Arms.Count / 16)));
        return node.Operation switch
        {
            Operation.Write => [new Situation(node.Next, at.View, node.Symbol)],
            Operation.Top => [at with { Node = node.Target(at.Control) }],
            Operation.Ahead when underHead[0] == chart.End => [at with { Node = node.Next }],
            Operation.Ahead when view.Length == Flowchart.MaxK => throw chart.LooksTooFarAt(at.Node),
            Operation.Ahead => [new Situation(node.Next, views.Number([.. view, AllSymbols]), at.Control)],
            _ => underHead.GroupBy(node.Target)
                .Select(arm => new Situation(arm.Key, views.Number([.. view[..^1], classes.Number([.. arm])]), at.Control)),
        };
    }

    private readonly record struct Situation(int Node, int View, int Control);
}
