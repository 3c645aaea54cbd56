namespace PascalMinus.Runtime;

/// <summary>The routines of <c>sysutils</c>, <c>dateutils</c> and <c>dos</c> that read the run's clock, in local time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Clocks
{
    public static double Now(Run? run) => Moments.FromDateTime(LocalNow(run));

    public static double Date(Run? run) => Moments.FromDateTime(LocalNow(run).Date);

    public static double Time(Run? run) => Math.Floor(LocalNow(run).TimeOfDay.TotalMilliseconds) / Moments.MillisecondsPerDay;

    public static double Yesterday(Run? run) => Date(run) - 1;

    public static double Tomorrow(Run? run) => Date(run) + 1;

    public static int CurrentYear(Run? run) => LocalNow(run).Year;

    /// <summary>Milliseconds from some fixed start, which never go back.</summary>
    public static long GetTickCount64(Run? run) => (long)Of(run).GetElapsedTime(0).TotalMilliseconds;

    /// <summary>Sunday is 0.</summary>
    public static void GetDate(out ushort year, out ushort month, out ushort day, out ushort weekday, Run? run)
    {
        DateTime now = LocalNow(run);
        (year, month, day, weekday) = ((ushort)now.Year, (ushort)now.Month, (ushort)now.Day, (ushort)now.DayOfWeek);
    }

    public static void GetTime(out ushort hour, out ushort minute, out ushort second, out ushort hundredths, Run? run)
    {
        DateUtils.DecodeTime(Now(run), out hour, out minute, out second, out ushort milliseconds, Site.None);
        hundredths = (ushort)(milliseconds / 10);
    }

    internal static DateTime LocalNow(Run? run) => Of(run).GetLocalNow().DateTime;

    private static TimeProvider Of(Run? run) => run?.Settings.Clock ?? TimeProvider.System;
}
