namespace PascalMinus.Automata;

/// <summary>
/// Prints a line for each step: the heads, the top of the stack as <c>[C-track|S-track]</c>, and the node to run.
/// </summary>
internal sealed class TextTracer<TValue>(Table table, TextWriter output, Func<TValue, string> describe) : ITracer<TValue>
{
    // Printing all of a deep stack at each step would make the trace quadratic.
    private const int CellsShown = 5;

    private readonly Flowchart chart = table.Decode();

    public void Step(int node, int inputHead, int lookHead, ReadOnlySpan<int> controls, ReadOnlySpan<TValue> values)
    {
        string instruction = FlowchartWriter.Instruction(chart, chart.Nodes[node]);
        output.Write($"{chart.Label(node),-5} {instruction,-48} NH={inputHead,-4} LH={lookHead,-4}");
        int first = Math.Max(0, controls.Length - CellsShown);
        if (first > 0)
            output.Write($" ({first} more)");
        for (int i = first; i < controls.Length; i++)
            output.Write(
                $" [{(controls[i] == chart.Blank ? "" : chart.Symbols[controls[i]])}|{(i == 0 ? "" : describe(values[i]))}]");
        output.Write('\n');
    }
}
