using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Timing;

/// <summary>Times the way from a one-line source to its output.</summary>
internal static class StartBench
{
    private const string Source = "program Hello; begin writeln('Hello') end.\n";

    public static void Run(Pmc pmc, Race race)
    {
        using Scratch ours = new(), theirs = new();
        Outcome[] best = race.Run(
            pmc.With("run", ours.Write("hello.pas", Source)),
            FreePascal.Compiler(Source, theirs, FreePascal.Checked),
            FreePascal.Executable(theirs));
        Race.RequireSameOutput("the one-line program", best[0], best[2]);

        TimeSpan own = best[0].Elapsed, rival = best[1].Elapsed + best[2].Elapsed;
        Console.WriteLine("| source | pmc run, ms | fpc and run, ms | ratio |");
        Console.WriteLine("| --- | ---: | ---: | ---: |");
        Console.WriteLine($"| one line | {own.TotalMilliseconds:F0} | {rival.TotalMilliseconds:F0} | {own / rival:F2} |");
    }
}
