namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Step S5 by backtracking: searches for a flowchart of a given size that is a closed cover of the skeleton, after Paull and
/// Unger. A node <i>covers</i> the nodes of the skeleton whose work it does, and several may cover the same one.
/// <para>
/// The search chooses a target for one edge at a time. It then simulates the skeleton along the edges chosen so far, which
/// shows what each node must cover and which edges still lack a target. Such an open edge may lead to a compatible node that
/// exists, to a new node, or to a new WRITE.
/// </para>
/// </summary>
internal sealed class CoverSearch
{
    // The key of the edge of a node that does not branch. The keys of a branch's edges are symbols.
    private const int Onward = -2;

    // The options that make a node. Any other option is the number of a node that exists.
    private const int NewNode = -1;
    private const int NewNodeInPlaceOfTop = -2;
    private const int NewWrite = -3;

    // The search recurses once for each edge.
    private const int MaxEdges = 1000;

    private readonly Skeleton skeleton;
    private readonly PairChart pairChart;
    private readonly WorkLimit limit;
    private readonly int maxNodes;
    private readonly Trail trail = new();
    private readonly List<Cover> covers = [];
    private readonly List<Edge> edges = [];
    private readonly Edge start = new(leavesWrite: false);
    private readonly Queue<(int Cover, Visit Visit)> arriving = [];
    private readonly HashSet<(int Cover, Visit Visit)> propagated = [];

    // For each STACK of the skeleton: the C-track symbols seen on the cell that it pushes onto, and the REDs that later branch
    // on that cell. Each such RED needs an arm for each such symbol.
    private readonly List<int>[] controls;
    private readonly List<(int Cover, int Target)>[] branches;

    private CoverSearch(Skeleton skeleton, PairChart pairChart, int maxNodes, WorkLimit limit)
    {
        (this.skeleton, this.pairChart, this.maxNodes, this.limit) = (skeleton, pairChart, maxNodes, limit);
        controls = [.. skeleton.Nodes.Select(_ => new List<int>())];
        branches = [.. skeleton.Nodes.Select(_ => new List<(int, int)>())];
        limit.Count(skeleton.Nodes.Count);
    }

    /// <summary>A cover of at most so many nodes. Null proves that there is none, unless the limit is spent.</summary>
    public static Flowchart? Find(
        Skeleton skeleton, PairChart pairChart, List<int> clique, int maxNodes, WorkLimit limit)
    {
        // Symmetry breaking: each node of the clique needs a node of its own, so those are made before the search.
        var search = new CoverSearch(skeleton, pairChart, maxNodes, limit);
        search.covers.AddRange(clique.Select(search.CoverFor));
        search.edges.Add(search.start);
        search.start.Waiting.Add(new Visit(0, Skeleton.Blank));
        return search.Search(depth: 0) ? Draft.Finish(skeleton.Alphabet, search.start.Target, search.DraftOf) : null;
    }

    private bool Search(int depth)
    {
        if (depth == MaxEdges)
            limit.Exhaust();
        if (limit.IsSpent)
            return false;
        if (MostConstrainedEdge() is not var (edge, options))
            return true;

        int mark = trail.Mark;
        foreach (int option in options.TakeWhile(_ => !limit.IsSpent))
        {
            if (Connect(edge, option) && Search(depth + 1))
                return true;
            trail.UndoTo(mark);
        }
        return false;
    }

    private (Edge Edge, List<int> Options)? MostConstrainedEdge()
    {
        (Edge Edge, List<int> Options)? tightest = null;
        foreach (Edge edge in edges.Where(edge => edge.IsOpen))
        {
            List<int> options = Options(edge);
            if (tightest is null || options.Count < tightest.Value.Options.Count)
                tightest = (edge, options);
            if (options.Count <= 1)
                break;
        }
        return tightest;
    }

    private List<int> Options(Edge edge)
    {
        limit.Count(covers.Count + edge.Waiting.Count);
        int node = edge.Waiting[0].Node;
        bool mayWrite = !edge.LeavesWrite && edge.Waiting.TrueForAll(visit => MayFollowWrite(visit.Node));
        List<int> options = [];
        for (int i = 0; i < covers.Count; i++)
        {
            Cover cover = covers[i];
            if (cover.Operation == Operation.Write ? mayWrite : edge.Waiting.TrueForAll(visit => CanCover(cover, visit.Node)))
                options.Add(i);
        }
        if (covers.Count < maxNodes && edge.Waiting.TrueForAll(visit => pairChart.MayShare(node, visit.Node)))
        {
            if (skeleton.IsOptional(node))
                options.Add(NewNodeInPlaceOfTop);
            options.Add(NewNode);
            if (mayWrite)
                options.Add(NewWrite);
        }
        return options;
    }

    private bool MayFollowWrite(int node) => skeleton.IsOptional(node)
        ? skeleton.Nodes[node].Arms.All(arm => MayFollowWrite(arm.Target))
        : skeleton.Nodes[node].Operation is Operation.Look or Operation.Ahead or Operation.Stack;

