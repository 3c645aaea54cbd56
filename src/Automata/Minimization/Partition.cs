namespace PascalMinus.Automata.Minimization;

/// <summary>
/// A skeleton with a WRITE wherever one might be needed, whose nodes are merged step by step. Each step takes all the
/// merges that it implies, or is taken back, so the flowchart is right at all times.
/// <para>
/// Its elements are the skeleton's nodes, then the WRITEs, and then the symbols that a C-track holds unless it is written.
/// A WRITE is its own control symbol, so to merge two WRITEs is to merge their arms in every RED.
/// </para>
/// </summary>
internal sealed class Partition
{
    private readonly Skeleton skeleton;
    private readonly Compatibility compatibility;
    private readonly WorkLimit limit;
    private readonly Trail trail = new();
    private readonly Queue<(int, int)> implied = [];
    private readonly IReadOnlyList<Node> nodes;
    private readonly int start;
    private readonly int[] parents;

    // True for a WRITE or a TOP that was dropped: a jump to it goes on to its successor.
    private readonly bool[] dropped;

    // For a WRITE, what the C-track can hold before it.
    private readonly int[][] overwritten;

    // The arms of all REDs. An arm is filed under the roots of its RED and of its control symbol, and listed with both.
    private readonly Dictionary<(int Reduce, int Control), int> targets = [];
    private readonly List<ReduceArm>[] arms;

    public Partition(Skeleton skeleton, Compatibility compatibility, WritePlaces writes, WorkLimit limit)
    {
        (this.skeleton, this.compatibility, this.limit) = (skeleton, compatibility, limit);
        (nodes, start) = (writes.Nodes, writes.Start);
        parents = [.. Enumerable.Range(0, Unwritten(skeleton.End))];
        dropped = new bool[nodes.Count];
        overwritten = [.. Enumerable.Range(0, nodes.Count).Select(writes.Overwritten)];
        arms = [.. parents.Select(_ => new List<ReduceArm>())];
        foreach ((int reduce, Node node) in nodes.Index().Where(node => node.Item.Call is not null))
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
    public bool TryDrop(int node) => IsLive(node) && Settle(Drop(node), keepWrites: true);

    public bool TryMerge(int x, int y)
    {
        (x, y) = (Find(x), Find(y));
        if (x == y || dropped[x] || dropped[y])
            return false;

        // Where WRITEs over different symbols meet, those symbols may tell the cells apart as well as WRITEs could.
        return Settle(Merge(x, y, keepWrites: false), keepWrites: false)
            || Settle(Merge(x, y, keepWrites: true), keepWrites: true);
    }

    public Flowchart ToFlowchart() => Draft.Finish(skeleton.Alphabet, Resolve(start), at =>
    {
        Node node = nodes[at];
        IEnumerable<Arm> own = node.Call is null
            ? node.Arms
            : arms[at].Select(arm => (Control: Find(arm.Control), arm.Target))
                .Where(arm => arm.Control >= nodes.Count || !dropped[arm.Control])
                .Select(arm => new Arm(SymbolOf(arm.Control), arm.Target));
        return node with
        {
            Next = node.Next == Node.Nowhere ? Node.Nowhere : Resolve(node.Next),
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

    private bool Settle(bool fits, bool keepWrites)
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
        (Node a, Node b) = (nodes[x], nodes[y]);
        bool writes = a.Operation == Operation.Write && b.Operation == Operation.Write;
        if (a.Operation != b.Operation || (writes && !keepWrites && !overwritten[x].SequenceEqual(overwritten[y])))
        {
            // One of the two must go. A TOP can be merged with nothing else, so it goes before a WRITE does.
            implied.Enqueue((x, y));
            bool second = b.Operation == Operation.Top || (a.Operation != Operation.Top && b.Operation == Operation.Write);
            return Drop(second ? y : x);
        }
        if (!writes && compatibility.Shapes[x] != compatibility.Shapes[y])
            return false;

        if (a.Next != Node.Nowhere)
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
            if (File(arm))
                trail.Add(arms[root], arm);
        }
    }

    private bool Drop(int at)
    {
        Node node = nodes[at];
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
        if (!File(arm))
            return;
        trail.Add(arms[Find(arm.Reduce)], arm);
        trail.Add(arms[Find(arm.Control)], arm);
    }

    /// <summary>Files an arm, unless its place is taken: then the two targets must merge.</summary>
    private bool File(ReduceArm arm)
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
