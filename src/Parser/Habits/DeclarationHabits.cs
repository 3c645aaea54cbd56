using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Parser.ParserMessages;

namespace PascalMinus.Parser;

/// <summary>What beginners write in headings, declarations and types.</summary>
internal static class DeclarationHabits
{
    private const ItemKind Typed = ItemKind.Variable | ItemKind.Field | ItemKind.Parameter;
    private const ItemKind Types = Typed | ItemKind.Type | ItemKind.Constant;
    private const ItemKind Declarations = Types | ItemKind.Declaration | ItemKind.Heading | ItemKind.Program;
    private const string TypeFirst = "the type comes after the name; write '$'";
    private const string Range = "a range is written with '..', as in '$'";

    public static readonly Habit[] All =
    [
        new("N", "forward", Misspelling, "unexpected '{N}'; did you mean 'forward'?")
        {
            In = ItemKind.Declaration, Before = ";", When = match => Spelling.Closest(match.Text("N"), ["forward"]) is not null,
        },

        // Something is missing.
        new("START L END", "{L}: …", Incomplete, "a type is missing after '{L}'; write it as in '{L}: integer'")
        {
            In = Typed, When = LacksType,
        },
        new("L END", "{L}: …", Lacking, "untyped parameters are not supported; give '{L}' a type, as in '{L}: integer'")
        {
            In = ItemKind.Parameter, After = "var const", When = LacksType,
        },
        new("START L : END", "{L}: …", Incomplete, "a type is missing after '{L}'; write it as in '{L}: integer'") { In = Typed },
        new("START N =|:= E END", "{N}: … = {E}", Incomplete, "the variable '{N}' needs a type, as in '{N}: integer = {E}'")
        {
            In = ItemKind.Variable, When = match => match.Tokens.KindAt(match["E"].Start) != TokenKind.Name && !IsRange(match),
        },
        new("START N =|:=? END", "{N} = …", Incomplete, "the constant '{N}' needs a value, as in '{N} = 10'")
        {
            In = ItemKind.Constant, When = match => !ForeignNames.IsStatement(match.Text("N")),
        },
        new("START N : T END", "{N}: {T} = …", Incomplete,
            "the constant '{N}' needs a value after '='; a variable belongs under 'var'")
        {
            In = ItemKind.Constant,
        },
        new("START N =? END", "{N} = …", Incomplete, "the type '{N}' needs a definition, as in '{N} = 1..10'")
        {
            In = ItemKind.Type,
        },
        new("type N = O END", "const {N} = {O}", Misplacement, "{O} is a value, not a type; a constant is defined with '$'")
        {
            In = ItemKind.Type,
        },
        new("START N = O END", "{N} = …", Misplacement, "{O} is a value, not a type; define the constant '{N}' under 'const'")
        {
            In = ItemKind.Type, HasNoCure = true,
        },
        new("START N : I END", "{N}: …", Incomplete, "{I} is a value, not a type; write a type, as in '{N}: integer'")
        {
            In = Typed,
        },

        // Ranges and arrays.
        new("O .. TOUCH . O2", "{O}..{O2}", Notation, Range),
        new("O -|to|:|->|.|~ O2", "{O}..{O2}", Notation, Range)
        {
            In = Types, After = "[ , = : of", Before = "] , ;", When = IsBound,
        },
        new("R . O", "{X}", Notation, Range) { In = Types, Compute = match => $"{match.Text("R")}.{match.Text("O")}" },
        new("R", "{X}", Notation, Range)
        {
            In = Types, After = "[ ,", Before = "] ,", Compute = match => match.Text("R").Replace(".", ".."),
        },
        new("array [ A ] of? END", "array [{A}] of …", Incomplete,
            "the elements' type is missing, as in 'array [{A}] of integer'"),
        new("W=0|1 , O", "{W}..{O}", Notation, Range) { In = Types, After = "[", Before = "]" },
        new("[ I , I2 ]", "[…]", Incomplete, "an array needs both bounds of each index, as in '[1..{I}, 1..{I2}]'")
        {
            In = Types, After = "array",
        },
        new("[ I ]", "[…]", Incomplete, "an array needs both its bounds, as in '[1..{I}]'") { In = Types, After = "array" },
        new("( A )", "[{A}]", Notation, "the bounds of an array stand in square brackets; write 'array $'") { After = "array" },
        new("E .. E2 of", "[{E}..{E2}] of", Notation, "the bounds of an array stand in square brackets; write 'array $'")
        {
            After = "array",
        },
        new("] [", ", ", Notation, "an array's ranges stand in one pair of brackets, as in 'array [1..3, 1..3]'") { In = Types },
        new("array of N [ A ]", "array [{A}] of {N}", Notation, "the bounds come before 'of'; write '$'") { In = Types },
        new("N [ E .. E2 ]", "array [{E}..{E2}] of {N}", Notation, "an array is declared as '$'") { In = Types, After = ": =" },
        new("START N [ E .. E2 ] :|of N2", "{N}: array [{E}..{E2}] of {N2}", Notation, "an array is declared as '$'")
        {
            In = Typed,
        },
        new("START N [ O ] : N2", "{N}: array […] of {N2}", Notation, "an array is declared as '{N}: array [1..{O}] of {N2}'")
        {
            In = Typed,
        },
        new("START T N [ O ]", "{N}: array […] of {T}", Notation, "an array is declared as '{N}: array [1..{O}] of {T}'")
        {
            In = Typed,
        },
        new("string ( E )", "string[{E}]", Notation, "a string's length stands in square brackets; write '$'") { In = Types },
        new("struct", "record", ForeignHabit, "Pascal calls this a 'record', and closes it with 'end'") { In = Types },
        new("long int|integer", "longint", ForeignHabit, "a type's name is one word; write '$'") { In = Types },

        new("N , L END", "({N}, {L})", Notation, "the values of an enumeration stand in brackets; write '$'")
        {
            In = ItemKind.Type, After = "=",
        },

        // Lists and headings.
        new("START N , N2 : T , T2 END", "{N}: {T}; {N2}: {T2}", Notation, "each type follows its own names; write '$'")
        {
            In = Typed,
        },
        new("N L : N2", "{N}({L}: {N2})", Notation, "parameters stand in brackets; write '$'")
        {
            In = ItemKind.Heading, After = "procedure function",
        },
        new(": N ( L : N2 )", "({L}: {N2}): {N}", Notation, "the result's type comes after the parameters; write '$'")
        {
            In = ItemKind.Heading,
        },

        // Declarations as other languages have them.
        new("T N , T2 N2", "{N}: {T}; {N2}: {T2}", ForeignHabit, TypeFirst) { In = ItemKind.Parameter },
        new("T N = E END", "{N}: {T} = {E}", ForeignHabit, TypeFirst) { In = ItemKind.Variable | ItemKind.Constant },
        new("T L END", "{L}: {T}", ForeignHabit, TypeFirst) { In = ItemKind.Variable | ItemKind.Field },
        new("T N", "{N}: {T}", ForeignHabit, TypeFirst) { In = ItemKind.Parameter },
        new("START T L END", "var {L}: {T}", ForeignHabit, "a variable is declared as '$'") { In = ItemKind.Declaration },
        new("dim L as T", "var {L}: {T}", ForeignHabit, "Pascal has no 'dim'; write '$'") { In = Declarations },
        new("as", ":", ForeignHabit, "Pascal has no 'as' in a declaration; write ':'") { In = Typed | ItemKind.Heading },
        new("and", ",", ForeignHabit, "the names of a list are separated by ','") { In = Typed | ItemKind.Program },
        new("W=variable|variables|vars", "var", ForeignHabit, "Pascal writes '$' for '{W}'") { In = Declarations },
        new("W=constant|constants|define", "const", ForeignHabit, "Pascal writes '$' for '{W}'") { In = Declarations },
        new("W=import|using|include", "uses", ForeignHabit, "Pascal writes '$' for '{W}'") { In = Declarations },
        new("W=void|sub|def|proc", "procedure", ForeignHabit, "Pascal writes '$' for '{W}'") { In = Declarations },
        new("W=def|func", "function", ForeignHabit, "Pascal writes '$' for '{W}'") { In = Declarations },
        new("W=start|main", "begin", ForeignHabit, "Pascal writes '$' for '{W}'") { In = Declarations },
        new("->|returns|return", ":", ForeignHabit, "a function's result type follows a ':'") { In = ItemKind.Heading },
    ];

    // In "a; b: integer" and "a, integer" another sign is meant.
    private static bool LacksType(Match match)
    {
        string last = match.Tokens.TextOf(match.End - 1, match.End - 1);
        bool goesOn = match.Tokens.KindAt(match.End) == TokenKind.Semicolon
            && match.Tokens.KindAt(match.End + 1) == TokenKind.Name
            && !match.Tokens.StartsLine(match.End + 1);
        return !goesOn && ForeignNames.TypeFor(last) is null && !ForeignNames.IsStatement(last);
    }

    private static bool IsRange(Match match) => match.Tokens.KindAt(match.End) == TokenKind.DoublePeriod;

    // A lower bound is a literal: "n - 1" is one bound, and "a: b" no range.
    private static bool IsBound(Match match) => match.Tokens.KindAt(match.Start) is TokenKind.Integer or TokenKind.String;
}
