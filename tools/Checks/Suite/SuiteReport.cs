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

        List("Known misses", verdicts.Where(verdict => verdict.IsAsExpected && !verdict.IsMet));
        List("Missed, and not known to miss", verdicts.Where(verdict => !verdict.IsAsExpected && !verdict.IsMet));
        List("Listed as known misses, but detected", verdicts.Where(verdict => !verdict.IsAsExpected && verdict.IsMet));

        void List(string heading, IEnumerable<Verdict> chosen)
        {
            foreach ((int index, Trial trial) in chosen.Select(verdict => verdict.Trial).Index())
            {
                if (index == 0)
                    output.WriteLine($"\n{heading}:");
                string summary = trial.Outcome.Summary.Replace(trial.Path, "", StringComparison.Ordinal);
                output.WriteLine($"- {Path.GetFileName(trial.Path)}: {summary}");
            }
        }
    }
}
