using PascalMinus.Automata.Proof;

namespace PascalMinus.Automata.Tests;

public sealed class ProverTests
{
    private const string Nothing = "alphabet a b\nno: REJECT";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_prover_agrees_with_enumeration_on_random_analyzers_and_their_mutants(int k)
    {
        const int Bound = 6;
        List<int[]> inputs = Charts.Inputs(2, Bound);
        int equivalent = 0, different = 0;
        foreach (Random random in Effort.Seeds(70))
        {
            Flowchart a = RandomCharts.Any(random, k);
            Flowchart[] others =
                [RandomCharts.Any(random, 1), .. Enumerable.Range(0, 5).Select(_ => RandomCharts.Mutant(random, a, k))];
            foreach (Flowchart b in others)
            {
                int? shortest = inputs.Find(input => Oracle.Differ(a, b, input))?.Length;
                IReadOnlyList<string> found = Prover.Compare(a, b).Difference?.Input;

                (found?.Count <= Bound ? found.Count : (int?)null).ShouldBe(shortest, a.Text() + b.Text());
                if (found is not null)
                    Oracle.Differ(a, b, Oracle.Numbers(a, found)).ShouldBeTrue(a.Text() + b.Text());
                (equivalent, different) = found is null ? (equivalent + 1, different) : (equivalent, different + 1);
            }
        }
        Math.Min(equivalent, different).ShouldBeGreaterThan(50);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_difference_that_first_appears_after_50_symbols_is_found(bool fromTheRight)
    {
        Difference difference =
            Prover.Compare(Charts.WithFixedSymbol(50, fromTheRight), Charts.WithFixedSymbol(50, fromTheRight, "else"))
                .Difference;

        difference.Input.Count.ShouldBe(51);
        difference.Input[50].ShouldBe("b");
        (difference.First.Ending, difference.Second.Ending).ShouldBe((ReplayEnding.Rejects, ReplayEnding.Accepts));
    }

    [Theory]
    // It rejects later, and looks two cells ahead for nothing.
    [InlineData("""
        alphabet a b
        n0: AHEAD -> n1
        n1: LOOK b -> n5, else -> n2
        n2: STACK -> n3
        n3: TOP a -> n4, b -> n5
        n4: LOOK $ -> yes, else -> n6
        n5: STACK -> n5
        n6: STACK -> n7
        n7: TOP a -> n8
        n8: RED 2 P R -> n4
        yes: ACCEPT
        """)]
    // It loops where the other rejects: on LOOK, on WRITE, on RED, and on AHEAD.
    [InlineData("""
        alphabet b a
        n0: LOOK a -> n1, b -> n0, $ -> far
        n1: STACK -> n2
        n2: LOOK a -> n3, b -> red, $ -> yes
        n3: STACK -> n4
        n4: RED 2 P R x -> write, else -> n2
        red: RED 1 P R x -> yes, else -> red
        write: WRITE x -> write
        far: AHEAD -> far
        yes: ACCEPT
        """)]
    // It writes input symbols as control symbols, and has a symbol more that it never accepts.
    [InlineData("""
        alphabet a b c
        n0: WRITE b -> n1
        n1: STACK -> n2
        n2: TOP a -> n3
        n3: LOOK a -> n4, else -> yes
        n4: STACK -> n5
        n5: RED 2 P R b -> n3, a -> n0
        yes: ACCEPT
        """)]
    public void What_happens_between_events_and_on_rejected_input_does_not_count(string other)
    {
        Prover.Compare(Charts.Parse(Charts.Row), Charts.Parse(other)).Difference.ShouldBeNull();
        Prover.Compare(Charts.Parse(other), Charts.Parse(Charts.Row)).Difference.ShouldBeNull();
    }

    [Theory]
    [InlineData("n0: ACCEPT")]
    [InlineData("n0: STACK -> n1\nn1: STACK -> n2\nn2: ACCEPT")]
    [InlineData("n0: STACK -> n1\nn1: RED 2 P R -> n2\nn2: ACCEPT")]
    [InlineData("n0: LOOK $ -> n1\nn1: STACK -> n2\nn2: ACCEPT")]
    [InlineData("n0: AHEAD -> n1\nn1: LOOK a -> n2\nn2: STACK -> n3\nn3: ACCEPT")]
    [InlineData("n0: AHEAD -> n1\nn1: LOOK $ -> n2\nn2: AHEAD -> n3\nn3: LOOK a -> n4\nn4: STACK -> n5\nn5: ACCEPT")]
    public void An_operation_out_of_place_rejects(string nodes) =>
        Prover.Compare(Charts.Parse($"alphabet a b\n{nodes}"), Charts.Parse(Nothing)).Difference.ShouldBeNull();

    [Fact]
    public void Else_does_not_stand_for_symbols_outside_the_alphabet()
    {
        const string Nodes = "\nn0: LOOK else -> n1\nn1: STACK -> n2\nn2: ACCEPT";

        Prover.Compare(Charts.Parse("alphabet a" + Nodes), Charts.Parse("alphabet z a" + Nodes))
            .Difference.Input.ShouldBe(["z"]);
    }

    [Fact]
    public void A_machine_that_loops_on_the_counterexample_is_said_to()
    {
        Flowchart looping = Charts.Parse("alphabet a b\nn0: STACK -> n1\nn1: RED 1 P R -> n1");

        Prover.Compare(Charts.Parse(Charts.Row), looping).Difference.Render("A", "B")
            .ShouldBe("input: a\nA accepts after\n  STACK a\nB loops forever after\n  STACK a\n  RED 1 P R\n");
    }

    [Fact]
    public void Look_ahead_without_bound_meets_a_stated_limit()
    {
        Flowchart scanning =
            Charts.Parse("alphabet a\nlook: LOOK a -> on, $ -> n\non: AHEAD -> look\nn: STACK -> yes\nyes: ACCEPT");

        Should.Throw<LimitException>(() => Prover.Compare(scanning, scanning)).Message
            .ShouldBe("node 'on' can move LH 16 cells ahead of NH, and k is limited to 16");
    }

    [Fact]
    public void A_shortest_input_of_exponential_length_is_printed_up_to_a_stated_limit()
    {
        Prover.Compare(Doubling(12), Charts.Parse(Nothing)).Difference.Input.Count.ShouldBe(4096);
        Should.Throw<LimitException>(() => Prover.Compare(Doubling(70), Charts.Parse(Nothing))).Message
            .ShouldBe("the analyzers differ, but only on inputs beyond the limit of 1,000,000 symbols");

        static Flowchart Doubling(int levels) => AnalysisGrammarTests.Reference(
            string.Concat(Enumerable.Range(0, levels)
                .Select(i => $"N{i} = N{i + 1} N{i + 1} -> none .\n")) + $"N{levels} = a -> none .");
    }
}
