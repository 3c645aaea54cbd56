namespace PascalMinus.Automata.Minimization;

/// <summary>
/// The state of greedy merging: a union-find structure over a skeleton that has a WRITE wherever one might be needed. A merge
/// either succeeds with all the merges that it implies, or is undone, so the flowchart is always correct.
/// <para>
/// The elements are the skeleton's nodes, then the WRITEs, then the symbols that a C-track holds when nothing was written. Each
/// WRITE writes a symbol of its own, so merging two WRITEs also merges their arms in every RED.
/// </para>
/// </summary>
internal sealed class Partition
{
    private readonly Skeleton skeleton;
    private readonly PairChart pairChart;
    private readonly WorkLimit limit;
    private readonly Trail trail = new();
    private readonly Queue<(int, int)> implied = [];
    private readonly IReadOnlyList<ChartNode> nodes;
    private readonly int start;
    private readonly int[] parents;

    // True for a WRITE or a TOP that was dropped: a jump to it goes on to its successor.
    private readonly bool[] dropped;

    // For a WRITE, what the C-track can hold before it.
    private readonly int[][] overwritten;

    // The arms of all REDs, indexed by the representatives of the RED and of the control symbol. Each of those two also lists
    // the arm, so that it can be indexed again after a merge.
    private readonly Dictionary<(int Reduce, int Control), int> targets = [];
    private readonly List<ReduceArm>[] arms;

    public Partition(Skeleton skeleton, PairChart pairChart, WritePlaces writes, WorkLimit limit)
    {
        (this.skeleton, this.pairChart, this.limit) = (skeleton, pairChart, limit);
        (nodes, start) = (writes.Nodes, writes.Start);
        parents = [.. Enumerable.Range(0, Unwritten(skeleton.End))];
        dropped = new bool[nodes.Count];
        overwritten = [.. Enumerable.Range(0, nodes.Count).Select(writes.Overwritten)];
        arms = [.. parents.Select(_ => new List<ReduceArm>())];
        foreach ((int reduce, ChartNode node) in nodes.Index().Where(node => node.Item.Call is not null))
        {
            foreach (Arm arm in node.Arms)
                AddArm(new ReduceArm(reduce, arm.Symbol, arm.Target));
        }
        implied.Clear();
        trail.Commit();
    }

    /// <summary>True for a node that is still in the flowchart, standing for all that were merged with it.</summary>
    public bool IsLive(int node) => parents[node] == node && !dropped[node];

    /// <summary>Drops a WRITE or an optional TOP, if that can be done.</summary>
    public bool TryDrop(int node) => IsLive(node) && CommitOrUndo(Drop(node), keepWrites: true);

    public bool TryMerge(int x, int y)
    {
        (x, y) = (Find(x), Find(y));
        if (x == y || dropped[x] || dropped[y])
            return false;

        // Two WRITEs that overwrite different symbols may not be needed, as a RED could branch on those symbols instead. So
        // first try to drop such WRITEs, and only then to merge them.
        return CommitOrUndo(Merge(x, y, keepWrites: false), keepWrites: false)
            || CommitOrUndo(Merge(x, y, keepWrites: true), keepWrites: true);
    }

    public Flowchart ToFlowchart() => Draft.Finish(skeleton.Alphabet, Resolve(start), at =>
    {
        ChartNode node = nodes[at];
        IEnumerable<Arm> own = node.Call is null
            ? node.Arms
            : arms[at].Select(arm => (Control: Find(arm.Control), arm.Target))
                .Where(arm => arm.Control >= nodes.Count || !dropped[arm.Control])
                .Select(arm => new Arm(SymbolOf(arm.Control), arm.Target));
        return node with
        {
            Next = node.Next == ChartNode.Nowhere ? ChartNode.Nowhere : Resolve(node.Next),
            Symbol = SymbolOf(at),
            Arms = [.. own.Select(arm => arm with { Target = Resolve(arm.Target) }).Distinct()],
        };
    });

