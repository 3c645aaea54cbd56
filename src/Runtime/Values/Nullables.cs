namespace PascalMinus.Runtime;

/// <summary>The host's <c>T?</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Nullables
{
    public static T? Of<T>(T value)
        where T : struct => value;

    public static T? None<T>()
        where T : struct => null;

    public static bool HasValue<T>(T? value)
        where T : struct => value.HasValue;

    /// <summary>For a value that is known to be there.</summary>
    public static T ValueOf<T>(T? value)
        where T : struct => value.GetValueOrDefault();

    public static bool? And(bool? left, bool? right) => left & right;

    public static bool? Or(bool? left, bool? right) => left | right;
}
