using PascalMinus.Automata.Construction;
using PascalMinus.Text;

namespace PascalMinus.Automata.Tests;

/// <summary>Seeded analyzers over a and b that accept something.</summary>
internal static class RandomCharts
{
    private const int End = 2;

    private static readonly string[] Symbols = ["a", "b", "$", "c", "d"];
    private static readonly int[] Controls = [0, 1, 3, 4];
    private static readonly ReduceCall[] Calls =
        [new(1, "P", "R"), new(1, "Q", "R"), new(2, "P", "R"), new(2, "P", "R"), new(3, "P", "S")];
    private static readonly List<int[]> Probes = Charts.Inputs(End, 4).FindAll(input => input.Length > 1);

    private static readonly Operation[] Operations =
    [
        Operation.Stack, Operation.Stack, Operation.Stack, Operation.Look, Operation.Look, Operation.Look, Operation.Ahead,
        Operation.Top, Operation.Write, Operation.Reduce, Operation.ReduceAndBranch, Operation.ReduceAndBranch,
    ];

    /// <summary>One of the three kinds of analyzer below. In all, LH stays fewer than k cells ahead.</summary>
    public static Flowchart Any(Random random, int k) => random.Next(4) switch
    {
        0 => FromGrammar(random, k),
        1 => Tangle(random, k, random.Next(5, 12)),
        _ => Grown(random, k, random.Next(6, 30)),
    };

    /// <summary>Nodes wired at random, so with dead ends, silent loops and needless steps.</summary>
    public static Flowchart Tangle(Random random, int k, int size)
    {
        while (true)
        {
            ChartNode[] nodes = [.. Enumerable.Range(1, size - 1).Select(_ => RandomNode(random, size)), new(Operation.Accept)];
            var chart = new Flowchart(Symbols, End, nodes);
            if (IsWellFormed(chart, k) && AcceptsEnough(chart, 1))
                return chart;
        }
    }

    /// <summary>Grown from the start, edge by edge, so that most nodes are live and the language is rich.</summary>
    public static Flowchart Grown(Random random, int k, int size)
    {
        while (true)
        {
            List<(ChartNode Node, int Ahead)> grown = [];
            Target(ahead: 0, afterStack: false);
            List<ChartNode> nodes = [];
            while (nodes.Count < grown.Count)
            {
                (ChartNode node, int ahead) = grown[nodes.Count];
                ahead = Math.Max(0, ahead + HeadMove(node));
                nodes.Add(node.Retargeted(_ => Target(ahead, node.Operation == Operation.Stack)));
            }
            var chart = new Flowchart(Symbols, End, nodes);
            if (AcceptsEnough(chart, 3))
                return chart;

            int Target(int ahead, bool afterStack)
            {
                bool Fits(ChartNode node) => (afterStack || node.Operation != Operation.Top) && ahead + HeadMove(node) < k;
                int[] old = [.. Enumerable.Range(0, grown.Count).Where(i => grown[i].Ahead == ahead && Fits(grown[i].Node))];
                if (old.Length > 0 && random.Next(size) < grown.Count)
                    return Pick(random, old);
                ChartNode node;
                do
                    node = grown.Count > 2 && random.Next(10) == 0 ? new ChartNode(Operation.Accept) : RandomNode(random, 1);
                while (!Fits(node));
                grown.Add((node, ahead));
                return grown.Count - 1;
            }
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
            Flowchart chart = AnalysisGrammarReader.Read(Symbols[..End], diagnostics)?.BuildReference(diagnostics);
            if (chart is not null && IsWellFormed(chart, k))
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
            int old = successors.Length > 0 && random.Next(3) > 0 ? Pick(random, successors) : ChartNode.Nowhere;
            Flowchart mutant = chart.With(at, old == ChartNode.Nowhere
                ? RandomNode(random, chart.Nodes.Count)
                : chart.Nodes[at].Retargeted(next => next == old ? target : next));
            if (IsWellFormed(mutant, k))
                return mutant;
        }
    }

    public static T Pick<T>(Random random, IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private static ChartNode RandomNode(Random random, int size)
    {
        var node = new ChartNode(Pick(random, Operations), random.Next(size)) { Symbol = Pick(random, Controls) };
        if (node.Operation is Operation.Reduce or Operation.ReduceAndBranch)
            node = node with { Call = Pick(random, Calls) };
        if (!node.IsBranch)
            return node;
        int[] symbols = node.Operation switch { Operation.Look => [0, 1, End], Operation.Top => [0, 1], _ => Controls };
        Arm[] arms = [.. symbols.Where(_ => random.Next(3) > 0).Select(symbol => new Arm(symbol, random.Next(size)))];
        return node with { Arms = arms, Next = arms.Length > 0 && random.Next(3) == 0 ? ChartNode.Nowhere : node.Next };
    }

    private static int HeadMove(ChartNode node) => node.Operation switch { Operation.Ahead => 1, Operation.Stack => -1, _ => 0 };

    private static bool AcceptsEnough(Flowchart chart, int count) =>
        Probes.Where(input => Oracle.Run(chart, input)[^1].Operation == Operation.Accept).Skip(count - 1).Any();

    private static bool IsWellFormed(Flowchart chart, int k)
    {
        bool IsTop(int node) => chart.Nodes[node].Operation == Operation.Top;
        if (IsTop(0) || chart.Nodes.Any(node => node.Operation != Operation.Stack && node.Successors.Any(IsTop)))
            return false;

        var reached = new Numbering<(int Node, int Ahead)>();
        reached.Number((0, 0));
        for (int i = 0; i < reached.Count; i++)
        {
            ChartNode node = chart.Nodes[reached[i].Node];
            int ahead = Math.Max(0, reached[i].Ahead + HeadMove(node));
            if (ahead == k)
                return false;
            foreach (int next in node.Successors)
                reached.Number((next, ahead));
        }
        return true;
    }
}
