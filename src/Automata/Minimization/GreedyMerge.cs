namespace PascalMinus.Automata.Minimization;

/// <summary>Step S5 for any size: takes each merge that fits, in a few different orders, and keeps the best result.</summary>
internal sealed class GreedyMerge
{
    private const long StepsForEachOrder = 3_000_000;

    // Beyond this size only the order that merges first is tried, which is the one that suits large grammars.
    private const int MaxNodesForAllOrders = 1000;

    private readonly WorkLimit limit = new("merging", StepsForEachOrder);
    private readonly Partition partition;
    private readonly IReadOnlyList<Node> nodes;
    private readonly int[] shapes;
    private readonly int[] families;

    private GreedyMerge(Skeleton skeleton, Compatibility compatibility, WritePlaces writes)
    {
        partition = new Partition(skeleton, compatibility, writes, limit);
        nodes = writes.Nodes;
        shapes = WithWrites(compatibility.Shapes);
        families = WithWrites(skeleton.Families);

        int[] WithWrites(int[] keys) => [.. keys, .. nodes.Skip(keys.Length).Select(write => ~keys[write.Next])];
    }

    public static Flowchart Run(Skeleton skeleton, Compatibility compatibility, IReadOnlyList<string> alphabet)
    {
        List<Flowchart> results = [];
        foreach (WritePlaces writes in (WritePlaces[])[new(skeleton, early: false), new(skeleton, early: true)])
        {
            foreach (bool dropFirst in skeleton.Nodes.Count > MaxNodesForAllOrders ? [false] : (bool[])[false, true])
                results.Add(new GreedyMerge(skeleton, compatibility, writes).Run(dropFirst).ToFlowchart(alphabet));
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
        foreach (IGrouping<int, int> group in Enumerable.Range(0, nodes.Count).Where(partition.IsLive).GroupBy(node => keys[node]))
        {
            List<int> apart = [];
            foreach (int node in group.Where(partition.IsLive).TakeWhile(_ => !limit.IsSpent))
            {
                if (!apart.Exists(other => partition.TryMerge(other, node)))
                    apart.Add(node);
            }
        }
    }

    // This goes on when the steps are spent, for C4 wants every needless WRITE gone.
    private bool DropAll() => Enumerable.Range(0, nodes.Count)
        .Where(node => nodes[node].Operation is Operation.Write or Operation.Top)
        .Count(partition.TryDrop) > 0;
}
