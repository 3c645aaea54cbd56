using System.Text.RegularExpressions;

namespace PascalMinus.Automata.Tests;

public sealed class MachineTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_table_runs_as_its_flowchart_is_defined_to(int k)
    {
        List<int[]> inputs = Charts.Inputs(2, 5);
        foreach (Random random in Effort.Seeds(40))
        {
            Flowchart chart = RandomCharts.Any(random, k);
            var table = Table.Encode(chart);
            foreach (int[] input in inputs)
            {
                List<Step> steps = Oracle.Run(chart, input);
                if (steps[^1].Operation is not (Operation.Accept or Operation.Reject))
                    continue;
                MachineResult<int> outcome = Machine.Run<int, CountingHost>(table, new CountingHost(input));

                outcome.Accepted.ShouldBe(steps[^1].Operation == Operation.Accept, chart.Text());
                outcome.Value.ShouldBe(outcome.Accepted ? steps.Count(step => step.Call is not null) : 0, chart.Text());
            }
        }
    }

    [Fact]
    public void A_stack_of_a_million_cells_takes_no_call_depth() =>
        Machine.Run<int, CountingHost>(Table.Encode(Charts.WithFixedSymbol(0, fromTheRight: true)), new(new int[1_000_000]))
            .ShouldBe(new MachineResult<int>(true, 1_000_000, 999_999));

    [Fact]
    public void Steps_allocate_nothing()
    {
        var table = Table.Encode(Charts.Parse(Charts.Row));
        var host = new CountingHost(new int[1_000_000]);
        long before = GC.GetAllocatedBytesForCurrentThread();

        MachineResult<int> outcome = Machine.Run<int, CountingHost>(table, host);

        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(10_000);
        outcome.Accepted.ShouldBeTrue();
    }

    [Fact]
    public void A_trace_shows_each_step_with_both_heads_and_both_tracks()
    {
        var trace = new StringWriter();

        TableRun.Tree(Charts.Parse("""
            alphabet a
            n0: WRITE c -> n1
            n1: AHEAD -> n2
            n2: STACK -> n3
            n3: RED 1 P R c -> n4
            n4: ACCEPT
            """), "a", trace).ShouldBe("P(a)");

        Regex.Replace(trace.ToString(), " +", " ").Split('\n').ShouldBe(
        [
            "n0 WRITE c NH=0 LH=0 [|]",
            "n1 AHEAD NH=0 LH=0 [c|]",
            "n2 STACK NH=0 LH=1 [c|]",
            "n3 RED 1 P R NH=1 LH=1 [c|] [a|a]",
            "n4 ACCEPT NH=1 LH=1 [c|] [|P(a)]",
            "",
        ]);
    }

    /// <summary>A cell's value is the number of REDs that made it.</summary>
    private readonly struct CountingHost(int[] input) : IHost<int>
    {
        public int Length => input.Length;

        public int SymbolAt(int position) => input[position];

        public int ValueAt(int position) => 0;

        public int Reduce(int call, ReadOnlySpan<int> values)
        {
            int count = 1;
            foreach (int value in values)
                count += value;
            return count;
        }
    }
}
