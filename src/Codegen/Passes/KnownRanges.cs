using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>The values that each tracked variable can have at one point of a routine.</summary>
internal sealed class KnownRanges(IrVariable[] tracked, Interval[] ranges)
{
    private readonly Interval[] ranges = ranges;

    /// <summary>False after a jump, until the next label. No path comes here, so this state adds nothing to a join.</summary>
    public bool IsReachable { get; set; } = true;

    public KnownRanges Copy() => new(tracked, ranges.Length == 0 ? ranges : [.. ranges]) { IsReachable = IsReachable };

    /// <summary>Null for anything but a tracked variable.</summary>
    public Interval? Of(IrExpression expression) => IndexOf(expression) is >= 0 and int index ? ranges[index] : null;

    /// <summary>
    /// Does nothing for what is not tracked. An empty range means that this point is never reached, so any will do.
    /// </summary>
    public void Set(IrExpression variable, Interval range)
    {
        // Where checks are off, a value that the storage lacks wraps around.
        if (IndexOf(variable) is >= 0 and int index && !range.IsEmpty)
            ranges[index] = StorageOf(index).Contains(range) ? range : StorageOf(index);
    }

    /// <summary>Allows for a path from anywhere.</summary>
    public void Forget()
    {
        IsReachable = true;
        for (int i = 0; i < ranges.Length; i++)
            ranges[i] = StorageOf(i);
    }

    /// <summary>Allows for another path to this point, and returns this state.</summary>
    public KnownRanges Join(KnownRanges? other)
    {
        if (other is not { IsReachable: true })
            return this;
        for (int i = 0; i < ranges.Length; i++)
            ranges[i] = IsReachable ? ranges[i].Hull(other.ranges[i]) : other.ranges[i];
        IsReachable = true;
        return this;
    }

    /// <summary>
    /// Widening: a bound that has moved by the end of a round becomes unbounded, so that loops settle. Tells whether any did.
    /// </summary>
    public bool Widen(KnownRanges afterRound)
    {
        if (!afterRound.IsReachable)
            return false;

        // A goto can enter a loop whose head nothing else reaches.
        bool hasGrown = !IsReachable;
        IsReachable = true;
        for (int i = 0; i < ranges.Length; i++)
        {
            (Interval before, Interval after, Interval all) = (ranges[i], afterRound.ranges[i], StorageOf(i));
            ranges[i] =
                new Interval(after.Low < before.Low ? all.Low : before.Low, after.High > before.High ? all.High : before.High);
            hasGrown |= ranges[i] != before;
        }
        return hasGrown;
    }

    private Interval StorageOf(int index) => tracked[index].Access.Range;

    private int IndexOf(IrExpression expression)
    {
        if (expression is not IrVariableAccess { Variable: var variable })
            return -1;
        for (int i = 0; i < tracked.Length; i++)
        {
            if (tracked[i] == variable)
                return i;
        }
        return -1;
    }
}
