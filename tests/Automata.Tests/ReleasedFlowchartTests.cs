using PascalMinus.Automata.Proof;

namespace PascalMinus.Automata.Tests;

/// <summary>
/// Files that users of version 0.1.0 may have. Its pmc wrote shown.flow and minimized.flow from typed.flow, and compiler.flow
/// from its own analyzer.
/// </summary>
public sealed class ReleasedFlowchartTests
{
    [Theory]
    [InlineData("typed", "shown")]
    [InlineData("shown", "shown")]
    [InlineData("minimized", "minimized")]
    [InlineData("compiler", "compiler")]
    public void A_file_is_read_whole(string file, string printed) => Charts.Parse(TextOf(file)).Text().ShouldBe(TextOf(printed));

    [Theory]
    [InlineData("typed")]
    [InlineData("minimized")]
    public void A_file_keeps_its_meaning(string file)
    {
        Flowchart chart = Charts.Parse(TextOf(file));

        Replay.Of(chart, ["A", ":="]).Render("it").ShouldBe(
            "it accepts after\n  STACK A\n  STACK :=\n  RED 1 Leaf.Make none\n  RED 2 Pair' Log\n  RED 1 first none\n");
        Replay.Of(chart, ["A", "é"]).Ending.ShouldBe(ReplayEnding.Rejects);
        Prover.Compare(chart, Charts.Parse(TextOf("shown"))).Difference.ShouldBeNull();
    }

    private static string TextOf(string file) =>
        File.ReadAllText(Repository.PathOf($"tests/Automata.Tests/Released/{file}.flow"));
}
