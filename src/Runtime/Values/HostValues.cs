namespace PascalMinus.Runtime;

/// <summary>Checked access to the host application's arrays and read-only lists, and conversion to its numbers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HostValues
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ArrayElement<T>(T[]? array, long index, Site site) =>
        array is null ? throw Faults.NullHostValue(site)
        : (ulong)index < (ulong)array.Length ? array[index]
        : throw Faults.Index(index, 0, array.Length - 1, site);

    public static T Element<T>(IReadOnlyList<T>? list, long index, Site site)
    {
        int count = Count(list, site);
        return index >= 0 && index < count ? list![(int)index] : throw Faults.Index(index, 0, count - 1, site);
    }

    public static int Count<T>(IReadOnlyList<T>? list, Site site) => list?.Count ?? throw Faults.NullHostValue(site);

    public static decimal ToDecimal(double value, Site site) =>
        Math.Abs(value) < (double)decimal.MaxValue ? (decimal)value : throw Faults.Overflow("decimal", value, site);
}
