using System.Diagnostics.CodeAnalysis;

namespace PascalMinus.Grammars;

/// <summary>Counts work or memory, and ends the task with a <see cref="LimitException"/> when there is too much.</summary>
internal sealed class Budget(long limit, string unit)
{
    public long Spent { get; private set; }

    public static Budget ForAnalysis() => new(Limits.AnalysisSteps, "steps of look-ahead analysis");

    public static Budget ForParsing() => new(Limits.ParseSteps, "steps of parsing");

    public static Budget ForTree() => new(Limits.TreeNodes, "nodes in a tree");

    public void Spend(long amount = 1)
    {
        Spent += amount;
        if (Spent > limit)
            Exceed();
    }

    [DoesNotReturn]
    private void Exceed() => throw new LimitException(limit, unit);
}
