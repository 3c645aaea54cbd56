namespace PascalMinus.Runtime;

/// <summary>
/// Finds out how much stack is left. .NET only tells whether a fixed margin is, so the probe walks down and asks again.
/// </summary>
internal static class StackProbe
{
    public const int ShortestStep = 4 << 10;
    public const int LongestStep = 1 << 20;

    // Well below .NET's margin, which is 64 KB or more.
    private const int Stride = 32 << 10;

    /// <summary>Whether the margin would still be free after the stack had grown by so many bytes.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool HasRoom(long bytes)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return false;
        if (bytes <= 0)
            return true;

        Span<byte> stride = stackalloc byte[(int)Math.Min(bytes, Stride)];
        bool hasRoom = HasRoom(bytes - stride.Length);
        Volatile.Write(ref stride[0], 0); // Keeps the space allocated across the call.
        return hasRoom;
    }
}
