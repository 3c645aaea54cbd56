using PascalMinus.Automata.Construction;

namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Steps S3 and S4: Knuth's states as a flowchart that looks ahead only until one choice is left, examines each input
/// cell once, and has no arm for a symbol that cannot lead to ACCEPT.
/// <para>
/// It has no WRITEs yet. A RED's arm names instead the STACK that covered the cell below, and only arms that some run takes
/// are there. A STACK whose symbol is known holds it in <see cref="Node.Symbol"/>; any other leads to a TOP.
/// </para>
/// </summary>
internal sealed class Skeleton
{
    /// <summary>The blank C-track, in the skeleton and in the drafts made from it.</summary>
    public const int Blank = -1;

    private const int Bottom = -1;

    private readonly KnuthStates states;
    private readonly WorkLimit limit;
    private readonly Windows windows = new();
    private readonly Numbering<Place> places = new();
    private readonly Dictionary<(int State, int Window), int> decisions = [];
    private readonly List<Node> nodes = [];
    private readonly Dictionary<int, List<Arm>> reduceArms = [];

    public Skeleton(KnuthStates states, WorkLimit limit)
    {
        (this.states, this.limit) = (states, limit);
        Explore(Decide(0, Windows.Empty));
        foreach (List<Arm> arms in reduceArms.Values)
            arms.Sort((x, y) => x.Symbol - y.Symbol);

        var cores = new Numbering<int[]>(ByContents.Comparer);
        int[] coreOf = [.. Enumerable.Range(0, states.Choices.Count).Select(state => cores.Number(states.Core(state)))];
        var families = new Numbering<(Operation, int, int, Call?)>();
        Families = [.. places.Values.Select((place, i) =>
            families.Number((place.Operation, coreOf[place.State], place.Window, nodes[i].Call)))];
    }

    /// <summary>The nodes; the first is the start.</summary>
    public IReadOnlyList<Node> Nodes => nodes;

    /// <summary>Nodes of one family stand at the same place in the grammar, and are the best candidates for merging.</summary>
    public int[] Families { get; }

    public IReadOnlyList<string> Alphabet => states.Grammar.Alphabet;

    public int End => states.Grammar.End;

    /// <summary>True for a TOP that rejects nothing, and so can go if all its arms come to lead to one node.</summary>
    public bool IsOptional(int node) => nodes[node].Operation == Operation.Top && nodes[node].Arms.Count == End;

    /// <summary>The first node for a state, given the symbols that are already known.</summary>
    private int Decide(int state, int window)
    {
        if (decisions.TryGetValue((state, window), out int known))
            return known;
        Choice[] choices = states.Choices[state];
        int[] open =
            [.. Enumerable.Range(0, choices.Length).Where(choice => Ahead(choices[choice], window) != LookAheadSets.Empty)];
        return decisions[(state, window)] = places.Number(open is [int only]
            ? new Place(choices[only].Operation, state, window, only)
            : new Place(window == Windows.Empty ? Operation.Look : Operation.Ahead, state, window));
    }

    private int Ahead(Choice choice, int window) => states.Sets.After(choice.LookAhead, windows[window]);

    private Node NodeAt(int node)
    {
        while (nodes.Count <= node)
        {
            nodes.Add(Build(nodes.Count));
            limit.Spend(40 + (4 * nodes[^1].Arms.Count));
        }
        return nodes[node];
    }

    private Node Build(int node)
    {
        (Operation operation, int state, int window, int choice) = places[node];
        SortedList<int, int> gotos = states.Gotos[state];
        return operation switch
        {
            Operation.Ahead => new Node(operation, Then(Operation.Look)),
            Operation.Look => new Node(operation)
            {
                Arms = [.. states.Choices[state].SelectMany(open => states.Sets.Heads(Ahead(open, window))).Distinct().Order()
                    .Select(symbol => new Arm(symbol, Decide(state, windows.Append(window, symbol))))],
            },
            Operation.Stack when windows[window] is [int symbol, ..] =>
                new Node(operation, Decide(gotos[symbol], windows.WithoutFirst(window))) { Symbol = symbol },
            Operation.Stack => new Node(operation, Then(Operation.Top)) { Symbol = Blank },
            Operation.Top => new Node(operation)
            {
                Arms = [.. gotos.Where(go => go.Key < End).Select(go => new Arm(go.Key, Decide(go.Value, window)))],
            },
            Operation.Reduce =>
                new Node(operation) { Call = states.CallOf(states.Choices[state][choice]), Arms = reduceArms[node] = [] },
            _ => new Node(operation),
        };

        int Then(Operation next) => places.Number(new Place(next, state, window));
    }

    /// <summary>Finds every node that runs with some number of cells above the cell that some STACK covered.</summary>
    private void Explore(int start)
    {
        var facts = new Numbering<(int Stack, int Node, int Cells)>();
        Dictionary<int, (List<int> Beneath, List<(int Node, int Cells)> Exits)> floors = [];
        Add(Bottom, start);
        for (int i = 0; i < facts.Count; i++)
        {
            (int stack, int at, int cells) = facts[i];
            Node node = NodeAt(at);
            if (node.Operation == Operation.Stack)
            {
                if (floors.TryAdd(at, ([], [])))
                    Add(at, node.Next);
                floors[at].Beneath.Add(stack);
                floors[at].Exits.ForEach(exit => Add(stack, exit.Node, exit.Cells + 1));
            }
            else if (node.Call is null)
            {
                foreach (int next in node.Successors)
                    Add(stack, next);
            }
            else if (cells < node.Call.Length)
            {
                floors[stack].Exits.Add((at, cells));
                floors[stack].Beneath.ForEach(beneath => Add(beneath, at, cells + 1));
            }
            else
            {
                Place place = places[at];
                int next =
                    Decide(states.Gotos[places[stack].State][states.Choices[place.State][place.Choice].Left], place.Window);
                reduceArms[at].Add(new Arm(stack, next));
                Add(stack, next);
            }
        }

        void Add(int stack, int node, int cells = 1)
        {
            limit.Spend(3);
            facts.Number((stack, node, cells));
        }
    }

    private readonly record struct Place(Operation Operation, int State, int Window, int Choice = 0);
}
