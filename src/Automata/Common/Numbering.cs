using System.Runtime.InteropServices;

namespace PascalMinus.Automata;

/// <summary>Numbers distinct values from 0, in the order of their first appearance.</summary>
internal sealed class Numbering<T>(IEqualityComparer<T>? comparer = null)
    where T : notnull
{
    private readonly Dictionary<T, int> numbers = new(comparer);
    private readonly List<T> values = [];

    public int Count => values.Count;

    public IReadOnlyList<T> Values => values;

    public T this[int number] => values[number];

    /// <summary>The value's number, which is the old <see cref="Count"/> if the value is new.</summary>
    public int Number(T value)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, value, out bool known);
        if (!known)
        {
            number = values.Count;
            values.Add(value);
        }
        return number;
    }

    public bool TryFind(T value, out int number) => numbers.TryGetValue(value, out number);
}

/// <summary>Compares arrays of numbers by their contents.</summary>
internal sealed class ByContents : IEqualityComparer<int[]>
{
    public static ByContents Comparer { get; } = new();

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(int[] obj)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
        return hash.ToHashCode();
    }
}
