namespace PascalMinus.Runtime;

/// <summary>The checks and conversions on the border to the host application.</summary>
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
        return index >= 0 && index < count
            ? HostLists.Ask(list, (int)index, static (list, index) => list[index], site)
            : throw Faults.Index(index, 0, count - 1, site);
    }

    public static int Count<T>(IReadOnlyList<T>? list, Site site) =>
        HostLists.Ask(list, 0, static (list, _) => list.Count, site);

    public static decimal ToDecimal(double value, Site site) => Decimals.FromReal(value, site);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float ToSingle(double value, Site site) =>
        float.IsFinite((float)value) || !double.IsFinite(value) ? (float)value : throw Faults.SingleOverflow(value, site);

    public static void Store<T>(ref T field, T value) => field = value;

    public static T? Default<T>() => default;

    /// <summary>A struct's own equality, without boxing if it has <see cref="IEquatable{T}"/>.</summary>
    public static bool AreEqual<T>(T left, T right, Site site) =>
        HostLists.Ask(EqualityComparer<T>.Default, (left, right), static (own, pair) => own.Equals(pair.left, pair.right), site);

    /// <summary>A script keeps a copy of the host's string, which counts against its memory limit while it does.</summary>
    public static PascalString Keep(string? text, Run? run, Site site) =>
        text is null ? default : PascalString.FromSpan(text, run, site);

    /// <summary>A formula can recurse through a host routine that calls it again.</summary>
    public static void RequireStack(Site site)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw Faults.StackOverflow(site);
    }

    /// <summary>
    /// The fault for an exception that came out of the host's code. Null if it came from elsewhere, or from Pascal code
    /// further in that has already said all there is to say.
    /// </summary>
    public static Exception? Blame(Exception exception, Site hostCall) =>
        hostCall == Site.None || exception is PascalRuntimeException { Kind: FaultKind.HostError or FaultKind.StackOverflow }
            ? null
            : Faults.HostFailed(exception, hostCall);
}
