using PascalMinus.Grammars;
using PascalMinus.Grammars.Reading;
using PascalMinus.Text;

namespace PascalMinus.Engines;

/// <summary>What both benchmarks need.</summary>
internal static class Bench
{
    private const int Runs = 31;

    public static Grammar Read(string text) =>
        GrammarReader.Read(new DiagnosticBag(new SourceText("grammar", text))) ?? throw new FormatException(text);

    /// <summary>The median CPU milliseconds of each action. They take turns, so that a busy machine slows all alike.</summary>
    public static double[] Time(params Action[] actions)
    {
        double[][] rounds = [.. Enumerable.Range(0, Runs).Select(_ => actions.Select(TimeOnce).ToArray())];
        return [.. actions.Select((_, index) => rounds.Select(round => round[index]).Order().ElementAt(Runs / 2))];
    }

    public static void PrintHeading(params string[] columns)
    {
        PrintRow(columns);
        PrintRow([.. columns.Select(_ => "---")]);
    }

    public static void PrintRow(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private static double TimeOnce(Action action)
    {
        GC.Collect();
        TimeSpan start = Environment.CpuUsage.TotalTime;
        action();
        return (Environment.CpuUsage.TotalTime - start).TotalMilliseconds;
    }
}
