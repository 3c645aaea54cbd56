using System.Diagnostics.CodeAnalysis;

namespace PascalMinus.Grammars;

/// <summary>Counts work or memory, and ends the task with a <see cref="GrammarLimitException"/> when there is too much.</summary>
internal sealed class Budget(long limit, string unit)
{
    public long Spent { get; private set; }

    public static Budget ForAnalysis() => new(GrammarLimits.AnalysisSteps, "steps of look-ahead analysis");

    public static Budget ForParsing() => new(GrammarLimits.ParseSteps, "steps of parsing");

    public static Budget ForTree() => new(GrammarLimits.TreeNodes, "nodes in a tree");

    public void Spend(long amount = 1)
    {
        Spent += amount;
        if (Spent > limit)
            Exceed();
    }

    [DoesNotReturn]
    private void Exceed() => throw new GrammarLimitException(limit, unit);
}
