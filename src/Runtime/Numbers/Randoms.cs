namespace PascalMinus.Runtime;

/// <summary>
/// Random numbers. Until <c>randomize</c> a run draws Free Pascal's sequence; a formula has no run, and no sequence.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Randoms
{
    public static void Randomize(Run? run) => run?.Random = new MersenneTwister(Next(null));

    /// <summary><c>randseed</c>: what the sequence last started from.</summary>
    public static uint RandSeed(Run run) => run.Random?.Seed ?? 0;

    public static void SetRandSeed(uint seed, Run run) => run.Random = new MersenneTwister(seed);

    /// <summary>A number from the lower bound up to the higher one, which is left out.</summary>
    public static long RandomRange(long one, long other, Run? run, Site site) =>
        RandomWide(Integers.Abs(Integers.Subtract(one, other, site), site), run) + Math.Min(one, other);

    /// <summary>A normally distributed number, by Marsaglia's polar method.</summary>
    public static double RandG(double mean, double deviation, Run? run)
    {
        double x, y, square;
        do
        {
            (x, y) = ((2 * Random(run)) - 1, (2 * Random(run)) - 1);
            square = (x * x) + (y * y);
        }
        while (square is 0 or >= 1);
        return mean + (Math.Sqrt(-2 * Math.Log(square) / square) * x * deviation);
    }

    public static double Random(Run? run) => Next(run) / 4294967296.0;

    /// <summary>A number from 0 toward the bound, which is left out.</summary>
    public static long Random(long bound, Run? run) =>
        bound == (int)bound ? (Next(run) * (bound < 0 ? bound + 1 : bound)) >> 32 : RandomWide(bound, run);

    private static long RandomWide(long bound, Run? run)
    {
        long low = Next(run), bits = low | ((long)(Next(run) & int.MaxValue) << 32);
        return bound == 0 ? 0 : bits % bound;
    }

    private static uint Next(Run? run) =>
        run is null ? (uint)System.Random.Shared.NextInt64() : (run.Random ??= new MersenneTwister(0)).Next();
}
