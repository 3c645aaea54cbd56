namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Paull and Unger's pair chart, filled on demand. It says which nodes of the skeleton are compatible, so that one node could
/// do the work of both.
/// </summary>
internal sealed class PairChart
{
    private const int MaxRounds = 32;

    private readonly Skeleton skeleton;
    private readonly Dictionary<(int, int), bool> known = [];
    private readonly WorkLimit limit = new("the pair chart", 4_000_000);

    public PairChart(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        Shapes = FindShapes();
    }

    /// <summary>
    /// A number for each node, equal for nodes that act and reject alike up to their next REDs. Only nodes of one shape can be
    /// compatible.
    /// </summary>
    public int[] Shapes { get; }

    /// <summary>
    /// False if the two are certainly incompatible; true also when the budget is spent. An optional TOP is compatible with a
    /// node if all its targets are, since it can then be dropped.
    /// </summary>
    public bool MayShare(int x, int y)
    {
        if (Shapes[x] != Shapes[y] && !skeleton.IsOptional(x) && !skeleton.IsOptional(y))
            return false;
        if (known.TryGetValue(Pair(x, y), out bool answer))
            return answer;

        var implied = new Numbering<(int X, int Y)>();
        implied.Number(Pair(x, y));
        List<int> causes = [-1];
        for (int i = 0; i < implied.Count; i++)
        {
            if (limit.IsSpent)
                return true;
            if (known.TryGetValue(implied[i], out bool fits) ? !fits : !Imply(implied[i].X, implied[i].Y, implied))
            {
                for (int cause = i; cause >= 0; cause = causes[cause])
                    known[implied[cause]] = false;
                return false;
            }
            while (causes.Count < implied.Count)
                causes.Add(i);
        }
        foreach ((int, int) pair in implied.Values)
            known[pair] = true;
        return true;
    }

    /// <summary>
    /// Pairwise incompatible nodes, found greedily. Each needs a node of its own, so their number is a lower bound.
    /// </summary>
    public List<int> Clique()
    {
        List<int> clique = [];
        foreach (IGrouping<int, int> shape in Enumerable.Range(0, Shapes.Length).Where(MustStay).GroupBy(node => Shapes[node]))
        {
            List<int> apart = [];
            foreach (int node in shape)
            {
                if (!apart.Exists(other => MayShare(node, other)))
                    apart.Add(node);
            }
            clique.AddRange(apart);
        }
        return clique;
    }

    private static (int X, int Y) Pair(int x, int y) => (Math.Min(x, y), Math.Max(x, y));

    // Moore's partition refinement. To stop early is safe: shapes only filter, and MayShare makes the full test.
    private int[] FindShapes()
    {
        var calls = new Numbering<ReduceCall>();
        var found = new Numbering<int[]>(ByContents.Comparer);
        int[] shapes = [.. skeleton.Nodes.Select(node => found.Number(node.Call is null
            ? [(int)node.Operation, .. node.Arms.Select(arm => arm.Symbol)]
            : [(int)node.Operation, calls.Number(node.Call)]))];
        for (int round = 0, before = 0; round < MaxRounds && before < found.Count; round++)
        {
            (before, found) = (found.Count, new Numbering<int[]>(ByContents.Comparer));
            shapes = [.. skeleton.Nodes.Select((node, i) =>
                found.Number(node.Call is null ? [shapes[i], .. node.Successors.Select(ShapeOf)] : [shapes[i]]))];
        }
        return shapes;

        // An optional TOP whose targets have one shape may be dropped, so it counts as having that shape.
        int ShapeOf(int node) => skeleton.IsOptional(node) && ShapesAfter(node) is [int only] ? only : shapes[node];

        int[] ShapesAfter(int node) => [.. skeleton.Nodes[node].Successors.Select(next => shapes[next]).Distinct()];
    }

    private bool MustStay(int node) =>
        !skeleton.IsOptional(node)
            || skeleton.Nodes[node].Arms.Any(arm => !MayShare(arm.Target, skeleton.Nodes[node].Arms[0].Target));

    /// <summary>
    /// Adds the pairs of successors that must be compatible for these two to be. False if the two clash directly.
    /// </summary>
    private bool Imply(int x, int y, Numbering<(int, int)> implied)
    {
        (ChartNode a, ChartNode b) = (skeleton.Nodes[x], skeleton.Nodes[y]);
        limit.Count(4 + a.Arms.Count + b.Arms.Count);
        if (x == y)
            return true;
        if (Shapes[x] != Shapes[y])
        {
            (int top, int other) = skeleton.IsOptional(x) ? (x, y) : (y, x);
            if (!skeleton.IsOptional(top))
                return false;
            foreach (Arm arm in skeleton.Nodes[top].Arms)
                implied.Number(Pair(arm.Target, other));
            return true;
        }

        if (a.Next != ChartNode.Nowhere)
            implied.Number(Pair(a.Next, b.Next));
        for (int i = 0, j = 0; i < a.Arms.Count && j < b.Arms.Count;)
        {
            int order = a.Arms[i].Symbol - b.Arms[j].Symbol;
            if (order == 0)
                implied.Number(Pair(a.Arms[i].Target, b.Arms[j].Target));
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return true;
    }
}
