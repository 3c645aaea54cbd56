using System.Numerics;

namespace PascalMinus.Runtime;

/// <summary>The rest of the everyday part of <c>math</c>, beside <see cref="Reals"/> and <see cref="Integers"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MathUtils
{
    // What samevalue and iszero take for equal, relative to the values.
    private const double Resolution = 1e-12;

    public static double IntPower(double value, long exponent, Site site) => Reals.Power(value, exponent, site);

    public static double Hypot(double x, double y, Site site) => Reals.Finite(double.Hypot(x, y), site);

    public static double ArcTan2(double y, double x, Site site) => Math.Atan2(Reals.Finite(y, site), Reals.Finite(x, site));

    public static double Sinh(double value, Site site) => Reals.Checked(Math.Sinh(value), "sinh", value, site);

    public static double Cosh(double value, Site site) => Reals.Checked(Math.Cosh(value), "cosh", value, site);

    public static double Tanh(double value, Site site) => Reals.Checked(Math.Tanh(value), "tanh", value, site);

    public static double ArcSinh(double value, Site site) => Reals.Checked(Math.Asinh(value), "arcsinh", value, site);

    public static double ArcCosh(double value, Site site) => Reals.Checked(Math.Acosh(value), "arccosh", value, site);

    public static double ArcTanh(double value, Site site) => Reals.Checked(Math.Atanh(value), "arctanh", value, site);

    public static double Cot(double value, Site site) => Reals.Checked(1 / Math.Tan(value), "cot", value, site);

    public static double Sec(double value, Site site) => Reals.Checked(1 / Math.Cos(value), "sec", value, site);

    public static double Csc(double value, Site site) => Reals.Checked(1 / Math.Sin(value), "csc", value, site);

    public static void SinCos(double angle, out double sine, out double cosine, Site site) =>
        (sine, cosine) = (Reals.Sin(angle, site), Reals.Cos(angle, site));

    public static double DegToRad(double degrees) => degrees / 180 * Math.PI;

    public static double RadToDeg(double radians, Site site) => Reals.Checked(radians / Math.PI * 180, "radtodeg", radians, site);

    public static double DegNormalize(double degrees) => degrees - (Math.Floor(degrees / 360) * 360);

    public static double LogN(double radix, double value, Site site)
    {
        double result = Math.Log2(value) / Math.Log2(radix);
        if (!double.IsFinite(result) || radix == 0)
            throw Faults.Undefined($"logn({radix}, {value})", site);

        // An exact power must not fall just short, since the result is often truncated.
        return Math.Pow(radix, Math.Round(result)) == value ? Math.Round(result) + 0.0 : result;
    }

    public static double Ldexp(double value, int exponent, Site site) => Reals.Finite(Math.ScaleB(value, exponent), site);

    /// <summary>The mantissa's size is from 0.5 up to 1, unless it is zero.</summary>
    public static void Frexp(double value, out double mantissa, out int exponent, Site site)
    {
        exponent = Reals.Finite(value, site) == 0 ? 0 : Math.ILogB(value) + 1;
        mantissa = Math.ScaleB(value, -exponent);
    }

    public static double FMod(double left, double right, Site site) => right != 0
        ? Reals.Finite(left - (right * Math.Truncate(left / right)), site)
        : throw Faults.RealDivisionByZero(left, site);

    public static int Sign(long value) => Math.Sign(value);

    public static int Sign(double value) => CompareValue(value, 0);

    public static bool InRange(long value, long low, long high) => value >= low && value <= high;

    public static bool InRange(double value, double low, double high) => value >= low && value <= high;

    public static long EnsureRange(long value, long low, long high) => Math.Min(Math.Max(value, low), high);

    public static double EnsureRange(double value, double low, double high) => Math.Min(Math.Max(value, low), high);

    public static int CompareValue(long left, long right) => left.CompareTo(right);

    public static int CompareValue(double left, double right) => left.CompareTo(right);

    public static int CompareValue(double left, double right, double tolerance) =>
        Math.Abs(left - right) <= tolerance ? 0 : left.CompareTo(right);

    public static bool SameValue(double left, double right) => SameValue(left, right, 0);

    public static bool SameValue(double left, double right, double tolerance) => Math.Abs(left - right)
        <= (tolerance != 0 ? tolerance : Resolution * Math.Max(Math.Min(Math.Abs(left), Math.Abs(right)), 1));

    public static bool IsZero(double value) => SameValue(value, 0);

    public static bool IsZero(double value, double tolerance) => SameValue(value, 0, tolerance);

    /// <summary>Rounds to a multiple of ten to the power. A half goes to the even one.</summary>
    public static double RoundTo(double value, long power, Site site)
    {
        double unit = Reals.Power(10, power, site);
        return Times(Math.Round(value / unit), power, site);
    }

    public static double SimpleRoundTo(double value, Site site) => SimpleRoundTo(value, -2, site);

    /// <summary>A half goes away from zero.</summary>
    public static double SimpleRoundTo(double value, long power, Site site) =>
        Times(Math.Truncate((value * Reals.Power(10, -(double)power, site)) + Math.CopySign(0.5, value)), power, site);

    public static void DivMod(int left, int right, out int quotient, out int remainder, Site site)
    {
        long exact = Integers.Divide(left, right, site);
        quotient = exact <= int.MaxValue ? (int)exact : throw Faults.Range(exact, int.MinValue, int.MaxValue, site);
        remainder = left - (quotient * right);
    }

    public static void DivMod(uint left, uint right, out uint quotient, out uint remainder, Site site) =>
        (quotient, remainder) = ((uint)Integers.Divide(left, right, site), left % right);

    public static void DivMod(int left, ushort right, out ushort quotient, out ushort remainder, Site site)
    {
        DivMod(left, right, out int whole, out int rest, site);
        (quotient, remainder) = (AsWord(whole), AsWord(rest));

        ushort AsWord(int value) => value == (ushort)value ? (ushort)value : throw Faults.Range(value, 0, ushort.MaxValue, site);
    }

    public static void DivMod(long left, long right, out long quotient, out long remainder, Site site) =>
        (quotient, remainder) = (Integers.Divide(left, right, site), Integers.Remainder(left, right, site));

    public static bool IsInfinite(double value) => double.IsInfinity(value);

    public static bool IsNan(double value) => double.IsNaN(value);

    public static int PopCnt(int value) => BitOperations.PopCount((uint)value);

    public static int PopCnt(long value) => BitOperations.PopCount((ulong)value);

    public static double Sum(ReadOnlySpan<double> values, Site site) => Reals.Finite(Fold(values, 0, (sum, x) => sum + x), site);

    public static double Mean(ReadOnlySpan<double> values, Site site) => Sum(Some(values, "mean", site), site) / values.Length;

    public static double SumOfSquares(ReadOnlySpan<double> values, Site site) =>
        Reals.Finite(Fold(values, 0, (sum, x) => sum + (x * x)), site);

    public static double Norm(ReadOnlySpan<double> values, Site site) => Math.Sqrt(SumOfSquares(values, site));

    public static double TotalVariance(ReadOnlySpan<double> values, Site site)
    {
        double mean = Mean(values, site);
        return Reals.Finite(Fold(values, 0, (sum, x) => sum + ((x - mean) * (x - mean))), site);
    }

    /// <summary>That of a sample, which divides by one less than the number of values.</summary>
    public static double Variance(ReadOnlySpan<double> values, Site site) =>
        TotalVariance(Some(values, "variance", site), site) / Math.Max(values.Length - 1, 1);

    public static double PopnVariance(ReadOnlySpan<double> values, Site site) =>
        TotalVariance(Some(values, "popnvariance", site), site) / values.Length;

    public static double StdDev(ReadOnlySpan<double> values, Site site) =>
        Math.Sqrt(Variance(Some(values, "stddev", site), site));

    public static double PopnStdDev(ReadOnlySpan<double> values, Site site) => Math.Sqrt(PopnVariance(values, site));

    public static void MeanAndStdDev(ReadOnlySpan<double> values, out double mean, out double deviation, Site site) =>
        (mean, deviation) = (Mean(values, site), StdDev(values, site));

    public static double MinValue(ReadOnlySpan<double> values, Site site) =>
        Fold(values, Some(values, "minvalue", site)[0], Math.Min);

    public static double MaxValue(ReadOnlySpan<double> values, Site site) =>
        Fold(values, Some(values, "maxvalue", site)[0], Math.Max);

    public static int MinValue(ReadOnlySpan<int> values, Site site) => Fold(values, Some(values, "minvalue", site)[0], Math.Min);

    public static int MaxValue(ReadOnlySpan<int> values, Site site) => Fold(values, Some(values, "maxvalue", site)[0], Math.Max);

    // Dividing by an exact power of ten gives the double nearest to the decimal, which multiplying by 0.01 may not.
    private static double Times(double whole, long power, Site site) =>
        Reals.Finite(power < 0 ? whole / Math.Pow(10, -(double)power) : whole * Math.Pow(10, power), site) + 0.0;

    private static ReadOnlySpan<T> Some<T>(ReadOnlySpan<T> values, string function, Site site) =>
        values.IsEmpty ? throw Faults.EmptyList(function, site) : values;

    private static T Fold<T>(ReadOnlySpan<T> values, T result, Func<T, T, T> step)
    {
        foreach (T value in values)
            result = step(result, value);
        return result;
    }
}
