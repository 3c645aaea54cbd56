using System.Collections.Concurrent;

namespace PascalMinus.Formulas;

/// <summary>
/// The formulas that <c>Evaluate</c> has met more than once. A text that comes only once leaves nothing but a bit, and when too
/// many are kept, all are dropped. Races between threads cost at most an analysis.
/// </summary>
internal sealed class RecentFormulas
{
    private const int MostFormulas = 256, LongestText = 2000;
    private const int Bits = 1 << 15, MostBitsSet = Bits / 64;

    private readonly ConcurrentDictionary<Key, object> formulas = new(concurrencyLevel: 1, capacity: 0);
    private int[]? seen;
    private int bitsSet;
    private PlainValues? lastValues;

    /// <summary>Many texts are usually evaluated over the same names, whose record then serves them all.</summary>
    public PlainValues Share(PlainValues values)
    {
        if (lastValues is { } last && last.Equals(values))
            return last;
        return values.IsCollectible ? values : lastValues = values;
    }

    public TieredFormula<T>? Find<T>(string text, PlainValues? values) =>
        formulas.TryGetValue(new Key(text, typeof(T), values), out object? formula) ? (TieredFormula<T>)formula : null;

    public void Offer<T>(string text, PlainValues? values, TieredFormula<T> formula)
    {
        var key = new Key(text, typeof(T), values);

        // Keeping a plug-in's type would keep the plug-in loaded.
        if (text.Length > LongestText || !WasSeen(key) || typeof(T).IsCollectible || values is { IsCollectible: true })
            return;
        if (formulas.Count >= MostFormulas)
            formulas.Clear();
        formulas.TryAdd(key, formula);
    }

    private bool WasSeen(Key key)
    {
        int[] words = seen ??= new int[Bits / 32];
        int bit = key.GetHashCode() & (Bits - 1);
        if ((words[bit / 32] & (1 << bit)) != 0)
            return true;
        if (++bitsSet > MostBitsSet)
        {
            Array.Clear(words);
            bitsSet = 1;
        }
        words[bit / 32] |= 1 << bit;
        return false;
    }

    private readonly record struct Key(string Text, Type Result, PlainValues? Values);
}
