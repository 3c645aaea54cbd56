using PascalMinus.Automata.Proof;
using PascalMinus.Text;

namespace PascalMinus.Automata.Tests;

public sealed class FlowchartFileTests
{
    private const string Everything = """
        alphabet a b
        n0: LOOK a -> n1, $ -> n2, else -> no
        n1: AHEAD -> n2
        n2: STACK -> n3
        n3: TOP a -> n4, else -> no
        n4: WRITE c1 -> n5
        n5: RED 2 P R -> n6
        n6: RED 1 P R c1 -> n0, c2 -> yes
        yes: ACCEPT
        no: REJECT

        """;

    [Theory]
    [InlineData("\n", "\n")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "  # a comment: -> ,\n\n\t")]
    [InlineData(" -> ", "->")]
    [InlineData(", ", ",")]
    [InlineData(": ", ":")]
    [InlineData(": ", " : ")]
    [InlineData(" ", "\t\u00A0")]
    [InlineData("STACK", "stack")]
    public void Layout_does_not_matter(string old, string now) =>
        Charts.Parse(Everything.Replace(old, now)).Text().ShouldBe(Everything);

    [Theory]
    [InlineData("alphabet := , - > ( é\nelse: LOOK := -> else, , -> else, - -> else, > -> else, é -> else\n")]
    [InlineData("alphabet\nalphabet: RED 1 else $ $ -> alphabet, else -> alphabet\n")]
    public void Symbols_and_names_may_be_odd(string text) => Charts.Parse(text).Text().ShouldBe(text);

    [Theory]
    [InlineData("", "(1,1): error PM5001: expected 'alphabet', but found the end of the file")]
    [InlineData("# x\nn0: ACCEPT", "(2,1): error PM5001: expected 'alphabet', but found 'n0:'")]
    [InlineData("alphabet a\nACCEPT", "(2,1): error PM5001: expected a label and ':', but found 'ACCEPT'")]
    [InlineData("alphabet a\nn: PUSH",
        "(2,4): error PM5001: expected LOOK, AHEAD, STACK, TOP, WRITE, RED, ACCEPT or REJECT, but found 'PUSH'")]
    [InlineData("alphabet a\nn: STACK", "(2,9): error PM5001: expected '->', but found the end of the line")]
    [InlineData("alphabet a\nn: STACK ->", "(2,12): error PM5001: expected a label, but found the end of the line")]
    [InlineData("alphabet a\nn: LOOK", "(2,8): error PM5001: expected a symbol or 'else', but found the end of the line")]
    [InlineData("alphabet a\nn: LOOK a -> n $ -> n", "(2,16): error PM5001: expected ',' or the end of the line, but found '$'")]
    [InlineData("alphabet a\nn: WRITE -> n", "(2,10): error PM5001: expected a symbol, but found '->'")]
    [InlineData(
        "alphabet a\nn: RED 0 P R -> n", "(2,8): error PM5001: expected a number of cells from 1 to 2147483647, but found '0'")]
    [InlineData("alphabet a\nn: RED 1 P -> n", "(2,12): error PM5001: expected the name of routine R, but found '->'")]
    [InlineData("alphabet a\nn: ACCEPT \u001B[0m", "(2,11): error PM5001: expected the end of the line, but found '?[0m'")]
    [InlineData("alphabet a a\nn: ACCEPT", "(1,12): error PM5002: 'a' is defined twice")]
    [InlineData("alphabet a\nn: ACCEPT\nn: REJECT", "(3,1): error PM5002: 'n' is defined twice")]
    [InlineData("alphabet a\nn: WRITE c -> m\nm: LOOK c -> n", "(3,9): error PM5003: 'c' is not in the alphabet")]
    [InlineData(
        "alphabet a, b\nn: ACCEPT",
        "(1,10): error PM5004: 'a,' cannot be an input symbol; blanks part the symbols, and '$', 'else' and '->' are reserved")]
    [InlineData("alphabet a", "(1,11): error PM5005: the flowchart has no nodes")]
    [InlineData("alphabet a\nn: STACK -> m", "(2,13): error PM5006: no node has the label 'm'")]
    [InlineData("alphabet a\nn: LOOK a -> n, a -> n", "(2,17): error PM5007: this branch already has an arm for 'a'")]
    [InlineData("alphabet a\nn: AHEAD -> t\nt: TOP a -> n",
        "(2,13): error PM5008: 't' is a TOP, which may come only directly after a STACK")]
    [InlineData(
        "alphabet a\nt: TOP a -> n\nn: ACCEPT", "(2,1): error PM5008: 't' is a TOP, which may come only directly after a STACK")]
    public void A_malformed_file_gets_a_positioned_error(string text, string error) =>
        Read(text).Errors.ShouldHaveSingleItem().ToString().ShouldBe("f" + error);

    [Fact]
    public void Each_faulty_line_is_reported() =>
        Read("alphabet a\nn: PUSH\nm: STACK -> n\nk: LOOK b -> m").Errors.Select(error => error.Line).ShouldBe([2, 4]);

    [Fact]
    public void A_damaged_file_gets_errors_or_is_a_flowchart_that_every_tool_can_take()
    {
        string[] pieces =
            ["->", ",", ":", "#", "\n", " ", "$", "else", "a", "n0", "n3", "0", "3", "TOP", "AHEAD", "RED", "\0", "\uD800"];
        string[] samples = [Everything, Charts.Row, File.ReadAllText(Repository.PathOf("examples/analyzers/brackets.flow"))];
        int read = 0;
        foreach (Random random in Effort.Seeds(2000))
        {
            string text = RandomCharts.Pick(random, samples);
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length), from = random.Next(text.Length);
                string piece = random.Next(2) == 0
                    ? RandomCharts.Pick(random, pieces)
                    : text[from..Math.Min(text.Length, from + random.Next(9))];
                text = text[..at] + piece + text[Math.Min(text.Length, at + random.Next(4))..];
            }

            (Flowchart chart, IReadOnlyList<Diagnostic> errors) = Read(text);
            (chart is null).ShouldBe(errors.Count > 0, text);
            errors.All(error => error.Render().Contains('^') && !error.Message.Any(char.IsControl)).ShouldBeTrue(text);
            if (chart is null)
                continue;
            read++;
            Charts.Parse(chart.Text()).Text().ShouldBe(chart.Text());
            try
            {
                Prover.Compare(chart, Charts.Parse(ProvedAnalyzer.Make(chart, budget: 1000).Minimized.Chart.Text()))
                    .Difference.ShouldBeNull(text);
            }
            catch (LimitException limit)
            {
                limit.Message.ShouldContain("k is limited", customMessage: text);
            }
        }
        read.ShouldBeGreaterThan(30);
    }

    private static (Flowchart Chart, IReadOnlyList<Diagnostic> Errors) Read(string text)
    {
        var diagnostics = new DiagnosticBag(new SourceText("f", text));
        return (FlowchartReader.Read(diagnostics), diagnostics.ToList());
    }
}
