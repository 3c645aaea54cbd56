namespace PascalMinus.Checks.Suite;

/// <summary>Prints the suite's results as Markdown.</summary>
internal static class SuiteReport
{
    public static void Write(TextWriter output, Verdict[] verdicts)
    {
        output.WriteLine("| class | goal | files | met | ran | refused | faulted | crashed or hung |");
        output.WriteLine("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (IGrouping<TestClass, Verdict> group in verdicts.GroupBy(verdict => verdict.Class))
        {
            IEnumerable<int> endings = Enum.GetValues<Ending>().Select(ending => group.Count(v => v.Trial.Ending == ending));
            int[] counts = [group.Count(), group.Count(verdict => verdict.IsMet), .. endings];
            output.WriteLine($"| {group.Key.Name} | {group.Key.Goal} | {string.Join(" | ", counts)} |");
        }
        output.WriteLine();
        output.WriteLine("The Pascal Validation Suite is (c) British Standards Institution. No third party validated this.");

        foreach (IGrouping<TestClass, Verdict> group in verdicts.Where(v => !v.IsMet).GroupBy(v => v.Class))
        {
            output.WriteLine($"\nMissed in {group.Key.Name}:");
            foreach (Trial trial in group.Select(verdict => verdict.Trial))
            {
                string summary = trial.Outcome.Summary.Replace(trial.Path, "", StringComparison.Ordinal);
                output.WriteLine($"- {Path.GetFileName(trial.Path)}: {summary}");
            }
        }
    }
}
