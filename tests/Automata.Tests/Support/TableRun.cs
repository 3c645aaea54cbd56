namespace PascalMinus.Automata.Tests;

/// <summary>Runs a table with routines that spell out the tree: a RED of a and b by P gives <c>P(a b)</c>.</summary>
internal readonly struct TableRun(Flowchart chart, IReadOnlyList<ReduceCall> calls, int[] input) : IHost<string>
{
    public int Length => input.Length;

    /// <summary>The tree of a blank-separated input, or null if it is rejected.</summary>
    public static string Tree(Flowchart chart, string input, TextWriter trace = null)
    {
        ReduceCall[] calls = [.. chart.Nodes.Select(node => node.Call).OfType<ReduceCall>().Distinct()];
        List<string> symbols = [.. chart.Symbols];
        int[] tape = [.. input.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => symbols.IndexOf(name))];
        var table = Table.Encode(chart, calls);
        var host = new TableRun(chart, calls, tape);
        return trace is null
            ? Machine.Run<string, TableRun>(table, host).Value
            : Machine.Run<string, TableRun, TextTracer<string>>(table, host, new(table, trace, value => value)).Value;
    }

    public int SymbolAt(int position) => input[position];

    public string ValueAt(int position) => chart.Symbols[input[position]];

    public string Reduce(int call, ReadOnlySpan<string> values) => $"{calls[call].P}({string.Join(' ', values)})";
}
