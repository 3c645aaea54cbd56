namespace PascalMinus.Runtime;

/// <summary>The built-in routines between numbers and strings.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SkipLocalsInit]
public static class Conversions
{
    /// <summary><c>val</c> for an integer: gives the value, and the place of the error or 0 as the code.</summary>
    public static long ValInteger(ReadOnlySpan<char> text, out int code)
    {
        code = NumberParser.Integer(text, out long value);
        return value;
    }

    /// <summary><c>val</c> for a <c>qword</c>, which travels as the bits of a long.</summary>
    public static long ValUnsigned(ReadOnlySpan<char> text, out int code)
    {
        code = NumberParser.Integer(text, out long bits, unsigned: true);
        return bits;
    }

    public static double ValReal(ReadOnlySpan<char> text, out int code)
    {
        code = NumberParser.Real(text, strict: false, out double value);
        return value;
    }

    public static int StrToInt(ReadOnlySpan<char> text, Site site) =>
        TryStrToInt(text, out int value) ? value : throw Faults.NotConvertible(text, "an integer", site);

    public static long StrToInt64(ReadOnlySpan<char> text, Site site) =>
        NumberParser.Integer(text, out long value) == 0 ? value : throw Faults.NotConvertible(text, "an integer", site);

    public static long StrToUnsigned(ReadOnlySpan<char> text, Site site) =>
        ValUnsigned(text, out int code) is var bits && code == 0 ? bits : throw Faults.NotConvertible(text, "a qword", site);

    public static long StrToIntDef(ReadOnlySpan<char> text, long fallback) => TryStrToInt(text, out int value) ? value : fallback;

    public static long StrToInt64Def(ReadOnlySpan<char> text, long fallback) =>
        TryStrToInt64(text, out long value) ? value : fallback;

    public static double StrToFloat(ReadOnlySpan<char> text, Site site)
    {
        if (TryStrToFloat(text, out double value))
            return value;
        throw Faults.NotConvertible(text, text.Contains(',') ? "a number; use a decimal point, not a comma" : "a number", site);
    }

    public static double StrToFloatDef(ReadOnlySpan<char> text, double fallback) =>
        TryStrToFloat(text, out double value) ? value : fallback;

    public static bool StrToBool(ReadOnlySpan<char> text, Site site) =>
        TryStrToBool(text, out bool value) ? value : throw Faults.NotConvertible(text, "a Boolean", site);

    public static bool StrToBoolDef(ReadOnlySpan<char> text, bool fallback) =>
        TryStrToBool(text, out bool value) ? value : fallback;

    public static bool TryStrToBool(ReadOnlySpan<char> text, out bool value)
    {
        bool isNumber = TryStrToFloat(text, out double number);
        value = isNumber ? number != 0 : text.Equals("true", StringComparison.OrdinalIgnoreCase);
        return isNumber || value || text.Equals("false", StringComparison.OrdinalIgnoreCase);
    }

    public static bool TryStrToInt(ReadOnlySpan<char> text, out int value)
    {
        bool valid = TryStrToInt64(text, out long wide) && wide == (int)wide;
        value = valid ? (int)wide : 0;
        return valid;
    }

    public static bool TryStrToInt64(ReadOnlySpan<char> text, out long value) => NumberParser.Integer(text, out value) == 0;

    public static bool TryStrToFloat(ReadOnlySpan<char> text, out double value) =>
        NumberParser.Real(text.Trim(' '), strict: true, out value) == 0;

    public static PascalString BoolToStr(bool value) => BoolToStr(value, asWord: false);

    public static PascalString BoolToStr(bool value, bool asWord) =>
        PascalString.FromString(asWord ? (value ? "True" : "False") : (value ? "-1" : "0"));

    public static PascalString BoolToStr(bool value, ReadOnlySpan<char> yes, ReadOnlySpan<char> no, Run? run, Site site) =>
        PascalString.FromSpan(value ? yes : no, run, site);

    public static PascalString IntToStr(long value, Run? run, Site site) => Str(value, 0, run, site);

    public static PascalString FloatToStr(double value, Run? run, Site site)
    {
        var layout = new RealLayout(stackalloc char[RealLayout.Room]);
        layout.General(Reals.Finite(value, site));
        return PascalString.FromSpan(layout.Head, run, site);
    }

    public static PascalString Str(long value, Run? run, Site site) => Str(value, 0, run, site);

    public static PascalString Str(long value, long width, Run? run, Site site) =>
        Padded(IntegerLayout.Of(value, stackalloc char[IntegerLayout.Longest]), width, run, site);

    /// <summary><c>str</c> and <c>inttostr</c> of a <c>qword</c>.</summary>
    public static PascalString StrUnsigned(long bits, Run? run, Site site) => StrUnsigned(bits, 0, run, site);

    public static PascalString StrUnsigned(long bits, long width, Run? run, Site site) =>
        Padded(IntegerLayout.Of((ulong)bits, negative: false, stackalloc char[IntegerLayout.Longest]), width, run, site);

    public static PascalString Str(bool value, Run? run, Site site) => Str(value, 0, run, site);

    public static PascalString Str(bool value, long width, Run? run, Site site) =>
        Padded(value ? "TRUE" : "FALSE", width, run, site);

    public static PascalString Str(double value, Run? run, Site site) => Str(value, RealLayout.ExtendedWidth, run, site);

    public static PascalString Str(double value, long width, Run? run, Site site) => Str(value, width, -1, run, site);

    public static PascalString Str(double value, long width, long decimals, Run? run, Site site)
    {
        var layout = new RealLayout(stackalloc char[RealLayout.Room]);
        layout.Fixed(Reals.Finite(value, site), width, decimals, iso: false);
        return Padded(layout.Head, width, run, site);
    }

    private static PascalString Padded(ReadOnlySpan<char> text, long width, Run? run, Site site)
    {
        if (width <= text.Length)
            return PascalString.FromSpan(text, run, site);
        PascalString result = Strings.StringOfChar(' ', width, run, site);
        text.CopyTo(PascalString.Edit(ref result, run, site)[^text.Length..]);
        return result;
    }
}
