using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>
/// The 17 significant digits of a real's magnitude, which is 0.ddd times ten to the power <see cref="Point"/>.
/// </summary>
/// <remarks>
/// Where Free Pascal's last digit is not the nearest one, these are Free Pascal's, as found by comparing outputs.
/// </remarks>
internal ref struct RealDigits
{
    public const int Precision = 17;

    public const int Room = 32;

    private readonly Span<char> digits;

    // Zeros at the end count if Free Pascal would have produced them, since they bear on IsNearlyHalf.
    private int count;

    public RealDigits(double finite, Span<char> room)
    {
        double magnitude = Math.Abs(finite);
        digits = magnitude is > 1e-9 and < 1e14 ? Multiply(magnitude, room, out int point) : Format(magnitude, room, out point);
        Point = point;
        count = Math.Max(digits.TrimEnd('0').Length, Math.Min(Point, Precision));

        if (count > Precision)
        {
            bool tie = count == Precision + 1 && digits[Precision] == '5';
            Cut(Precision, tie ? TieGoesUp(magnitude, digits[Precision - 1]) : digits[Precision] >= '5');
        }
    }

    /// <summary>The number of digits before the decimal point; negative when zeros come between the two.</summary>
    public int Point { get; private set; }

    /// <summary>The number of digits without the zeros at the end.</summary>
    public readonly int Significant => digits[..count].TrimEnd('0').Length;

    public readonly char this[int index] => (uint)index < (uint)count ? digits[index] : '0';

    /// <summary>Fills the target with the digits from an index on.</summary>
    public readonly void CopyTo(Span<char> target, int from)
    {
        ReadOnlySpan<char> known = digits[..count];
        for (int i = 0; i < target.Length; i++)
            target[i] = (uint)(from + i) < (uint)known.Length ? known[from + i] : '0';
    }

    /// <summary>Keeps so many digits. A half goes up, and so does, if lenient, what Free Pascal takes for a half.</summary>
    public void Round(int kept, bool lenient)
    {
        if (kept < 0)
            count = 0;
        else if (kept < count)
            Cut(kept, digits[kept] >= '5' || (lenient && IsNearlyHalf(digits[kept..count])));
    }

    // Both ways give more than 17 digits, to show whether the value is exact, a tie, or to which side it lies.
    private static Span<char> Format(double magnitude, Span<char> room, out int point)
    {
        const int Digits = 25;
        magnitude.TryFormat(room, out int length, "E24", CultureInfo.InvariantCulture);
        point = int.Parse(room[(Digits + 2)..length], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture) + 1;
        room[1] = room[0];
        return room.Slice(1, Digits);
    }

    // For everyday magnitudes, 128 bits hold the exact product with a power of ten that leaves 17 or 18 whole digits.
    private static Span<char> Multiply(double magnitude, Span<char> room, out int point)
    {
        const int FractionBits = 52;
        const double Log10Of2 = 0.30102999566398;
        ulong bits = BitConverter.DoubleToUInt64Bits(magnitude);
        ulong mantissa = (bits & ((1UL << FractionBits) - 1)) | (1UL << FractionBits);
        int exponent = (int)(bits >> FractionBits) - 1023;
        int scale = Precision - 1 - (int)Math.Floor(exponent * Log10Of2);

        ulong high = Math.BigMul(mantissa, Powers.OfFive[scale], out ulong low);
        int shift = FractionBits - exponent - scale;
        ulong fraction = low << (64 - shift);
        int whole = IntegerLayout.Of((high << (64 - shift)) | (low >> shift), negative: false, room[..^1]).Length;
        room[^1] = fraction switch { 0 => '0', < 1UL << 63 => '1', 1UL << 63 => '5', _ => '9' };
        point = whole - scale;
        return room[^(whole + 1)..];
    }

    // 2.675 is stored as 2.67499999999999982, and Free Pascal shows it as 2.68.
    private static bool IsNearlyHalf(ReadOnlySpan<char> dropped) =>
        dropped is ['4', '9', .. var nines, '8' or '9', _] && !nines.ContainsAnyExcept('9');

    // A tie goes to the even digit. But a value below 4 is first scaled by 10^37 and rounded to 96 bits, which may settle it.
    private static bool TieGoesUp(double magnitude, char lastDigit)
    {
        const ulong LowBitsOfFiveTo37 = 0x86AE_D236_C807_A1B5;
        const int KeptBits = 64 - 43;
        ulong lost = magnitude < 4 ? (BitConverter.DoubleToUInt64Bits(magnitude) * LowBitsOfFiveTo37) << KeptBits : 0;
        return lost == 0 ? lastDigit % 2 == 1 : lost >= 1UL << 63;
    }

    private void Cut(int kept, bool up)
    {
        count = up ? digits[..kept].TrimEnd('9').Length : kept;
        if (up && count > 0)
            digits[count - 1]++;
        else if (up)
            (digits[0], count, Point) = ('1', 1, Point + 1);
    }
}
