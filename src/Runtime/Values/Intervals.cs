namespace PascalMinus.Runtime;

internal readonly record struct Interval(long Low, long High);

/// <summary>Which members a set operation keeps: those only in the left set, those only in the right one, those in both.</summary>
[Flags]
internal enum Keep
{
    Left = 1,
    Right = 2,
    Both = 4,
    One = Left | Right,
    All = One | Both,
}

/// <summary>Sets as sorted intervals that neither overlap nor touch, so that equal sets have equal lists.</summary>
internal static class Intervals
{
    public static bool Contain(ReadOnlySpan<Interval> set, long member) => Find(set, member) >= 0;

    public static bool AreWithin(ReadOnlySpan<Interval> inner, ReadOnlySpan<Interval> outer)
    {
        foreach (Interval interval in inner)
        {
            if (Find(outer, interval.Low) is not (>= 0 and int at) || outer[at].High < interval.High)
                return false;
        }
        return true;
    }

    /// <summary>Null stands for the empty set.</summary>
    public static Interval[]? Combine(ReadOnlySpan<Interval> left, ReadOnlySpan<Interval> right, Keep keep, Run? run, Site site)
    {
        int count = Sweep(left, right, keep, default);
        if (count == 0)
            return null;
        Interval[] result = Allocation.Array<Interval>(count, run, site);
        Sweep(left, right, keep, result);
        return result;
    }

    private static int Find(ReadOnlySpan<Interval> set, long member)
    {
        for (int low = 0, high = set.Length - 1; low <= high;)
        {
            int middle = (low + high) >>> 1;
            if (member < set[middle].Low)
                high = middle - 1;
            else if (member > set[middle].High)
                low = middle + 1;
            else
                return middle;
        }
        return -1;
    }

    /// <summary>Walks the stretches in which neither set changes. It counts the result's intervals, and stores them if there is room.</summary>
    private static int Sweep(ReadOnlySpan<Interval> left, ReadOnlySpan<Interval> right, Keep keep, Span<Interval> result)
    {
        int count = 0;
        bool open = false;
        for (long from = long.MinValue; ;)
        {
            long to = Math.Min(Stretch(ref left, from, out bool inLeft), Stretch(ref right, from, out bool inRight));
            bool kept = (keep & (inLeft && inRight ? Keep.Both : inLeft ? Keep.Left : inRight ? Keep.Right : 0)) != 0;
            if (kept && !open)
                count++;
            if (kept && !result.IsEmpty)
                result[count - 1] = new(open ? result[count - 1].Low : from, to);
            if (to == long.MaxValue)
                return count;
            (from, open) = (to + 1, kept);
        }
    }

    /// <summary>The last ordinal that is inside or outside the set as <paramref name="from"/> is.</summary>
    private static long Stretch(ref ReadOnlySpan<Interval> set, long from, out bool inside)
    {
        if (!set.IsEmpty && set[0].High < from)
            set = set[1..];
        inside = !set.IsEmpty && set[0].Low <= from;
        return inside ? set[0].High : set.IsEmpty ? long.MaxValue : set[0].Low - 1;
    }
}
