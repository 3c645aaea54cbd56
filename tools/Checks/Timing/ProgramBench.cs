using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Timing;

/// <summary>Times the programs of bench/ as built by pmc, by checked Free Pascal and by unchecked Free Pascal.</summary>
internal static class ProgramBench
{
    public static string[] Find(string[] names)
    {
        string folder = Checkout.PathOf("bench");
        string[] paths = names.Length == 0
            ? [.. Directory.GetFiles(folder, "*.pas").Order()]
            : [.. names.Select(name => Path.Combine(folder, $"{name}.pas"))];
        return paths.FirstOrDefault(path => !File.Exists(path)) is { } missing
            ? throw new CheckException($"there is no program '{missing}'")
            : paths;
    }

    public static void Run(Pmc pmc, Race race, string[] paths)
    {
        Console.WriteLine("| program | pmc, s | fpc -O3 -Cr -Co, s | ratio | CPU ratio | fpc -O3, s | ratio | CPU ratio |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        List<Outcome[]> results = [.. paths.Select(path => Time(pmc, race, path))];
        double Mean(Func<Outcome[], double> ratio) => Math.Exp(results.Average(best => Math.Log(ratio(best))));
        string Against(int rival) =>
            $"| {Mean(best => best[0].Elapsed / best[rival].Elapsed):F2} | {Mean(best => best[0].Cpu / best[rival].Cpu):F2} |";
        Console.WriteLine($"| geometric mean | | {Against(1)} {Against(2)}");
    }

    /// <summary>Prints a program's row, and returns the best rounds of our build and of its two rivals.</summary>
    private static Outcome[] Time(Pmc pmc, Race race, string path)
    {
        using Scratch built = new(), withChecks = new(), withoutChecks = new();
        string name = Path.GetFileNameWithoutExtension(path), source = File.ReadAllText(path);
        pmc.With("build", path, "-o", built.Folder).Run().OrThrow($"pmc build of {name}");
        FreePascal.Compiler(source, withChecks, ["-O3", .. FreePascal.Checked]).Run().OrThrow($"fpc on {name}");
        FreePascal.Compiler(source, withoutChecks, ["-O3"]).Run().OrThrow($"fpc on {name}");

        Launch[] rivals =
            [new("dotnet", built.PathOf($"{name}.dll")), FreePascal.Executable(withChecks), FreePascal.Executable(withoutChecks)];
        Outcome[] best = race.Run([.. rivals.Select(rival => rival with { IsMetered = true })]);
        Race.RequireSameOutput(name, best[0], best[1]);
        string Against(Outcome rival) =>
            $"{rival.Elapsed.TotalSeconds:F3} | {best[0].Elapsed / rival.Elapsed:F2} | {best[0].Cpu / rival.Cpu:F2}";
        Console.WriteLine($"| {name} | {best[0].Elapsed.TotalSeconds:F3} | {Against(best[1])} | {Against(best[2])} |");
        return best;
    }
}
