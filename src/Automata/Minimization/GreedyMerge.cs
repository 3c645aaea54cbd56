namespace PascalMinus.Automata.Minimization;

/// <summary>Step S5, greedily: makes every merge that is possible, tries a few orders, and keeps the smallest result.</summary>
internal sealed class GreedyMerge
{
    // Merging may use half of the limit. The rest is kept for dropping WRITEs, which must finish for C4 to hold.
    private const long StepsForMerging = WorkLimit.DefaultSteps / 2;

    private static readonly (bool Early, bool DropFirst)[] Orders = [(false, false), (true, false), (false, true), (true, true)];

    private readonly WorkLimit limit;
    private readonly PairChart pairChart;
    private readonly Partition partition;
    private readonly IReadOnlyList<ChartNode> nodes;
    private readonly int[] shapes;
    private readonly int[] families;

    private GreedyMerge(Skeleton skeleton, PairChart pairChart, WritePlaces writes, WorkLimit limit)
    {
        (this.pairChart, this.limit) = (pairChart, limit);
        partition = new Partition(skeleton, pairChart, writes, limit);
        nodes = writes.Nodes;
        shapes = WithWrites(pairChart.Shapes);
        families = WithWrites(skeleton.Families);

        int[] WithWrites(int[] keys) => [.. keys, .. nodes.Skip(keys.Length).Select(write => ~keys[write.Next])];
    }

    public static Flowchart Run(Skeleton skeleton, PairChart pairChart)
    {
        var limit = new WorkLimit("minimization");
        List<Flowchart> results = [];
        try
        {
            foreach ((bool early, bool dropFirst) in Orders.TakeWhile(_ => limit.Spent < StepsForMerging))
            {
                var merge = new GreedyMerge(skeleton, pairChart, new WritePlaces(skeleton, early), limit);
                results.Add(merge.Run(dropFirst).ToFlowchart());
            }
        }
        catch (LimitException) when (results.Count > 0)
        {
            // One finished order is enough.
        }
        return results.MinBy(chart => (chart.Nodes.Count, chart.Count(Operation.Write)))!;
    }

    private Partition Run(bool dropFirst)
    {
        if (dropFirst)
            DropAll();
        MergeAll(families);
        do
            MergeAll(shapes);
        while (DropAll());
        return partition;
    }

    private void MergeAll(int[] keys)
    {
        foreach (IGrouping<int, int> group in Enumerable.Range(0, nodes.Count).GroupBy(node => keys[node]))
        {
            List<int> apart = [];
            foreach (int node in group.Where(partition.IsLive).TakeWhile(_ => limit.Spent < StepsForMerging))
            {
                if (!apart.Exists(other => MayShare(other, node) && partition.TryMerge(other, node)))
                    apart.Add(node);
            }
        }
    }

    // The pair chart remembers its answers, so it refuses most pairs more cheaply than a merge would.
    private bool MayShare(int x, int y)
    {
        limit.Count();
        return nodes[x].Operation == Operation.Write
            ? pairChart.MayShare(nodes[x].Next, nodes[y].Next)
            : pairChart.MayShare(x, y);
    }

    private bool DropAll()
    {
        bool dropped = false;
        for (int node = 0; node < nodes.Count; node++)
            dropped |= nodes[node].Operation is Operation.Write or Operation.Top && partition.TryDrop(node);
        return dropped;
    }
}
