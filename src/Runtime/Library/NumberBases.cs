namespace PascalMinus.Runtime;

/// <summary>
/// Integers in other bases, and as Roman numerals. A negative number shows its bits, of which an <c>integer</c> has 32.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NumberBases
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private static readonly (string Letters, int Value)[] Roman =
    [
        ("M", 1000), ("CM", 900), ("D", 500), ("CD", 400), ("C", 100), ("XC", 90), ("L", 50), ("XL", 40),
        ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1),
    ];

    public static PascalString BinStr(int value, long digits, Run? run, Site site) => Last((uint)value, 2, digits, run, site);

    public static PascalString BinStr(long value, long digits, Run? run, Site site) => Last((ulong)value, 2, digits, run, site);

    public static PascalString OctStr(int value, long digits, Run? run, Site site) => Last((uint)value, 8, digits, run, site);

    public static PascalString OctStr(long value, long digits, Run? run, Site site) => Last((ulong)value, 8, digits, run, site);

    public static PascalString HexStr(int value, long digits, Run? run, Site site) => Last((uint)value, 16, digits, run, site);

    public static PascalString HexStr(long value, long digits, Run? run, Site site) => Last((ulong)value, 16, digits, run, site);

    public static PascalString IntToHex(int value, long digits, Run? run, Site site) => All((uint)value, 16, digits, run, site);

    public static PascalString IntToHex(long value, long digits, Run? run, Site site) => All((ulong)value, 16, digits, run, site);

    public static PascalString Dec2Numb(long value, long digits, long radix, Run? run, Site site) =>
        All(value >= 0 ? (ulong)value : throw Faults.Range(value, 0, long.MaxValue, site), Radix(radix, site), digits, run, site);

    public static int Numb2Dec(ReadOnlySpan<char> text, long radix, Site site)
    {
        ReadOnlySpan<char> digits = Digits.AsSpan(0, (int)Radix(radix, site));
        long value = 0;
        foreach (char c in text)
        {
            int digit = digits.IndexOf(Strings.UpCase(c));
            value = (value * radix) + digit;
            if (digit < 0 || value > uint.MaxValue)
                throw Faults.NotConvertible(text, $"an integer in base {radix}", site);
        }
        return (int)value;
    }

    public static int Hex2Dec(ReadOnlySpan<char> text, Site site) => Numb2Dec(text is ['$', ..] ? text[1..] : text, 16, site);

    public static PascalString IntToRoman(long value, Run? run, Site site)
    {
        var text = new TextBuilder(run, site).Add('M', value / 1000);
        value %= 1000;
        foreach ((string letters, int worth) in Roman)
        {
            for (; value >= worth; value -= worth)
                text.Add(letters);
        }
        return text.Result;
    }

    public static int RomanToInt(ReadOnlySpan<char> text, Site site)
    {
        long value = 0;
        ReadOnlySpan<char> rest = text;
        foreach ((string letters, int worth) in Roman)
        {
            for (; rest.StartsWith(letters, StringComparison.OrdinalIgnoreCase); rest = rest[letters.Length..])
                value += worth;
        }
        return rest.IsEmpty && value <= int.MaxValue ? (int)value : throw Faults.NotConvertible(text, "a Roman numeral", site);
    }

    /// <summary>Adds all digits of the value, with zeros before them up to so many.</summary>
    internal static TextBuilder Add(TextBuilder text, ulong value, uint radix, long digits) =>
        text.AddPadded(Spell(value, radix, stackalloc char[64]), digits, '0');

    private static PascalString All(ulong value, uint radix, long digits, Run? run, Site site) =>
        Add(new TextBuilder(run, site), value, radix, digits).Result;

    private static PascalString Last(ulong value, uint radix, long digits, Run? run, Site site)
    {
        ReadOnlySpan<char> all = Spell(value, radix, stackalloc char[64]);
        return new TextBuilder(run, site).AddPadded(all[^(int)Math.Clamp(digits, 0, all.Length)..], digits, '0').Result;
    }

    private static Span<char> Spell(ulong value, uint radix, Span<char> room)
    {
        int at = room.Length;
        do
            room[--at] = Digits[(int)(value % radix)];
        while ((value /= radix) != 0);
        return room[at..];
    }

    private static uint Radix(long radix, Site site) =>
        radix >= 2 && radix <= Digits.Length ? (uint)radix : throw Faults.Range(radix, 2, Digits.Length, site);
}
