using System.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>A set of ordinals: a bit for each of 0..255, and ranges for all others. The default is empty.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct PascalSet
{
    private const int Small = 256;

    private Words words;

    // Never changed, so copies of the set may share it. Null when there are no such members.
    private MemberRange[]? others;

    /// <summary>A constant set of small members, from its four words, the lowest first.</summary>
    [MethodImpl(AggressiveInlining)]
    public static PascalSet FromBits(ulong word0, ulong word1, ulong word2, ulong word3) =>
        With(word0, word1, word2, word3, null);

    /// <summary>The set whose members, all in 0..63, are the bits of a word.</summary>
    [MethodImpl(AggressiveInlining)]
    public static PascalSet FromWord(long word) => With((ulong)word, 0, 0, 0, null);

    /// <summary>The members in 0..63, as bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Word(in PascalSet set) => (long)set.words[0];

    /// <summary>Gives a new value to a set that never has members outside 0..63.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreWord(ref PascalSet set, long word) => set.words[0] = (ulong)word;

    /// <summary>The part of <c>[low..high]</c> that lies in 0..63, as bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long RangeWord(long low, long high) =>
        low > high || low > 63 || high < 0 ? 0 : (-1L << (int)Math.Max(low, 0)) & (-1L >>> (int)(63 - Math.Min(high, 63)));

    /// <summary>The fault of a set that does not fit <c>low..high</c>: a word, and members from a least to a greatest.</summary>
    [MethodImpl(NoInlining)]
    public static Exception Misfit(long word, long least, long greatest, long low, long high, Site site)
    {
        if (word != 0)
        {
            least = Math.Min(least, BitOperations.TrailingZeroCount(word));
            greatest = Math.Max(greatest, BitOperations.Log2((ulong)word));
        }
        return Faults.SetMember(least < low ? least : greatest, low, high, site);
    }

    /// <summary>Moves a number up to the next member, unless it is one already. False if there is none.</summary>
    public static bool FindFrom(in PascalSet set, ref long member)
    {
        long next = long.MaxValue;
        bool isFound = false;
        foreach (MemberRange range in set.others ?? [])
        {
            if (range.High < member)
                continue;
            (next, isFound) = (Math.Max(range.Low, member), true);
            break;
        }
        for (long from = Math.Max(member, 0); from < Small && from < next; from = (from | 63) + 1)
        {
            if (set.words[(int)from >> 6] >> (int)from is not 0 and ulong bits)
                (next, isFound) = (from + BitOperations.TrailingZeroCount(bits), true);
        }
        member = isFound ? next : member;
        return isFound;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Contains(in PascalSet set, long member) => (ulong)member < Small
        ? ((set.words[(int)member >> 6] >> (int)member) & 1) != 0
        : set.others is not null && MemberRanges.Contain(set.others, member);

    [MethodImpl(AggressiveInlining)]
    public static void Add(ref PascalSet set, long member, Run? run, Site site)
    {
        if ((ulong)member < Small)
            set.words[(int)member >> 6] |= 1UL << (int)member;
        else if (!Contains(set, member))
            AddRange(ref set, member, member, run, site);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Remove(ref PascalSet set, long member, Run? run, Site site)
    {
        if ((ulong)member < Small)
            set.words[(int)member >> 6] &= ~(1UL << (int)member);
        else if (Contains(set, member))
            set.others = MemberRanges.Combine(set.others, [new(member, member)], Keep.Left, run, site);
    }

    public static void AddRange(ref PascalSet set, long low, long high, Run? run, Site site)
    {
        if (low > high)
            return;
        for (int word = 0; word < 4; word++)
        {
            long first = word * 64, last = first + 63;
            if (low <= last && high >= first)
                set.words[word] |= (~0UL << (int)Math.Max(low, first)) & (~0UL >> (int)(last - Math.Min(high, last)));
        }
        if (low < 0)
            set.others = MemberRanges.Combine(set.others, [new(low, Math.Min(high, -1))], Keep.All, run, site);
        if (high >= Small)
            set.others = MemberRanges.Combine(set.others, [new(Math.Max(low, Small), high)], Keep.All, run, site);
    }

    [MethodImpl(AggressiveInlining)]
    public static PascalSet Union(in PascalSet a, in PascalSet b, Run? run, Site site) => With(
        a.words[0] | b.words[0], a.words[1] | b.words[1], a.words[2] | b.words[2], a.words[3] | b.words[3],
        Others(a, b, Keep.All, run, site));

    [MethodImpl(AggressiveInlining)]
    public static PascalSet Difference(in PascalSet a, in PascalSet b, Run? run, Site site) => With(
        a.words[0] & ~b.words[0], a.words[1] & ~b.words[1], a.words[2] & ~b.words[2], a.words[3] & ~b.words[3],
        Others(a, b, Keep.Left, run, site));

    [MethodImpl(AggressiveInlining)]
    public static PascalSet Intersection(in PascalSet a, in PascalSet b, Run? run, Site site) => With(
        a.words[0] & b.words[0], a.words[1] & b.words[1], a.words[2] & b.words[2], a.words[3] & b.words[3],
        Others(a, b, Keep.Both, run, site));

    [MethodImpl(AggressiveInlining)]
    public static bool Equal(in PascalSet a, in PascalSet b) =>
        ((a.words[0] ^ b.words[0]) | (a.words[1] ^ b.words[1]) | (a.words[2] ^ b.words[2]) | (a.words[3] ^ b.words[3])) == 0
        && (a.others == b.others || a.others.AsSpan().SequenceEqual(b.others));

    /// <summary><c>a &lt;= b</c>.</summary>
    public static bool IsSubset(in PascalSet a, in PascalSet b) =>
        ((a.words[0] & ~b.words[0]) | (a.words[1] & ~b.words[1]) | (a.words[2] & ~b.words[2]) | (a.words[3] & ~b.words[3])) == 0
        && (a.others is null || MemberRanges.AreWithin(a.others, b.others));

    /// <summary>Faults unless every member lies in the base type <c>low..high</c>.</summary>
    public static void CheckRange(in PascalSet set, long low, long high, Site site)
    {
        long least = set.others?[0].Low ?? long.MaxValue;
        long greatest = set.others?[^1].High ?? long.MinValue;
        for (int word = 0; word < 4; word++)
        {
            if (set.words[word] is not 0 and ulong bits)
            {
                least = Math.Min(least, (word * 64) + BitOperations.TrailingZeroCount(bits));
                greatest = Math.Max(greatest, (word * 64) + BitOperations.Log2(bits));
            }
        }
        if (least < low || greatest > high)
            throw Faults.SetMember(least < low ? least : greatest, low, high, site);
    }

    [MethodImpl(AggressiveInlining)]
    private static PascalSet With(ulong word0, ulong word1, ulong word2, ulong word3, MemberRange[]? others)
    {
        PascalSet set = default;
        (set.words[0], set.words[1], set.words[2], set.words[3], set.others) = (word0, word1, word2, word3, others);
        return set;
    }

    [MethodImpl(AggressiveInlining)]
    private static MemberRange[]? Others(in PascalSet a, in PascalSet b, Keep keep, Run? run, Site site) =>
        a.others is null && b.others is null ? null : MemberRanges.Combine(a.others, b.others, keep, run, site);

    [InlineArray(4)]
    private struct Words
    {
        private ulong first;
    }
}
