namespace PascalMinus.Runtime;

/// <summary>Rounds a real to decimal places. Negative places give tens, hundreds and so on.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RealRounding
{
    // From here on, every real is a whole number.
    private const double TwoTo52 = 4503599627370496.0;

    public static double RoundToEven(double value, long places, Site site) => Round(value, places, MidpointRounding.ToEven, site);

    public static double RoundAway(double value, long places, Site site) =>
        Round(value, places, MidpointRounding.AwayFromZero, site);

    private static double Round(double value, long places, MidpointRounding halves, Site site)
    {
        Reals.Finite(value, site);
        double power = Math.Pow(10, Math.Abs((double)places));
        if (places < 0)
            return double.IsFinite(power) ? Reals.Finite(Math.Round(value / power, halves) * power, site) : 0;
        return Math.Abs(value * power) < TwoTo52 ? Math.Round(value * power, halves) / power : value;
    }
}
