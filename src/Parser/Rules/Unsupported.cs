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
    private const string Classes = "classes";
    private const string Generics = "generics";
    private const string Untyped = "untyped parameters";
    private const string Assembler = "assembler blocks";
    private const string InlineVariables = "variable declarations among statements";

    public static string? Module(Cursor cursor) => cursor.Kind != Name ? null
        : cursor.IsWord("unit") ? "units"
        : cursor.IsAnyWord("library", "package") ? "libraries"
        : Declaration(cursor);

    public static string? AfterUnitName(Cursor cursor) =>
        cursor.Kind is Period or In ? "units other than crt, sysutils and math" : null;

    public static string? Declaration(Cursor cursor) =>
        cursor.Kind != Name || cursor.Peek(1) is Comma or Colon or Equal ? null
        : cursor.IsWord("operator") ? "overloaded operators"
        : cursor.IsAnyWord("class", "constructor", "destructor") ? Classes
        : cursor.IsWord("generic") || (cursor.Peek(1) == Less && cursor.Peek(3) is Greater or GreaterOrEqual or Comma) ? Generics
        : cursor.IsWord("threadvar") ? "thread variables"
        : cursor.IsWord("resourcestring") ? "resource strings"
        : cursor.IsWord("property") ? "properties"
        : cursor.IsWord("asm") ? Assembler
        : null;

    public static string? AfterVariable(Cursor cursor) => cursor.IsWord("absolute") ? "absolute variables" : null;

    public static string? Type(Cursor cursor)
    {
        int at = cursor.Kind == Packed ? 1 : 0;
        TokenKind next = cursor.Peek(at + 1);
        return cursor.Peek(at) switch
        {
            TokenKind.Array when next == Of => "dynamic arrays",
            TokenKind.File when next is Semicolon or RightParenthesis or End => "untyped files",
            Procedure or Function when cursor.Peek(-1) is Equal or Colon or Of && next != Name => "procedural types",
            Name when next is Semicolon or DoublePeriod or RightParenthesis or RightBracket or Comma => null,
            Name when next == Less || (next == Name && cursor.IsWord("specialize")) => Generics,
            Name when cursor.Peek(-1) != Equal || Operators.All.Has(next) => null,
            Name when cursor.IsWord("class", at) => Classes,
            Name when cursor.IsWord("object", at) => "objects",
            Name when cursor.IsWord("interface", at) => "interfaces",
            _ => null,
        };
    }

    public static string? AfterMember(Cursor cursor) =>
        cursor.Kind is Equal or Becomes ? "enumerations with given values" : null;

    public static string? Field(Cursor cursor) =>
        cursor.Peek(1) is not (Comma or Colon) && cursor.IsAnyWord("private", "public") ? "records with methods" : null;

    public static string? AfterRoutineName(Cursor cursor) => cursor.Peek(1) != Name ? null
        : cursor.Kind == Period ? "methods"
        : cursor.Kind == Less ? Generics
        : null;

    public static string? AfterParameterNames(Cursor cursor, int first) =>
        cursor.Tokens[first].Kind is not (Var or Const) ? null
        : cursor.Kind == RightParenthesis || (cursor.Kind == Semicolon && cursor.Peek(2) != RightParenthesis) ? Untyped
        : null;

    public static string? ParameterType(Cursor cursor)
    {
        int at = cursor.Kind == Packed ? 1 : 0;
        return cursor.Peek(at) != TokenKind.Array ? null
            : cursor.Peek(at + 1) == Of ? "open arrays"
            : cursor.Peek(at + 3) == DoublePeriod && cursor.Peek(at + 5) == Colon ? "conformant arrays (ISO Pascal level 1)"
            : null;
    }

    public static string? AfterParameterType(Cursor cursor) => cursor.Kind == Equal ? "default values of parameters" : null;

    public static string? Directive(Cursor cursor) => cursor.Peek(1) is Comma or Colon or Equal or Becomes ? null
        : cursor.IsWord("overload") ? "overloaded routines"
        : cursor.IsWord("external") ? "external routines"
        : cursor.IsWord("assembler") ? Assembler
        : null;

    public static string? Statement(Cursor cursor) => cursor.Kind switch
    {
        Var when cursor.Peek(1) == Name && cursor.Peek(2) is Colon or Comma or Becomes && cursor.Peek(-2) != End =>
            InlineVariables,
        Name when cursor.Peek(1) == Name || First.StatementWords.Has(cursor.Peek(1)) => NamedStatement(cursor),
        _ => null,
    };

    public static string? ForHead(Cursor cursor) => cursor.Kind == Var && cursor.Peek(1) == Name ? InlineVariables
        : cursor.Kind == Name && cursor.Peek(1) == In ? "'for ... in' loops"
        : null;

    public static string? Operand(Cursor cursor) => cursor.Text() is "@" && cursor.Peek(1) == Name ? "addresses taken with '@'"
        : cursor.Kind == Star && cursor.Peek(-1) == Star && TouchesPrevious(cursor) ? "powers written with '**'"
        : null;

    public static string? AfterField(Cursor cursor) =>
        cursor.Kind == LeftParenthesis && TouchesPrevious(cursor) ? "calls of methods and of qualified names" : null;

    private static bool TouchesPrevious(Cursor cursor) =>
        cursor.Tokens[cursor.Index - 1].Span.End == cursor.Tokens[cursor.Index].Start;

    private static string? NamedStatement(Cursor cursor) =>
        cursor.IsAnyWord("try", "raise") ? "exceptions"
        : cursor.IsWord("asm") ? Assembler
        : cursor.IsWord("inherited") ? Classes
        : null;
}
