namespace PascalMinus.Checks.Running;

/// <summary>How a process ended. One that was stopped at its time limit has no exit code.</summary>
internal sealed record Outcome(int? ExitCode, string Output, string Error, TimeSpan Elapsed)
{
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

    /// <summary>Says where the output first departs from the expected one, or returns null if it never does.</summary>
    public string? DifferenceFrom(string expected)
    {
        if (!Succeeded)
            return Summary;
        if (Output == expected)
            return null;
        int line = expected.AsSpan(0, Output.AsSpan().CommonPrefixLength(expected)).Count('\n');
        return $"line {line + 1} is '{Output.Split('\n')[line]}', not '{expected.Split('\n')[line]}'";
    }
}
