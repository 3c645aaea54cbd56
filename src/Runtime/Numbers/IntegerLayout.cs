namespace PascalMinus.Runtime;

/// <summary>
/// Decimal digits, written from the right. .NET's own formatting would load the cultures to find a minus sign.
/// </summary>
internal static class IntegerLayout
{
    public const int Longest = 20;

    /// <summary>Puts the number at the end of the room, and gives the part that it fills.</summary>
    public static Span<char> Of(long value, Span<char> room)
    {
        int at = room.Length;
        ulong rest = value < 0 ? (ulong)-value : (ulong)value;
        do
        {
            (rest, ulong digit) = Math.DivRem(rest, 10);
            room[--at] = (char)('0' + digit);
        }
        while (rest != 0);
        if (value < 0)
            room[--at] = '-';
        return room[at..];
    }
}
