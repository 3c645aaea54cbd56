namespace PascalMinus.Runtime;

/// <summary>
/// Finds a string in another in linear time. .NET's search is quadratic at worst, and no time-out can interrupt it, so a long
/// pattern in a long text is found by Karp and Rabin's rolling hash instead.
/// </summary>
internal static class TextSearch
{
    public const int ShortPattern = 64;

    private const long LittleWork = 1 << 24;
    private const ulong Prime = (1UL << 61) - 1;

    public static int IndexOf(ReadOnlySpan<char> part, ReadOnlySpan<char> text) =>
        part.Length <= ShortPattern || (long)part.Length * (text.Length - part.Length) <= LittleWork
            ? text.IndexOf(part)
            : IndexByHash(part, text);

    private static int IndexByHash(ReadOnlySpan<char> part, ReadOnlySpan<char> text)
    {
        ulong radix = (ulong)Random.Shared.NextInt64(char.MaxValue, (long)Prime);
        ulong wanted = 0, window = 0, oldestWeight = 1;
        for (int i = 0; i < part.Length; i++)
        {
            wanted = MultiplyAdd(wanted, radix, part[i]);
            window = MultiplyAdd(window, radix, text[i]);
            oldestWeight = MultiplyAdd(oldestWeight, radix, 0);
        }
        for (int at = 0; ; at++)
        {
            if (window == wanted && text[at..].StartsWith(part))
                return at;
            if (at + part.Length == text.Length)
                return -1;
            window = MultiplyAdd(Prime - oldestWeight, text[at], MultiplyAdd(window, radix, text[at + part.Length]));
        }
    }

    private static ulong MultiplyAdd(ulong a, ulong b, ulong c)
    {
        UInt128 product = Math.BigMul(a, b);
        return (((ulong)product & Prime) + (ulong)(product >> 61) + c) % Prime;
    }
}
