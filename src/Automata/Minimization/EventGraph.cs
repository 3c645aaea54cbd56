namespace PascalMinus.Automata.Minimization;

/// <summary>
/// The paper's FL(A)': a flowchart whose nodes are split by what the machine has seen ahead, cut down to its points.
/// A point is a STACK, a RED or an ACCEPT in one state of knowledge.
/// </summary>
internal sealed class EventGraph
{
    private const int AllSymbols = 0;

    private readonly Flowchart chart;
    private readonly WorkLimit limit;
    private readonly HashSet<int> live;
    private readonly HashSet<int> branchSymbols = [];
    private readonly Numbering<int[]> classes = new(ByContents.Comparer);

    // A view gives the class of symbols that each cell from NH to LH lies in.
    private readonly Numbering<int[]> views = new(ByContents.Comparer);
    private readonly Numbering<Place> points = new();
    private readonly Dictionary<Place, int[]> settled = [];

    public EventGraph(Flowchart chart, WorkLimit limit)
    {
        (this.chart, this.limit) = (chart, limit);
        live = NodesBeforeAccept(chart);
        foreach (Node node in chart.Nodes.Where(node => node.Operation == Operation.ReduceAndBranch))
            branchSymbols.UnionWith(node.Arms.Select(arm => arm.Symbol));
        classes.Number([.. Enumerable.Range(0, chart.End + 1)]);
        Starts = Settle(0, [AllSymbols], chart.Blank);
    }

    public int[] Starts { get; }

    public Node NodeAt(int point) => chart.Nodes[points[point].Node];

    /// <summary>True at an ACCEPT whose view fits the end of the input.</summary>
    public bool Accepts(int point) =>
        NodeAt(point).Operation == Operation.Accept && views[points[point].View].All(cell => classes[cell][^1] == chart.End);

    public IEnumerable<(int Symbol, int Point)> AfterStack(int point)
    {
        int[] view = views[points[point].View];
        int[] rest = view.Length > 1 ? view[1..] : [AllSymbols];
        return classes[view[0]]
            .Where(symbol => symbol != chart.End)
            .SelectMany(symbol => Settle(NodeAt(point).Next, rest, symbol), (symbol, next) => (symbol, next));
    }

    /// <summary>The points that follow a RED, given the STACK that covered the cell below its cells.</summary>
    public int[] AfterReduce(int point, int stack) =>
        Settle(NodeAt(point).Target(points[stack].Control), views[points[point].View], chart.Blank);

    private static HashSet<int> NodesBeforeAccept(Flowchart chart)
    {
        List<int>[] before = [.. chart.Nodes.Select(_ => new List<int>())];
        var found = new Numbering<int>();
        foreach ((int i, Node node) in chart.Nodes.Index())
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

    // A search rather than a run, so that a silent loop simply leads to no point.
    private int[] Settle(int node, int[] view, int control)
    {
        limit.Spend();
        var start = new Place(node, views.Number(view), control);
        if (settled.TryGetValue(start, out int[]? known))
            return known;

        HashSet<int> reached = [];
        var places = new Numbering<Place>();
        places.Number(start);
        for (int i = 0; i < places.Count; i++)
        {
            limit.Spend(8);
            Place place = places[i];
            if (!live.Contains(place.Node))
                continue;
            Operation operation = chart.Nodes[place.Node].Operation;
            if (operation is Operation.Look or Operation.Ahead or Operation.Top or Operation.Write)
            {
                foreach (Place next in Step(place))
                    places.Number(next);
                continue;
            }
            bool remembered = operation == Operation.Stack && branchSymbols.Contains(place.Control);
            reached.Add(points.Number(place with { Control = remembered ? place.Control : chart.Blank }));
        }
        return settled[start] = [.. reached];
    }

    private IEnumerable<Place> Step(Place place)
    {
        Node node = chart.Nodes[place.Node];
        int[] view = views[place.View];
        int[] underHead = classes[view[^1]];
        if (node.Operation == Operation.Look)
            limit.Spend(underHead.Length * (1L + (node.Arms.Count / 16)));
        return node.Operation switch
        {
            Operation.Write => [new Place(node.Next, place.View, node.Symbol)],
            Operation.Top => [place with { Node = node.Target(place.Control) }],
            Operation.Ahead when underHead[0] == chart.End => [place with { Node = node.Next }],
            Operation.Ahead when view.Length == Flowchart.MaxK => throw LimitException.LookAhead(chart, place.Node),
            Operation.Ahead => [new Place(node.Next, views.Number([.. view, AllSymbols]), place.Control)],
            _ => underHead.GroupBy(node.Target)
                .Select(arm => new Place(arm.Key, views.Number([.. view[..^1], classes.Number([.. arm])]), place.Control)),
        };
    }

    private readonly record struct Place(int Node, int View, int Control);
}
