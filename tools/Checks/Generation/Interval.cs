namespace PascalMinus.Checks.Generation;

/// <summary>The values that an ordinal expression can take. Bounds are wide enough for a product of any two that fit.</summary>
internal readonly record struct Interval(Int128 Low, Int128 High)
{
    public static readonly Interval Int32 = new(-int.MaxValue, int.MaxValue);

    /// <summary>No intermediate result leaves this, which keeps clear of the ends of 64 bits.</summary>
    public static readonly Interval Exact = new(-(1L << 62), 1L << 62);

    public Int128 Count => High - Low + 1;

    public Int128 Magnitude => Int128.Max(Int128.Abs(Low), Int128.Abs(High));

    public static Interval operator -(Interval x) => new(-x.High, -x.Low);

    public static Interval operator +(Interval x, Interval y) => new(x.Low + y.Low, x.High + y.High);

    public static Interval operator -(Interval x, Interval y) => x + -y;

    public static Interval operator *(Interval x, Interval y) =>
        Around(x.Low * y.Low, x.Low * y.High, x.High * y.Low, x.High * y.High);

    public static Interval operator /(Interval x, Interval y) =>
        Around(x.Low / y.Low, x.Low / y.High, x.High / y.Low, x.High / y.High);

    public static Interval operator %(Interval x, Interval y) => new(
        Int128.Clamp(x.Low, 1 - y.Magnitude, 0), Int128.Clamp(x.High, 0, y.Magnitude - 1));

    public static Interval Around(params Int128[] values) => new(values.Min(), values.Max());

    public bool Contains(Int128 value) => Low <= value && value <= High;

    public bool Contains(Interval other) => Low <= other.Low && other.High <= High;
}
