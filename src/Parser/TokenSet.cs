using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>A set of token kinds, as a bit vector.</summary>
internal readonly struct TokenSet
{
    private const int WordBits = 64;

    private readonly ulong low;
    private readonly ulong high;

    private TokenSet(ulong low, ulong high) => (this.low, this.high) = (low, high);

    public static TokenSet Empty => default;

    public static TokenSet Of(params TokenKind[] kinds)
    {
        TokenSet set = Empty;
        foreach (TokenKind kind in kinds)
            set += kind;
        return set;
    }

    public static TokenSet operator +(TokenSet a, TokenSet b) => new(a.low | b.low, a.high | b.high);

    public static TokenSet operator +(TokenSet set, TokenKind kind) =>
        (int)kind < WordBits ? new(set.low | Bit(kind), set.high) : new(set.low, set.high | Bit(kind));

    public bool Has(TokenKind kind) => (((int)kind < WordBits ? low : high) & Bit(kind)) != 0;

    private static ulong Bit(TokenKind kind) => 1UL << ((int)kind % WordBits);
}
