namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Step S5, exactly: searches for a closed cover of the skeleton with a given number of nodes, after Paull and Unger.
/// <para>
/// It builds a flowchart edge by edge. Following the skeleton along the edges chosen so far shows which nodes of the
/// skeleton each new node must cover, with which C-track, and which edges are still open. An open edge may lead to any
/// node that can take its load, to a new node, or to a new WRITE. One node of the skeleton may be covered many times.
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
    private readonly Compatibility compatibility;
    private readonly WorkLimit limit;
    private readonly int maxNodes;
    private readonly Trail trail = new();
    private readonly List<Cover> covers = [];
    private readonly List<Edge> edges = [];
    private readonly Edge start = new(leavesWrite: false);
    private readonly Queue<(int Cover, Load Load)> arriving = [];
    private readonly HashSet<(int Cover, Load Load)> carried = [];

    // For each STACK of the skeleton, the C-tracks that it is known to cover, and the REDs that branch on that cell.
    private readonly List<int>[] controls;
    private readonly List<(int Cover, int Target)>[] branches;

    private CoverSearch(Skeleton skeleton, Compatibility compatibility, int maxNodes, WorkLimit limit)
    {
        (this.skeleton, this.compatibility, this.maxNodes, this.limit) = (skeleton, compatibility, maxNodes, limit);
        controls = [.. skeleton.Nodes.Select(_ => new List<int>())];
        branches = [.. skeleton.Nodes.Select(_ => new List<(int, int)>())];
        limit.Count(skeleton.Nodes.Count);
    }

    /// <summary>A cover of at most so many nodes. Null proves that there is none, unless the limit is spent.</summary>
    public static Flowchart? Find(
        Skeleton skeleton, Compatibility compatibility, List<int> clique, int maxNodes, WorkLimit limit)
    {
        // Each node of the clique needs a cover of its own, and which one that is makes no difference.
        var search = new CoverSearch(skeleton, compatibility, maxNodes, limit);
        search.covers.AddRange(clique.Select(search.CoverFor));
        search.edges.Add(search.start);
        search.start.Loads.Add(new Load(0, Skeleton.Blank));
        return search.Search(depth: 0) ? Draft.Finish(skeleton.Alphabet, search.start.Target, search.DraftOf) : null;
    }

    private bool Search(int depth)
    {
        if (depth == MaxEdges)
            limit.Exhaust();
        if (limit.IsSpent)
            return false;
        if (TightestEdge() is not var (edge, options))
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

    private (Edge Edge, List<int> Options)? TightestEdge()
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
        limit.Count(covers.Count + edge.Loads.Count);
        int node = edge.Loads[0].Node;
        bool mayWrite = !edge.LeavesWrite && edge.Loads.TrueForAll(load => MayFollowWrite(load.Node));
        List<int> options = [];
        for (int i = 0; i < covers.Count; i++)
        {
            if (covers[i].Operation == Operation.Write ? mayWrite : edge.Loads.TrueForAll(load => Admits(covers[i], load.Node)))
                options.Add(i);
        }
        if (covers.Count < maxNodes && edge.Loads.TrueForAll(load => compatibility.MayShare(node, load.Node)))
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

    private bool Admits(Cover cover, int node) => skeleton.IsOptional(node) && cover.Operation != Operation.Top
        ? skeleton.Nodes[node].Arms.All(arm => Admits(cover, arm.Target))
        : compatibility.Shapes[node] == compatibility.Shapes[cover.Members[0]]
            && cover.Members.TrueForAll(member => compatibility.MayShare(member, node));

    private Cover CoverFor(int node) => new(skeleton.Nodes[node].Operation, [node], []);

    private bool Connect(Edge edge, int option)
    {
        int node = edge.Loads[0].Node;
        if (option < 0)
        {
            trail.Add(covers, option == NewWrite
                ? new Cover(Operation.Write, [], [])
                : CoverFor(option == NewNode ? node : skeleton.Nodes[node].Arms[0].Target));
        }
        edge.Target = option < 0 ? covers.Count - 1 : option;
        trail.OnUndo(() => edge.Target = Node.Nowhere);

        arriving.Clear();
        edge.Loads.ForEach(load => arriving.Enqueue((edge.Target, load)));
        while (arriving.TryDequeue(out (int Cover, Load Load) next))
        {
            if (!Carry(next.Cover, next.Load))
                return false;
        }
        return true;
    }

    /// <summary>Makes a node cover a node of the skeleton, and passes the consequences on along its edges.</summary>
    private bool Carry(int at, Load load)
    {
        limit.Count(2);
        if (!trail.TryAdd(carried, (at, load)))
            return true;
        (Cover cover, Node node) = (covers[at], skeleton.Nodes[load.Node]);
        if (skeleton.IsOptional(load.Node) && cover.Operation != Operation.Top)
            return node.Arms.All(arm => Carry(at, new Load(arm.Target, arm.Symbol)));
        if (cover.Operation == Operation.Write)
        {
            Send(at, Onward, load.Node, ControlOf(at));
            return MayFollowWrite(load.Node);
        }
        if (!Admits(cover, load.Node))
            return false;
        if (!cover.Members.Contains(load.Node))
            trail.Add(cover.Members, load.Node);

        if (node.Operation == Operation.Stack && !controls[load.Node].Contains(load.Control))
        {
            trail.Add(controls[load.Node], load.Control);
            branches[load.Node].ForEach(branch => Send(branch.Cover, load.Control, branch.Target, Skeleton.Blank));
        }
        if (node.Next != Node.Nowhere)
            Send(at, Onward, node.Next, node.Operation == Operation.Stack ? node.Symbol : load.Control);
        foreach ((int symbol, int target) in node.Arms)
        {
            if (node.Call is null)
            {
                Send(at, symbol, target, node.Operation == Operation.Top ? symbol : load.Control);
                continue;
            }
            trail.Add(branches[symbol], (at, target));
            controls[symbol].ForEach(control => Send(at, control, target, Skeleton.Blank));
        }
        return true;
    }

    private void Send(int from, int key, int node, int control)
    {
        limit.Count();
        if (!covers[from].Edges.TryGetValue(key, out Edge? edge))
        {
            edge = new Edge(covers[from].Operation == Operation.Write);
            trail.Add(covers[from].Edges, key, edge);
            trail.Add(edges, edge);
        }
        var load = new Load(node, skeleton.Nodes[node].Call is null ? control : Skeleton.Blank);
        if (!edge.IsOpen)
            arriving.Enqueue((edge.Target, load));
        else if (!edge.Loads.Contains(load))
            trail.Add(edge.Loads, load);
    }

    private int ControlOf(int write) => skeleton.End + 1 + write;

    private Node DraftOf(int at)
    {
        (Operation operation, List<int> members, Dictionary<int, Edge> ways) = covers[at];
        return new Node(operation, ways.GetValueOrDefault(Onward)?.Target ?? Node.Nowhere)
        {
            Symbol = ControlOf(at),
            Call = operation == Operation.Reduce ? skeleton.Nodes[members[0]].Call : null,
            Arms = [.. ways.Where(way => way.Key != Onward).OrderBy(way => way.Key)
                .Select(way => new Arm(way.Key, way.Value.Target))],
        };
    }

    /// <summary>A node of the skeleton, reached with a symbol on the top cell's C-track.</summary>
    private readonly record struct Load(int Node, int Control);

    /// <summary>A node of the new flowchart, with the nodes of the skeleton that it covers.</summary>
    private sealed record Cover(Operation Operation, List<int> Members, Dictionary<int, Edge> Edges);

    private sealed class Edge(bool leavesWrite)
    {
        public bool LeavesWrite => leavesWrite;

        public int Target { get; set; } = Node.Nowhere;

        public bool IsOpen => Target == Node.Nowhere;

        /// <summary>What arrived while the edge was open.</summary>
        public List<Load> Loads { get; } = [];
    }
}
