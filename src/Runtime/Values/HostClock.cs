namespace PascalMinus.Runtime;

/// <summary>The present, and the time zone that dates without an offset are in.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class HostClock
{
    private readonly TimeProvider time;

    internal HostClock(TimeProvider time) => this.time = time;

    public DateTimeOffset Now() => time.GetLocalNow();

    public DateTime Today() => time.GetLocalNow().Date;

    public DateTimeOffset ToInstant(DateTime date)
    {
        if (date.Kind != DateTimeKind.Unspecified)
            return new DateTimeOffset(date);

        // DateTime.MinValue and MaxValue are common for "never", and no offset may push them out of range.
        bool isAtEdge = date.Date == DateTime.MinValue || date.Date == DateTime.MaxValue.Date;
        return new DateTimeOffset(date, isAtEdge ? TimeSpan.Zero : time.LocalTimeZone.GetUtcOffset(date));
    }
}
