namespace PascalMinus.Checks.Running;

/// <summary>How a process ended. One that was stopped at its time limit has no exit code.</summary>
internal sealed record Outcome(int? ExitCode, string Output, string Error, TimeSpan Elapsed)
{
    /// <summary>The processor time of the process and its children, if the launch asked for it.</summary>
    public TimeSpan Cpu { get; init; }

    /// <summary>The largest resident set, if the launch asked for it.</summary>
    public double PeakMebibytes { get; init; }

    public bool Succeeded => ExitCode == 0;

    /// <summary>One line that says how it ended and why.</summary>
    public string Summary
    {
        get
        {
            string[] lines = (Error + "\n" + Output).Split('\n', StringSplitOptions.RemoveEmptyEntries);
            string? cause = lines.FirstOrDefault(line => line.Contains("error", StringComparison.OrdinalIgnoreCase));
            return ExitCode is null ? "ran out of time" : $"exit code {ExitCode}: {(cause ?? lines.FirstOrDefault())?.Trim()}";
        }
    }

    public Outcome OrThrow(string what) => Succeeded ? this : throw new CheckException($"{what} failed, {Summary}");

    /// <summary>Says why this is no success with the expected output, or returns null if it is one.</summary>
    public string? DifferenceFrom(string expected) => Succeeded ? FirstDifference(Output, expected) : Summary;

    /// <summary>Says where a text first departs from the expected one, or returns null if it never does.</summary>
    public static string? FirstDifference(string actual, string expected)
    {
        if (actual == expected)
            return null;
        int line = expected.AsSpan(0, actual.AsSpan().CommonPrefixLength(expected)).Count('\n');
        return $"line {line + 1} is '{actual.Split('\n')[line]}', not '{expected.Split('\n')[line]}'";
    }
}
