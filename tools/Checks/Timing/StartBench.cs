using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Timing;

/// <summary>Times the way from a one-line source to its output.</summary>
internal static class StartBench
{
    private const string Source = "program Hello; begin writeln('Hello') end.\n";

    public static void Run(Pmc pmc, Race race)
    {
        using Scratch ours = new(), theirs = new();
        string path = ours.Write("hello.pas", Source);
        pmc.With("build", path, "-o", ours.Folder).Run().OrThrow("pmc build of the one-line program");
        Outcome[] best = race.Run(
            pmc.With("run", path),
            new Launch("dotnet", ours.PathOf("hello.dll")),
            FreePascal.Compiler(Source, theirs, FreePascal.Checked),
            FreePascal.Executable(theirs));
        Race.RequireSameOutput("the one-line program", best[0], best[3]);
        Race.RequireSameOutput("the built one-line program", best[1], best[3]);

        TimeSpan own = best[0].Elapsed;
        string Against(TimeSpan rival) => $"{rival.TotalMilliseconds:F0} | {own / rival:F2}";
        Console.WriteLine("| source | pmc run, ms | the built program, ms | ratio | fpc and run, ms | ratio |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
        string toBuilt = Against(best[1].Elapsed), toFreePascal = Against(best[2].Elapsed + best[3].Elapsed);
        Console.WriteLine($"| one line | {own.TotalMilliseconds:F0} | {toBuilt} | {toFreePascal} |");
    }
}
