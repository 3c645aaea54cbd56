using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>Dates and times as text, as Free Pascal has them when no locale is loaded: <c>5-3-24 13:05:09</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DateFormats
{
    private const string LongDate = "dd mmmm yyyy";
    private const string ShortTime = "hh:nn";
    private const string LongTime = "hh:nn:ss";

    // A year of two digits is the one that lies at most this far back.
    private const int YearsBack = 50;

    private static readonly string[] Meridiems = ["am/pm", "ampm", "a/p"];

    private static DateTimeFormatInfo Names => DateTimeFormatInfo.InvariantInfo;

    public static PascalString DateToStr(double moment, Run? run, Site site) => FormatDateTime("ddddd", moment, run, site);

    public static PascalString TimeToStr(double moment, Run? run, Site site) => FormatDateTime(LongTime, moment, run, site);

    public static PascalString DateTimeToStr(double moment, Run? run, Site site) => FormatDateTime("c", moment, run, site);

    public static PascalString FormatDateTime(ReadOnlySpan<char> picture, double moment, Run? run, Site site) =>
        Add(new TextBuilder(run, site), picture.IsEmpty ? "c" : picture, Moments.ToDateTime(moment, site), DateLayout.Of(run))
            .Result;

    /// <summary>Reads day, month and year in the order of the short date. A year or month that is left out is today's.</summary>
    public static double StrToDate(ReadOnlySpan<char> text, Run? run, Site site) => TryStrToDate(text, out double date, run, site)
        ? date
        : throw Faults.NotConvertible(text, $"a date of the form {Example(DateLayout.Of(run))}", site);

    public static bool TryStrToDate(ReadOnlySpan<char> text, out double date, Run? run, Site site)
    {
        DateTime today = Clocks.LocalNow(run);
        DateLayout layout = DateLayout.Of(run);
        Span<int> written = [0, 0, 0], parts = [0, today.Month, today.Year];
        bool isRead = TryRead(text, [layout.Separator], written);
        int count = text.Count(layout.Separator) + 1, next = 0;
        foreach (int part in layout.Order.Select(letter => "dmy".IndexOf(letter)).Where(part => part < count))
            parts[part] = written[next++];
        if (parts[2] < 100)
            parts[2] += (today.Year - YearsBack - parts[2] + 99) / 100 * 100;
        return DateUtils.TryEncodeDate(isRead ? parts[2] : 0, parts[1], parts[0], out date, site);
    }

    public static double StrToTime(ReadOnlySpan<char> text, Site site)
    {
        ReadOnlySpan<char> clock = text.Trim(' ');
        bool isPm = StrUtils.EndsText("pm", clock), hasMeridiem = isPm || StrUtils.EndsText("am", clock);
        Span<int> parts = [0, 0, 0, 0];
        bool isRead = TryRead(hasMeridiem ? clock[..^2] : clock, ":.", parts);
        if (hasMeridiem && parts[0] <= 12)
            parts[0] = (parts[0] % 12) + (isPm ? 12 : 0);
        return isRead && DateUtils.IsValidTime(parts[0], parts[1], parts[2], parts[3])
            ? DateUtils.EncodeTime(parts[0], parts[1], parts[2], parts[3], site)
            : throw Faults.NotConvertible(text, "a time of the form 23:59:59", site);
    }

    /// <summary>Reads a date, a time, or both with a blank between them.</summary>
    public static double StrToDateTime(ReadOnlySpan<char> text, Run? run, Site site)
    {
        text = text.Trim(' ');
        int colon = text.IndexOf(':'), blank = text.IndexOf(' ');
        if (colon < 0 && blank < 0)
            return StrToDate(text, run, site);
        if (blank < 0 || (colon >= 0 && colon < blank))
            return StrToTime(text, site);
        double date = StrToDate(text[..blank], run, site);
        return date + double.CopySign(StrToTime(text[blank..], site), date);
    }

    private static string Example(DateLayout layout) =>
        string.Join(layout.Separator, layout.Order.Select(letter => letter switch { 'd' => 31, 'm' => 12, _ => 2024 }));

    private static bool TryRead(ReadOnlySpan<char> text, ReadOnlySpan<char> separators, Span<int> parts)
    {
        int count = 0;
        foreach (Range part in text.SplitAny(separators))
        {
            if (count == parts.Length || !ushort.TryParse(text[part].Trim(' '), NumberStyles.None, null, out ushort value))
                return false;
            parts[count++] = value;
        }
        return true;
    }

    private static TextBuilder Add(TextBuilder text, ReadOnlySpan<char> picture, DateTime moment, DateLayout layout)
    {
        bool has12Hours = false;
        for (ReadOnlySpan<char> rest = picture; !rest.IsEmpty;)
            has12Hours |= IsMeridiem(TakeItem(ref rest));

        // An m is the minute if it follows the hour, with no blank and no other field between them.
        for (bool afterHour = false; !picture.IsEmpty;)
        {
            ReadOnlySpan<char> item = TakeItem(ref picture);
            char letter = Strings.UpCase(item[0]);
            if (letter is '"' or '\'')
                text.Add(item.Trim(letter));
            else if (!IsMeridiem(item))
                AddField(text, letter == 'M' && afterHour ? 'N' : letter, item.Length, moment, layout, has12Hours);
            else if (item.Contains('/'))
                text.Add(moment.Hour < 12 ? item[..(item.Length / 2)] : item[^(item.Length / 2)..]);
            else
                text.Add(moment.Hour < 12 ? "AM" : "PM");
            afterHour = letter == 'H' || (afterHour && !" CDFMNSTYZ".Contains(letter));
        }
        return text;
    }

    private static TextBuilder AddField(
        TextBuilder text, char letter, int count, DateTime moment, DateLayout layout, bool has12Hours) =>
        (letter, count) switch
        {
            ('Y', <= 2) => text.AddNumber(moment.Year % 100, 2),
            ('Y', _) => text.AddNumber(moment.Year, 4),
            ('M', <= 2) => text.AddNumber(moment.Month, count),
            ('M', 3) => text.Add(Names.GetAbbreviatedMonthName(moment.Month)),
            ('M', _) => text.Add(Names.GetMonthName(moment.Month)),
            ('D', <= 2) => text.AddNumber(moment.Day, count),
            ('D', 3) => text.Add(Names.GetAbbreviatedDayName(moment.DayOfWeek)),
            ('D', 4) => text.Add(Names.GetDayName(moment.DayOfWeek)),
            ('D', _) => Add(text, count == 5 ? layout.ShortDate : LongDate, moment, layout),
            ('H', _) => text.AddNumber(has12Hours ? ((moment.Hour + 11) % 12) + 1 : moment.Hour, Math.Min(count, 2)),
            ('N', _) => text.AddNumber(moment.Minute, Math.Min(count, 2)),
            ('S', _) => text.AddNumber(moment.Second, Math.Min(count, 2)),
            ('Z', _) => text.AddNumber(moment.Millisecond, count == 1 ? 1 : 3),
            ('T', _) => Add(text, count == 1 ? ShortTime : LongTime, moment, layout),
            ('C', _) => Add(text, moment.TimeOfDay.TotalSeconds < 1 ? "ddddd" : "ddddd tt", moment, layout),
            ('F', _) => Add(text, "ddddd tt", moment, layout),
            _ => text.Add(letter == '/' ? layout.Separator : letter, count),
        };

    private static bool IsMeridiem(ReadOnlySpan<char> item) => item is ['a' or 'A', not ('a' or 'A'), ..];

    /// <summary>An item is text in quotes, a form of am/pm, or a run of one letter.</summary>
    private static ReadOnlySpan<char> TakeItem(scoped ref ReadOnlySpan<char> picture)
    {
        char first = picture[0];
        int length = first is '"' or '\''
            ? picture[1..].IndexOf(first) is >= 0 and int inside ? inside + 2 : -1
            : picture.IndexOfAnyExcept(Strings.UpCase(first), Strings.LowerCase(first));
        foreach (string meridiem in Meridiems)
            length = StrUtils.StartsText(meridiem, picture) ? meridiem.Length : length;
        ReadOnlySpan<char> item = length < 0 ? picture : picture[..length];
        picture = picture[item.Length..];
        return item;
    }
}
