namespace PascalMinus.Runtime;

/// <summary>Bounds the work of one call of a formula, which has no run to time it. Each element visited is a step.</summary>
internal static class FormulaSteps
{
    // One step can build a long string, so the memory that the thread allocates is limited too.
    private const long BytesPerStep = 100, LeastBytes = 64 << 20;
    private const int StepsBetweenLooks = 64;

    /// <summary>Gives the new count of steps. The caller keeps that, and a second variable that starts as zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Take(long steps, long cost, long limit, ref long allocatedAtFirstLook, Site site)
    {
        steps += cost;
        if (steps > limit || (steps & (StepsBetweenLooks - 1)) < cost)
            Look(steps, limit, ref allocatedAtFirstLook, site);
        return steps;
    }

    private static void Look(long steps, long limit, ref long allocatedAtFirstLook, Site site)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        if (allocatedAtFirstLook == 0)
            allocatedAtFirstLook = allocated;
        if (steps > limit || (allocated - allocatedAtFirstLook - LeastBytes) / BytesPerStep > limit)
            throw Faults.WorkLimit(limit, site);
    }
}
