using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>Decimals to and from text. They never have an exponent when written, and no digit passes through a real.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DecimalText
{
    // As many as a real gets in the extended dialect.
    private const int MostPlaces = 216;

    public static void Write(TextFile file, decimal value, Site site) => Write(file, value, 1, site);

    public static void Write(TextFile file, decimal value, long width, Site site) => Write(file, value, width, -1, site);

    public static void Write(TextFile file, decimal value, long width, long places, Site site)
    {
        string text = Format(value, places);
        TextWriting.Write(file, text, Math.Max(width, text.Length), site);
    }

    public static decimal Read(TextFile file, Site site)
    {
        if (TextReading.SeekEof(file, site))
            throw Faults.PastEnd(file.Title, site);
        var numeral = new Numeral(file.Reader(site), stackalloc char[Numeral.Longest], site);
        if (numeral.TakeWord() && Parse(numeral.Text, out decimal value) == 0)
            return value;
        throw numeral.Text.Contains(',') && numeral.Text.ContainsAnyInRange('0', '9')
            ? Faults.DecimalComma(numeral.Text, file.Title, site)
            : Faults.BadNumber(numeral.Text, "a decimal", file.Title, site);
    }

    public static PascalString Str(decimal value, Run? run, Site site) => Str(value, 0, run, site);

    public static PascalString Str(decimal value, long width, Run? run, Site site) => Str(value, width, -1, run, site);

    public static PascalString Str(decimal value, long width, long places, Run? run, Site site)
    {
        string text = Format(value, places);
        return PascalString.Concat(Strings.StringOfChar(' ', Math.Max(width, 0) - text.Length, run, site).Span, text, run, site);
    }

    /// <summary>Without zeros at the end, as for a real.</summary>
    public static PascalString FloatToStr(decimal value, Run? run, Site site)
    {
        ReadOnlySpan<char> text = Format(value, -1);
        return PascalString.FromSpan(text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text, run, site);
    }

    public static decimal StrToFloat(ReadOnlySpan<char> text, Site site) => Parse(text.Trim(' '), out decimal value) == 0
        ? value
        : throw Faults.NotConvertible(text, text.Contains(',') ? "a decimal; use a point, not a comma" : "a decimal", site);

    public static decimal Val(ReadOnlySpan<char> text, out int code)
    {
        code = Parse(text, out decimal value);
        return value;
    }

    /// <summary>Gives 0, or the place of the error counted from 1. A number that would become zero is an error too.</summary>
    internal static int Parse(ReadOnlySpan<char> text, out decimal value)
    {
        value = 0;
        if (NumberParser.Real(text, strict: true, out double real) is not 0 and int error)
            return error;
        bool fits = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return fits && (value != 0 || real == 0) ? 0 : text.Length;
    }

    // With negative places, the value shows those that it has. Otherwise a half goes away from zero, as for a real.
    private static string Format(decimal value, long places) =>
        value.ToString(places < 0 ? null : $"F{Math.Min(places, MostPlaces)}", CultureInfo.InvariantCulture);
}