    private int Unwritten(int symbol) => nodes.Count + symbol - Skeleton.Blank;

    private int SymbolOf(int control) => control < nodes.Count ? skeleton.End + 1 + control : control - Unwritten(0);

    private int Find(int element)
    {
        while (parents[element] != element)
            element = parents[element];
        return element;
    }

    private int Resolve(int node)
    {
        for (node = Find(node); dropped[node];)
            node = Find(nodes[node].Operation == Operation.Top ? nodes[node].Arms[0].Target : nodes[node].Next);
        return node;
    }

    private bool CommitOrUndo(bool fits, bool keepWrites)
    {
        while (fits && implied.TryDequeue(out (int X, int Y) pair))
            fits = Merge(Resolve(pair.X), Resolve(pair.Y), keepWrites);
        implied.Clear();
        if (fits)
            trail.Commit();
        else
            trail.UndoTo(0);
        return fits;
    }

    private bool Merge(int x, int y, bool keepWrites)
    {
        limit.Spend();
        if (x == y)
            return true;
        (ChartNode a, ChartNode b) = (nodes[x], nodes[y]);
        bool writes = a.Operation == Operation.Write && b.Operation == Operation.Write;
        if (a.Operation != b.Operation || (writes && !keepWrites && !overwritten[x].SequenceEqual(overwritten[y])))
        {
            // The two cannot merge as they are, so drop one and try its successor. Drop a TOP first: it merges only with a TOP.
            implied.Enqueue((x, y));
            bool second = b.Operation == Operation.Top || (a.Operation != Operation.Top && b.Operation == Operation.Write);
            return Drop(second ? y : x);
        }
        if (!writes && pairChart.Shapes[x] != pairChart.Shapes[y])
            return false;

        if (a.Next != ChartNode.Nowhere)
            implied.Enqueue((a.Next, b.Next));
        for (int i = 0; a.Call is null && i < a.Arms.Count; i++)
            implied.Enqueue((a.Arms[i].Target, b.Arms[i].Target));
        Unite(x, y);
        return true;
    }

    private void Unite(int x, int y)
    {
        (int root, int other) = (arms[x].Count, y).CompareTo((arms[y].Count, x)) >= 0 ? (x, y) : (y, x);
        trail.Set(parents, other, root);
        if (overwritten[other].Length > 0)
            trail.Set(overwritten, root, [.. overwritten[root].Union(overwritten[other]).Order()]);
        foreach (ReduceArm arm in arms[other])
        {
            if (TryIndex(arm))
                trail.Add(arms[root], arm);
        }
    }

    private bool Drop(int at)
    {
        ChartNode node = nodes[at];
        if (node.Operation == Operation.Write)
        {
            foreach (int symbol in overwritten[at])
                arms[at].ForEach(arm => AddArm(arm with { Control = Unwritten(symbol) }));
        }
        else if (skeleton.IsOptional(at))
        {
            foreach (Arm arm in node.Arms)
                implied.Enqueue((arm.Target, node.Arms[0].Target));
        }
        else
        {
            return false;
        }
        trail.Set(dropped, at, true);
        return true;
    }

    private void AddArm(ReduceArm arm)
    {
        if (!TryIndex(arm))
            return;
        trail.Add(arms[Find(arm.Reduce)], arm);
        trail.Add(arms[Find(arm.Control)], arm);
    }

    /// <summary>
    /// Indexes an arm and returns true. If the RED already has one for that symbol, their targets must merge instead.
    /// </summary>
    private bool TryIndex(ReduceArm arm)
    {
        limit.Spend();
        (int, int) place = (Find(arm.Reduce), Find(arm.Control));
        bool taken = targets.TryGetValue(place, out int target);
        if (taken)
            implied.Enqueue((target, arm.Target));
        else
            trail.Add(targets, place, arm.Target);
        return !taken;
    }

    private readonly record struct ReduceArm(int Reduce, int Control, int Target);
}
