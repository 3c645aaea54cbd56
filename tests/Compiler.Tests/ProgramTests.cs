using PascalMinus.Analyzer;
using PascalMinus.Automata;
using PascalMinus.Codegen;

namespace PascalMinus.CompilerTests;

/// <summary>The examples and the test programs, each with its stored output.</summary>
public class ProgramTests
{
    private static readonly Lazy<Table> Reference = new(ShippedAnalyzer.BuildReferenceTable);

    public static TheoryData<string> Programs => [.. Pascal.StoredPrograms];

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_built_program_prints_its_stored_output(string program)
    {
        string path = Repository.PathOf(program), input = Path.ChangeExtension(path, ".in");
        using var scratch = new Scratch();
        Ending build = Pascal.Pmc("build", path, "-o", scratch.PathOf("out"));
        build.ExitCode.ShouldBe(0, build.Error);

        string assembly = scratch.PathOf($"out/{Path.GetFileNameWithoutExtension(path)}.dll");
        Ending run = scratch.Dotnet([assembly], File.Exists(input) ? File.ReadAllBytes(input) : null);
        run.ShouldBe(new Ending(0, File.ReadAllText(Path.ChangeExtension(path, ".out")).ReplaceLineEndings("\n"), ""));
    }

    [Fact]
    public void The_reference_analyzer_and_the_minimized_one_give_the_same_bytes()
    {
        Reference.Value.Nodes.Length.ShouldBeGreaterThan(ShippedAnalyzer.Table.Nodes.Length);
        foreach (string program in Pascal.StoredPrograms)
        {
            EmittedProgram minimized = Build(program, ShippedAnalyzer.Table), reference = Build(program, Reference.Value);
            minimized.Image.SequenceEqual(reference.Image).ShouldBeTrue(program);
            minimized.Symbols.SequenceEqual(reference.Symbols).ShouldBeTrue(program);
        }
    }

    [Fact]
    public void The_JIT_takes_every_method_of_every_program_as_a_script()
    {
        foreach (string program in Pascal.StoredPrograms)
        {
            Analysis analysis = Pascal.AnalyzeStored(program);
            Pascal.Jit(Pascal.Emit(analysis, Target.Script)).ShouldBePositive();
        }
    }

    [Fact]
    public void A_macro_stands_for_a_word_or_a_number_until_it_is_undefined() => Pascal.Run("""
        {$macro on}{$define integer := int64}{$define Base := 10}{$define Radix := Base}{$define start := begin}
        var n: integer;
        start n := 3000000000 * RADIX; {$undef integer} write(n, ' ', sizeof(integer)) end.
        """).ShouldBe("30000000000 4");

    private static EmittedProgram Build(string program, Table table) =>
        Pascal.Emit(Pascal.AnalyzeStored(program, new AnalysisOptions { Table = table }), Target.Executable);
}
