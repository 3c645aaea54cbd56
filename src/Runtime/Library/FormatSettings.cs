namespace PascalMinus.Runtime;

/// <summary>
/// The settings of <c>sysutils</c>. Those for numbers are fixed, but may be set to what they are, as programs do to be
/// safe from a locale.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FormatSettings
{
    private const int LongestFormat = 255;

    public static char DecimalSeparator() => '.';

    public static char ThousandSeparator() => ',';

    public static void SetDecimalSeparator(char value, Site site) => Keep("decimalseparator", DecimalSeparator(), value, site);

    public static void SetThousandSeparator(char value, Site site) => Keep("thousandseparator", ThousandSeparator(), value, site);

    public static char DateSeparator(Run run) => DateLayout.Of(run).Separator;

    public static void SetDateSeparator(char value, Run run) => run.DateLayout = DateLayout.Of(run) with { Separator = value };

    public static PascalString ShortDateFormat(Run run) => PascalString.FromString(DateLayout.Of(run).ShortDate);

    public static void SetShortDateFormat(ReadOnlySpan<char> picture, Run run, Site site)
    {
        // These items stand for the short date themselves.
        if (picture.Length > LongestFormat || picture.ContainsAny("cfCF") || StrUtils.ContainsText(picture, "ddddd", run, site))
            throw Faults.NotConvertible(picture, "a picture of a short date", site);
        run.DateLayout = DateLayout.Of(run) with { ShortDate = picture.ToString() };
    }

    private static void Keep(string name, char present, char wanted, Site site)
    {
        if (wanted != present)
            throw Faults.FixedSetting(name, present, site);
    }
}
