namespace PascalMinus.Automata;

/// <summary>A task needs more than its limit allows. The message names the limit.</summary>
internal sealed class LimitException(string message) : Exception(message);

/// <summary>Counts steps, so that a task too large ends with a message, and at the same point on every machine.</summary>
internal sealed class WorkLimit(string task, long steps = WorkLimit.DefaultSteps)
{
    public const long DefaultSteps = 40_000_000;

    public long Spent { get; private set; }

    public bool IsSpent => Spent > steps;

    /// <summary>Counts work without throwing, for a caller that checks <see cref="IsSpent"/> and stops in good order.</summary>
    public void Count(long cost = 1) => Spent += cost;

    public void Exhaust() => Spent = steps + 1;

    /// <summary>Counts work, and throws once it is too much.</summary>
    public void Spend(long cost = 1)
    {
        Count(cost);
        if (IsSpent)
            throw new LimitException(FormattableString.Invariant($"{task} needs more than the limit of {steps:N0} steps"));
    }
}
