using PascalMinus.Checks.Builds;
using PascalMinus.Checks.Generation;
using PascalMinus.Codegen;

namespace PascalMinus.CompilerTests;

public class GeneratedProgramTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 20)];

    // A script keeps its globals in fields, so the range analysis knows less and the two are compiled differently.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_method_compiles_and_a_script_prints_what_the_program_does(int seed)
    {
        bool isExtended = seed > 8;
        string source = ProgramGenerator.Generate(seed, isExtended ? Level.Extended : Level.Minus);
        Pascal.Analyze(source).Gate.Dialect.ShouldBe(isExtended ? Dialect.Extended : Dialect.Minus);
        Pascal.Jit(Pascal.Emit(Pascal.Analyze(source))).ShouldBePositive();

        using var output = new StringWriter();
        new PascalEngine().Compile(source).Run(new RunOptions { Output = output });
        output.ToString().ShouldNotBeEmpty();
        Pascal.Run(source).ShouldBe(output.ToString().ReplaceLineEndings("\n"));
    }

    // Three rounds of the seven kinds of program bring each to both targets.
    [Fact]
    public void Programs_with_side_effects_and_faults_behave_alike_in_every_build()
    {
        Finding[] findings = [.. Enumerable.Range(1, 21).Select(seed => Specimen.Of(seed).Compare())];
        findings.Index().Where(x => x.Item.Difference is not null).Select(x => $"seed {x.Index + 1}: {x.Item}").ShouldBeEmpty();
        findings.Select(finding => finding.FaultCode).Distinct().Count().ShouldBeGreaterThan(4);
    }

    [Theory]
    [InlineData("write(1); write(2)", "write(1); write(3)", "line 1 is '12', not '13'")]
    [InlineData("write(1 div n)", "write(1)", "PM3004: division of 1 by zero (line 1, column 65), not no fault")]
    [InlineData("write(1 div n)", " write(1 div n)", "column 65), not PM3004: division of 1 by zero (line 1, column 66)")]
    [InlineData("m := 1; n := 1 div n", "m := 2; n := 1 div n", "after the fault, line 1 is '1', not '2'")]
    public void The_comparison_sees_output_faults_their_places_and_the_globals_afterwards(string one, string other, string seen)
    {
        var build = new Build(Target.Script, Optimizes: true) { Examiner = "q" };
        Behaviour Run(string body) => build.Run($"var m, n: byte; procedure q; begin write(m) end; begin  {body} end.");
        Run(one).DifferenceFrom(Run(one)).ShouldBeNull();
        Run(one).DifferenceFrom(Run(other)).ShouldEndWith(seen);
    }
}
