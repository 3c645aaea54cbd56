namespace PascalMinus.Runtime;

/// <summary>The arithmetic of dates and durations: .NET's own, with its exceptions turned into faults.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Dates
{
    public static DateTime Add(DateTime left, TimeSpan right, Site site) =>
        Checked(left, "+", right, static (a, b) => a + b, site);

    public static DateTimeOffset Add(DateTimeOffset left, TimeSpan right, Site site) =>
        Checked(left, "+", right, static (a, b) => a + b, site);

    public static TimeSpan Add(TimeSpan left, TimeSpan right, Site site) =>
        Checked(left, "+", right, static (a, b) => a + b, site);

    public static DateOnly Add(DateOnly left, TimeSpan right, Site site) => ToDay(Add(ToMidnight(left), right, site), site);

    public static DateTime Subtract(DateTime left, TimeSpan right, Site site) =>
        Checked(left, "-", right, static (a, b) => a - b, site);

    public static DateTimeOffset Subtract(DateTimeOffset left, TimeSpan right, Site site) =>
        Checked(left, "-", right, static (a, b) => a - b, site);

    public static TimeSpan Subtract(TimeSpan left, TimeSpan right, Site site) =>
        Checked(left, "-", right, static (a, b) => a - b, site);

    public static DateOnly Subtract(DateOnly left, TimeSpan right, Site site) =>
        ToDay(Subtract(ToMidnight(left), right, site), site);

    public static TimeSpan Subtract(DateOnly left, DateOnly right) => ToMidnight(left) - ToMidnight(right);

    public static TimeSpan Negate(TimeSpan value, Site site) => Subtract(TimeSpan.Zero, value, site);

    public static TimeSpan Multiply(TimeSpan left, double right, Site site) =>
        Checked(left, "*", right, static (a, b) => a * b, site);

    public static TimeSpan Multiply(double left, TimeSpan right, Site site) => Multiply(right, left, site);

    public static TimeSpan Divide(TimeSpan left, double right, Site site) =>
        right == 0 ? throw Faults.DivisionByZero($"{left}", site) : Checked(left, "/", right, static (a, b) => a / b, site);

    public static double Divide(TimeSpan left, TimeSpan right, Site site) =>
        right == TimeSpan.Zero ? throw Faults.DivisionByZero($"{left}", site) : left / right;

    public static DateTime AddMonths(DateTime date, long months, Site site) =>
        Checked(date, "+ months", months, static (d, n) => d.AddMonths(checked((int)n)), site);

    public static DateOnly AddMonths(DateOnly date, long months, Site site) =>
        Checked(date, "+ months", months, static (d, n) => d.AddMonths(checked((int)n)), site);

    public static DateTimeOffset AddMonths(DateTimeOffset date, long months, Site site) =>
        Checked(date, "+ months", months, static (d, n) => d.AddMonths(checked((int)n)), site);

    public static DateTime AddYears(DateTime date, long years, Site site) =>
        Checked(date, "+ years", years, static (d, n) => d.AddYears(checked((int)n)), site);

    public static DateOnly AddYears(DateOnly date, long years, Site site) =>
        Checked(date, "+ years", years, static (d, n) => d.AddYears(checked((int)n)), site);

    public static DateTimeOffset AddYears(DateTimeOffset date, long years, Site site) =>
        Checked(date, "+ years", years, static (d, n) => d.AddYears(checked((int)n)), site);

    public static TimeSpan Weeks(decimal count, Site site) => Duration(count, 7 * TimeSpan.TicksPerDay, site);

    public static TimeSpan Days(decimal count, Site site) => Duration(count, TimeSpan.TicksPerDay, site);

    public static TimeSpan Hours(decimal count, Site site) => Duration(count, TimeSpan.TicksPerHour, site);

    public static TimeSpan Minutes(decimal count, Site site) => Duration(count, TimeSpan.TicksPerMinute, site);

    public static TimeSpan Seconds(decimal count, Site site) => Duration(count, TimeSpan.TicksPerSecond, site);

    public static DateTime Date(long year, long month, long day, Site site) => Date(year, month, day, 0, 0, site);

    public static DateTime Date(long year, long month, long day, long hour, long minute, Site site) =>
        Date(year, month, day, hour, minute, 0, site);

    public static DateTime Date(long year, long month, long day, long hour, long minute, long second, Site site)
    {
        if (year is < 1 or > 9999 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth((int)year, (int)month))
            throw Faults.BadDate($"{year:0000}-{month:00}-{day:00} is not a date", site);
        return hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 60
            ? new DateTime((int)year, (int)month, (int)day, (int)hour, (int)minute, (int)second)
            : throw Faults.BadDate($"{hour:00}:{minute:00}:{second:00} is not a time of day", site);
    }

    public static DateTime ToMidnight(DateOnly day) => day.ToDateTime(TimeOnly.MinValue);

    /// <summary>A time of day is never dropped silently.</summary>
    public static DateOnly ToDay(DateTime moment, Site site) => moment.TimeOfDay == TimeSpan.Zero
        ? DateOnly.FromDateTime(moment)
        : throw Faults.BadDate($"{moment:s} has a time of day, but only a day fits here", site);

    public static DateTime ToWallClock(DateTimeOffset instant) => instant.DateTime;

    private static TimeSpan Duration(decimal count, long ticksEach, Site site) =>
        Checked(count, "*", new TimeSpan(ticksEach), static (n, unit) => new TimeSpan((long)Math.Round(n * unit.Ticks)), site);

    private static TResult Checked<TLeft, TRight, TResult>(
        TLeft left, string operation, TRight right, Func<TLeft, TRight, TResult> compute, Site site)
    {
        try
        {
            return compute(left, right);
        }
        catch (Exception e) when (e is ArgumentException or OverflowException)
        {
        }
        throw Faults.DateOverflow($"{DateText.Show(left)} {operation} {DateText.Show(right)}", site);
    }
}
