using PascalMinus.Automata.Construction;
using PascalMinus.Text;

namespace PascalMinus.Automata.Tests;

/// <summary>Seeded analyzers over a and b that accept something.</summary>
internal static class RandomCharts
{
    private const int End = 2;

    private static readonly string[] Symbols = ["a", "b", "$", "c", "d"];
    private static readonly int[] Controls = [0, 1, 3, 4];
    private static readonly Call[] Calls = [new(1, "P", "R"), new(1, "Q", "R"), new(2, "P", "R"), new(2, "P", "R"), new(3, "P", "S")];
    private static readonly List<int[]> Probes = Charts.Inputs(End, 4);

    private static readonly Operation[] Operations =
    [
        Operation.Stack, Operation.Stack, Operation.Stack, Operation.Look, Operation.Look, Operation.Look, Operation.Ahead,
        Operation.Top, Operation.Write, Operation.Reduce, Operation.ReduceAndBranch, Operation.ReduceAndBranch,
    ];

    /// <summary>Either kind of analyzer below.</summary>
    public static Flowchart Any(Random random, int k) => random.Next(3) == 0 ? FromGrammar(random, k) : Tangle(random, k, random.Next(5, 16));

    /// <summary>Nodes wired at random, so with dead ends, silent loops and needless steps. LH stays fewer than k cells ahead.</summary>
    public static Flowchart Tangle(Random random, int k, int size)
    {
        while (true)
        {
            Node[] nodes = [.. Enumerable.Range(1, size - 1).Select(_ => RandomNode(random, size)), new(Operation.Accept)];
            var chart = new Flowchart(Symbols, End, nodes);
            if (IsWellFormed(chart, k) && Probes.Count(input => input.Length > 1 && Oracle.Meaning(chart, input) is not null) > 1)
                return chart;
        }
    }

    /// <summary>The reference analyzer of a random grammar.</summary>
    public static Flowchart FromGrammar(Random random, int k)
    {
        string[] words = ["a", "b", "a", "b", "S", "A", "B"];
        while (true)
        {
            string text = string.Concat(words[4..].Select(left => $"{left}: T = {string.Join('|', Some(3, Alternative))} .\n"));
            var diagnostics = new DiagnosticBag(new SourceText("g", text));
            if (AnalysisGrammarReader.Read(Symbols[..End], diagnostics)?.BuildReference(diagnostics) is { } chart && IsWellFormed(chart, k))
                return chart;
        }

        string Alternative() => $"{string.Join(' ', Some(3, () => Pick(random, words)))} -> X.P{random.Next(3)}";

        IEnumerable<string> Some(int most, Func<string> make) => Enumerable.Range(0, random.Next(most) + 1).Select(_ => make());
    }

    /// <summary>The same flowchart with one node or one edge changed.</summary>
    public static Flowchart Mutant(Random random, Flowchart chart, int k)
    {
        while (true)
        {
            int at = random.Next(chart.Nodes.Count), target = random.Next(chart.Nodes.Count);
            int[] successors = [.. chart.Nodes[at].Successors];
            int old = successors.Length > 0 && random.Next(3) > 0 ? Pick(random, successors) : Node.Nowhere;
            Flowchart mutant = chart.With(at, old == Node.Nowhere
                ? RandomNode(random, chart.Nodes.Count)
                : chart.Nodes[at].Retargeted(next => next == old ? target : next));
            if (IsWellFormed(mutant, k))
                return mutant;
        }
    }

    public static T Pick<T>(Random random, IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private static Node RandomNode(Random random, int size)
    {
        var node = new Node(Pick(random, Operations), random.Next(size)) { Symbol = Pick(random, Controls) };
        if (node.Operation is Operation.Reduce or Operation.ReduceAndBranch)
            node = node with { Call = Pick(random, Calls) };
        if (!node.IsBranch)
            return node;
        int[] symbols = node.Operation switch { Operation.Look => [0, 1, End], Operation.Top => [0, 1], _ => Controls };
        Arm[] arms = [.. symbols.Where(_ => random.Next(3) > 0).Select(symbol => new Arm(symbol, random.Next(size)))];
        return node with { Arms = arms, Next = arms.Length > 0 && random.Next(3) == 0 ? Node.Nowhere : node.Next };
    }

    private static bool IsWellFormed(Flowchart chart, int k)
    {
        bool IsTop(int node) => chart.Nodes[node].Operation == Operation.Top;
        if (IsTop(0) || chart.Nodes.Any(node => node.Operation != Operation.Stack && node.Successors.Any(IsTop)))
            return false;

        var reached = new Numbering<(int Node, int Ahead)>();
        reached.Number((0, 0));
        for (int i = 0; i < reached.Count; i++)
        {
            Node node = chart.Nodes[reached[i].Node];
            int ahead = Math.Max(0, reached[i].Ahead + node.Operation switch { Operation.Ahead => 1, Operation.Stack => -1, _ => 0 });
            if (ahead == k)
                return false;
            foreach (int next in node.Successors)
                reached.Number((next, ahead));
        }
        return true;
    }
}
