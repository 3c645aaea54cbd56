namespace PascalMinus.Lexer;

/// <summary>There are at most 128 kinds, so that a set of them is a small bit vector.</summary>
internal enum TokenKind : byte
{
    EndOfText, Unknown, Name, Integer, Real, String,

    Plus, Minus, Star, Slash, Power, SymmetricDifference, Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual,
    LeftParenthesis, RightParenthesis, LeftBracket, RightBracket,
    Becomes, PlusBecomes, MinusBecomes, StarBecomes, SlashBecomes,
    Period, DoublePeriod, Comma, Colon, Semicolon, Caret, Arrow,

    // The words of Pascal-.
    And, Array, Begin, Const, Div, Do, Else, End, If, Mod, Not, Of, Or, Procedure, Program, Record, Then, Type, Var, While,

    // The words that ISO Pascal adds.
    Case, Downto, File, For, Function, Goto, In, Label, Nil, Packed, Repeat, Set, To, Until, With,

    // The words that the extended dialect adds.
    Otherwise, Shl, Shr, Uses, Xor,

    // The words that only a unit reserves. The scanner reads them as names.
    Implementation, Initialization, Finalization,
}