    private bool CanCover(Cover cover, int node) => skeleton.IsOptional(node) && cover.Operation != Operation.Top
        ? skeleton.Nodes[node].Arms.All(arm => CanCover(cover, arm.Target))
        : pairChart.Shapes[node] == pairChart.Shapes[cover.Members[0]]
            && cover.Members.TrueForAll(member => pairChart.MayShare(member, node));

    private Cover CoverFor(int node) => new(skeleton.Nodes[node].Operation, [node], []);

    private bool Connect(Edge edge, int option)
    {
        int node = edge.Waiting[0].Node;
        if (option < 0)
        {
            trail.Add(covers, option == NewWrite
                ? new Cover(Operation.Write, [], [])
                : CoverFor(option == NewNode ? node : skeleton.Nodes[node].Arms[0].Target));
        }
        edge.Target = option < 0 ? covers.Count - 1 : option;
        trail.OnUndo(() => edge.Target = ChartNode.Nowhere);

        arriving.Clear();
        edge.Waiting.ForEach(visit => arriving.Enqueue((edge.Target, visit)));
        while (arriving.TryDequeue(out (int Cover, Visit Visit) next))
        {
            if (!Propagate(next.Cover, next.Visit))
                return false;
        }
        return true;
    }

    /// <summary>Makes a node cover a node of the skeleton, and propagates that to its successors. False if they clash.</summary>
    private bool Propagate(int at, Visit visit)
    {
        limit.Count(2);
        if (!trail.TryAdd(propagated, (at, visit)))
            return true;
        (Cover cover, ChartNode node) = (covers[at], skeleton.Nodes[visit.Node]);
        if (skeleton.IsOptional(visit.Node) && cover.Operation != Operation.Top)
            return node.Arms.All(arm => Propagate(at, new Visit(arm.Target, arm.Symbol)));
        if (cover.Operation == Operation.Write)
        {
            FollowEdge(at, Onward, visit.Node, ControlOf(at));
            return MayFollowWrite(visit.Node);
        }
        if (!CanCover(cover, visit.Node))
            return false;
        if (!cover.Members.Contains(visit.Node))
            trail.Add(cover.Members, visit.Node);

        if (node.Operation == Operation.Stack && !controls[visit.Node].Contains(visit.Control))
        {
            trail.Add(controls[visit.Node], visit.Control);
            branches[visit.Node].ForEach(branch => FollowEdge(branch.Cover, visit.Control, branch.Target, Skeleton.Blank));
        }
        if (node.Next != ChartNode.Nowhere)
            FollowEdge(at, Onward, node.Next, node.Operation == Operation.Stack ? node.Symbol : visit.Control);
        foreach ((int symbol, int target) in node.Arms)
        {
            if (node.Call is null)
            {
                FollowEdge(at, symbol, target, node.Operation == Operation.Top ? symbol : visit.Control);
                continue;
            }
            trail.Add(branches[symbol], (at, target));
            controls[symbol].ForEach(control => FollowEdge(at, control, target, Skeleton.Blank));
        }
        return true;
    }

    private void FollowEdge(int from, int key, int node, int control)
    {
        limit.Count();
        if (!covers[from].Edges.TryGetValue(key, out Edge? edge))
        {
            edge = new Edge(covers[from].Operation == Operation.Write);
            trail.Add(covers[from].Edges, key, edge);
            trail.Add(edges, edge);
        }
        var visit = new Visit(node, skeleton.Nodes[node].Call is null ? control : Skeleton.Blank);
        if (!edge.IsOpen)
            arriving.Enqueue((edge.Target, visit));
        else if (!edge.Waiting.Contains(visit))
            trail.Add(edge.Waiting, visit);
    }

    private int ControlOf(int write) => skeleton.End + 1 + write;

    private ChartNode DraftOf(int at)
    {
        (Operation operation, List<int> members, Dictionary<int, Edge> ways) = covers[at];
        return new ChartNode(operation, ways.GetValueOrDefault(Onward)?.Target ?? ChartNode.Nowhere)
        {
            Symbol = ControlOf(at),
            Call = operation == Operation.Reduce ? skeleton.Nodes[members[0]].Call : null,
            Arms = [.. ways.Where(way => way.Key != Onward).OrderBy(way => way.Key)
                .Select(way => new Arm(way.Key, way.Value.Target))],
        };
    }

    /// <summary>A node of the skeleton, reached with a symbol on the top cell's C-track.</summary>
    private readonly record struct Visit(int Node, int Control);

    /// <summary>A node of the new flowchart, with the nodes of the skeleton that it covers.</summary>
    private sealed record Cover(Operation Operation, List<int> Members, Dictionary<int, Edge> Edges);

    private sealed class Edge(bool leavesWrite)
    {
        public bool LeavesWrite => leavesWrite;

        public int Target { get; set; } = ChartNode.Nowhere;

        public bool IsOpen => Target == ChartNode.Nowhere;

        /// <summary>The visits that wait for the edge to get a target.</summary>
        public List<Visit> Waiting { get; } = [];
    }
}
