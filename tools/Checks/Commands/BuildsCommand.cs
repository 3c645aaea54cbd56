using System.CommandLine;
using PascalMinus.Checks.Builds;

namespace PascalMinus.Checks.Commands;

internal static class BuildsCommand
{
    public static Command Describe()
    {
        Option<int> count = Options.Positive("--count", 2000, "How many programs.");
        var keep = new Option<string>("--keep")
        {
            Description = "The folder for programs that differ.",
            DefaultValueFactory = _ => Path.Combine("artifacts", "builds"),
        };
        var shrink = new Option<bool>("--shrink") { Description = "Cut each program that differs down to what that needs." };
        var command = new Command("builds", "Compare the optimized and the unoptimized build of generated programs.")
        {
            Options.Seed, count, keep, shrink,
        };
        command.SetAction(parsed =>
        {
            IEnumerable<int> seeds = Enumerable.Range(parsed.GetValue(Options.Seed), parsed.GetValue(count));
            (string folder, bool shrinks) = (parsed.GetRequiredValue(keep), parsed.GetValue(shrink));
            return Summarize([.. seeds.AsParallel().Select(seed => Compare(seed, folder, shrinks))]);
        });
        return command;
    }

    private static int Summarize(Finding[] findings)
    {
        Finding[] agreed = [.. findings.Where(finding => finding.Difference is null)];
        Console.WriteLine($"{agreed.Length} of {findings.Length} programs agree. They end with:");
        foreach ((string ending, int count) in agreed.CountBy(finding => finding.FaultCode ?? "no fault").OrderBy(x => x.Key))
            Console.WriteLine($"{count,6}  {ending}");
        return agreed.Length == findings.Length ? 0 : 1;
    }

    private static Finding Compare(int seed, string keep, bool shrinks)
    {
        var specimen = Specimen.Of(seed);
        Finding finding = specimen.Compare();
        if (finding.Difference is null)
            return finding;
        if (shrinks)
        {
            specimen = Shrinker.Shrink(specimen);
            finding = specimen.Compare();
        }

        string stem = Path.Combine(keep, $"seed{seed}");
        Directory.CreateDirectory(keep);
        File.WriteAllText($"{stem}.pas", specimen.Source);
        if (specimen.WithCopies != specimen.Source)
            File.WriteAllText($"{stem}.copies.pas", specimen.WithCopies);
        Console.WriteLine($"{stem}.pas: {finding.Culprit}: {finding.Difference}");
        return finding;
    }
}
