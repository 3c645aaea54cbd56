using PascalMinus.Automata.Construction;

namespace PascalMinus.Automata.Minimization;

/// <summary>
/// Steps S3 and S4: Knuth's states as a flowchart that looks ahead only until one action is left, examines each input cell
/// once, and has no arm for a symbol that cannot lead to ACCEPT.
/// <para>
/// It has no WRITEs yet. In place of a control symbol, a RED's arm names the STACK node that pushed the first of the RED's
/// cells. Only arms that some run takes are present. A STACK whose symbol was seen by a LOOK holds it in <see
/// cref="ChartNode.Symbol"/>; any other STACK leads to a TOP.
/// </para>
/// </summary>
internal sealed class Skeleton
{
    /// <summary>The blank C-track, in the skeleton and in the drafts made from it.</summary>
    public const int Blank = -1;

    private const int Bottom = -1;

    private readonly KnuthStates states;
    private readonly WorkLimit limit;
    private readonly LookAheadWindows windows = new();
    private readonly Numbering<SkeletonKey> keys = new();
    private readonly Dictionary<(int State, int Window), int> decisions = [];
    private readonly List<ChartNode> nodes = [];
    private readonly Dictionary<int, List<Arm>> reduceArms = [];

    public Skeleton(KnuthStates states, WorkLimit limit)
    {
        (this.states, this.limit) = (states, limit);
        Explore(Decide(0, LookAheadWindows.Empty));
        foreach (List<Arm> arms in reduceArms.Values)
            arms.Sort((x, y) => x.Symbol - y.Symbol);

        var cores = new Numbering<int[]>(ByContents.Comparer);
        int[] coreOf = [.. Enumerable.Range(0, states.Choices.Count).Select(state => cores.Number(states.Core(state)))];
        var families = new Numbering<(Operation, int, int, ReduceCall?)>();
        Families = [.. keys.Values.Select((key, i) =>
            families.Number((key.Operation, coreOf[key.State], key.Window, nodes[i].Call)))];
    }

    /// <summary>The nodes; the first is the start.</summary>
    public IReadOnlyList<ChartNode> Nodes => nodes;

    /// <summary>
    /// A number for each node, equal for nodes that differ only in LR look-ahead, as the states that LALR merges do. They are
    /// the best candidates for merging.
    /// </summary>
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
        LrAction[] choices = states.Choices[state];
        int[] open =
            [.. Enumerable.Range(0, choices.Length).Where(choice => Ahead(choices[choice], window) != LookAheadSets.Empty)];
        return decisions[(state, window)] = keys.Number(open is [int only]
            ? new SkeletonKey(choices[only].Operation, state, window, only)
            : new SkeletonKey(window == LookAheadWindows.Empty ? Operation.Look : Operation.Ahead, state, window));
    }

    private int Ahead(LrAction choice, int window) => states.Sets.After(choice.LookAhead, windows[window]);

    private ChartNode NodeAt(int node)
    {
        while (nodes.Count <= node)
        {
            nodes.Add(Build(nodes.Count));
            limit.Spend(40 + (4 * nodes[^1].Arms.Count));
        }
        return nodes[node];
    }

    private ChartNode Build(int node)
    {
        (Operation operation, int state, int window, int choice) = keys[node];
        SortedList<int, int> gotos = states.Gotos[state];
        return operation switch
        {
            Operation.Ahead => new ChartNode(operation, Then(Operation.Look)),
            Operation.Look => new ChartNode(operation)
            {
                Arms = [.. states.Choices[state].SelectMany(open => states.Sets.Heads(Ahead(open, window))).Distinct().Order()
                    .Select(symbol => new Arm(symbol, Decide(state, windows.Append(window, symbol))))],
            },
            Operation.Stack when windows[window] is [int symbol, ..] =>
                new ChartNode(operation, Decide(gotos[symbol], windows.WithoutFirst(window))) { Symbol = symbol },
            Operation.Stack => new ChartNode(operation, Then(Operation.Top)) { Symbol = Blank },
            Operation.Top => new ChartNode(operation)
            {
                Arms = [.. gotos.Where(go => go.Key < End).Select(go => new Arm(go.Key, Decide(go.Value, window)))],
            },
            Operation.Reduce =>
                new ChartNode(operation) { Call = states.CallOf(states.Choices[state][choice]), Arms = reduceArms[node] = [] },
            _ => new ChartNode(operation),
        };

        int Then(Operation next) => keys.Number(new SkeletonKey(next, state, window));
    }

    /// <summary>
    /// Builds the reachable nodes and the arms of the REDs, by pushdown reachability as in the prover. A fact says that a node
    /// can run when the stack has grown by so many cells since a STACK.
    /// </summary>
    private void Explore(int start)
    {
        var facts = new Numbering<(int Stack, int Node, int Cells)>();
        Dictionary<int, (List<int> Callers, List<(int Node, int Cells)> Returns)> frames = [];
        Add(Bottom, start);
        for (int i = 0; i < facts.Count; i++)
        {
            (int stack, int at, int cells) = facts[i];
            ChartNode node = NodeAt(at);
            if (node.Operation == Operation.Stack)
            {
                if (frames.TryAdd(at, ([], [])))
                    Add(at, node.Next);
                frames[at].Callers.Add(stack);
                frames[at].Returns.ForEach(exit => Add(stack, exit.Node, exit.Cells + 1));
            }
            else if (node.Call is null)
            {
                foreach (int next in node.Successors)
                    Add(stack, next);
            }
            else if (cells < node.Call.Length)
            {
                frames[stack].Returns.Add((at, cells));
                frames[stack].Callers.ForEach(caller => Add(caller, at, cells + 1));
            }
            else
            {
                SkeletonKey key = keys[at];
                int next =
                    Decide(states.Gotos[keys[stack].State][states.Choices[key.State][key.Choice].Left], key.Window);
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

    private readonly record struct SkeletonKey(Operation Operation, int State, int Window, int Choice = 0);
}
