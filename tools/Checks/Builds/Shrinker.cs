using System.Text.RegularExpressions;

namespace PascalMinus.Checks.Builds;

/// <summary>
/// Cuts a program whose builds differ down to what the difference needs. It tries to do without each declaration and
/// statement in turn, and finds their ends by the generator's indentation.
/// </summary>
internal static partial class Shrinker
{
    private const StringComparison Exactly = StringComparison.Ordinal;

    public static Specimen Shrink(Specimen specimen)
    {
        string? culprit = specimen.Compare().Culprit;
        for (int before = int.MaxValue; specimen.Source.Length < before;)
        {
            before = specimen.Source.Length;
            foreach (int indent in specimen.Source.Split('\n').Select(IndentOf).Distinct().Order())
                specimen = CutAt(indent, WithoutIdleRoutines(specimen, culprit), culprit);
        }
        return specimen;
    }

    /// <summary>Drops at one go the routines that nothing names, which saves a trial for each of their lines.</summary>
    private static Specimen WithoutIdleRoutines(Specimen specimen, string? culprit)
    {
        Specimen smaller = specimen;
        string[] lines = specimen.Source.Split('\n');
        for (int first = lines.Length - 1; first >= 0; first--)
        {
            if (Heading().Match(lines[first]) is { Success: true } heading
                && Regex.Count(smaller.WithCopies, $@"\b{heading.Groups[1].Value}\b") == 1)
            {
                smaller = Cut(smaller, first, EndOf(lines, first));
                lines = smaller.Source.Split('\n');
            }
        }
        return smaller.Compare().Culprit == culprit ? smaller : specimen;
    }

    // From the end, since a use must go before its declaration can.
    private static Specimen CutAt(int indent, Specimen specimen, string? culprit)
    {
        string[] lines = specimen.Source.Split('\n');
        for (int first = lines.Length - 1; first >= 0; first--)
        {
            if (lines[first] == "" || IndentOf(lines[first]) != indent || LoopControl().IsMatch(lines[first]))
                continue;
            Specimen smaller = Cut(specimen, first, EndOf(lines, first));
            if (smaller.Compare().Culprit == culprit)
                (specimen, lines) = (smaller, smaller.Source.Split('\n'));
        }
        return specimen;
    }

    /// <summary>The index of the first line after the routine, declaration or statement that starts at a line.</summary>
    private static int EndOf(string[] lines, int first)
    {
        int indent = IndentOf(lines[first]), next = first + 1;
        bool isRoutine = Heading().IsMatch(lines[first]);
        bool Continues() => isRoutine
            ? lines[next] != "" || IndentOf(lines[next - 1]) != indent || !lines[next - 1].EndsWith("end;", Exactly)
            : IndentOf(lines[next]) > indent || (IndentOf(lines[next]) == indent && IsUnfinished());
        bool IsUnfinished() => !lines[next - 1].EndsWith(';') || lines[next].TrimStart() is "end" or "end;";
        while (next < lines.Length - 1 && Continues())
            next++;
        return isRoutine ? next + 1 : next;
    }

    private static Specimen Cut(Specimen specimen, int first, int end) =>
        specimen with { Source = Cut(specimen.Source, first, end), WithCopies = Cut(specimen.WithCopies, first, end) };

    private static string Cut(string text, int first, int end) =>
        string.Join('\n', text.Split('\n').Where((_, line) => line < first || line >= end));

    private static int IndentOf(string line) => line.Length - line.TrimStart().Length;

    [GeneratedRegex(@"^ *(?:procedure|function) (\w+)")]
    private static partial Regex Heading();

    // Without one of these, a loop might never end.
    [GeneratedRegex(@"^ *(i\d* := |inc\(i\d+\))")]
    private static partial Regex LoopControl();
}
