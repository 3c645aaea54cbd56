using PascalMinus.Checks.Generation;
using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Timing;

/// <summary>Times both compilers on generated programs of 1 MB and 10 MB.</summary>
internal static class CompileBench
{
    public static void Run(Pmc pmc, Race race)
    {
        Console.WriteLine("| source | pmc build, s | fpc -Cr -Co, s | ratio | CPU ratio | pmc, MiB | fpc, MiB | ratio |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        Outcome small = Time(pmc, race, megabytes: 1), large = Time(pmc, race, megabytes: 10);
        double time = large.Elapsed / small.Elapsed, memory = large.PeakMebibytes / small.PeakMebibytes;
        Console.WriteLine($"| 10 MB / 1 MB | {time:F1} | | | | {memory:F1} | | |");
    }

    private static Outcome Time(Pmc pmc, Race race, int megabytes)
    {
        using Scratch ours = new(), theirs = new();
        string source = ProgramGenerator.Generate(seed: 1, Level.Minus, megabytes * 1_000_000);
        Outcome[] best = race.Run(
            Metered(pmc.With("build", ours.Write("large.pas", source), "-o", ours.PathOf("out"))),
            Metered(FreePascal.Compiler(source, theirs, FreePascal.Checked)));

        Outcome[] runs = new Race(1).Run(new Launch("dotnet", ours.PathOf("out/large.dll")), FreePascal.Executable(theirs));
        Race.RequireSameOutput($"the {megabytes} MB program", runs[0], runs[1]);
        double[] s = [.. best.Select(outcome => outcome.Elapsed.TotalSeconds)];
        double[] m = [.. best.Select(outcome => outcome.PeakMebibytes)];
        Console.WriteLine(
            $"| {megabytes} MB | {s[0]:F2} | {s[1]:F2} | {s[0] / s[1]:F2} | {best[0].Cpu / best[1].Cpu:F2} "
            + $"| {m[0]:F0} | {m[1]:F0} | {m[0] / m[1]:F2} |");
        return best[0];
    }

    private static Launch Metered(Launch launch) => launch with { IsMetered = true, Limit = TimeSpan.FromMinutes(10) };
}
