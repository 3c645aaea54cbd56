using PascalMinus.Cli;

namespace PascalMinus.CompilerTests;

/// <summary>Command lines as newcomers type them, and the advice that they get.</summary>
public sealed class UsageTests : IDisposable
{
    private const string Echo = "var i: integer; begin for i := 1 to paramcount do write('[', paramstr(i), ']') end.";
    private const string Minus = "program p; begin write(1 + 2); write(3 * 4) end.";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("prog.pas", "to run the program, use: pmc run prog.pas\n")]
    [InlineData("prog 7", "to run the program, use: pmc run prog.pas 7\n")]
    [InlineData("--dialect iso prog.pas", "pmc run --dialect iso prog.pas\n")]
    [InlineData("compile prog.pas", "'compile' is not a command; use: pmc build\n")]
    [InlineData("grammar first g", "use: pmc grammar sets\n")]
    [InlineData("run prog", "there is no such file\npmc: did you mean: pmc run prog.pas\n")]
    [InlineData("build prgo.pas", "did you mean: pmc build prog.pas\n")]
    [InlineData("check prog.txt", "did you mean: pmc check prog.pas\n")]
    [InlineData("run other.pas", "cannot read 'other.pas': there is no such file\n")]
    public void A_line_that_misses_the_command_or_the_file_is_told_what_was_meant(string line, string advice)
    {
        scratch.Write("prog.pas", Echo);
        Ending ending = Process(line);
        (ending.ExitCode, ending.Output).ShouldBe((2, ""));
        ending.Error.ShouldEndWith(advice);
    }

    [Fact]
    public void What_another_compiler_made_of_the_source_leads_back_to_the_source()
    {
        string source = scratch.Write("prog.pas", Echo);
        Ending ending = Pascal.Pmc("check", scratch.Write("prog", [0x7F, .. "ELF"u8, 2, 1]));
        ending.ExitCode.ShouldBe(1);
        ending.Error.ShouldEndWith($"did you mean: pmc check {PathHints.Quoted(source)}\n");
    }

    [Theory]
    [InlineData("run --dialekt iso f.pas", "'--dialekt'; did you mean '--dialect'?")]
    [InlineData("run -dialect iso f.pas", "'-dialect'; did you mean '--dialect'?")]
    [InlineData("check f.pas --Encoding=866", "'--Encoding=866'; did you mean '--encoding'?")]
    [InlineData("build f.pas --lib", "'--lib'; did you mean '--library'?")]
    [InlineData("analyzer stats --budgit 5", "'--budgit'; did you mean '--budget'?")]
    [InlineData("run --fast f.pas", "'--fast' here; add --help to see those that there are")]
    public void An_unknown_option_is_named_as_one(string line, string message) =>
        Pascal.Pmc(line.Split(' ')).ShouldBe(new Ending(2, "", $"pmc: there is no option {message}\n"));

    [Theory]
    [InlineData("run p.pas --dialet iso", "[--dialet][iso]", true)]
    [InlineData("run p.pas -- --dialet iso", "[--dialet][iso]", false)]
    [InlineData("run p.pas --verbose -5 -high", "[--verbose][-5][-high]", false)]
    [InlineData("run p.pas /h /? build", "[/h][/?][build]", false)]
    [InlineData("run --dialect extended p.pas /h", "[/h]", false)]
    public void The_program_gets_its_arguments(string line, string received, bool warns)
    {
        const string Warning =
            "pmc: warning: '--dialet' goes to the program; did you mean '--dialect'? If not, put -- before it\n";
        scratch.Write("p.pas", Echo);
        Process(line).ShouldBe(new Ending(0, received, warns ? Warning : ""));
    }

    [Theory]
    [InlineData("-high(integer)", "-2147483647")]
    [InlineData("-pi * 0 - 1", "-1")]
    public void An_expression_may_start_like_an_option(string expression, string value) =>
        Pascal.Pmc("eval", expression).ShouldBe(new Ending(0, value + "\n", ""));

    [Theory]
    [InlineData("/?")]
    [InlineData("run /h")]
    [InlineData("run p.pas --help")]
    [InlineData("eval -h")]
    public void Help_is_still_given_where_it_is_asked_for(string line) =>
        Pascal.Pmc(line.Split(' ')).Output.ShouldContain("Usage:");

    [Fact]
    public void On_a_terminal_a_build_says_how_to_use_the_result()
    {
        string path = scratch.Write("my prog.pas", Echo), assembly = Path.Combine(scratch.Folder, "my prog.dll");
        Watched("build", path, $"-o{scratch.Folder}").ShouldBe($"Built. To run it: dotnet \"{assembly}\"\n");
        Watched("build", path, "--library", "-o", scratch.Folder).ShouldEndWith($"<Reference Include=\"{assembly}\" />\n");
        Pascal.Pmc("build", path, "-o", scratch.Folder).ShouldBe(new Ending(0, "", ""));
    }

    [Theory]
    [InlineData("PM0010")]
    [InlineData("PM0012")]
    public void Check_refuses_what_only_code_generation_finds(string code)
    {
        string path = scratch.Write("p.pas", code == "PM0010"
            ? $"begin write('{new string('a', 9 << 20)}', 'bc') end."
            : $"var a: array [0..9] of integer; x: integer; begin x := {Pascal.Repeat("a[", 2000)}0{new string(']', 2000)} end.");
        Ending check = Pascal.Pmc("check", path);
        check.ShouldBe(Pascal.Pmc("build", path, "-o", scratch.Folder));
        (check.ExitCode, check.Error.Contains($"error {code}")).ShouldBe((1, true));
    }

    [Fact]
    public void The_choice_of_Pascal_minus_is_noted_by_check_and_on_a_terminal()
    {
        string path = scratch.Write("p.pas", Minus);
        Ending check = Pascal.Pmc("check", path);
        check.ExitCode.ShouldBe(0);
        check.Error.ShouldMatch(@"^.*p\.pas: note: this program is read as Pascal-.*\{\$mode minus\}.*--dialect\n$");
        Watched("build", path, "-o", scratch.Folder).ShouldStartWith(check.Error);
        Process("run p.pas").ShouldBe(new Ending(0, "     3\n    12\n", ""));
    }

    [Theory]
    [InlineData(Minus, "minus")]
    [InlineData("{$mode minus} " + Minus, "auto")]
    [InlineData("program p; begin end.", "auto")]
    [InlineData("program p; begin write('a') end.", "auto")]
    public void There_is_no_note_where_the_dialect_was_chosen_or_does_not_show(string source, string dialect) =>
        Pascal.Pmc("check", "--dialect", dialect, scratch.Write("p.pas", source)).ShouldBe(new Ending(0, "", ""));

    private static string Watched(params string[] arguments)
    {
        using var error = new StringWriter { NewLine = "\n" };
        Program.Run(arguments, new Terminal(TextReader.Null, TextWriter.Null, error) { IsWatched = () => true }).ShouldBe(0);
        return error.ToString();
    }

    private Ending Process(string line) => scratch.Dotnet([Pascal.PmcPath, .. line.Split(' ')]);
}
