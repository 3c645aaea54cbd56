using System.Numerics;

namespace PascalMinus.Grammars;

/// <summary>A set of small numbers, such as the indexes of symbols. It grows as needed.</summary>
internal sealed class BitSet
{
    private ulong[] words = [];

    public bool IsEmpty => Significant.IsEmpty;

    /// <summary>The number of machine words that an operation on the whole set touches.</summary>
    public int Weight => words.Length;

    private ReadOnlySpan<ulong> Significant => words.AsSpan(0, words.AsSpan().LastIndexOfAnyExcept(0UL) + 1);

    public static BitSet Of(IEnumerable<GrammarSymbol> symbols)
    {
        var set = new BitSet();
        foreach (GrammarSymbol symbol in symbols)
            set.Add(symbol.Index);
        return set;
    }

    public bool Contains(int number) => (uint)(number >> 6) < (uint)words.Length && (words[number >> 6] >> number & 1) != 0;

    /// <summary>Adds a number, and tells whether it was new.</summary>
    public bool Add(int number)
    {
        if (Contains(number))
            return false;
        if (number >> 6 >= words.Length)
            Array.Resize(ref words, Math.Max((number >> 6) + 1, 2 * words.Length));
        words[number >> 6] |= 1UL << number;
        return true;
    }

    /// <summary>Adds the other's numbers, and tells whether any was new.</summary>
    public bool Add(BitSet other)
    {
        if (other.words.Length > words.Length)
            Array.Resize(ref words, other.words.Length);
        ulong added = 0;
        for (int i = 0; i < other.words.Length; i++)
        {
            added |= other.words[i] & ~words[i];
            words[i] |= other.words[i];
        }
        return added != 0;
    }

    public BitSet Intersect(BitSet other)
    {
        var common = new ulong[Math.Min(words.Length, other.words.Length)];
        for (int i = 0; i < common.Length; i++)
            common[i] = words[i] & other.words[i];
        return new BitSet { words = common };
    }

    public bool SetEquals(BitSet other) => Significant.SequenceEqual(other.Significant);

    public int ContentHash()
    {
        var hash = new HashCode();
        foreach (ulong word in Significant)
            hash.Add(word);
        return hash.ToHashCode();
    }

    /// <summary>The numbers, rising.</summary>
    public IEnumerable<int> Members()
    {
        for (int i = 0; i < words.Length; i++)
        {
            for (ulong word = words[i]; word != 0; word &= word - 1)
                yield return (i << 6) + BitOperations.TrailingZeroCount(word);
        }
    }
}
