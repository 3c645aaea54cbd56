namespace PascalMinus.Automata.Construction;

/// <summary>
/// Knuth's LR(k) parser as an unoptimized flowchart: each state WRITEs its name and LOOKs at k symbols. LH cannot go back, so
/// there is a node for each state and each string that LH has passed.
/// </summary>
internal sealed class ReferenceFlowchart
{
    private readonly KnuthStates states;
    private readonly WorkLimit limit;
    private readonly ILookup<int, int> predecessors;
    private readonly LookAheadWindows windows = new();
    private readonly Numbering<ReferenceKey> keys = new();

    private ReferenceFlowchart(KnuthStates states, WorkLimit limit)
    {
        (this.states, this.limit) = (states, limit);
        predecessors = states.Gotos
            .SelectMany((gotos, from) => gotos.Values.Select(to => (from, to)))
            .ToLookup(edge => edge.to, edge => edge.from);
    }

    private int End => states.Grammar.End;

    public static Flowchart Build(KnuthStates states, WorkLimit limit) => new ReferenceFlowchart(states, limit).Build();

    private Flowchart Build()
    {
        List<ChartNode> nodes = [];
        Enter(0, LookAheadWindows.Empty);
        while (nodes.Count < keys.Count)
        {
            nodes.Add(NodeAt(keys[nodes.Count]));
            limit.Spend(10 + nodes[^1].Arms.Count);
        }
        IEnumerable<string> controls = Flowchart.FreshNames("s", states.Grammar.Alphabet).Take(states.Gotos.Count);
        return new Flowchart([.. states.Grammar.Alphabet, Flowchart.EndName, .. controls], End, nodes);
    }

    private int Enter(int state, int window) => keys.Number(new ReferenceKey(Operation.Write, state, window));

    private int Control(int state) => End + 1 + state;

    private ChartNode NodeAt(ReferenceKey key)
    {
        (Operation operation, int state, int window, _) = key;
        return operation switch
        {
            Operation.Write => new ChartNode(operation, Then(Operation.Look)) { Symbol = Control(state) },
            Operation.Ahead => new ChartNode(operation, Then(Operation.Look)),
            Operation.Look => new ChartNode(operation) { Arms = [.. LookArms(state, window)] },
            Operation.Stack when window == LookAheadWindows.Empty => new ChartNode(operation, Then(Operation.Top)),
            Operation.Stack =>
                new ChartNode(operation, Enter(states.Gotos[state][windows[window][0]], windows.WithoutFirst(window))),
            Operation.Top => new ChartNode(operation)
            {
                Arms = [.. states.Gotos[state].Where(go => go.Key < End).Select(go => new Arm(go.Key, Enter(go.Value, window)))],
            },
            Operation.Reduce => Reduction(key),
            _ => new ChartNode(operation),
        };

        int Then(Operation next) => keys.Number(key with { Operation = next });
    }

    private IEnumerable<Arm> LookArms(int state, int window)
    {
        Dictionary<int, int> targets = [];
        foreach ((int index, LrAction choice) in states.Choices[state].Index())
        {
            foreach (int symbol in states.Sets.Heads(states.Sets.After(choice.LookAhead, windows[window])))
            {
                targets[symbol] = keys.Number(symbol != End && windows[window].Length + 1 < states.K
                    ? new ReferenceKey(Operation.Ahead, state, windows.Append(window, symbol))
                    : new ReferenceKey(choice.Operation, state, window, index));
            }
        }
        return targets.OrderBy(arm => arm.Key).Select(arm => new Arm(arm.Key, arm.Value));
    }

    private ChartNode Reduction(ReferenceKey key)
    {
        LrAction choice = states.Choices[key.State][key.Choice];
        ReduceCall call = states.CallOf(choice);
        int[] below = [key.State];
        for (int i = 0; i < call.Length; i++)
            below = [.. below.SelectMany(state => predecessors[state]).Distinct()];
        return new ChartNode(Operation.ReduceAndBranch)
        {
            Call = call,
            Arms = [.. below.Order()
                .Select(state => new Arm(Control(state), Enter(states.Gotos[state][choice.Left], key.Window)))],
        };
    }

    private readonly record struct ReferenceKey(Operation Operation, int State, int Window, int Choice = 0);
}
