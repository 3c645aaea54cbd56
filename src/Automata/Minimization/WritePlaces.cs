namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Adds WRITEs to a skeleton, so that every cell is marked before another is pushed onto it, and makes the REDs branch on those
/// marks. An early WRITE comes before the LOOKs and serves all their arms; a late one comes just before its STACK.
/// </summary>
internal sealed class WritePlaces
{
    private readonly Skeleton skeleton;
    private readonly bool early;
    private readonly Numbering<(int Before, int Overwritten)> writes = new();
    private readonly List<SortedSet<int>> overwritten = [];
    private readonly Dictionary<int, int[]> stacksAhead = [];
    private readonly List<int>[] writesFor;

    public WritePlaces(Skeleton skeleton, bool early)
    {
        (this.skeleton, this.early) = (skeleton, early);
        writesFor = [.. skeleton.Nodes.Select(_ => new List<int>())];
        Start = Enter(0, Skeleton.Blank);
        List<ChartNode> nodes = [.. skeleton.Nodes.Select(WithWrites)];
        Nodes =
            [.. nodes.Select(WithArmsOnWrites), .. writes.Values.Select(write => new ChartNode(Operation.Write, write.Before))];
    }

    public int Start { get; }

    public IReadOnlyList<ChartNode> Nodes { get; }

    /// <summary>What the C-track can hold before a WRITE.</summary>
    public int[] Overwritten(int node) => node < skeleton.Nodes.Count ? [] : [.. overwritten[node - skeleton.Nodes.Count]];

    private ChartNode WithWrites(ChartNode node) => node.Operation switch
    {
        Operation.Stack when node.Symbol != Skeleton.Blank => node with { Next = Enter(node.Next, node.Symbol) },
        Operation.Top => Retargeted(node, arm => Enter(arm.Target, arm.Symbol)),
        Operation.Reduce => Retargeted(node, arm => Enter(arm.Target, Skeleton.Blank)),
        Operation.Look when !early => Retargeted(node, arm => IsStack(arm.Target) ? LateWrite(arm.Target) : arm.Target),
        _ => node,
    };

    private ChartNode WithArmsOnWrites(ChartNode node) => node.Call is null
        ? node
        : node with { Arms = [.. node.Arms.SelectMany(arm => writesFor[arm.Symbol], (arm, at) => new Arm(at, arm.Target))] };

    private static ChartNode Retargeted(ChartNode node, Func<Arm, int> target) =>
        node with { Arms = [.. node.Arms.Select(arm => arm with { Target = target(arm) })] };

    /// <summary>
    /// The target for a jump to a node just after a new top cell got this C-track symbol: the node, or a WRITE before it.
    /// </summary>
    private int Enter(int node, int symbol)
    {
        int[] stacks = StacksAhead(node);
        if (stacks.Length == 0)
            return node;
        if (early || IsStack(node))
            return NoteOverwritten(Write(node, symbol, stacks), symbol);
        foreach (int stack in stacks)
            NoteOverwritten(LateWrite(stack), symbol);
        return node;
    }

    private int LateWrite(int stack) => Write(stack, Skeleton.Blank, [stack]);

    private int Write(int before, int symbol, int[] stacks)
    {
        int write = skeleton.Nodes.Count + writes.Number((before, symbol));
        if (overwritten.Count < writes.Count)
        {
            overwritten.Add([]);
            Array.ForEach(stacks, stack => writesFor[stack].Add(write));
        }
        return write;
    }

    private int NoteOverwritten(int write, int symbol)
    {
        overwritten[write - skeleton.Nodes.Count].Add(symbol);
        return write;
    }

    private bool IsStack(int node) => skeleton.Nodes[node].Operation == Operation.Stack;

    private int[] StacksAhead(int node) => stacksAhead.TryGetValue(node, out int[]? known)
        ? known
        : stacksAhead[node] = skeleton.Nodes[node].Operation switch
        {
            Operation.Stack => [node],
            Operation.Look or Operation.Ahead => [.. skeleton.Nodes[node].Successors.SelectMany(StacksAhead)],
            _ => [],
        };
}
