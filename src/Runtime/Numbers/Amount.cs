using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>
/// A decimal as its documented layout has it. Prices and counts have few digits, so their sums and products need only one
/// instruction, and give the very bits that .NET's general routines would.
/// </summary>
/// <param name="Head">From the lowest bits: the number of places, the sign at bit 31, and the digits beyond 64 bits.</param>
/// <param name="Digits">The other digits.</param>
internal readonly record struct Amount(ulong Head, ulong Digits)
{
    private const uint Sign = 1u << 31, MostPlaces = 28 << 16;

    [MethodImpl(AggressiveInlining)]
    public static bool TryAdd(decimal left, decimal right, out decimal sum)
    {
        (Amount a, Amount b) = (Of(left), Of(right));
        ulong digits = a.Digits + b.Digits;
        sum = Unsafe.BitCast<Amount, decimal>(new Amount(a.Head, digits));
        return BitConverter.IsLittleEndian && a.Head == b.Head && a.Head <= uint.MaxValue && digits >= a.Digits;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool TryMultiply(decimal left, decimal right, out decimal product)
    {
        (Amount a, Amount b) = (Of(left), Of(right));

        // The places add up, and two signs cancel.
        uint head = (uint)(a.Head + b.Head);
        product = Unsafe.BitCast<Amount, decimal>(new Amount(head, a.Digits * b.Digits));
        return BitConverter.IsLittleEndian && (a.Head | a.Digits | b.Head | b.Digits) <= uint.MaxValue
            && (head & ~Sign) <= MostPlaces;
    }

    private static Amount Of(decimal value) => Unsafe.BitCast<decimal, Amount>(value);
}
