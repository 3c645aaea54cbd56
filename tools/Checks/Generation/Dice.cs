namespace PascalMinus.Checks.Generation;

/// <summary>Seeded choices.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random _random = new(seed);

    public bool OneIn(int n) => _random.Next(n) == 0;

    public int Between(int low, int high) => (int)_random.NextInt64(low, high + 1L);

    public long Between(long low, long high) => _random.NextInt64(low, high + 1);

    public T Pick<T>(params IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    public T? PickOrNull<T>(IEnumerable<T> items)
        where T : class => items.ToList() is { Count: > 0 } list ? Pick<T>(list) : null;

    /// <summary>Tries choices by weight until one gives a result, which one must be able to. Weight 0 rules one out.</summary>
    public T Choose<T>(params (int Weight, Func<T?> Make)[] choices)
        where T : class
    {
        int total = choices.Sum(choice => choice.Weight);
        while (true)
        {
            int index = 0;
            for (int roll = _random.Next(total); roll >= choices[index].Weight; index++)
                roll -= choices[index].Weight;
            if (choices[index].Make() is { } result)
                return result;
        }
    }
}
