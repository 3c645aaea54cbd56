using PascalMinus.Analyzer;
using PascalMinus.Automata.Proof;
using PascalMinus.Parser;

namespace PascalMinus.Automata.Tests;

public sealed class ShippedAnalyzerTests
{
    private static readonly Flowchart Reference = ShippedAnalyzer.BuildReference();
    private static readonly Flowchart Shipped = ShippedAnalyzer.Table.Decode();

    [Fact]
    public void Its_input_symbols_are_the_syntax_kinds() =>
        Shipped.Alphabet.Select(name => (int)Enum.Parse<SyntaxKind>(name, ignoreCase: true))
            .ShouldBe(Enumerable.Range(0, Enum.GetValues<SyntaxKind>().Length));

    [Fact]
    public void It_has_at_most_a_fifth_of_the_references_nodes() =>
        Shipped.Nodes.Count.ShouldBeLessThanOrEqualTo(Reference.Nodes.Count / 5);

    [Fact]
    public void It_looks_only_to_decide() => KikunoConditions.LooksOnlyToDecide(Shipped).ShouldBeTrue();

    [Fact]
    public void Both_tables_number_the_calls_alike() =>
        ShippedAnalyzer.BuildReferenceTable().Names.Split('\n')[1..].ShouldBe(ShippedAnalyzer.Table.Names.Split('\n')[1..]);

    [Fact]
    public void The_proof_fails_for_each_of_100_mutants()
    {
        var random = new Random(1);
        Dictionary<string, (int At, Flowchart Chart)> mutants = [];
        while (mutants.Count < 100)
        {
            int at = random.Next(Shipped.Nodes.Count);
            if (Mutated(random, Shipped.Nodes[at], kind: mutants.Count % 3) is { } node)
                mutants.TryAdd(Shipped.With(at, node).Text(), (at, Shipped.With(at, node)));
        }

        Parallel.ForEach(mutants.Values, mutant =>
        {
            Difference difference = Prover.Compare(Reference, mutant.Chart).Difference.ShouldNotBeNull($"node {mutant.At}");
            Oracle.Differ(Reference, mutant.Chart, Oracle.Numbers(Reference, difference.Input)).ShouldBeTrue();
        });
    }

    // The mutant counts program parameters in copies of the shipped nodes, and calls another routine for the 51st.
    [Fact]
    public void The_proof_fails_for_a_difference_that_first_appears_after_50_symbols()
    {
        const int Last = 51, Counted = (int)SyntaxKind.ProgramParameter;
        int size = Shipped.Nodes.Count;
        IEnumerable<ChartNode> copies = Enumerable.Range(0, Last + 1)
            .SelectMany(copy => Shipped.Nodes.Select(node => Copied(node, copy)));
        Flowchart mutant = Shipped with { Nodes = [.. copies] };

        int[] input = Oracle.Numbers(Reference, Prover.Compare(Reference, mutant).Difference.Input);

        input.Count(symbol => symbol == Counted).ShouldBe(Last);
        Oracle.Differ(Reference, mutant, input).ShouldBeTrue();

        ChartNode Copied(ChartNode node, int copy) => node switch
        {
            { Operation: Operation.Top } => node with
            {
                Arms =
                    [.. node.Arms.Select(arm => arm.Symbol == Counted ? arm with { Target = In(copy + 1, arm.Target) } : arm)],
            },
            { Call: not null } when copy == Last => node with { Call = node.Call with { R = "Other" } },
            _ => node.Retargeted(target => In(copy, target)),
        };

        int In(int copy, int node) => (Math.Min(copy, Last) * size) + node;
    }

    private static ChartNode Mutated(Random random, ChartNode node, int kind)
    {
        if (kind > 0)
        {
            if (node.Call is not { } call)
                return null;
            if (kind == 1)
                return node with { Call = random.Next(2) == 0 ? call with { P = "Other" } : call with { R = "Other" } };
            int step = call.Length == 1 || random.Next(2) == 0 ? 1 : -1;
            return node with { Call = call with { Length = call.Length + step } };
        }
        int target = random.Next(Shipped.Nodes.Count), arm = random.Next(node.Arms.Count);
        return node.Arms.Count == 0 || target == node.Arms[arm].Target || Shipped.Nodes[target].Operation == Operation.Top
            ? null
            : node with { Arms = [.. node.Arms.Select((old, i) => i == arm ? old with { Target = target } : old)] };
    }
}
