namespace PascalMinus.Runtime;

/// <summary>The runtime's own allocations, counted against the memory limit when there is a run.</summary>
internal static class Allocation
{
    /// <summary>What .NET adds to the elements of an array or a string.</summary>
    public const int Overhead = 24;

    public static T[] Array<T>(int length, Run? run, Site site)
        where T : unmanaged
    {
        long bytes = Overhead + ((long)length * Unsafe.SizeOf<T>());
        run?.Reserve(bytes, site);
        var array = new T[length];
        run?.Track(array, bytes, site);
        return array;
    }

    /// <summary>A capacity that leaves room to grow, so that repeated growth takes linear time in all.</summary>
    public static int Roomy(long needed, int greatest) => (int)Math.Min(needed + (needed / 2) + 16, greatest);
}
