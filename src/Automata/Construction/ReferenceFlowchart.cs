namespace PascalMinus.Automata.Construction;

/// <summary>
/// Knuth's parser as a flowchart, with no cleverness: each state writes its name and looks at k symbols.
/// LH cannot go back, so the symbols that it has passed are remembered in the node.
/// </summary>
internal sealed class ReferenceFlowchart
{
    private readonly KnuthStates states;
    private readonly WorkLimit limit;
    private readonly ILookup<int, int> predecessors;
    private readonly Windows windows = new();
    private readonly Numbering<Place> places = new();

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
        List<Node> nodes = [];
        Enter(0, Windows.Empty);
        while (nodes.Count < places.Count)
        {
            nodes.Add(NodeAt(places[nodes.Count]));
            limit.Spend(10 + nodes[^1].Arms.Count);
        }
        IEnumerable<string> controls = Flowchart.FreshNames("s", states.Grammar.Alphabet).Take(states.Gotos.Count);
        return new Flowchart([.. states.Grammar.Alphabet, Flowchart.EndName, .. controls], End, nodes);
    }

    private int Enter(int state, int window) => places.Number(new Place(Operation.Write, state, window));

    private int Control(int state) => End + 1 + state;

    private Node NodeAt(Place place)
    {
        (Operation operation, int state, int window, _) = place;
        return operation switch
        {
            Operation.Write => new Node(operation, Then(Operation.Look)) { Symbol = Control(state) },
            Operation.Ahead => new Node(operation, Then(Operation.Look)),
            Operation.Look => new Node(operation) { Arms = [.. LookArms(state, window)] },
            Operation.Stack when window == Windows.Empty => new Node(operation, Then(Operation.Top)),
            Operation.Stack => new Node(operation, Enter(states.Gotos[state][windows[window][0]], windows.WithoutFirst(window))),
            Operation.Top => new Node(operation)
            {
                Arms = [.. states.Gotos[state].Where(go => go.Key < End).Select(go => new Arm(go.Key, Enter(go.Value, window)))],
            },
            Operation.Reduce => Reduction(place),
            _ => new Node(operation),
        };

        int Then(Operation next) => places.Number(place with { Operation = next });
    }

    private IEnumerable<Arm> LookArms(int state, int window)
    {
        Dictionary<int, int> targets = [];
        foreach ((int index, Choice choice) in states.Choices[state].Index())
        {
            foreach (int symbol in states.Sets.Heads(states.Sets.After(choice.LookAhead, windows[window])))
            {
                targets[symbol] = places.Number(symbol != End && windows[window].Length + 1 < states.K
                    ? new Place(Operation.Ahead, state, windows.Append(window, symbol))
                    : new Place(choice.Operation, state, window, index));
            }
        }
        return targets.OrderBy(arm => arm.Key).Select(arm => new Arm(arm.Key, arm.Value));
    }

    private Node Reduction(Place place)
    {
        Choice choice = states.Choices[place.State][place.Choice];
        Call call = states.CallOf(choice);
        int[] below = [place.State];
        for (int i = 0; i < call.Length; i++)
            below = [.. below.SelectMany(state => predecessors[state]).Distinct()];
        return new Node(Operation.ReduceAndBranch)
        {
            Call = call,
            Arms = [.. below.Order()
                .Select(state => new Arm(Control(state), Enter(states.Gotos[state][choice.Left], place.Window)))],
        };
    }

    private readonly record struct Place(Operation Operation, int State, int Window, int Choice = 0);
}
