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
        Console.WriteLine("| program | pmc, s | fpc -O3 -Cr -Co, s | ratio | fpc -O3, s | ratio |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
        List<(double Checked, double Unchecked)> ratios = [.. paths.Select(path => Time(pmc, race, path))];
        double toChecked = Math.Exp(ratios.Average(ratio => Math.Log(ratio.Checked)));
        double toUnchecked = Math.Exp(ratios.Average(ratio => Math.Log(ratio.Unchecked)));
        Console.WriteLine($"| geometric mean | | | {toChecked:F2} | | {toUnchecked:F2} |");
    }

    private static (double Checked, double Unchecked) Time(Pmc pmc, Race race, string path)
    {
        using Scratch built = new(), withChecks = new(), withoutChecks = new();
        string name = Path.GetFileNameWithoutExtension(path), source = File.ReadAllText(path);
        pmc.With("build", path, "-o", built.Folder).Run().OrThrow($"pmc build of {name}");
        FreePascal.Compiler(source, withChecks, ["-O3", .. FreePascal.Checked]).Run().OrThrow($"fpc on {name}");
        FreePascal.Compiler(source, withoutChecks, ["-O3"]).Run().OrThrow($"fpc on {name}");

        Outcome[] best = race.Run(
            new Launch("dotnet", built.PathOf($"{name}.dll")),
            FreePascal.Executable(withChecks),
            FreePascal.Executable(withoutChecks));
        Race.RequireSameOutput(name, best[0], best[1]);
        double[] s = [.. best.Select(outcome => outcome.Elapsed.TotalSeconds)];
        Console.WriteLine($"| {name} | {s[0]:F3} | {s[1]:F3} | {s[0] / s[1]:F2} | {s[2]:F3} | {s[0] / s[2]:F2} |");
        return (s[0] / s[1], s[0] / s[2]);
    }
}
