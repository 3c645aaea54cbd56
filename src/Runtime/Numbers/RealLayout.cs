namespace PascalMinus.Runtime;

/// <summary>
/// A real as text, without the blanks before it. ISO allows any number of decimals, so a long run of zeros is only counted.
/// </summary>
internal ref struct RealLayout(Span<char> room)
{
    /// <summary>The room that any real needs: its digits lie within 341 places of the point.</summary>
    public const int Room = 720;

    public const int IsoWidth = 22;
    public const int ExtendedWidth = 24;

    private const int MostShortDecimals = 10;
    private const int MostDecimals = 350;
    private const int MostExtendedDecimals = 216;
    private const int LongestExtended = 255;

    // The sign, the first digit, the point, the letter, and the exponent with its sign.
    private const int ExponentFrame = 8;

    private Span<char> text = room;
    private int length;
    private int tail;

    public readonly ReadOnlySpan<char> Head => text[..(length - tail)];

    /// <summary>The zeros between the head and the tail. Only ISO's layouts have any, or a tail.</summary>
    public long Zeros { get; private set; }

    public readonly ReadOnlySpan<char> Tail => text[(length - tail)..length];

    public readonly long Length => length + Zeros;

    /// <summary>The form <c>-1.50E+002</c>, with as many decimals as the width has room for.</summary>
    public void Exponential(double value, long width, bool iso)
    {
        long decimals = Math.Max(width, ExponentFrame + 1) - ExponentFrame;
        int shown = (int)Math.Min(decimals, RealDigits.Precision - 1);
        var digits = new RealDigits(value, text[^RealDigits.Room..]);
        digits.Round(shown + 1, lenient: !iso);

        Add((iso ? value < 0 : double.IsNegative(value)) ? '-' : ' ');
        Add(digits[0]);
        Add('.');
        Add(digits, 1, shown + 1);
        int exponent = Math.Abs(digits.Point - 1);
        Add(iso ? 'e' : 'E');
        Add(digits.Point < 1 ? '-' : '+');
        Add((char)('0' + (exponent / 100)));
        Add((char)('0' + (exponent / 10 % 10)));
        Add((char)('0' + (exponent % 10)));
        if (iso)
            (Zeros, tail) = (decimals - shown, 5);
    }

    /// <summary>
    /// The form <c>-150.00</c>. Free Pascal falls back on the other for negative decimals and for very long texts.
    /// </summary>
    public void Fixed(double value, long width, long decimals, bool iso)
    {
        if (decimals < 0)
            Exponential(value, width, iso);
        else if (!TryShortFixed(value, decimals, iso))
            LongFixed(value, width, decimals, iso);
    }

    /// <summary>The form of <c>floattostr</c>: up to 15 digits, with an exponent only for very large and small values.</summary>
    public void General(double value)
    {
        const int Precision = 15;
        var digits = new RealDigits(value, text[^RealDigits.Room..]);
        digits.Round(Precision, lenient: false);
        bool plain = digits.Point is > -5 and <= Precision;
        int point = plain ? digits.Point : 1;

        if (value < 0)
            Add('-');
        Add(digits, Math.Min(point - 1, 0), point);
        if (digits.Significant > point)
        {
            Add('.');
            Add(digits, point, digits.Significant);
        }
        if (plain)
            return;
        Add('E');
        foreach (char c in IntegerLayout.Of(digits.Point - 1, text))
            Add(c);
    }

    // Most reals in a report are small and nowhere near a tie, and then one multiplication finds their digits.
    private bool TryShortFixed(double value, long decimals, bool iso)
    {
        if (decimals > MostShortDecimals)
            return false;
        double scaled = Math.Abs(value) * Powers.OfTen[(int)decimals];
        if (scaled >= 1e12)
            return false;
        ulong units = (ulong)double.ConvertToIntegerNative<long>(scaled);
        double fraction = scaled - (long)units;
        if (fraction is > 0.497 and < 0.501)
            return false;

        units += fraction > 0.5 ? 1u : 0;
        bool signed = double.IsNegative(value) && !(iso && units == 0);
        Span<char> room = text;
        int at = room.Length;
        if (decimals > 0)
        {
            for (int point = at - (int)decimals; at > point; units /= 10)
                room[--at] = (char)('0' + (units % 10));
            room[--at] = '.';
        }
        at -= IntegerLayout.Of(units, negative: false, room[..at]).Length;
        if (signed)
            room[--at] = '-';
        text = room[at..];
        length = text.Length;
        return true;
    }

    private void LongFixed(double value, long width, long decimals, bool iso)
    {
        int shown = (int)Math.Min(decimals, iso ? MostDecimals : MostExtendedDecimals);
        var digits = new RealDigits(value, text[^RealDigits.Room..]);
        digits.Round(digits.Point + shown, lenient: !iso);

        if (double.IsNegative(value) && !(iso && digits.Significant == 0))
            Add('-');
        Add(digits, Math.Min(digits.Point - 1, 0), digits.Point);
        if (shown > 0)
            Add('.');
        Add(digits, digits.Point, digits.Point + shown);

        if (iso)
            Zeros = Math.Min(decimals - shown, long.MaxValue - Room);
        else if (length > LongestExtended)
        {
            length = 0;
            Exponential(value, width, iso);
        }
    }

    private void Add(char c) => text[length++] = c;

    private void Add(scoped in RealDigits digits, int from, int to)
    {
        digits.CopyTo(text.Slice(length, to - from), from);
        length += to - from;
    }
}
