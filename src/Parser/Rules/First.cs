using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>The tokens that constructs start with. Names are left out where a set serves to resume after an error.</summary>
internal static class First
{
    public static readonly TokenSet RoutineWords = TokenSet.Of(Procedure, Function);

    public static readonly TokenSet BlockWords =
        RoutineWords + TokenSet.Of(Label, Const, Lexer.TokenKind.Type, Var, Begin, Implementation, Initialization, Finalization);

    public static readonly TokenSet StatementWords = TokenSet.Of(Begin, If, While, Repeat, For, Case, With, Goto);

    public static readonly TokenSet TypeWords = TokenSet.Of(Packed, Lexer.TokenKind.Array, Record, Set, Lexer.TokenKind.File);

    public static readonly TokenSet Constant =
        TokenSet.Of(Name, Integer, Real, Lexer.TokenKind.String, Plus, Minus, Not, LeftParenthesis);
}
