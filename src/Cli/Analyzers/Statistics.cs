using PascalMinus.Automata;
using PascalMinus.Automata.Minimization;

namespace PascalMinus.Cli.Analyzers;

/// <summary>The report of <c>pmc analyzer stats</c>.</summary>
internal static class Statistics
{
    public static void Write(TextWriter output, Table before, Table after, Minimized minimized)
    {
        (Flowchart old, Flowchart now) = (before.Decode(), minimized.Chart);
        output.WriteLine($"{"",-12}{"before",10}{"after",10}");
        Row("nodes", old.Nodes.Count, now.Nodes.Count);
        Row("LOOKs", old.Count(Operation.Look), now.Count(Operation.Look));
        Row("WRITEs", old.Count(Operation.Write), now.Count(Operation.Write));
        Row("table bytes", before.Bytes, after.Bytes);
        output.WriteLine(minimized.Method);

        void Row(string name, int first, int second) => output.WriteLine($"{name,-12}{first,10}{second,10}");
    }
}
