using System.Diagnostics;
using System.Globalization;
using PascalMinus.Analyzer;
using PascalMinus.Checks.Builds;
using PascalMinus.Codegen;
using PascalMinus.Lexer;
using Xunit.Abstractions;

namespace PascalMinus.CompilerTests;

/// <summary>
/// Mutants of the test programs, through all stages. Those that compile also run, under limits, with and without optimization.
/// FUZZ_SECONDS makes a long run, and FUZZ_SEED a different one.
/// </summary>
public class FuzzTests(ITestOutputHelper output)
{
    private const int UsualMutants = 1500;

    private static readonly string[] Oddities =
    [
        "0", "-1", "maxint", "high(int64)", "low(int64)", "nil", "[]", "[1..300]", "''", "'ab'", "1e308", "true",
        "input", "output^", "text", "int64", "cardinal", "string", "string[3]", "real", "char", "byte(300)",
        "exit", "break", "writeln", "eof", "random(9)", "result",
    ];

    [Fact]
    public void No_mutant_throws_or_gives_IL_that_the_JIT_refuses_or_depends_on_optimization()
    {
        string[] paths = [.. Pascal.StoredPrograms.Select(Repository.PathOf)];
        TokenList[] programs = [.. Pascal.StoredPrograms.Select(program => Pascal.AnalyzeStored(program).Tape.Tokens)];
        (int seconds, int first, int compiled) = (Setting("FUZZ_SECONDS"), Setting("FUZZ_SEED"), 0);
        var clock = Stopwatch.StartNew();
        List<string> failures = [];
        int seed = first;
        for (; failures.Count < 10 && (seconds > 0 ? clock.Elapsed.TotalSeconds < seconds : seed < first + UsualMutants); seed++)
        {
            var random = new Random(seed);
            int original = random.Next(programs.Length);
            string source = Mutate(programs[original], programs[random.Next(programs.Length)], random);
            try
            {
                compiled += Try(source, Path.ChangeExtension(paths[original], ".in"), random) ? 1 : 0;
            }
            catch (Exception e)
            {
                string path = Path.Combine(Path.GetTempPath(), $"mutant{seed}.pas");
                File.WriteAllText(path, source);
                failures.Add($"{path}: {string.Join('\n', e.ToString().Split('\n').Take(5))}");
            }
        }
        output.WriteLine($"{seed - first} mutants, of which {compiled} compiled and ran");
        failures.ShouldBeEmpty();
        compiled.ShouldBePositive();
    }

    private static int Setting(string name) =>
        int.Parse(Environment.GetEnvironmentVariable(name) ?? "0", CultureInfo.InvariantCulture);

    private static bool Try(string source, string inputFile, Random random)
    {
        Analysis analysis = Pascal.Analyze(source, random.Next(4) == 0 ? (Dialect)random.Next(4) : Dialect.Auto);
        foreach (Diagnostic diagnostic in analysis.Diagnostics.ToList())
            diagnostic.Render();
        if (analysis.Unit is null)
            return false;
        Pascal.Jit(Pascal.Emit(analysis, (Target)random.Next(4))).ShouldBePositive();

        var plain = new Build(Target.Script, Optimizes: false)
        {
            Dialect = analysis.Gate.Dialect,
            Input = File.Exists(inputFile) ? File.ReadAllText(inputFile) : "",
            TimeLimit = TimeSpan.FromMilliseconds(100),
        };
        string difference = (plain with { Optimizes = true }).Run(source).DifferenceFrom(plain.Run(source));
        if (!source.Contains("randomize", StringComparison.OrdinalIgnoreCase))
            difference.ShouldBeNull();
        return true;
    }

    // Swapping a name for a name or a literal keeps the syntax, and so reaches the semantic routines.
    private static string Mutate(TokenList program, TokenList other, Random random)
    {
        List<string> words = [.. Enumerable.Range(0, program.Count).Select(i => program.Spelling(program[i]))];
        int[] operands =
            [.. Enumerable.Range(0, program.Count).Where(i => program[i].Kind is >= TokenKind.Name and <= TokenKind.String)];
        for (int changes = 1 + (random.Next(6) / 4); changes > 0; changes--)
        {
            int at = random.Next(words.Count), operand = operands[random.Next(operands.Length)];
            TokenList donor = random.Next(4) == 0 ? other : program;
            int from = random.Next(donor.Count);
            int length = Math.Min(1 + random.Next(5), donor.Count - from);
            string piece = string.Join(' ', Enumerable.Range(from, length).Select(i => donor.Spelling(donor[i])));
            switch (random.Next(8))
            {
                case 0:
                    words[at] = "";
                    break;
                case 1:
                    words[at] = piece;
                    break;
                case 2:
                    words[at] += $" {piece}";
                    break;
                case 3:
                    words[operand] = Oddities[random.Next(Oddities.Length)];
                    break;
                default:
                    words[operand] = program.Spelling(program[operands[random.Next(operands.Length)]]);
                    break;
            }
        }
        string mode = program.Source.Text.StartsWith("{$mode", StringComparison.Ordinal) ? program.Source.Line(1).ToString() : "";
        return $"{mode}\n{string.Join(' ', words)}";
    }
}
