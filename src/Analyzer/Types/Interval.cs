namespace PascalMinus.Analyzer.Types;

/// <summary>The ordinal numbers from Low to High.</summary>
internal readonly record struct Interval(long Low, long High)
{
    public static Interval All => new(long.MinValue, long.MaxValue);

    public bool IsEmpty => Low > High;

    public bool FitsInt32 => Low >= int.MinValue && High <= int.MaxValue;

    public Int128 Count => (Int128)High - Low + 1;

    public bool Contains(long value) => Low <= value && value <= High;

    public bool Contains(Interval other) => Low <= other.Low && other.High <= High;

    public Interval Hull(Interval other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    public Interval Intersect(Interval other) => new(Math.Max(Low, other.Low), Math.Min(High, other.High));
}
