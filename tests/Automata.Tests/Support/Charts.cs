using PascalMinus.Text;

namespace PascalMinus.Automata.Tests;

internal static class Charts
{
    /// <summary>Accepts a+, and reduces from the left.</summary>
    public const string Row = """
        alphabet a b
        start: STACK -> first
        first: TOP a -> look
        look: LOOK a -> more, $ -> yes
        more: STACK -> join
        join: RED 2 P R -> look
        yes: ACCEPT
        """;

    public static Flowchart Parse(string text)
    {
        var diagnostics = new DiagnosticBag(new SourceText("f", text));
        return FlowchartReader.Read(diagnostics) ?? throw new InvalidOperationException($"{diagnostics.ToList()[0]}\n{text}");
    }

    public static string Text(this Flowchart chart)
    {
        var text = new StringWriter();
        FlowchartWriter.WriteText(chart, text);
        return text.ToString();
    }

    public static Flowchart With(this Flowchart chart, int at, ChartNode node) =>
        chart with { Nodes = [.. chart.Nodes.Select((old, i) => i == at ? node : old)] };

    public static ChartNode Retargeted(this ChartNode node, Func<int, int> target) => node with
    {
        Next = node.Next == ChartNode.Nowhere ? ChartNode.Nowhere : target(node.Next),
        Arms = [.. node.Arms.Select(arm => arm with { Target = target(arm.Target) })],
    };

    /// <summary>All inputs up to a length, shortest first.</summary>
    public static List<int[]> Inputs(int alphabetSize, int maxLength)
    {
        List<int[]> inputs = [[]];
        for (int i = 0; inputs[i].Length < maxLength; i++)
        {
            for (int symbol = 0; symbol < alphabetSize; symbol++)
                inputs.Add([.. inputs[i], symbol]);
        }
        return inputs;
    }

    /// <summary>Reads a and b, and reduces from the left or from the right. The symbol at one position must be a.</summary>
    public static Flowchart WithFixedSymbol(int position, bool fromTheRight, string allowed = "a")
    {
        List<string> lines = ["alphabet a b", "mark: WRITE bottom -> s0"];
        for (int i = 0; i <= position; i++)
        {
            string next = i == position ? "look" : $"s{i + 1}", after = fromTheRight || i == 0 ? next : $"r{i}";
            lines.Add($"s{i}: STACK -> {(i == position ? "check" : after)}");
            lines.Add($"r{i}: RED 2 P R -> {next}");
            if (i == position)
                lines.Add($"check: TOP {allowed} -> {after}");
        }
        lines.AddRange(
            $"look: LOOK $ -> {(fromTheRight ? "unwind" : "yes")}, else -> more",
            $"more: STACK -> {(fromTheRight ? "look" : $"r{position}")}",
            "unwind: RED 2 P R bottom -> yes, else -> unwind",
            "yes: ACCEPT");
        return Parse(string.Join('\n', lines));
    }
}
