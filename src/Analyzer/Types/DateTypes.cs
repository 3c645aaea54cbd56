namespace PascalMinus.Analyzer.Types;

/// <summary>.NET's types for dates and durations, which the built-in routines share with the host.</summary>
internal static class DateTypes
{
    private static readonly Type[] ByRank = [typeof(DateOnly), typeof(DateTime), typeof(DateTimeOffset)];

    public static PascalType Day => HostTypes.Shared.Map(typeof(DateOnly))!;

    public static PascalType Moment => HostTypes.Shared.Map(typeof(DateTime))!;

    public static PascalType Instant => HostTypes.Shared.Map(typeof(DateTimeOffset))!;

    public static PascalType Duration => HostTypes.Shared.Map(typeof(TimeSpan))!;

    public static PascalType Weekday => HostTypes.Shared.Map(typeof(DayOfWeek))!;

    /// <summary>How much a date of the type says: 1 for a day, 2 with a time, 3 with an offset too. 0 if it is no date.</summary>
    public static int RankOf(PascalType type) => type is HostType { Clr: var clr } ? Array.IndexOf(ByRank, clr) + 1 : 0;
}
