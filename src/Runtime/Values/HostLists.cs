using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>Reads the host's arrays, lists, sequences and dictionaries. A null one, or one that throws, is a fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class HostLists
{
    [MethodImpl(AggressiveInlining)]
    public static int ArrayCount<T>(T[]? array, Site site) => (array ?? throw Faults.NullHostValue(site)).Length;

    [MethodImpl(AggressiveInlining)]
    public static int ListCount<T>(List<T>? list, Site site) => (list ?? throw Faults.NullHostValue(site)).Count;

    [MethodImpl(AggressiveInlining)]
    public static T ListElement<T>(List<T>? list, long index, Site site) =>
        (ulong)index < (ulong)ListCount(list, site) ? list![(int)index] : throw Faults.Index(index, 0, list!.Count - 1, site);

    public static T[]? ArrayOf<T>(ImmutableArray<T> array) => ImmutableCollectionsMarshal.AsArray(array);

    public static int CollectionCount<T>(ICollection<T>? list, Site site) => Ask(list, 0, static (l, _) => l.Count, site);

    public static T CollectionElement<T>(IList<T>? list, long index, Site site) =>
        CollectionCount(list, site) is var count && index >= 0 && index < count
            ? Ask(list, (int)index, static (l, i) => l[i], site)
            : throw Faults.Index(index, 0, count - 1, site);

    public static IEnumerator<T> Open<T>(IEnumerable<T>? items, Site site) =>
        Ask(items, 0, static (i, _) => i.GetEnumerator(), site);

    public static bool MoveNext<T>(IEnumerator<T> items, Site site) => Ask(items, 0, static (i, _) => i.MoveNext(), site);

    public static T Current<T>(IEnumerator<T> items, Site site) => Ask(items, 0, static (i, _) => i.Current, site);

    /// <summary>Disposes an enumerator, if it is still open.</summary>
    public static void Close<T>(ref IEnumerator<T>? items, Site site)
    {
        (IEnumerator<T>? open, items) = (items, null);
        try
        {
            open?.Dispose();
        }
        catch (Exception e)
        {
            throw Faults.HostFailed(e, site);
        }
    }

    public static bool SetContains<T>(IEnumerable<T>? set, T item, Site site) =>
        Ask(set, item, static (s, i) => s is IReadOnlySet<T> readOnly ? readOnly.Contains(i) : ((ISet<T>)s).Contains(i), site);

    public static bool HasKey<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>>? dictionary, TKey key, Site site) =>
        Ask(dictionary, key, Find, site).IsFound;

    public static TValue Lookup<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>>? dictionary, TKey key, Site site) =>
        Ask(dictionary, key, Find, site) is (true, var value)
            ? value
            : throw Faults.MissingKey(Convert.ToString(key, CultureInfo.InvariantCulture) ?? "", site);

    /// <summary>With <see cref="With"/>, builds the array of a <c>params</c> parameter.</summary>
    public static T[] NewArray<T>(long length) => new T[length];

    public static T[] With<T>(T[] array, long index, T element)
    {
        array[index] = element;
        return array;
    }

    [MethodImpl(NoInlining)]
    public static Exception Empty(string function, Site site) => Faults.EmptyList(function, site);

    internal static TResult Ask<TList, TArgument, TResult>(
        TList? list, TArgument argument, Func<TList, TArgument, TResult> ask, Site site)
        where TList : class
    {
        if (list is null)
            throw Faults.NullHostValue(site);
        try
        {
            return ask(list, argument);
        }
        catch (Exception e)
        {
            throw Faults.HostFailed(e, site);
        }
    }

    private static (bool IsFound, TValue Value) Find<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> dictionary, TKey key)
    {
        bool isFound = dictionary is IReadOnlyDictionary<TKey, TValue> readOnly
            ? readOnly.TryGetValue(key, out TValue? value)
            : ((IDictionary<TKey, TValue>)dictionary).TryGetValue(key, out value);
        return (isFound, value!);
    }
}
