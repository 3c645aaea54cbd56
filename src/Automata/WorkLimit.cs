namespace PascalMinus.Automata;

/// <summary>A task needs more than its limit allows. The message names the limit.</summary>
internal sealed class LimitException(string message) : Exception(message);

/// <summary>Counts steps, so that a task too large ends with a message, and at the same point on every machine.</summary>
internal sealed class WorkLimit(string task, long steps = WorkLimit.DefaultSteps)
{
    public const long DefaultSteps = 40_000_000;

    private long spent;

    public void Spend(long cost = 1)
    {
        spent += cost;
        if (spent > steps)
            throw new LimitException(FormattableString.Invariant($"{task} needs more than the limit of {steps:N0} steps"));
    }
}
