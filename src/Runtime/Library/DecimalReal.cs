using System.Globalization;

namespace PascalMinus.Runtime;

/// <summary>
/// A real as <c>sysutils</c> sees it. That unit widens a double to 80 bits and so has 21 digits, where <c>write</c> has 17.
/// </summary>
internal sealed class DecimalReal
{
    // Without zeros at the end, so that zero has none at all.
    private string digits;

    public DecimalReal(double finite)
    {
        string[] parts = Math.Abs(finite).ToString("E20", CultureInfo.InvariantCulture).Split('E');
        digits = parts[0].Remove(1, 1).TrimEnd('0');
        Point = int.Parse(parts[1], CultureInfo.InvariantCulture) + 1;
        IsNegative = finite < 0;
    }

    public bool IsNegative { get; }

    /// <summary>The magnitude is 0.ddd times ten to this power.</summary>
    public int Point { get; private set; }

    public int Significant => digits.Length;

    public char this[long index] => index >= 0 && index < digits.Length ? digits[(int)index] : '0';

    /// <summary>Keeps so many digits. A half goes up.</summary>
    public void Round(long kept)
    {
        if (kept >= digits.Length)
            return;
        bool up = this[kept] >= '5';
        digits = digits[..(int)Math.Max(kept, 0)].TrimEnd(up ? '9' : '0');
        if (up && digits.Length == 0)
            (digits, Point) = ("1", Point + 1);
        else if (up)
            digits = digits[..^1] + (char)(digits[^1] + 1);
    }
}
