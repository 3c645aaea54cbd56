using PascalMinus.Automata.Minimization;
using PascalMinus.Automata.Proof;

namespace PascalMinus.Automata.Tests;

public sealed class MinimizerTests
{
    private const long SmallBudget = 100_000;

    private static readonly List<int[]> Inputs = Charts.Inputs(2, 6);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0)]
    [InlineData(1, SmallBudget)]
    [InlineData(2, SmallBudget)]
    [InlineData(3, SmallBudget)]
    public void Minimized_analyzers_meet_C1_to_C4(int k, long budget)
    {
        foreach (Random random in Effort.Seeds(40))
        {
            Flowchart original = RandomCharts.Any(random, k);
            Minimized minimized = Minimizer.Minimize(original, budget);
            Flowchart chart = Charts.Parse(minimized.Chart.Text());
            var conditions = new KikunoConditions(original, Inputs);
            string both = original.Text() + chart.Text();

            Prover.Compare(original, chart).Difference.ShouldBeNull(both);
            Inputs.Exists(input => Oracle.Differ(original, chart, input)).ShouldBeFalse(both);
            conditions.RejectsAtOnce(chart).ShouldBeTrue(both);
            conditions.ExaminesEachCellOnce(chart).ShouldBeTrue(both);
            KikunoConditions.LooksOnlyToDecide(chart).ShouldBeTrue(both);
            conditions.NeedsEveryWrite(chart).ShouldBeTrue(both);
            minimized.LowerBound.ShouldBeInRange(1, chart.Nodes.Count, both);
        }
    }

    [Fact]
    public void The_checks_of_C2_to_C4_catch_analyzers_that_break_them()
    {
        Flowchart row = Charts.Parse(Charts.Row);
        var conditions = new KikunoConditions(row, Inputs);

        conditions.RejectsAtOnce(Changed("a -> more, $ -> yes", "a -> more, $ -> yes, b -> join")).ShouldBeFalse();
        conditions.ExaminesEachCellOnce(Changed("more: STACK -> join", "more: STACK -> again\nagain: TOP a -> join"))
            .ShouldBeFalse();
        KikunoConditions.LooksOnlyToDecide(Changed("start:", "early: LOOK a -> start\nstart:")).ShouldBeFalse();
        conditions.NeedsEveryWrite(Changed("start:", "mark: WRITE c -> start\nstart:")).ShouldBeFalse();

        static Flowchart Changed(string old, string now) => Charts.Parse(Charts.Row.Replace(old, now));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Exhaustive_search_finds_no_shorter_analyzer_for_tiny_ones(int k)
    {
        HashSet<string> tried = [];
        foreach (Random random in Effort.Seeds(80))
        {
            Minimized minimized = Minimizer.Minimize(RandomCharts.Grown(random, k, random.Next(6, 20)));
            Flowchart chart = minimized.Chart;
            if (chart.Nodes.Count > 9 || !tried.Add(chart.Text()))
                continue;

            minimized.IsExact.ShouldBeTrue(chart.Text());
            (ExhaustiveSearch.Find(chart, chart.Nodes.Count - 1)?.Text()).ShouldBeNull(chart.Text());
            ExhaustiveSearch.Find(chart, chart.Nodes.Count).ShouldNotBeNull(chart.Text());
        }
        tried.Count.ShouldBeGreaterThan(15);
    }

    [Fact]
    public void The_exact_search_beats_greedy_merging_at_times_and_never_its_lower_bound()
    {
        int wins = 0;
        foreach (Random random in Effort.Seeds(100))
        {
            Flowchart original = RandomCharts.Any(random, 1);
            (Minimized greedy, Minimized searched) =
                (Minimizer.Minimize(original, 0), Minimizer.Minimize(original, SmallBudget));

            searched.Chart.Nodes.Count.ShouldBeInRange(greedy.LowerBound, greedy.Chart.Nodes.Count, original.Text());
            wins += searched.Chart.Nodes.Count < greedy.Chart.Nodes.Count ? 1 : 0;
        }
        wins.ShouldBeGreaterThan(0);
    }

    [Fact]
    public void Minimizing_again_changes_nothing()
    {
        foreach (Random random in Effort.Seeds(60))
        {
            Flowchart once = Minimizer.Minimize(RandomCharts.Any(random, 2), SmallBudget).Chart;

            Minimizer.Minimize(once, SmallBudget).Chart.Text().ShouldBe(once.Text());
        }
    }

    [Theory]
    [InlineData(AnalysisGrammarTests.Sums)]
    [InlineData(AnalysisGrammarTests.NeedsTwo)]
    public void The_analyzers_of_real_grammars_shrink_and_meet_the_conditions(string grammar)
    {
        Flowchart reference = AnalysisGrammarTests.Reference(grammar);
        Flowchart chart = ProvedAnalyzer.Make(reference, budget: SmallBudget).Minimized.Chart;
        var conditions = new KikunoConditions(reference, Charts.Inputs(reference.End, 4));

        chart.Nodes.Count.ShouldBeLessThan(reference.Nodes.Count * 2 / 3);
        (conditions.RejectsAtOnce(chart), conditions.ExaminesEachCellOnce(chart)).ShouldBe((true, true));
        (KikunoConditions.LooksOnlyToDecide(chart), conditions.NeedsEveryWrite(chart)).ShouldBe((true, true));
    }

    [Fact]
    public void An_analyzer_that_accepts_nothing_becomes_one_reject() =>
        Minimizer.Minimize(Charts.Parse("alphabet a\nn0: STACK -> n1\nn1: RED 1 P R x -> n2, else -> n1\nn2: ACCEPT"))
            .Chart.Text().ShouldBe("alphabet a\nn0: REJECT\n");

    [Fact]
    public void Control_symbols_get_names_that_the_alphabet_does_not_use()
    {
        Flowchart chart = Charts.Parse(AnalysisGrammarTests.Reference(AnalysisGrammarTests.Sums).Text().Replace(" l ", " c0 "));

        Flowchart minimized = Charts.Parse(Minimizer.Minimize(chart, budget: 0).Chart.Text());

        minimized.Text().ShouldContain("WRITE c1");
        Prover.Compare(chart, minimized).Difference.ShouldBeNull();
    }

    // Its trees are suffixes of the input, and to tell all those apart would take 2^30 nonterminals.
    [Fact]
    public void An_analyzer_whose_backwards_deterministic_grammar_is_exponential_is_minimized_all_the_same() =>
        ProvedAnalyzer.Make(Charts.WithFixedSymbol(30, fromTheRight: true), budget: 0).Minimized.Chart.Nodes.Count.ShouldBe(36);

    [Fact]
    public void The_gate_refuses_a_table_that_differs_from_its_reference()
    {
        var table = Table.Encode(Charts.Parse(Charts.Row.Replace("P R", "P Other")));

        Should.Throw<ProofFailedException>(() => new ProvedAnalyzer(Charts.Parse(Charts.Row), table, 1)).Message
            .ShouldContain("input: a a\n");
    }
}
