using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>The binary operators. All that the parser knows of precedence derives from the one table here.</summary>
internal static class Operators
{
    // From the loosest to the tightest.
    private static readonly Level[] Levels =
    [
        new(Associates: false, TokenSet.Of(Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, In)),
        new(Associates: true, TokenSet.Of(Plus, Minus, Or, Xor)),
        new(Associates: true, TokenSet.Of(Star, Slash, SymmetricDifference, Div, Mod, And, Shl, Shr)),
        new(Associates: true, TokenSet.Of(Power)),
    ];

    public static readonly TokenSet All = EndingOperandOf(Power);

    public static readonly TokenSet Relations = EndingOperandOf(Equal);

    /// <summary>The operators that end the right operand of one: those that bind less tightly, and its equals.</summary>
    public static TokenSet EndingOperandOf(TokenKind kind)
    {
        TokenSet ending = TokenSet.Empty;
        for (int level = 0; !ending.Has(kind); level++)
            ending += Levels[level].Operators;
        return ending;
    }

    /// <summary>False if another operator of the same level may not follow the right operand.</summary>
    public static bool Associates(TokenKind kind)
    {
        int level = 0;
        while (!Levels[level].Operators.Has(kind))
            level++;
        return Levels[level].Associates;
    }

    private readonly record struct Level(bool Associates, TokenSet Operators);
}
