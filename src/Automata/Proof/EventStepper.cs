using System.Numerics;

namespace PascalMinus.Automata.Proof;

/// <summary>One machine's part of a state: its node, how far LH is ahead, and the top cell's C-track.</summary>
internal readonly record struct MachineState(int Node, int Ahead, int Control)
{
    /// <summary>The proof no longer follows this machine: it rejects or loops, or only the other one is followed.</summary>
    public static MachineState Dropped => new(ChartNode.Nowhere, 0, 0);

    public bool IsDropped => Node == ChartNode.Nowhere;
}

/// <summary>Moves one of the two machines from event to event. An event is a STACK, a RED or an ACCEPT.</summary>
internal sealed class EventStepper
{
    private readonly Flowchart chart;
    private readonly KnownInputs inputs;
    private readonly WorkLimit limit;
    private readonly bool[] mayAccept;
    private readonly HashSet<int> testedControls;

    // For each symbol of the joint alphabet and then $, this machine's number for it, or Nowhere.
    private readonly int[] ownSymbols;
    private readonly Dictionary<int, (int Target, BigInteger Symbols)[]> looks = [];

    public EventStepper(Flowchart chart, IReadOnlyList<string> alphabet, KnownInputs inputs, WorkLimit limit)
    {
        (this.chart, this.inputs, this.limit) = (chart, inputs, limit);
        Dictionary<string, int> numbers = chart.Alphabet.Index().ToDictionary(symbol => symbol.Item, symbol => symbol.Index);
        ownSymbols = [.. alphabet.Select(name => numbers.GetValueOrDefault(name, ChartNode.Nowhere)), chart.End];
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

    public MachineState Start => new(0, 0, chart.Blank);

    public ChartNode NodeOf(MachineState state) => chart.Nodes[state.Node];

    public MachineState AfterStack(MachineState state, int symbol) => state.IsDropped || ownSymbols[symbol] == ChartNode.Nowhere
        ? MachineState.Dropped
        : new MachineState(NodeOf(state).Next, Math.Max(0, state.Ahead - 1), ownSymbols[symbol]);

    public MachineState AfterReduce(MachineState state, MachineState below) =>
        state.IsDropped ? state : new MachineState(NodeOf(state).Target(below.Control), state.Ahead, chart.Blank);

    /// <summary>
    /// Runs up to the next event. A LOOK forks the run, and each fork narrows what is known of the input, so any actual input
    /// fits exactly one result.
    /// </summary>
    public List<(MachineState State, int Input)> RunToEvent(MachineState start, int startInput)
    {
        List<(MachineState, int)> results = [];
        Stack<(MachineState State, int Input, int Idle)> pending = [];
        pending.Push((start, startInput, 0));
        while (pending.TryPop(out (MachineState State, int Input, int Idle) run))
        {
            limit.Spend();
            (MachineState state, int input, int idle) = run;

            // A run that takes more steps than there are nodes, without moving a head, is in an endless loop.
            if (state.IsDropped || !mayAccept[state.Node] || idle > chart.Nodes.Count)
            {
                results.Add((MachineState.Dropped, input));
                continue;
            }

            ChartNode node = NodeOf(state);
            MachineState next = state with { Node = node.Next };
            switch (node.Operation)
            {
                case Operation.Write:
                    pending.Push((next with { Control = node.Symbol }, input, idle + 1));
                    break;
                case Operation.Top:
                    pending.Push((state with { Node = node.Target(state.Control) }, input, idle + 1));
                    break;
                case Operation.Ahead when inputs.IsAtEnd(input, state.Ahead):
                    pending.Push((next, input, idle + 1));
                    break;
                case Operation.Ahead when state.Ahead + 1 == Flowchart.MaxK:
                    throw chart.LooksTooFarAt(state.Node);
                case Operation.Ahead:
                    pending.Push((next with { Ahead = state.Ahead + 1 }, input, 0));
                    break;
                case Operation.Look:
                    BigInteger cell = inputs.Cell(input, state.Ahead);
                    foreach ((int target, BigInteger symbols) in ArmsOf(state.Node))
                    {
                        limit.Spend();
                        if ((cell & symbols) is { IsZero: false } left)
                            pending.Push((state with { Node = target }, inputs.WithCell(input, state.Ahead, left), idle + 1));
                    }
                    break;
                default:
                    // The C-track is forgotten unless a RED may branch on it later, which makes for fewer states.
                    bool matters = node.Operation == Operation.Stack && testedControls.Contains(state.Control);
                    results.Add((matters ? state : state with { Control = chart.Blank }, input));
                    break;
            }
        }
        return results;
    }

    /// <summary>The targets of a LOOK, each with the set of symbols that lead there.</summary>
    private (int Target, BigInteger Symbols)[] ArmsOf(int look)
    {
        if (looks.TryGetValue(look, out (int, BigInteger)[]? known))
            return known;
        ChartNode node = chart.Nodes[look];
        limit.Spend(ownSymbols.Length * (1L + (node.Arms.Count / 16)));
        return looks[look] = [.. Enumerable.Range(0, ownSymbols.Length)
            .GroupBy(symbol => ownSymbols[symbol] == ChartNode.Nowhere ? ChartNode.Nowhere : node.Target(ownSymbols[symbol]))
            .Select(arm => (arm.Key, arm.Aggregate(BigInteger.Zero, (set, symbol) => set | KnownInputs.Only(symbol))))];
    }
}
