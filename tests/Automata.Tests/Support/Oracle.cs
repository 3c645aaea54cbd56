namespace PascalMinus.Automata.Tests;

/// <summary>One step of a run, with the position of the input cell that it concerns.</summary>
internal readonly record struct Step(Operation Operation, int Position, ReduceCall Call = null);

/// <summary>The tests' own plain reading of the machine's definition.</summary>
internal static class Oracle
{
    /// <summary>The steps that a run tries. The last is ACCEPT or REJECT, unless the machine loops.</summary>
    public static List<Step> Run(Flowchart chart, int[] input) =>
        Run(input, chart.End, chart.Nodes.Count, 0, at => chart.Nodes[at], (at, symbol) => chart.Nodes[at].Target(symbol));

    /// <summary>
    /// Runs a flowchart that is given by its nodes and by where each leads on a symbol; -1 is the blank, or no symbol.
    /// </summary>
    public static List<Step> Run(
        int[] input, int end, int size, int start, Func<int, ChartNode> nodeAt, Func<int, int, int> follow)
    {
        List<Step> steps = [];
        List<int> stack = [-1];
        int nh = 0, lh = 0, fuel = size;
        for (int at = start; at != ChartNode.Nowhere;)
        {
            // With the heads and the stack's height at rest, more steps than nodes is a loop.
            if (fuel-- < 0)
                return steps;
            ChartNode node = nodeAt(at);
            (int, int, int) before = (nh, lh, stack.Count);
            int symbol = -1;
            if (node.Operation == Operation.Reject)
                break;
            int position = node.Operation switch { Operation.Look => lh, Operation.Top => nh - 1, _ => nh };
            steps.Add(new Step(node.Call is null ? node.Operation : Operation.Reduce, position, node.Call));
            if ((node.Operation == Operation.Stack && nh == input.Length)
                || (node.Call is not null && node.Call.Length >= stack.Count)
                || (node.Operation == Operation.Accept && (nh < input.Length || stack.Count != 2)))
            {
                break;
            }

            if (node.Operation == Operation.Accept)
                return steps;
            if (node.Operation == Operation.Stack)
                stack.Add(input[nh++]);
            if (node.Operation == Operation.Write)
                stack[^1] = node.Symbol;
            if (node.Operation == Operation.Top)
                symbol = stack[^1];
            if (node.Operation == Operation.Look)
                symbol = lh < input.Length ? input[lh] : end;
            if (node.Call is not null)
            {
                stack = [.. stack[..^node.Call.Length], -1];
                symbol = stack[^2];
            }
            lh = Math.Clamp(node.Operation == Operation.Ahead ? lh + 1 : lh, nh, input.Length);
            fuel = before == (nh, lh, stack.Count) ? fuel : size;
            at = follow(at, symbol);
        }
        return [.. steps, new Step(Operation.Reject, 0)];
    }

    /// <summary>All that counts for equivalence: the STACKs and REDs if the input is accepted, and else null.</summary>
    public static string Meaning(Flowchart chart, int[] input) =>
        Run(chart, input) is [.., { Operation: Operation.Accept }] steps
            ? string.Concat(steps.Select(step => step.Operation == Operation.Stack ? "." : step.Call?.ToString()))
            : null;

    public static bool Differ(Flowchart a, Flowchart b, int[] input) => Meaning(a, input) != Meaning(b, input);

    public static int[] Numbers(Flowchart chart, IEnumerable<string> input) =>
        [.. input.Select(name => chart.Symbols.ToList().IndexOf(name))];
}
