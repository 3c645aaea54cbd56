using PascalMinus.Automata.Proof;

namespace PascalMinus.Automata.Tests;

/// <summary>
/// Tries all flowcharts up to a size for one that meets C1 to C4, knowing nothing of how the minimizer works. Those
/// conditions fix a run's LOOKs, STACKs, REDs and end, so a model that meets them says what these must be. An edge is
/// chosen when a run first takes it, and every choice is tried.
/// </summary>
internal sealed class ExhaustiveSearch
{
    private const int Undecided = -2;
    private const int MaxLength = 7;

    private readonly Flowchart model;
    private readonly int size;
    private readonly List<int[]> inputs;
    private readonly List<Step>[] expected;
    private readonly List<ChartNode> kinds;
    private readonly List<ChartNode> nodes = [];
    private readonly Dictionary<(int Node, int Symbol), int> edges = [];

    private ExhaustiveSearch(Flowchart model, int size)
    {
        (this.model, this.size) = (model, size);
        inputs = Charts.Inputs(model.End, MaxLength);
        expected = [.. inputs.Select(input => Oracle.Run(model, input).FindAll(IsFixed))];
        kinds =
        [
            new(Operation.Look), new(Operation.Ahead), new(Operation.Stack), new(Operation.Top), new(Operation.Accept),
            new(Operation.Write) { Symbol = Undecided },
            .. Enumerable.Range(0, model.End).Select(symbol => new ChartNode(Operation.Write) { Symbol = symbol }),
            .. model.Nodes.Select(node => node.Call).OfType<ReduceCall>().Distinct()
                .Select(call => new ChartNode(Operation.ReduceAndBranch) { Call = call }),
        ];
    }

    public static Flowchart Find(Flowchart model, int size) =>
        new ExhaustiveSearch(model, size).Choose((ChartNode.Nowhere, -1), 0);

    private static bool IsFixed(Step step) => step.Operation is not (Operation.Write or Operation.Ahead or Operation.Top);

    private Flowchart Choose((int Node, int Symbol) edge, int input)
    {
        bool afterStack = edge.Node != ChartNode.Nowhere && nodes[edge.Node].Operation == Operation.Stack;
        int count = nodes.Count;
        for (int choice = ChartNode.Nowhere; choice < count + (count < size ? kinds.Count : 0); choice++)
        {
            if (choice >= count)
                nodes.Add(kinds[choice - count] is { Symbol: Undecided } write
                    ? write with { Symbol = model.End + 1 + count }
                    : kinds[choice - count]);
            int target = edges[edge] = Math.Min(choice, count);
            bool mayFollow = target == ChartNode.Nowhere || afterStack || nodes[target].Operation != Operation.Top;
            if (mayFollow && Continue(input) is { } found)
                return found;
            nodes.RemoveRange(count, nodes.Count - count);
        }
        edges.Remove(edge);
        return null;
    }

    private Flowchart Continue(int input)
    {
        for (; input < inputs.Count; input++)
        {
            (int, int)? open = null;
            int start = edges[(ChartNode.Nowhere, -1)];
            List<Step> steps = Oracle.Run(inputs[input], model.End, size, start, at => nodes[at], (at, symbol) =>
            {
                open = edges.TryGetValue((at, symbol), out int target) ? null : (at, symbol);
                return open is null ? target : ChartNode.Nowhere;
            });
            List<Step> made = (open is null ? steps : steps[..^1]).FindAll(IsFixed);
            bool agrees = made.SequenceEqual(open is null ? expected[input] : expected[input].Take(made.Count));
            if (!agrees || IsWasteful(steps, open is null))
                return null;
            if (open is not null)
                return Choose(open.Value, input);
        }

        var chart = new Flowchart([.. model.Alphabet, "$", .. Flowchart.FreshNames("c", model.Alphabet).Take(size)], model.End,
            [.. nodes.Select(Wired)]);
        var conditions = new KikunoConditions(model, inputs);
        return Prover.Compare(model, chart).Difference is null && conditions.RejectsAtOnce(chart) ? chart : null;
    }

    // A TOP on a known cell breaks C3. A WRITE that is overwritten or an AHEAD that no LOOK follows breaks C4.
    private static bool IsWasteful(List<Step> steps, bool complete) => steps.Index().Any(step => step.Item.Operation switch
    {
        Operation.Top => steps.Contains(new Step(Operation.Look, step.Item.Position)),
        Operation.Write => step.Index > 0 && steps[step.Index - 1].Operation == Operation.Write,
        Operation.Ahead =>
            (complete || step.Index + 2 < steps.Count) && steps.ElementAtOrDefault(step.Index + 1).Operation != Operation.Look,
        _ => false,
    });

    private ChartNode Wired(ChartNode node, int at) => node with
    {
        Next = edges.GetValueOrDefault((at, -1), ChartNode.Nowhere),
        Arms = [.. edges.Where(edge => edge.Key.Node == at && edge.Key.Symbol >= 0)
            .Select(edge => new Arm(edge.Key.Symbol, edge.Value))],
    };
}
