using System.Numerics;

namespace PascalMinus.Runtime;

/// <summary>
/// Decimal digits, written from the right. .NET's own formatting would load the cultures to find a minus sign.
/// </summary>
internal static class IntegerLayout
{
    public const int Longest = 20;

    /// <summary>Puts the number at the end of the room, and gives the part that it fills.</summary>
    public static Span<char> Of(long value, Span<char> room) => Of(Magnitude(value), value < 0, room);

    public static Span<char> Of(ulong magnitude, bool negative, Span<char> room)
    {
        int at = room.Length;
        for (; magnitude >= 100; at -= 2)
        {
            ulong rest = magnitude / 100;
            uint pair = (uint)(magnitude - (rest * 100)), tens = pair / 10;
            room[at - 1] = (char)('0' + pair - (tens * 10));
            room[at - 2] = (char)('0' + tens);
            magnitude = rest;
        }
        room[--at] = (char)('0' + ((uint)magnitude % 10));
        if (magnitude >= 10)
            room[--at] = (char)('0' + ((uint)magnitude / 10));
        if (negative)
            room[--at] = '-';
        return room[at..];
    }

    public static ulong Magnitude(long value) => value < 0 ? (ulong)-value : (ulong)value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountDigits(ulong magnitude)
    {
        // 1233 / 4096 is just below the decimal logarithm of 2, so the estimate is right or one short.
        int estimate = ((BitOperations.Log2(magnitude) + 1) * 1233) >> 12;
        return (magnitude | 1) >= Powers.OfFive[estimate] << estimate ? estimate + 1 : estimate;
    }
}
