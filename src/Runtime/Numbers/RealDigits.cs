using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>The 17 significant digits of a real's magnitude, which is 0.ddd times ten to the power <see cref="Point"/>.</summary>
internal ref struct RealDigits
{
    public const int Precision = 17;

    private readonly Span<char> digits;
    private int count;

    /// <param name="value">A finite real.</param>
    /// <param name="room">At least 24 characters.</param>
    public RealDigits(double value, Span<char> room)
    {
        Math.Abs(value).TryFormat(room, out int length, "E16", CultureInfo.InvariantCulture);
        Point = int.Parse(room[(Precision + 2)..length], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture) + 1;
        room[1] = room[0];
        digits = room.Slice(1, Precision);
        count = digits.TrimEnd('0').Length;
    }

    /// <summary>The number of digits before the decimal point; negative when zeros come between the two.</summary>
    public int Point { get; private set; }

    /// <summary>The number of digits without the zeros at the end.</summary>
    public readonly int Count => count;

    public readonly char this[int index] => (uint)index < (uint)count ? digits[index] : '0';

    /// <summary>Keeps so many digits. A half goes up, and so does, if lenient, what Free Pascal takes for a half.</summary>
    public void Round(long kept, bool lenient)
    {
        if (kept >= count)
            return;
        bool up = kept >= 0 && (digits[(int)kept] >= '5' || (lenient && IsNearlyHalf(digits[(int)kept..count])));
        count = digits[..(int)Math.Max(kept, 0)].TrimEnd(up ? '9' : '0').Length;
        if (!up)
            return;
        if (count > 0)
            digits[count - 1]++;
        else
            (digits[0], count, Point) = ('1', 1, Point + 1);
    }

    // 2.675 is stored as 2.67499999999999982, and Free Pascal shows it as 2.68.
    private static bool IsNearlyHalf(ReadOnlySpan<char> dropped) =>
        dropped is ['4', '9', .. var nines, '8' or '9', _] && !nines.ContainsAnyExcept('9');
}
