namespace PascalMinus.Runtime;

/// <summary>Collects the characters of a number from the input. Each method says whether what it took can be one.</summary>
internal ref struct Numeral(TextInput input, Span<char> room, Site site)
{
    /// <summary>Enough for every digit of the largest real.</summary>
    public const int Longest = 1024;

    private const char NoBreakSpace = '\u00A0';

    private readonly Span<char> room = room;
    private int length;

    public readonly ReadOnlySpan<char> Text => room[..length];

    public readonly bool IsDecimal => !Text.TrimStart("+-").ContainsAnyExceptInRange('0', '9');

    public static bool IsBlank(int c) => c is (>= 0 and <= ' ') or NoBreakSpace;

    /// <summary>Free Pascal takes everything up to the next blank.</summary>
    public bool TakeWord()
    {
        while (length < room.Length && input.Peek(site) is not TextInput.End and int next && !IsBlank(next))
            Take();
        return length < room.Length;
    }

    /// <summary>ISO takes a signed integer, and leaves whatever follows.</summary>
    public bool TakeInteger()
    {
        TakeEither('+', '-');
        return TakeDigits();
    }

    public bool TakeReal() =>
        TakeInteger() && (!TakeEither('.', '.') || TakeDigits()) && (!TakeEither('e', 'E') || TakeInteger());

    private bool TakeDigits()
    {
        int start = length;
        while (length < room.Length && input.Peek(site) is >= '0' and <= '9')
            Take();
        return length > start && length < room.Length;
    }

    private bool TakeEither(char one, char other)
    {
        int next = input.Peek(site);
        if (length == room.Length || (next != one && next != other))
            return false;
        Take();
        return true;
    }

    private void Take() => room[length++] = (char)input.Read(site);
}
