using PascalMinus.Automata.Proof;

namespace PascalMinus.Automata.Tests;

/// <summary>Checks Kikuno's conditions C2 to C4 by watching flowcharts run on some inputs.</summary>
internal sealed class KikunoConditions(Flowchart original, List<int[]> inputs)
{
    private readonly Flowchart nothing = original with { Nodes = [new ChartNode(Operation.Reject)], Labels = null };
    private readonly Dictionary<int[], bool> viable = new(ByContents.Comparer);

    /// <summary>
    /// C2: once the machine has seen a symbol that no accepted input allows there, its next step is to reject.
    /// </summary>
    public bool RejectsAtOnce(Flowchart chart) => inputs.TrueForAll(input =>
    {
        List<Step> steps = Oracle.Run(chart, input);
        return steps[^1].Operation is Operation.Accept or Operation.Reject && steps.Zip(steps.Skip(1)).All(pair =>
            pair.First.Operation is not (Operation.Look or Operation.Stack or Operation.Top)
            || pair.Second.Operation is Operation.Top or Operation.Reject
            || (pair.First.Position == input.Length
                ? Oracle.Meaning(original, input) is not null
                : IsViable(input[..(pair.First.Position + 1)])));
    });

    /// <summary>C3: no input cell is examined twice, whether by LOOK or by TOP.</summary>
    public bool ExaminesEachCellOnce(Flowchart chart) => inputs.TrueForAll(input => Oracle.Run(chart, input)
        .Where(step => step.Operation is Operation.Look or Operation.Top)
        .CountBy(step => step.Position)
        .All(cell => cell.Value == 1));

    /// <summary>
    /// C4: each LOOK chooses between events. Under C2 and C3 accepted inputs take all its arms, so the choice is real.
    /// </summary>
    public static bool LooksOnlyToDecide(Flowchart chart)
    {
        return chart.Nodes.Where(node => node.Operation is Operation.Look or Operation.Ahead)
            .All(node => Events(node).Distinct().Count() > 1);

        IEnumerable<string> Events(ChartNode node) => node.Operation is Operation.Look or Operation.Ahead or Operation.Write
            ? node.Successors.SelectMany(next => Events(chart.Nodes[next]))
            : [FlowchartWriter.Instruction(chart, node)];
    }

    /// <summary>C4: to skip any one WRITE would break C1, C2 or C3.</summary>
    public bool NeedsEveryWrite(Flowchart chart) => !chart.Nodes.Index()
        .Where(node => node.Item.Operation == Operation.Write)
        .Select(write => chart.With(write.Index, chart.Nodes[write.Item.Next]))
        .Any(other => Prover.Compare(original, other).Difference is null && RejectsAtOnce(other) && ExaminesEachCellOnce(other));

    // Exact for completions of any length: the original, held to the prefix, must differ from the empty analyzer.
    private bool IsViable(int[] prefix)
    {
        if (viable.TryGetValue(prefix, out bool known))
            return known;
        int size = original.Nodes.Count;
        List<ChartNode> nodes = [], checks = [];
        for (int read = 0; read <= prefix.Length; read++)
        {
            foreach (ChartNode node in original.Nodes)
            {
                if (read < prefix.Length && node.Operation == Operation.Stack)
                {
                    nodes.Add(node with { Next = ((prefix.Length + 1) * size) + checks.Count });
                    checks.Add(new ChartNode(Operation.Top) { Arms = [new Arm(prefix[read], ((read + 1) * size) + node.Next)] });
                }
                else
                {
                    bool tooEarly = read < prefix.Length && node.Operation == Operation.Accept;
                    nodes.Add(tooEarly ? new ChartNode(Operation.Reject) : node.Retargeted(next => (read * size) + next));
                }
            }
        }
        return viable[prefix] = Prover.Compare(nothing with { Nodes = [.. nodes, .. checks] }, nothing).Difference is not null;
    }
}
