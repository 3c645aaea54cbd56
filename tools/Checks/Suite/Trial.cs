using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Suite;

internal enum Ending
{
    Ran,
    Refused,
    Faulted,

    /// <summary>A crash, a bug in the compiler or a hang, none of which detects anything.</summary>
    Broke,
}

/// <summary>One file of the suite, and what became of it.</summary>
internal sealed record Trial(string Path, Outcome Outcome)
{
    // The launcher and the .NET host have exit codes of their own, so a message of the compiler's must go with the code.
    public Ending Ending => Outcome.ExitCode switch
    {
        0 => Ending.Ran,
        1 when Outcome.Error.Contains("error PM", StringComparison.Ordinal) => Ending.Refused,
        3 when Outcome.Error.Contains("PM3", StringComparison.Ordinal) => Ending.Faulted,
        _ => Ending.Broke,
    };

    public bool WasStopped => Ending is Ending.Refused or Ending.Faulted;

    public bool Printed(string text) => Outcome.Output.Contains(text, StringComparison.Ordinal);
}
