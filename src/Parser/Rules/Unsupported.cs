using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// Recognizes what other Pascals have and no dialect here does. Each method is for one place in the grammar, and names the
/// construct that starts at the cursor. Words such as <c>class</c> are not reserved, so each pattern must be one that no
/// valid program has.
/// </summary>
internal static class Unsupported
{
    public const string OperatorOverloading = "operator overloading";

    private const string Methods = "methods";
    private const string Classes = "classes";
    private const string Generics = "generics";
    private const string Assembler = "assembler blocks";
    private const string InlineVariables = "variable declarations among statements";

    /// <summary>Whether a construct brings methods with it, so that they need no message of their own.</summary>
    public static bool HasMethods(string construct) =>
        construct is Classes or Generics or Methods or "objects" or "interfaces" or "exceptions" or "records with methods";

    public static bool IsMember(string construct) => construct is Classes or Methods or "properties";

    public static string? Module(TokenCursor cursor) => cursor.Kind switch
    {
        Name when cursor.IsAnyWord("library", "package") => "libraries",
        _ => Declaration(cursor),
    };

    public static string? AfterUnitName(TokenCursor cursor) =>
        cursor.Kind == Period ? "unit names with a '.'" : null;

    public static string? Declaration(TokenCursor cursor) => cursor.Peek(1) switch
    {
        _ when cursor.Kind != Name => null,
        Equal when cursor.IsWord("operator") && StartsParameters(cursor, 2) => OperatorOverloading,
        Comma or Colon or Equal => null,
        _ when cursor.IsWord("operator") => OperatorOverloading,
        _ when cursor.IsAnyWord("class", "constructor", "destructor") => Classes,
        _ when cursor.IsWord("generic") => Generics,
        Less when cursor.Peek(3) is Greater or GreaterOrEqual or Comma => Generics,
        _ when cursor.IsWord("property") => "properties",
        _ when cursor.IsWord("asm") => Assembler,
        _ => null,
    };

    public static string? AfterVariable(TokenCursor cursor) => cursor.IsWord("absolute") ? "absolute variables" : null;

    public static string? Type(TokenCursor cursor)
    {
        int at = cursor.Kind == Packed ? 1 : 0;
        TokenKind next = cursor.Peek(at + 1);
        return cursor.Peek(at) switch
        {
            TokenKind.File when next is Semicolon or RightParenthesis or End => "untyped files",
            Name when next is Semicolon or DoublePeriod or RightParenthesis or RightBracket or Comma => null,
            Name when next == Less || (next == Name && cursor.IsWord("specialize")) => Generics,
            Name when cursor.Peek(-1) != Equal || Operators.All.Has(next) => null,
            Name when cursor.IsWord("class", at) => Classes,
            Name when cursor.IsWord("object", at) => "objects",
            Name when cursor.IsWord("interface", at) => "interfaces",
            _ => null,
        };
    }

    public static string? NamedOperand(TokenCursor cursor) =>
        cursor.Peek(1) == Name && cursor.IsAnyWord("specialize", "inherited") ? NamedStatement(cursor) : null;

    public static string? Field(TokenCursor cursor) =>
        cursor.Peek(1) is not (Comma or Colon) && cursor.IsAnyWord("private", "public") ? "records with methods" : null;

    public static string? AfterRoutineName(TokenCursor cursor) => cursor.Kind switch
    {
        Period when cursor.Peek(1) == Name => Methods,
        Less when cursor.Peek(1) == Name => Generics,
        _ => null,
    };

    public static string? AfterParameterNames(TokenCursor cursor, int first)
    {
        bool endsGroup = cursor.Kind == RightParenthesis || (cursor.Kind == Semicolon && cursor.Peek(2) != RightParenthesis);
        return endsGroup && cursor.Tokens[first].Kind is Var or Const ? "untyped parameters" : null;
    }

    public static string? OpenArrayElement(TokenCursor cursor, int distance) =>
        cursor.Peek(distance) == Const ? "parameters of the type 'array of const'" : null;

    public static string? AfterProceduralType(TokenCursor cursor) =>
        cursor.Kind == Of && cursor.IsWord("object", 1) ? "method pointers ('of object')" : null;

    public static string? Directive(TokenCursor cursor) => cursor.Peek(1) switch
    {
        Comma or Colon or Equal or Becomes => null,
        _ when cursor.IsWord("external") => "external routines",
        _ when cursor.IsWord("assembler") => Assembler,
        _ => null,
    };

    public static string? Statement(TokenCursor cursor) => cursor.Kind switch
    {
        Var when cursor.Peek(1) == Name && cursor.Peek(2) is Colon or Comma or Becomes && cursor.Peek(-2) != End =>
            InlineVariables,
        Name when cursor.Peek(1) == Name || First.StatementWords.Has(cursor.Peek(1)) => NamedStatement(cursor),
        _ => null,
    };

    public static string? ForHead(TokenCursor cursor) => cursor.Kind == Var && cursor.Peek(1) == Name ? InlineVariables : null;

    // A constant or a type may be called "operator", but its brackets hold no ":".
    private static bool StartsParameters(TokenCursor cursor, int at) => cursor.Peek(at) == LeftParenthesis
        && (cursor.Peek(at + 1) is Const or Var || cursor.Peek(at + 2) is Colon or Name || cursor.Peek(at + 4) == Colon);

    private static string? NamedStatement(TokenCursor cursor)
    {
        if (cursor.IsAnyWord("try", "raise"))
            return "exceptions";
        if (cursor.IsWord("specialize"))
            return Generics;
        if (cursor.IsWord("asm"))
            return Assembler;
        return cursor.IsWord("inherited") ? Classes : null;
    }
}
