using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>The arithmetic of <see cref="decimal"/>, with its exceptions turned into faults.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Decimals
{
    private const int MostPlaces = 28;

    // Inlined, these two would make a formula slow to compile.
    [MethodImpl(NoInlining)]
    public static decimal Add(decimal left, decimal right, Site site) =>
        Amount.TryAdd(left, right, out decimal sum) ? sum : AddAny(left, right, site);

    public static decimal Subtract(decimal left, decimal right, Site site)
    {
        try
        {
            return left - right;
        }
        catch (OverflowException)
        {
        }
        throw Overflow(left, "-", right, site);
    }

    [MethodImpl(NoInlining)]
    public static decimal Multiply(decimal left, decimal right, Site site) =>
        Amount.TryMultiply(left, right, out decimal product) ? product : MultiplyAny(left, right, site);

    public static decimal Divide(decimal left, decimal right, Site site)
    {
        try
        {
            return left / right;
        }
        catch (ArithmeticException)
        {
        }
        throw DivisionFailed(left, "/", right, site);
    }

    public static decimal Remainder(decimal left, decimal right, Site site)
    {
        try
        {
            return left % right;
        }
        catch (ArithmeticException)
        {
        }
        throw DivisionFailed(left, "mod", right, site);
    }

    /// <summary>Keeps 15 digits, as C#'s conversion does, so that the real 0.1 becomes the decimal 0.1.</summary>
    public static decimal FromReal(double value, Site site) =>
        Math.Abs(Reals.Finite(value, site)) < (double)decimal.MaxValue
            ? (decimal)value
            : throw Faults.DecimalOverflow($"decimal({value})", site);

    public static decimal Abs(decimal value) => Math.Abs(value);

    public static decimal Sqr(decimal value, Site site) => Multiply(value, value, site);

    public static decimal Min(decimal left, decimal right) => Math.Min(left, right);

    public static decimal Max(decimal left, decimal right) => Math.Max(left, right);

    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "Pascal's name for it.")]
    public static decimal Int(decimal value) => Math.Truncate(value);

    public static decimal Frac(decimal value) => value - Math.Truncate(value);

    public static long Trunc(decimal value, Site site) => ToInteger(Math.Truncate(value), site);

    public static long Floor(decimal value, Site site) => ToInteger(Math.Floor(value), site);

    public static long Ceil(decimal value, Site site) => ToInteger(Math.Ceiling(value), site);

    public static long RoundToEven(decimal value, Site site) => ToInteger(Math.Round(value), site);

    public static long RoundAway(decimal value, Site site) => ToInteger(Math.Round(value, MidpointRounding.AwayFromZero), site);

    [MethodImpl(AggressiveInlining)]
    public static decimal RoundToEven(decimal value, long places, Site site) =>
        Round(value, places, MidpointRounding.ToEven, site);

    [MethodImpl(AggressiveInlining)]
    public static decimal RoundAway(decimal value, long places, Site site) =>
        Round(value, places, MidpointRounding.AwayFromZero, site);

    private static decimal AddAny(decimal left, decimal right, Site site)
    {
        try
        {
            return left + right;
        }
        catch (OverflowException)
        {
        }
        throw Overflow(left, "+", right, site);
    }

    private static decimal MultiplyAny(decimal left, decimal right, Site site)
    {
        try
        {
            return left * right;
        }
        catch (OverflowException)
        {
        }
        throw Overflow(left, "*", right, site);
    }

    [MethodImpl(AggressiveInlining)]
    private static decimal Round(decimal value, long places, MidpointRounding halves, Site site) => places >= 0
        ? Math.Round(value, (int)Math.Min(places, MostPlaces), halves)
        : RoundBeforePoint(value, places, halves, site);

    // Dividing by the unit could round once too often, so the remainder decides.
    private static decimal RoundBeforePoint(decimal value, long places, MidpointRounding halves, Site site)
    {
        if (places < -MostPlaces)
            return 0;
        decimal unit = 1;
        for (long i = places; i < 0; i++)
            unit *= 10;
        decimal rest = value % unit, towardZero = Math.Truncate(value - rest);
        int order = Math.Abs(rest).CompareTo(unit / 2);
        bool goesAway = order > 0 || (order == 0 && (halves == MidpointRounding.AwayFromZero || towardZero / unit % 2 != 0));
        return goesAway ? Add(towardZero, Math.Sign(value) * unit, site) : towardZero;
    }

    private static long ToInteger(decimal whole, Site site) =>
        whole is >= long.MinValue and <= long.MaxValue ? (long)whole : throw Faults.Overflow("int64", (double)whole, site);

    private static PascalRuntimeException DivisionFailed(decimal left, string operation, decimal right, Site site) =>
        right == 0 ? Faults.DivisionByZero($"{left}", site) : Overflow(left, operation, right, site);

    private static PascalRuntimeException Overflow(decimal left, string operation, decimal right, Site site) =>
        Faults.DecimalOverflow($"{left} {operation} {right}", site);
}
