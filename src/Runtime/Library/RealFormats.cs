namespace PascalMinus.Runtime;

/// <summary><c>floattostrf</c>, whose five layouts <c>format</c> has too, and <c>formatfloat</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RealFormats
{
    private const int MostSignificant = 17;
    private const int MostDecimals = 18;
    private const int MostExponentDigits = 4;
    private const double LargestPicture = 1e18;

    // The letters of `format` for ffGeneral, ffExponent, ffFixed, ffNumber and ffCurrency.
    private const string Letters = "gefnm";

    public static PascalString FloatToStrF(double value, long format, long precision, long digits, Run? run, Site site)
    {
        char letter = format >= 0 && format < Letters.Length ? Letters[(int)format] : throw Faults.Range(format, 0, 4, site);
        Reals.Finite(value, site);
        var text = new TextBuilder(run, site);
        if (letter is 'e' or 'g')
        {
            Add(text, new DecimalReal(value), letter, precision < 0 ? MostSignificant : precision, digits);
            return text.Result;
        }

        // Unlike `format`, this routine rounds as `write` does.
        long decimals = digits < 0 ? 2 : Math.Min(digits, MostDecimals);
        var layout = new RealLayout(stackalloc char[RealLayout.Room]);
        layout.Fixed(value, 0, decimals, iso: false);
        AddFixed(text, layout.Head, letter);
        return text.Result;
    }

    /// <summary>The picture has up to three sections, for positive values, negative ones and zero.</summary>
    public static PascalString FormatFloat(ReadOnlySpan<char> picture, double value, Run? run, Site site)
    {
        ReadOnlySpan<char> own = RealPicture.Section(picture, value < 0 ? 1 : value == 0 ? 2 : 0);
        ReadOnlySpan<char> section = own.IsEmpty ? RealPicture.Section(picture, 0) : own;
        var layout = new RealPicture(section);
        if (section.IsEmpty || (Math.Abs(Reals.Finite(value, site)) >= LargestPicture && !layout.HasExponent))
            return Conversions.FloatToStr(value, run, site);
        var text = new TextBuilder(run, site);
        layout.Add(text.Add(value < 0 && own.IsEmpty ? "-" : ""), new DecimalReal(value));
        return text.Result;
    }

    /// <summary>The precision counts significant digits for <c>e</c> and <c>g</c>, and decimals for the other letters.</summary>
    internal static void Add(TextBuilder text, DecimalReal real, char letter, long precision, long exponentDigits)
    {
        int significant = (int)Math.Clamp(precision, 2, MostSignificant), decimals = (int)Math.Min(precision, MostDecimals);
        real.Round(letter is 'e' or 'g' ? significant : real.Point + decimals);
        int exponent = real.Point - 1;
        if (letter == 'e')
        {
            text.Add(Digits(real, 1, significant - 1));
            if (exponent != 0 || exponentDigits > 0)
                text.Add(exponent < 0 ? "E-" : "E+").AddNumber(Math.Abs(exponent), Math.Min(exponentDigits, MostExponentDigits));
        }
        else if (letter != 'g')
            AddFixed(text, Digits(real, real.Point, decimals), letter);
        else if (exponent > -6 && exponent < significant)
            text.Add(Digits(real, real.Point, real.Significant - real.Point));
        else
            text.Add(Digits(real, 1, real.Significant - 1)).Add(exponent < 0 ? "E-" : "E").AddNumber(Math.Abs(exponent));
    }

    private static string Digits(DecimalReal real, int point, int decimals)
    {
        string whole = point > 0 ? Between(0, point) : "0";
        return $"{(real.IsNegative ? "-" : "")}{whole}{(decimals > 0 ? "." + Between(point, decimals) : "")}";

        string Between(int from, int count) => string.Concat(Enumerable.Range(from, count).Select(index => real[index]));
    }

    private static void AddFixed(TextBuilder text, ReadOnlySpan<char> number, char letter)
    {
        if (number[0] == '-' && number.ContainsAnyInRange('1', '9'))
            text.Add('-');
        number = number.TrimStart('-');
        int whole = number.Contains('.') ? number.IndexOf('.') : number.Length;
        for (int i = 0; i < whole; i++)
            text.Add(letter != 'f' && i > 0 && (whole - i) % 3 == 0 ? "," : "").Add(number[i]);
        text.Add(number[whole..]).Add(letter == 'm' ? "$" : "");
    }
}
