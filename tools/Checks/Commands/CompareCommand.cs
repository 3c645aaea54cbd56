using System.CommandLine;
using PascalMinus.Checks.Generation;
using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Commands;

internal static class CompareCommand
{
    public static Command Describe()
    {
        Option<int> count = Options.Positive("--count", 500, "How many programs.");
        var keep = new Option<string>("--keep")
        {
            Description = "The folder for programs that differ, with both outputs.",
            DefaultValueFactory = _ => Path.Combine("artifacts", "compare"),
        };
        var command = new Command("compare", "Run generated programs with fpc and with pmc, and report those that differ.")
        {
            Options.PmcPath, Options.Level, Options.Seed, count, keep,
        };
        command.SetAction(parsed =>
        {
            using var scratch = new Scratch();
            IEnumerable<int> seeds = Enumerable.Range(parsed.GetValue(Options.Seed), parsed.GetValue(count));
            return Run(Options.FindPmc(parsed, scratch), parsed.GetValue(Options.Level), seeds, parsed.GetRequiredValue(keep));
        });
        return command;
    }

    private static int Run(Pmc pmc, Level level, IEnumerable<int> seeds, string keep)
    {
        bool[] agreed = [.. seeds.AsParallel().Select(seed => Agrees(pmc, level, seed, keep))];
        Console.WriteLine($"{agreed.Count(same => same)} of {agreed.Length} programs agree");
        return agreed.Contains(false) ? 1 : 0;
    }

    private static bool Agrees(Pmc pmc, Level level, int seed, string keep)
    {
        using var scratch = new Scratch();
        string source = ProgramGenerator.Generate(seed, level), name = $"{level.ToString().ToLowerInvariant()}{seed}";
        Outcome theirs = FreePascal.Run(source), ours = pmc.With("run", scratch.Write($"{name}.pas", source)).Run();
        string? difference = theirs.Succeeded ? ours.DifferenceFrom(theirs.Output) : $"fpc failed, {theirs.Summary}";
        if (difference is null)
            return true;

        string stem = Path.Combine(keep, name);
        Directory.CreateDirectory(keep);
        File.WriteAllText($"{stem}.pas", source);
        File.WriteAllText($"{stem}.fpc.txt", theirs.Output + theirs.Error);
        File.WriteAllText($"{stem}.pmc.txt", ours.Output + ours.Error);
        Console.WriteLine($"{stem}.pas: {difference}");
        return false;
    }
}
