using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Codegen.Passes;

/// <summary>The values that each tracked variable can have at one point of a routine.</summary>
internal sealed class KnownRanges(Variable[] tracked, Interval[] ranges)
{
    private readonly Interval[] ranges = ranges;

    public KnownRanges Copy() => new(tracked, ranges.Length == 0 ? ranges : [.. ranges]);

    /// <summary>Null for anything but a tracked variable.</summary>
    public Interval? Of(Expression expression) => IndexOf(expression) is >= 0 and int index ? ranges[index] : null;

    /// <summary>
    /// Does nothing for what is not tracked. An empty range means that this point is never reached, so any will do.
    /// </summary>
    public void Set(Expression variable, Interval range)
    {
        // A value outside its declared type is stored without a check, and may wrap.
        if (IndexOf(variable) is >= 0 and int index && !range.IsEmpty)
            ranges[index] = StorageOf(index).Contains(range) ? range : StorageOf(index);
    }

    public void Forget()
    {
        for (int i = 0; i < ranges.Length; i++)
            ranges[i] = StorageOf(i);
    }

    /// <summary>Allows for another path to this point.</summary>
    public void Join(KnownRanges? other)
    {
        for (int i = 0; other is not null && i < ranges.Length; i++)
            ranges[i] = ranges[i].Hull(other.ranges[i]);
    }

    /// <summary>
    /// Gives up each bound that the other passes, and tells whether there was one. So loops settle in a few rounds.
    /// </summary>
    public bool Widen(KnownRanges other)
    {
        bool hasGrown = false;
        for (int i = 0; i < ranges.Length; i++)
        {
            (Interval mine, Interval theirs, Interval all) = (ranges[i], other.ranges[i], StorageOf(i));
            ranges[i] = new Interval(theirs.Low < mine.Low ? all.Low : mine.Low, theirs.High > mine.High ? all.High : mine.High);
            hasGrown |= ranges[i] != mine;
        }
        return hasGrown;
    }

    private Interval StorageOf(int index) => ((OrdinalType)tracked[index].Type).Storage.Values;

    private int IndexOf(Expression expression)
    {
        for (int i = 0; expression is VariableAccess access && i < tracked.Length; i++)
        {
            if (tracked[i] == access.Variable)
                return i;
        }
        return -1;
    }
}
