using System.Text;
using PascalMinus.Analyzer;
using PascalMinus.Cli;

namespace PascalMinus.Automata.Tests;

public sealed class AnalyzerCommandTests : IDisposable
{
    private static readonly string Brackets = Repository.PathOf("examples/analyzers/brackets.flow");
    private static readonly string Careless = Repository.PathOf("examples/analyzers/careless.flow");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void The_help_says_what_an_analyzer_is() => Pmc("--help").Output.ShouldContain("An analyzer is a stack machine");

    [Fact]
    public void Verify_proves_the_shipped_analyzer()
    {
        (int code, string output, _) = Pmc("verify");

        code.ShouldBe(0);
        output.ShouldStartWith("proved: ");
    }

    [Fact]
    public void Stats_compares_the_reference_with_the_shipped_analyzer() =>
        Pmc("stats").Output.ShouldMatch(
            $@"nodes +{ShippedAnalyzer.BuildReference().Nodes.Count} +{ShippedAnalyzer.Describe().Chart.Nodes.Count}\n");

    [Fact]
    public void Stats_takes_a_file() => Pmc("stats", Brackets).ShouldBe((0, """
                        before     after
        nodes               11         7
        LOOKs                3         0
        WRITEs               1         0
        table bytes        240       160
        exact: the lower bound is 7 nodes

        """, ""));

    [Fact]
    public void Minimize_prints_the_flowchart_that_the_manual_shows()
    {
        (int code, string output, string error) = Pmc("minimize", Brackets);

        (code, error).ShouldBe((0, "11 nodes to 7, proved; exact: the lower bound is 7 nodes\n"));
        File.ReadAllText(Repository.PathOf("docs/analyzer.md")).ShouldContain(output);
        Pmc("equiv", Brackets, Saved(output)).ShouldBe((0, "equivalent\n", ""));
    }

    [Fact]
    public void Minimize_says_when_it_was_greedy() =>
        Pmc("minimize", Saved(AnalysisGrammarTests.Reference(AnalysisGrammarTests.Sums).Text()), "--budget", "0").Error
            .ShouldMatch(@"greedy: .* the lower bound is \d+ nodes");

    [Fact]
    public void Equiv_gives_a_shortest_input_and_both_call_sequences() => Pmc("equiv", Brackets, Careless).ShouldBe((1, $"""
        different
        input: ( x (
        {Brackets} rejects after
          STACK (
          STACK x
          RED 1 Name none
        {Careless} accepts after
          STACK (
          STACK x
          RED 1 Name none
          STACK (
          RED 3 Group none

        """, ""));

    [Fact]
    public void What_show_prints_can_be_read_again() =>
        Pmc("equiv", Saved(Pmc("show").Output), Saved(Pmc("show", "--reference").Output)).Code.ShouldBe(0);

    [Fact]
    public void Show_prints_dot() => Pmc(
        "show", Saved("alphabet \" \\\nn: LOOK \" -> y, \\ -> y, else -> n\ny: ACCEPT"), "--format", "dot").Output.ShouldBe("""
        digraph analyzer {
          node [shape=box];
          start [shape=point];
          start -> 0;
          0 [label="n: LOOK", shape=diamond];
          0 -> 1 [label="\" \\"];
          0 -> 0 [label="else"];
          1 [label="y: ACCEPT", shape=oval];
        }

        """);

    [Fact]
    public void A_file_that_a_windows_editor_saved_is_read() =>
        Pmc("equiv", Brackets, Saved(File.ReadAllText(Brackets).ReplaceLineEndings("\r\n"), Encoding.Unicode)).Code.ShouldBe(0);

    [Fact]
    public void A_malformed_file_gets_its_line_and_an_underline()
    {
        string path = Saved("alphabet a\nn0: STACK -> n9\n");

        Pmc("equiv", Brackets, path).ShouldBe((1, "", $"""
            {path}(2,14): error PM5006: no node has the label 'n9'
                n0: STACK -> n9
                             ^^

            """));
    }

    [Fact]
    public void A_flowchart_beyond_a_limit_gets_a_message() =>
        Pmc("minimize", Saved("alphabet a\nlook: LOOK a -> on, $ -> yes\non: AHEAD -> look\nyes: ACCEPT"))
            .ShouldBe((2, "", "pmc: node 'on' can move LH 16 cells ahead of NH, and k is limited to 16\n"));

    [Theory]
    [InlineData("cannot read 'missing.flow'", "show", "missing.flow")]
    [InlineData("either a file or --reference", "show", "a.flow", "--reference")]
    [InlineData("'svg'", "show", "--format", "svg")]
    [InlineData("cannot be negative", "minimize", "a.flow", "--budget", "-1")]
    [InlineData("'many'", "minimize", "a.flow", "--budget", "many")]
    [InlineData("argument missing", "equiv", "a.flow")]
    public void Wrong_usage_exits_with_2(string message, params string[] arguments)
    {
        (int code, _, string error) = Pmc(arguments);

        code.ShouldBe(2);
        error.ShouldContain(message);
    }

    private static (int Code, string Output, string Error) Pmc(params string[] arguments)
    {
        (StringWriter output, StringWriter error) = (new() { NewLine = "\n" }, new() { NewLine = "\n" });
        int code = Program.Run(["analyzer", .. arguments], new Terminal(TextReader.Null, output, error));
        return (code, output.ToString(), error.ToString());
    }

    private string Saved(string text, Encoding encoding = null)
    {
        string path = Path.Combine(folder.FullName, Path.GetRandomFileName());
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding());
        return path;
    }
}
