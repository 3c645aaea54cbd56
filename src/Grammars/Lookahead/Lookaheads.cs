namespace PascalMinus.Grammars.Lookahead;

/// <summary>
/// A set of strings of at most two terminals. Sets are shared without copying, so only the code that creates one may add to it.
/// Every operation is charged to the budget, which thus bounds both time and memory.
/// </summary>
internal sealed class Lookaheads(Budget budget) : IEquatable<Lookaheads>
{
    /// <summary>The fixed cost of a row of pairs, in steps of the budget; its bits are charged on top.</summary>
    private const int RowWeight = 16;

    private readonly Dictionary<int, BitSet> pairs = [];

    public bool HasEmptyString { get; private set; }

    /// <summary>The strings of just one terminal.</summary>
    public BitSet Singles { get; } = new();

    /// <summary>The first terminals of all the strings.</summary>
    public BitSet Firsts { get; } = new();

    /// <summary>The strings of two terminals: for each first one, the second ones.</summary>
    public IReadOnlyDictionary<int, BitSet> Pairs => pairs;

    /// <summary>Whether some string is shorter than two terminals, so that appending to the set can change it.</summary>
    public bool IsOpen => HasEmptyString || !Singles.IsEmpty;

    public static Lookaheads EmptyString(Budget budget) => new(budget) { HasEmptyString = true };

    public static Lookaheads OfSingles(BitSet terminals, Budget budget)
    {
        var set = new Lookaheads(budget);
        set.AddSingles(terminals);
        return set;
    }

    public bool Contains(int first, int second) => pairs.TryGetValue(first, out BitSet? seconds) && seconds.Contains(second);

    /// <summary>Adds the other's strings, and tells whether any was new.</summary>
    public bool Add(Lookaheads other)
    {
        bool grew = other.HasEmptyString && !HasEmptyString;
        HasEmptyString |= other.HasEmptyString;
        return grew | AddSingles(other.Singles) | AddPairs(other);
    }

    /// <summary>The papers' ⊕: each string of this set followed by each of the next, cut to two terminals.</summary>
    public Lookaheads Then(Lookaheads next)
    {
        if (!IsOpen)
            return this;
        var result = new Lookaheads(budget);
        result.AddPairs(this);
        foreach (int single in Singles.Members())
            result.AddPairs(single, next.Firsts);
        if (next.HasEmptyString)
            result.AddSingles(Singles);
        if (HasEmptyString)
            result.Add(next);
        return result;
    }

    /// <summary>The strings that are not empty and do not start with one of the terminals.</summary>
    public Lookaheads NotStartingWith(BitSet terminals)
    {
        var result = new Lookaheads(budget);
        foreach (int single in Singles.Members().Where(single => !terminals.Contains(single)))
        {
            result.Singles.Add(single);
            result.Firsts.Add(single);
        }
        foreach ((int first, BitSet seconds) in pairs.Where(row => !terminals.Contains(row.Key)))
            result.AddPairs(first, seconds);
        return result;
    }

    /// <summary>The strings other than the empty one that are in both sets.</summary>
    public Lookaheads Intersect(Lookaheads other)
    {
        Lookaheads result = OfSingles(Singles.Intersect(other.Singles), budget);
        foreach (int first in Firsts.Intersect(other.Firsts).Members())
        {
            if (pairs.TryGetValue(first, out BitSet? mine) && other.pairs.TryGetValue(first, out BitSet? theirs))
                result.AddPairs(first, mine.Intersect(theirs));
        }
        return result;
    }

    /// <summary>The strings other than the empty one, in order. The second terminal of a single is null.</summary>
    public IEnumerable<(int First, int? Second)> Strings()
    {
        foreach (int first in Firsts.Members())
        {
            if (Singles.Contains(first))
                yield return (first, null);
            foreach (int second in pairs.GetValueOrDefault(first)?.Members() ?? [])
                yield return (first, second);
        }
    }

    public bool Equals(Lookaheads? other) =>
        other is not null && HasEmptyString == other.HasEmptyString && Singles.SetEquals(other.Singles)
        && pairs.Count == other.pairs.Count
        && pairs.All(row => other.pairs.TryGetValue(row.Key, out BitSet? seconds) && seconds.SetEquals(row.Value));

    public override bool Equals(object? obj) => Equals(obj as Lookaheads);

    public override int GetHashCode()
    {
        int hash = Singles.ContentHash();
        foreach ((int first, BitSet seconds) in pairs)
            hash ^= HashCode.Combine(first, seconds.ContentHash());
        return hash;
    }

    private bool AddSingles(BitSet terminals)
    {
        budget.Spend(RowWeight + (2 * terminals.Weight));
        Firsts.Add(terminals);
        return Singles.Add(terminals);
    }

    private bool AddPairs(Lookaheads other)
    {
        bool grew = false;
        foreach ((int first, BitSet seconds) in other.pairs)
            grew |= AddPairs(first, seconds);
        return grew;
    }

    private bool AddPairs(int first, BitSet seconds)
    {
        budget.Spend(RowWeight + seconds.Weight);
        if (seconds.IsEmpty)
            return false;
        if (!pairs.TryGetValue(first, out BitSet? row))
        {
            pairs.Add(first, row = new BitSet());
            Firsts.Add(first);
        }
        return row.Add(seconds);
    }
}
