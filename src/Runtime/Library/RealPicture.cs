namespace PascalMinus.Runtime;

/// <summary>
/// A picture of <c>formatfloat</c>, such as <c>#,##0.00</c> or <c>0.0E+00</c>. A <c>0</c> is a digit that always shows, and
/// a <c>#</c> one that shows if it matters.
/// </summary>
internal readonly ref struct RealPicture
{
    private readonly ReadOnlySpan<char> picture;
    private readonly int wholePlaces, wholeShown, decimalPlaces, decimalsShown, exponentShown;
    private readonly int exponentAt = -1;
    private readonly bool hasThousands;

    public RealPicture(ReadOnlySpan<char> picture)
    {
        this.picture = picture;
        bool afterPoint = false;
        for (int at = 0; at < picture.Length; at = Next(picture, at))
        {
            char c = picture[at];
            afterPoint |= c == '.';
            hasThousands |= c == ',';
            if (picture[at..] is ['E' or 'e', '+' or '-', ..] && !HasExponent)
                exponentAt = at;
            if (c is not ('0' or '#'))
                continue;
            if (HasExponent)
                exponentShown += c == '0' ? 1 : 0;
            else if (afterPoint)
                (decimalPlaces, decimalsShown) = (decimalPlaces + 1, c == '0' ? decimalPlaces + 1 : decimalsShown);
            else
                (wholePlaces, wholeShown) = (wholePlaces + 1, c == '0' || wholeShown > 0 ? wholeShown + 1 : 0);
        }
    }

    public bool HasExponent => exponentAt >= 0;

    /// <summary>A part between semicolons, counted from 0. It is empty if there is none.</summary>
    public static ReadOnlySpan<char> Section(ReadOnlySpan<char> picture, int number)
    {
        int start = 0, at = 0;
        for (; at < picture.Length && (picture[at] != ';' || number > 0); at = Next(picture, at))
        {
            if (picture[at] == ';')
                (start, number) = (at + 1, number - 1);
        }
        return number == 0 ? picture[start..at] : default;
    }

    public void Add(TextBuilder text, DecimalReal real)
    {
        bool isZero = real.Significant == 0;
        real.Round((HasExponent ? wholePlaces : real.Point) + (long)decimalPlaces);
        int point = real.Significant == 0 ? 0 : HasExponent ? wholePlaces : real.Point;
        int decimals = Math.Max(real.Significant - point, decimalsShown);
        if (real.Significant == 0 && !isZero && wholeShown == 0)
            decimals = decimalPlaces;

        // Digits are numbered by their power of ten. Those that have no place of their own go before the first place.
        int place = wholePlaces - 1, digit = Math.Max(point, wholeShown) - 1;
        bool pointIsDue = decimals > 0;
        for (int at = 0; at < picture.Length; at = Next(picture, at))
        {
            char c = picture[at];
            if (at == exponentAt)
            {
                int exponent = real.Significant == 0 ? 0 : real.Point - point;
                string plus = picture[++at] == '+' ? "+" : "";
                text.Add(c).Add(exponent < 0 ? "-" : plus).AddNumber(Math.Abs(exponent), exponentShown);
            }
            else if (c is '0' or '#' or '.')
            {
                for (int last = c == '.' ? 0 : Math.Max(place--, -decimals); digit >= last; digit--)
                    text.Add(real[point - 1L - digit]).Add(hasThousands && digit > 0 && digit % 3 == 0 ? "," : "");
                if (c == '.' && pointIsDue)
                    text.Add('.');
                pointIsDue &= c != '.';
            }
            else if (c is '"' or '\'')
                text.Add(picture[at..Next(picture, at)].Trim(c));
            else if (c != ',')
                text.Add(c);
        }
    }

    // Text in quotes is one step.
    private static int Next(ReadOnlySpan<char> picture, int at) =>
        picture[at] is not ('"' or '\'') ? at + 1
        : picture[(at + 1)..].IndexOf(picture[at]) is >= 0 and int length ? at + length + 2
        : picture.Length;
}
