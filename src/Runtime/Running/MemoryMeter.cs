namespace PascalMinus.Runtime;

/// <summary>
/// Estimates a run's live memory. About once in each <c>interval</c> bytes it takes the allocation at hand as a sample
/// that stands for them all, and holds it weakly, so that garbage stops counting. A large allocation stands for itself.
/// </summary>
internal sealed class MemoryMeter(long limit)
{
    private const int SamplesAtLimit = 2048;

    private readonly long interval = Math.Clamp(limit / SamplesAtLimit, 64, 1 << 20);
    private readonly List<(WeakReference Allocation, long Bytes)> samples = [];
    private long untilSample;
    private long estimate;

    // Weighing costs a collection, so a run near its limit may pass it by an eighth before the next one.
    private long weighAt = Math.Min(limit, 1L << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(long bytes, Site site)
    {
        if (bytes > weighAt - estimate)
            Weigh(bytes, site);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Track(object allocation, long bytes, Site site)
    {
        if (bytes >= interval || (untilSample -= bytes) < 0)
            Sample(allocation, bytes, site);
    }

    private void Sample(object allocation, long bytes, Site site)
    {
        if (bytes < interval)
        {
            // Random gaps keep the samples from falling in step with a loop's pattern of garbage.
            for (bytes = 0; untilSample < 0; bytes += interval)
                untilSample += Random.Shared.NextInt64(interval / 2, interval + (interval / 2) + 1);
        }
        samples.Add((new WeakReference(allocation), bytes));
        estimate += bytes;
        Reserve(0, site);
    }

    private void Weigh(long bytes, Site site)
    {
        if (bytes > limit)
            throw Faults.MemoryLimit(limit, site);

        DropDead();
        for (int generation = 0; generation <= GC.MaxGeneration && bytes > limit - estimate; generation++)
        {
            GC.Collect(generation);
            DropDead();
        }
        if (bytes > limit - estimate)
            throw Faults.MemoryLimit(limit, site);

        long room = Math.Clamp(limit - estimate - bytes, Math.Min(limit / 8, 1L << 32), 1L << 32);
        weighAt = estimate + bytes + room;
    }

    private void DropDead()
    {
        samples.RemoveAll(sample => !sample.Allocation.IsAlive);
        estimate = samples.Sum(sample => sample.Bytes);
    }
}
