namespace PascalMinus.Runtime;

/// <summary>The runtime's own allocations, counted against the memory limit when there is a run.</summary>
internal static class Allocation
{
    /// <summary>What .NET adds to the elements of an array or a string.</summary>
    public const int Overhead = 24;

    /// <summary>A formula has no run to keep count, and no loop either, so it is enough to bound each of its strings.</summary>
    private const long LargestInFormula = 16 << 20;

    public static void Reserve(long bytes, Run? run, Site site)
    {
        if (run is not null)
            run.Reserve(bytes, site);
        else if (bytes > LargestInFormula)
            throw Faults.MemoryLimit(LargestInFormula, site);
    }

    public static T[] Array<T>(int length, Run? run, Site site)
        where T : unmanaged
    {
        long bytes = Overhead + ((long)length * Unsafe.SizeOf<T>());
        Reserve(bytes, run, site);
        var array = new T[length];
        run?.Track(array, bytes, site);
        return array;
    }

    /// <summary>A capacity that leaves room to grow, so that repeated growth takes linear time in all.</summary>
    public static int Roomy(long needed, int greatest) => (int)Math.Min(needed + (needed / 2) + 16, greatest);
}
