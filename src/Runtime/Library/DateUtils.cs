using System.Globalization;
using static PascalMinus.Runtime.Moments;

namespace PascalMinus.Runtime;

/// <summary>The calendar of <c>sysutils</c> and <c>dateutils</c>, exact to a millisecond, for the years 1 to 9999.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DateUtils
{
    private const long Second = 1000;
    private const long Minute = 60 * Second;
    private const long Hour = 60 * Minute;
    private const long Day = 24 * Hour;
    private const long Week = 7 * Day;

    // Free Pascal measures a span in years of 365.25 days, and in twelfths of those.
    private const long Year = (365 * Day) + (Day / 4);
    private const long Month = Year / 12;

    private const double UnixEpoch = 25_569;

    public static bool IsLeapYear(long year) => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);

    public static bool IsValidDate(long year, long month, long day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month);

    public static double EncodeDate(long year, long month, long day, Site site) => IsValidDate(year, month, day)
        ? FromDateTime(new DateTime((int)year, (int)month, (int)day))
        : throw Faults.Undefined($"encodedate({year}, {month}, {day})", site);

    public static bool TryEncodeDate(long year, long month, long day, out double date, Site site)
    {
        date = IsValidDate(year, month, day) ? EncodeDate(year, month, day, site) : 0;
        return IsValidDate(year, month, day);
    }

    public static double EncodeTime(long hour, long minute, long second, long millisecond, Site site) =>
        IsValidTime(hour, minute, second, millisecond)
            ? (double)((hour * Hour) + (minute * Minute) + (second * Second) + millisecond) / Day
            : throw Faults.Undefined($"encodetime({hour}, {minute}, {second}, {millisecond})", site);

    public static double EncodeDateTime(
        long year, long month, long day, long hour, long minute, long second, long millisecond, Site site)
    {
        double date = EncodeDate(year, month, day, site), time = EncodeTime(hour, minute, second, millisecond, site);
        return date < 0 ? date - time : date + time;
    }

    public static void DecodeDate(double moment, out ushort year, out ushort month, out ushort day, Site site)
    {
        DateTime date = ToDateTime(moment, site);
        (year, month, day) = ((ushort)date.Year, (ushort)date.Month, (ushort)date.Day);
    }

    public static void DecodeTime(
        double moment, out ushort hour, out ushort minute, out ushort second, out ushort millisecond, Site site)
    {
        DateTime time = ToDateTime(moment, site);
        (hour, minute) = ((ushort)time.Hour, (ushort)time.Minute);
        (second, millisecond) = ((ushort)time.Second, (ushort)time.Millisecond);
    }

    public static void DecodeDateTime(
        double moment, out ushort year, out ushort month, out ushort day,
        out ushort hour, out ushort minute, out ushort second, out ushort millisecond, Site site)
    {
        DecodeDate(moment, out year, out month, out day, site);
        DecodeTime(moment, out hour, out minute, out second, out millisecond, site);
    }

    public static double DateOf(double moment) => Reals.Int(moment);

    public static double TimeOf(double moment) => Reals.Frac(moment);

    public static int YearOf(double moment, Site site) => ToDateTime(moment, site).Year;

    public static int MonthOf(double moment, Site site) => ToDateTime(moment, site).Month;

    public static int DayOf(double moment, Site site) => ToDateTime(moment, site).Day;

    public static int HourOf(double moment, Site site) => ToDateTime(moment, site).Hour;

    public static int MinuteOf(double moment, Site site) => ToDateTime(moment, site).Minute;

    public static int SecondOf(double moment, Site site) => ToDateTime(moment, site).Second;

    public static int MilliSecondOf(double moment, Site site) => ToDateTime(moment, site).Millisecond;

    public static int WeekOf(double moment, Site site) => ISOWeek.GetWeekOfYear(ToDateTime(moment, site));

    /// <summary>Sunday is 1.</summary>
    public static int DayOfWeek(double moment, Site site) => (int)ToDateTime(moment, site).DayOfWeek + 1;

    /// <summary>Monday is 1.</summary>
    public static int DayOfTheWeek(double moment, Site site) => ((DayOfWeek(moment, site) + 5) % 7) + 1;

    public static int DayOfTheYear(double moment, Site site) => ToDateTime(moment, site).DayOfYear;

    public static int DaysInAYear(long year) => IsLeapYear(year) ? 366 : 365;

    public static int DaysInYear(double moment, Site site) => DaysInAYear(YearOf(moment, site));

    public static int DaysInAMonth(long year, long month, Site site) => DaysInMonth(EncodeDate(year, month, 1, site), site);

    public static int DaysInMonth(double moment, Site site) => DateTime.DaysInMonth(YearOf(moment, site), MonthOf(moment, site));

    public static double IncYear(double moment, Site site) => IncYear(moment, 1, site);

    public static double IncYear(double moment, long count, Site site) => AddMonths(moment, 12.0 * count, site);

    public static double IncMonth(double moment, Site site) => IncMonth(moment, 1, site);

    public static double IncMonth(double moment, long count, Site site) => AddMonths(moment, count, site);

    public static double IncWeek(double moment, Site site) => IncWeek(moment, 1, site);

    public static double IncWeek(double moment, long count, Site site) => Add(moment, count, Week, site);

    public static double IncDay(double moment, Site site) => IncDay(moment, 1, site);

    public static double IncDay(double moment, long count, Site site) => Add(moment, count, Day, site);

    public static double IncHour(double moment, Site site) => IncHour(moment, 1, site);

    public static double IncHour(double moment, long count, Site site) => Add(moment, count, Hour, site);

    public static double IncMinute(double moment, Site site) => IncMinute(moment, 1, site);

    public static double IncMinute(double moment, long count, Site site) => Add(moment, count, Minute, site);

    public static double IncSecond(double moment, Site site) => IncSecond(moment, 1, site);

    public static double IncSecond(double moment, long count, Site site) => Add(moment, count, Second, site);

    public static double IncMilliSecond(double moment, Site site) => IncMilliSecond(moment, 1, site);

    public static double IncMilliSecond(double moment, long count, Site site) => Add(moment, count, 1, site);

    public static long YearsBetween(double one, double other, Site site) => MilliSecondsBetween(one, other, site) / Year;

    public static long MonthsBetween(double one, double other, Site site) => MilliSecondsBetween(one, other, site) / Month;

    public static long WeeksBetween(double one, double other, Site site) => MilliSecondsBetween(one, other, site) / Week;

    public static long DaysBetween(double one, double other, Site site) => MilliSecondsBetween(one, other, site) / Day;

    public static long HoursBetween(double one, double other, Site site) => MilliSecondsBetween(one, other, site) / Hour;

    public static long MinutesBetween(double one, double other, Site site) => MilliSecondsBetween(one, other, site) / Minute;

    public static long SecondsBetween(double one, double other, Site site) => MilliSecondsBetween(one, other, site) / Second;

    public static long MilliSecondsBetween(double one, double other, Site site) =>
        Reals.RoundAway(MilliSecondSpan(one, other), site);

    public static double YearSpan(double one, double other) => MilliSecondSpan(one, other) / Year;

    public static double MonthSpan(double one, double other) => MilliSecondSpan(one, other) / Month;

    public static double WeekSpan(double one, double other) => DaySpan(one, other) / 7;

    public static double DaySpan(double one, double other) => Math.Abs(ToDays(one) - ToDays(other));

    public static double HourSpan(double one, double other) => DaySpan(one, other) * (Day / Hour);

    public static double MinuteSpan(double one, double other) => DaySpan(one, other) * (Day / Minute);

    public static double SecondSpan(double one, double other) => DaySpan(one, other) * (Day / Second);

    public static double MilliSecondSpan(double one, double other) => DaySpan(one, other) * Day;

    public static int CompareDate(double one, double other) => DateOf(one).CompareTo(DateOf(other));

    public static int CompareDateTime(double one, double other, Site site) =>
        ToMilliseconds(one, site).CompareTo(ToMilliseconds(other, site));

    public static long DateTimeToUnix(double moment, Site site) =>
        (ToMilliseconds(moment, site) / Second) - (ToMilliseconds(UnixEpoch, site) / Second);

    public static double UnixToDateTime(long seconds, Site site) => IncSecond(UnixEpoch, seconds, site);

    internal static bool IsValidTime(long hour, long minute, long second, long millisecond) =>
        (ulong)hour < 24 && (ulong)minute < 60 && (ulong)second < 60 && (ulong)millisecond < 1000;

    private static double Add(double moment, long count, long unit, Site site) =>
        FromMilliseconds(ToMilliseconds(moment, site) + ((double)count * unit), site);

    // A day that the new month lacks becomes its last.
    private static double AddMonths(double moment, double count, Site site)
    {
        DateTime start = ToDateTime(moment, site);
        return (start.Year * 12) + start.Month - 1 + count is >= 12 and < 10_000 * 12
            ? FromDateTime(start.AddMonths((int)count))
            : throw Faults.DateOverflow($"the date", site);
    }
}
