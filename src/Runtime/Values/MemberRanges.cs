namespace PascalMinus.Runtime;

internal readonly record struct MemberRange(long Low, long High);

/// <summary>
/// Which members a set operation keeps: those only in the left set, those only in the right one, those in both.
/// </summary>
[Flags]
internal enum Keep
{
    Left = 1,
    Right = 2,
    Both = 4,
    All = Left | Right | Both,
}

/// <summary>Sets as sorted intervals that neither overlap nor touch, so that equal sets have equal lists.</summary>
internal static class MemberRanges
{
    public static bool Contain(ReadOnlySpan<MemberRange> set, long member) => Cover(set, new(member, member));

    public static bool AreWithin(ReadOnlySpan<MemberRange> inner, ReadOnlySpan<MemberRange> outer)
    {
        foreach (MemberRange interval in inner)
        {
            if (!Cover(outer, interval))
                return false;
        }
        return true;
    }

    /// <summary>Null stands for the empty set.</summary>
    public static MemberRange[]? Combine(
        ReadOnlySpan<MemberRange> left, ReadOnlySpan<MemberRange> right, Keep keep, Run? run, Site site)
    {
        // Often the right set is one member. What lies well clear of it is copied or dropped as a block.
        int from = right.IsEmpty ? 0 : Math.Max(Locate(left, right[0].Low) - 1, 0);
        int to = right.IsEmpty ? 0 : Math.Min(Locate(left, right[^1].High) + 2, left.Length);
        ReadOnlySpan<MemberRange> before = keep.HasFlag(Keep.Left) ? left[..from] : default;
        ReadOnlySpan<MemberRange> after = keep.HasFlag(Keep.Left) ? left[to..] : default;

        int count = before.Length + Sweep(left[from..to], right, keep, default) + after.Length;
        if (count == 0)
            return null;
        MemberRange[] result = Allocation.Array<MemberRange>(count, run, site);
        before.CopyTo(result);
        Sweep(left[from..to], right, keep, result.AsSpan(before.Length));
        after.CopyTo(result.AsSpan(count - after.Length));
        return result;
    }

    private static bool Cover(ReadOnlySpan<MemberRange> set, MemberRange interval) =>
        set[Locate(set, interval.High)..] is [MemberRange first, ..] && first.Low <= interval.Low;

    /// <summary>The number of intervals that end before the member.</summary>
    private static int Locate(ReadOnlySpan<MemberRange> set, long member)
    {
        int low = 0;
        for (int high = set.Length; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (set[middle].High < member)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>Walks the stretches in which neither set changes. Counts the result, and stores it if given room.</summary>
    private static int Sweep(ReadOnlySpan<MemberRange> left, ReadOnlySpan<MemberRange> right, Keep keep, Span<MemberRange> result)
    {
        int count = 0;
        bool open = false;
        for (long from = long.MinValue; ;)
        {
            long to = Math.Min(Stretch(ref left, from, out bool inLeft), Stretch(ref right, from, out bool inRight));
            Keep part = (inLeft, inRight) switch
            {
                (true, true) => Keep.Both,
                (true, false) => Keep.Left,
                (false, true) => Keep.Right,
                _ => 0,
            };
            bool kept = (keep & part) != 0;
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
    private static long Stretch(ref ReadOnlySpan<MemberRange> set, long from, out bool inside)
    {
        if (!set.IsEmpty && set[0].High < from)
            set = set[1..];
        inside = !set.IsEmpty && set[0].Low <= from;
        if (set.IsEmpty)
            return long.MaxValue;
        return inside ? set[0].High : set[0].Low - 1;
    }
}
