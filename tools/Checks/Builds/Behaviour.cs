using PascalMinus.Checks.Running;

namespace PascalMinus.Checks.Builds;

/// <summary>What one build of a program printed, and the fault that ended it, if any.</summary>
internal sealed record Behaviour(string Output, PascalRuntimeException? Fault)
{
    /// <summary>True when it ran out of time, stack or memory, which two correct builds may do at different places.</summary>
    public bool WasCutOff => Fault?.Kind is FaultKind.Timeout or FaultKind.StackOverflow or FaultKind.MemoryLimit;

    /// <summary>What a host saw of the globals after the fault.</summary>
    public Behaviour? Aftermath { get; init; }

    /// <summary>Says how this departs from another build of the same source, or returns null.</summary>
    public string? DifferenceFrom(Behaviour other) =>
        DifferenceFrom(other, fault => $"{fault.Code}: {fault.Message}")
        ?? (Aftermath is not null && other.Aftermath is not null && Aftermath.DifferenceFrom(other.Aftermath) is { } later
            ? $"after the fault, {later}"
            : null);

    /// <summary>The same for a source that agrees only line for line, where one of a line's faults may hide another.</summary>
    public string? DifferenceInLinesFrom(Behaviour other) => DifferenceFrom(other, fault => $"a fault in line {fault.Line}");

    private string? DifferenceFrom(Behaviour other, Func<PascalRuntimeException, string> describe)
    {
        int length = Math.Min(WasCutOff ? Output.Length : int.MaxValue, other.WasCutOff ? other.Output.Length : int.MaxValue);
        string Printed(Behaviour behaviour) => behaviour.Output[..Math.Min(length, behaviour.Output.Length)];
        string Ending(Behaviour behaviour) => behaviour.Fault is null ? "no fault" : describe(behaviour.Fault);

        // Only the speed of a build decides whether it meets the time limit, and only the size of its frames whether an endless
        // recursion fills the stack or the output first.
        bool endsAlike = Ending(this) == Ending(other) || (WasCutOff && other.WasCutOff) || (Fault?.Kind, other.Fault?.Kind)
            is (FaultKind.Timeout, _) or (_, FaultKind.Timeout)
            or (FaultKind.StackOverflow, FaultKind.OutputLimit) or (FaultKind.OutputLimit, FaultKind.StackOverflow);
        return endsAlike ? Outcome.FirstDifference(Printed(this), Printed(other)) : $"{Ending(this)}, not {Ending(other)}";
    }
}
