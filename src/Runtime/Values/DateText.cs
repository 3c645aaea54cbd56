using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>Dates as ISO 8601 writes them. No other order is read, since 01/02/2026 means two different days.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DateText
{
    private static readonly string[] Forms =
        ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mmK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK"];

    /// <summary>A text that has an offset gives the same instant in UTC.</summary>
    public static DateTime Date(string text, Site site) => TryParse(text, out DateTime date)
        ? date
        : throw Faults.BadDate($"{Faults.Quote(text)} is not a date; write one as 2026-01-31 or 2026-01-31 14:30", site);

    public static PascalString DateToStr(DateTime date, Run? run, Site site) =>
        PascalString.FromSpan(date.ToString(Forms[0], CultureInfo.InvariantCulture), run, site);

    internal static bool TryParse(ReadOnlySpan<char> text, out DateTime date) =>
        DateTime.TryParseExact(text, Forms, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out date);

    /// <summary>A text without an offset is taken as UTC.</summary>
    internal static bool TryParse(ReadOnlySpan<char> text, out DateTimeOffset date) =>
        DateTimeOffset.TryParseExact(text, Forms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out date);

    internal static string Show<T>(T value) => ((IFormattable)value!).ToString(
        value switch { DateTime or DateTimeOffset => "s", DateOnly => "o", _ => null }, CultureInfo.InvariantCulture);
}
