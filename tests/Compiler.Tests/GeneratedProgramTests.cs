using PascalMinus.Checks.Generation;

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
}
