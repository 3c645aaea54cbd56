namespace PascalMinus.Automata.Construction;

/// <summary>
/// Sets of short strings, as tries that share their equal parts. A set is a number, and equal sets have equal numbers.
/// </summary>
internal sealed class LookAheadSets
{
    public const int Empty = 0;

    /// <summary>The set of just the empty string.</summary>
    public const int Epsilon = 1;

    // A trie is an array: first a flag for the empty string, then a pair (symbol, subtrie) for each child, sorted by symbol.
    private readonly Numbering<int[]> tries = new(ByContents.Comparer);
    private readonly Dictionary<(int, int), int> unions = [];
    private readonly Dictionary<(int, int, int), int> concatenations = [];
    private readonly WorkLimit limit;

    public LookAheadSets(WorkLimit limit)
    {
        this.limit = limit;
        tries.Number([0]);
        tries.Number([1]);
    }

    public int Single(int symbol) => tries.Number([0, symbol, Epsilon]);

    /// <summary>The symbols that the strings start with, in order.</summary>
    public IEnumerable<int> Heads(int set) => tries[set].Where((_, i) => i % 2 == 1);

    /// <summary>What follows a symbol in the strings that start with it.</summary>
    public int After(int set, int symbol)
    {
        int[] trie = tries[set];
        for (int i = 1; i < trie.Length; i += 2)
        {
            if (trie[i] == symbol)
                return trie[i + 1];
        }
        return Empty;
    }

    public int After(int set, IEnumerable<int> prefix) => prefix.Aggregate(set, After);

    public int Union(int x, int y)
    {
        (x, y) = (Math.Min(x, y), Math.Max(x, y));
        if (x == Empty || x == y)
            return y;
        if (unions.TryGetValue((x, y), out int known))
            return known;

        int[] a = tries[x], b = tries[y];
        List<int> union = [a[0] | b[0]];
        for (int i = 1, j = 1; i < a.Length || j < b.Length;)
        {
            int symbol = Math.Min(i < a.Length ? a[i] : int.MaxValue, j < b.Length ? b[j] : int.MaxValue);
            union.AddRange(symbol, Union(Take(a, ref i, symbol), Take(b, ref j, symbol)));
        }
        return unions[(x, y)] = Add(union);
    }

    /// <summary>Each string of one set followed by each of the other, cut to k symbols.</summary>
    public int Concatenate(int x, int y, int k)
    {
        if (x == Empty || y == Empty)
            return Empty;
        if (k == 0 || (x == Epsilon && y == Epsilon))
            return Epsilon;
        if (concatenations.TryGetValue((x, y, k), out int known))
            return known;

        int[] trie = tries[x];
        List<int> longer = [0];
        for (int i = 1; i < trie.Length; i += 2)
            longer.AddRange(trie[i], Concatenate(trie[i + 1], y, k - 1));
        return concatenations[(x, y, k)] = Union(Add(longer), trie[0] == 1 ? Concatenate(y, Epsilon, k) : Empty);
    }

    /// <summary>A string that both sets hold, if there is one.</summary>
    public int[]? Common(int x, int y)
    {
        if (x == Empty || y == Empty)
            return null;
        if (tries[x][0] == 1 && tries[y][0] == 1)
            return [];
        foreach (int symbol in Heads(x))
        {
            limit.Spend();
            if (Common(After(x, symbol), After(y, symbol)) is { } rest)
                return [symbol, .. rest];
        }
        return null;
    }

    private static int Take(int[] trie, ref int i, int symbol)
    {
        if (i == trie.Length || trie[i] != symbol)
            return Empty;
        i += 2;
        return trie[i - 1];
    }

    private int Add(List<int> trie)
    {
        limit.Spend(trie.Count);
        return tries.Number([.. trie]);
    }
}
