using System.Diagnostics.CodeAnalysis;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>The routines on reals. One that has no finite result faults.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Reals
{
    private const double TwoTo63 = 9223372036854775808.0;

    // Not strings: the JIT fetches a literal on a cold path by a call, and so would keep the caller's reals out of registers.
    private enum Inlined { Sqr, Sqrt, Trunc, Round, Floor, Ceil }

    [MethodImpl(AggressiveInlining)]
    internal static double Finite(double value, Site site) =>
        double.IsFinite(value) ? value : throw Faults.NotFinite(value, site);

    public static double Abs(double value) => Math.Abs(value);

    [MethodImpl(AggressiveInlining)]
    public static double Sqr(double value, Site site) => Checked(value * value, Inlined.Sqr, value, site);

    [MethodImpl(AggressiveInlining)]
    public static double Sqrt(double value, Site site) => Checked(Math.Sqrt(value), Inlined.Sqrt, value, site);

    public static double Exp(double value, Site site) => Checked(Math.Exp(value), "exp", value, site);

    public static double Ln(double value, Site site) => Checked(Math.Log(Positive(value)), "ln", value, site);

    public static double Log10(double value, Site site) => Checked(Math.Log10(Positive(value)), "log10", value, site);

    public static double Log2(double value, Site site) => Checked(Math.Log2(Positive(value)), "log2", value, site);

    public static double Sin(double value, Site site) => Checked(Math.Sin(value), "sin", value, site);

    public static double Cos(double value, Site site) => Checked(Math.Cos(value), "cos", value, site);

    public static double Tan(double value, Site site) => Checked(Math.Tan(value), "tan", value, site);

    public static double ArcSin(double value, Site site) => Checked(Math.Asin(value), "arcsin", value, site);

    public static double ArcCos(double value, Site site) => Checked(Math.Acos(value), "arccos", value, site);

    public static double ArcTan(double value, Site site) => Math.Atan(Finite(value, site));

    public static double Power(double value, double exponent, Site site)
    {
        double result = Math.Pow(value, exponent);
        return double.IsFinite(result) ? result : throw PowerFailed(result, value, exponent, site);
    }

    [SuppressMessage("Naming", "CA1720", Justification = "Pascal's name for it.")]
    public static double Int(double value) => Math.Truncate(value);

    public static double Frac(double value) => value - Math.Truncate(value);

    /// <summary>The operator of the unit <c>math</c>. What only rounding keeps from being the divisor is zero.</summary>
    public static double Mod(double left, double right, Site site) =>
        MathUtils.FMod(left, right, site) is var rest && MathUtils.SameValue(Math.Abs(rest), Math.Abs(right)) ? 0 : rest;

    public static double Min(double left, double right) => Math.Min(left, right);

    public static double Max(double left, double right) => Math.Max(left, right);

    [MethodImpl(AggressiveInlining)]
    public static long Trunc(double value, Site site) => ToInteger(value, Inlined.Trunc, value, site);

    /// <summary>ISO's <c>round</c>: a half goes away from zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long RoundAway(double value, Site site) =>
        ToInteger(Math.Round(value, MidpointRounding.AwayFromZero), Inlined.Round, value, site);

    /// <summary>Free Pascal's <c>round</c>: a half goes to the even neighbour.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long RoundToEven(double value, Site site) => ToInteger(Math.Round(value), Inlined.Round, value, site);

    public static long Floor(double value, Site site) => ToInteger(Math.Floor(value), Inlined.Floor, value, site);

    public static long Ceil(double value, Site site) => ToInteger(Math.Ceiling(value), Inlined.Ceil, value, site);

    // The logarithm of zero is undefined, not an overflow.
    private static double Positive(double value) => value > 0 ? value : double.NaN;

    [MethodImpl(AggressiveInlining)]
    internal static double Checked(double result, string function, double argument, Site site) =>
        double.IsFinite(result) ? result : throw Failed(result, function, argument, site);

    [MethodImpl(AggressiveInlining)]
    private static double Checked(double result, Inlined function, double argument, Site site) =>
        double.IsFinite(result) ? result : throw Failed(result, function, argument, site);

    [MethodImpl(AggressiveInlining)]
    private static long ToInteger(double whole, Inlined function, double argument, Site site) =>
        whole is >= -TwoTo63 and < TwoTo63
            ? double.ConvertToIntegerNative<long>(whole)
            : throw TooLarge(function, argument, site);

    [MethodImpl(NoInlining)]
    private static Exception TooLarge(Inlined function, double argument, Site site) =>
        double.IsFinite(argument) ? Faults.Overflow(NameOf(function), argument, site) : Faults.NotFinite(argument, site);

    [MethodImpl(NoInlining)]
    private static Exception Failed(double result, Inlined function, double argument, Site site) =>
        Failed(result, NameOf(function), argument, site);

    private static string NameOf(Inlined function) => function.ToString().ToLowerInvariant();

    private static Exception Failed(double result, string function, double argument, Site site)
    {
        if (!double.IsFinite(argument))
            return Faults.NotFinite(argument, site);
        FormattableString call = $"{function}({argument})";
        return double.IsNaN(result) ? Faults.Undefined(call, site) : Faults.RealOverflow(call, site);
    }

    private static PascalRuntimeException PowerFailed(double result, double value, double exponent, Site site) =>
        double.IsNaN(result) || value == 0
            ? Faults.Undefined($"power({value}, {exponent})", site)
            : Faults.RealOverflow($"power({value}, {exponent})", site);
}
