using System.Globalization;
using static PascalMinus.Runtime.DateUtils;
using static PascalMinus.Runtime.Moments;

namespace PascalMinus.Runtime;

/// <summary>The part of <c>dateutils</c> on the day, week, month and year around a moment. A week starts on Monday.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Periods
{
    public static double StartOfTheDay(double moment) => DateOf(moment);

    public static double EndOfTheDay(double moment, Site site) => IncMilliSecond(DateOf(moment), MillisecondsPerDay - 1, site);

    public static double StartOfTheWeek(double moment, Site site) => IncDay(DateOf(moment), 1 - DayOfTheWeek(moment, site), site);

    public static double EndOfTheWeek(double moment, Site site) => EndOfTheDay(StartOfTheWeek(moment, site) + 6, site);

    public static double StartOfAMonth(long year, long month, Site site) => EncodeDate(year, month, 1, site);

    public static double EndOfAMonth(long year, long month, Site site) =>
        EndOfTheDay(EncodeDate(year, month, DaysInAMonth(year, month, site), site), site);

    public static double StartOfTheMonth(double moment, Site site) =>
        StartOfAMonth(YearOf(moment, site), MonthOf(moment, site), site);

    public static double EndOfTheMonth(double moment, Site site) =>
        EndOfAMonth(YearOf(moment, site), MonthOf(moment, site), site);

    public static double StartOfAYear(long year, Site site) => StartOfAMonth(year, 1, site);

    public static double EndOfAYear(long year, Site site) => EndOfAMonth(year, 12, site);

    public static double StartOfTheYear(double moment, Site site) => StartOfAYear(YearOf(moment, site), site);

    public static double EndOfTheYear(double moment, Site site) => EndOfAYear(YearOf(moment, site), site);

    public static int MinuteOfTheDay(double moment, Site site) => SecondOfTheDay(moment, site) / 60;

    public static int SecondOfTheDay(double moment, Site site) => MilliSecondOfTheDay(moment, site) / 1000;

    public static int MilliSecondOfTheDay(double moment, Site site) => (int)(ToMilliseconds(moment, site) % MillisecondsPerDay);

    public static bool IsPm(double moment, Site site) => HourOf(moment, site) >= 12;

    public static bool SameDate(double one, double other) => CompareDate(one, other) == 0;

    public static bool IsInLeapYear(double moment, Site site) => IsLeapYear(YearOf(moment, site));

    public static int WeeksInAYear(long year, Site site) => WeeksInYear(StartOfAYear(year, site), site);

    public static int WeeksInYear(double moment, Site site) => ISOWeek.GetWeeksInYear(YearOf(moment, site));
}
