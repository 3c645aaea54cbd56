namespace PascalMinus.Automata;

/// <summary>Prints flowcharts, in the text form or for Graphviz.</summary>
internal static class FlowchartWriter
{
    public static void WriteText(Flowchart chart, TextWriter output)
    {
        output.Write(string.Join(' ', chart.Alphabet.Prepend("alphabet")) + "\n");
        for (int i = 0; i < chart.Nodes.Count; i++)
        {
            ChartNode node = chart.Nodes[i];
            List<string> ways = [.. node.Arms.Select(arm => $"{chart.Symbols[arm.Symbol]} -> {chart.Label(arm.Target)}")];
            if (node.Next != ChartNode.Nowhere)
                ways.Add($"{(node.IsBranch ? "else " : "")}-> {chart.Label(node.Next)}");
            output.Write($"{chart.Label(i)}: {Instruction(chart, node)} {string.Join(", ", ways)}".TrimEnd() + "\n");
        }
    }

    public static void WriteDot(Flowchart chart, TextWriter output)
    {
        output.Write("digraph analyzer {\n  node [shape=box];\n  start [shape=point];\n  start -> 0;\n");
        for (int i = 0; i < chart.Nodes.Count; i++)
        {
            ChartNode node = chart.Nodes[i];
            string shape = node.Operation switch
            {
                Operation.Look or Operation.Top => ", shape=diamond",
                Operation.Accept or Operation.Reject => ", shape=oval",
                _ => "",
            };
            output.Write($"  {i} [label={Quoted($"{chart.Label(i)}: {Instruction(chart, node)}")}{shape}];\n");
            foreach (IGrouping<int, string> arms in node.Arms.GroupBy(arm => arm.Target, arm => chart.Symbols[arm.Symbol]))
                output.Write($"  {i} -> {arms.Key} [label={Quoted(string.Join(' ', arms))}];\n");
            if (node.Next != ChartNode.Nowhere)
                output.Write($"  {i} -> {node.Next}{(node.IsBranch ? " [label=\"else\"]" : "")};\n");
        }
        output.Write("}\n");
    }

    /// <summary>A node without its label and its targets.</summary>
    public static string Instruction(Flowchart chart, ChartNode node) => node.Operation switch
    {
        Operation.Write => $"WRITE {chart.Symbols[node.Symbol]}",
        Operation.Reduce or Operation.ReduceAndBranch => node.Call!.ToString(),
        _ => node.Operation.ToString().ToUpperInvariant(),
    };

    private static string Quoted(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
}
