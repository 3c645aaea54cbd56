namespace PascalMinus.Runtime;

/// <summary>
/// Random numbers. Until <c>randomize</c> a run draws Free Pascal's sequence; a formula has no run, and no sequence.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Randoms
{
    public static void Randomize(Run? run) => run?.Random = new MersenneTwister(Next(null));

    public static double Random(Run? run) => Next(run) / 4294967296.0;

    /// <summary>A number from 0 toward the bound, which is left out.</summary>
    public static long Random(long bound, Run? run)
    {
        if (bound == (int)bound)
            return (Next(run) * (bound < 0 ? bound + 1 : bound)) >> 32;
        long low = Next(run);
        return (low | ((long)(Next(run) & int.MaxValue) << 32)) % bound;
    }

    private static uint Next(Run? run) =>
        run is null ? (uint)System.Random.Shared.NextInt64() : (run.Random ??= new MersenneTwister(0)).Next();
}
