using System.Numerics;

namespace PascalMinus.Automata.Proof;

/// <summary>One machine's part of a state: its node, how far LH is ahead, and the top cell's C-track.</summary>
internal readonly record struct Pose(int Node, int Ahead, int Control)
{
    /// <summary>The machine is out of the race: it rejects, loops, or has parted from the other.</summary>
    public static Pose Out => new(Automata.Node.Nowhere, 0, 0);

    public bool IsOut => Node == Automata.Node.Nowhere;
}

/// <summary>Moves one of the two machines from event to event. An event is a STACK, a RED or an ACCEPT.</summary>
internal sealed class Side
{
    private readonly Flowchart chart;
    private readonly Tapes tapes;
    private readonly WorkLimit limit;
    private readonly bool[] mayAccept;
    private readonly HashSet<int> testedControls;

    // For each symbol of the joint alphabet and then $, this machine's number for it, or Nowhere.
    private readonly int[] ownSymbols;
    private readonly Dictionary<int, (int Target, BigInteger Symbols)[]> looks = [];

    public Side(Flowchart chart, IReadOnlyList<string> alphabet, Tapes tapes, WorkLimit limit)
    {
        (this.chart, this.tapes, this.limit) = (chart, tapes, limit);
        Dictionary<string, int> numbers = chart.Alphabet.Index().ToDictionary(symbol => symbol.Item, symbol => symbol.Index);
        ownSymbols = [.. alphabet.Select(name => numbers.GetValueOrDefault(name, Node.Nowhere)), chart.End];
        testedControls =
            [.. chart.Nodes.Where(node => node.Call is not null).SelectMany(node => node.Arms, (_, arm) => arm.Symbol)];

        mayAccept = [.. chart.Nodes.Select(node => node.Operation == Operation.Accept)];
        ILookup<int, int> sources = chart.Nodes
            .SelectMany((node, from) => node.Successors.Select(to => (from, to)))
            .ToLookup(edge => edge.to, edge => edge.from);
        var pending = new Stack<int>(Enumerable.Range(0, mayAccept.Length).Where(node => mayAccept[node]));
        while (pending.TryPop(out int node))
        {
            foreach (int source in sources[node].Where(source => !mayAccept[source]))
            {
                mayAccept[source] = true;
                pending.Push(source);
            }
        }
    }

    public Pose Start => new(0, 0, chart.Blank);

    public Node NodeOf(Pose pose) => chart.Nodes[pose.Node];

    public Pose AfterStack(Pose pose, int symbol) => pose.IsOut || ownSymbols[symbol] == Node.Nowhere
        ? Pose.Out
        : new Pose(NodeOf(pose).Next, Math.Max(0, pose.Ahead - 1), ownSymbols[symbol]);

    public Pose AfterReduce(Pose pose, Pose below) =>
        pose.IsOut ? pose : new Pose(NodeOf(pose).Target(below.Control), pose.Ahead, chart.Blank);

    /// <summary>Runs up to the next event. Each LOOK splits the tapes, and every tape ends up in exactly one result.</summary>
    public List<(Pose Pose, int Tape)> RunToEvent(Pose start, int startTape)
    {
        List<(Pose, int)> results = [];
        Stack<(Pose Pose, int Tape, int Idle)> pending = [];
        pending.Push((start, startTape, 0));
        while (pending.TryPop(out (Pose Pose, int Tape, int Idle) run))
        {
            limit.Spend();
            (Pose pose, int tape, int idle) = run;

            // More steps than nodes with neither head moving is a loop, for each LOOK finds the same symbol again.
            if (pose.IsOut || !mayAccept[pose.Node] || idle > chart.Nodes.Count)
            {
                results.Add((Pose.Out, tape));
                continue;
            }

            Node node = NodeOf(pose);
            Pose next = pose with { Node = node.Next };
            switch (node.Operation)
            {
                case Operation.Write:
                    pending.Push((next with { Control = node.Symbol }, tape, idle + 1));
                    break;
                case Operation.Top:
                    pending.Push((pose with { Node = node.Target(pose.Control) }, tape, idle + 1));
                    break;
                case Operation.Ahead when tapes.IsAtEnd(tape, pose.Ahead):
                    pending.Push((next, tape, idle + 1));
                    break;
                case Operation.Ahead when pose.Ahead + 1 == Flowchart.MaxK:
                    throw LimitException.LookAhead(chart, pose.Node);
                case Operation.Ahead:
                    pending.Push((next with { Ahead = pose.Ahead + 1 }, tape, 0));
                    break;
                case Operation.Look:
                    BigInteger cell = tapes.Cell(tape, pose.Ahead);
                    foreach ((int target, BigInteger symbols) in ArmsOf(pose.Node))
                    {
                        limit.Spend();
                        if ((cell & symbols) is { IsZero: false } left)
                            pending.Push((pose with { Node = target }, tapes.WithCell(tape, pose.Ahead, left), idle + 1));
                    }
                    break;
                default:
                    bool matters = node.Operation == Operation.Stack && testedControls.Contains(pose.Control);
                    results.Add((matters ? pose : pose with { Control = chart.Blank }, tape));
                    break;
            }
        }
        return results;
    }

    private (int Target, BigInteger Symbols)[] ArmsOf(int look)
    {
        if (looks.TryGetValue(look, out (int, BigInteger)[]? known))
            return known;
        Node node = chart.Nodes[look];
        limit.Spend(ownSymbols.Length * (1L + (node.Arms.Count / 16)));
        return looks[look] = [.. Enumerable.Range(0, ownSymbols.Length)
            .GroupBy(symbol => ownSymbols[symbol] == Node.Nowhere ? Node.Nowhere : node.Target(ownSymbols[symbol]))
            .Select(arm => (arm.Key, arm.Aggregate(BigInteger.Zero, (set, symbol) => set | Tapes.Only(symbol))))];
    }
}
