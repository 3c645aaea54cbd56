namespace PascalMinus.Runtime;

/// <summary>
/// Converts a <c>TDateTime</c>: a real that counts days from 30 December 1899. Before that day it is negative, and its
/// fraction is still the time after midnight.
/// </summary>
internal static class Moments
{
    public const long MillisecondsPerDay = 86_400_000;

    // The milliseconds from the year 1 to day 0, and to the year 10000.
    private const long Origin = 693_593 * MillisecondsPerDay;
    private const long End = 3_652_059 * MillisecondsPerDay;

    /// <summary>The milliseconds since the year 1 began.</summary>
    public static long ToMilliseconds(double moment, Site site)
    {
        double total = Origin + Math.Round(ToDays(moment) * MillisecondsPerDay);
        return total is >= 0 and < End ? (long)total : throw Faults.DateOverflow($"the date", site);
    }

    /// <summary>The days since day 0 began, so that subtraction works before it too.</summary>
    public static double ToDays(double moment) => moment >= 0 ? moment : (2 * Math.Truncate(moment)) - moment;

    public static double FromMilliseconds(double total, Site site)
    {
        if (total is not (>= 0 and < End))
            throw Faults.DateOverflow($"the date", site);
        (long days, long time) = Math.DivRem((long)total, MillisecondsPerDay);
        days -= Origin / MillisecondsPerDay;
        return days + ((double)(days < 0 ? -time : time) / MillisecondsPerDay);
    }

    public static DateTime ToDateTime(double moment, Site site) =>
        new(ToMilliseconds(moment, site) * TimeSpan.TicksPerMillisecond);

    public static double FromDateTime(DateTime moment) =>
        FromMilliseconds(moment.Ticks / TimeSpan.TicksPerMillisecond, Site.None);
}
