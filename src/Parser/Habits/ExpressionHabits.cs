using PascalMinus.Lexer;
using static PascalMinus.Parser.ParserMessages;

namespace PascalMinus.Parser;

/// <summary>The notations of mathematics and of other languages, and how Pascal writes them.</summary>
internal static class ExpressionHabits
{
    private const string LeadingZero = "a number needs a digit before its point; write '{X}'";
    private const string Product = "a product needs its '*'; write '$'";
    private const string Square = "'^' is not a power in Pascal; write '$'";
    private const string Power = "'^' is not a power in Pascal; write '$', with 'uses math'";
    private const string Units = "mm cm m km g kg l ml s sec min h hours days years euro euros dollars degrees";
    private const string BothSides = "each comparison needs both its sides, and brackets; write '$'";

    public static readonly Habit[] All =
    [
        // Numbers.
        new(". TOUCH O", "{X}", Notation, LeadingZero) { When = StartsFraction, Compute = match => $"0.{match.Text("O")}" },
        new("(. TOUCH O", "({X}", Notation, LeadingZero) { When = IsNumber, Compute = match => $"0.{match.Text("O")}" },
        new("0 TOUCH N", "{X}", ForeignHabit, "a hexadecimal number is written '{X}'")
        {
            When = match => match.Text("N") is ['x' or 'X', _, ..] digits && digits[1..].All(char.IsAsciiHexDigit),
            Compute = match => $"${match.Text("N")[1..]}",
        },
        new("I , TOUCH I2", "…", Notation, "a number has no ','; write '{I}{I2}', or '{I}.{I2}' for a fraction")
        {
            After = "= := + - * / < > <= >= <>", When = match => match.Text("I2").Length == 3,
        },
        new("I , TOUCH I2", "{X}", Notation, "a decimal point is written '.', as in '$'")
        {
            After = "= := + - * / < > <= >= <>", Compute = match => $"{match.Text("I")}.{match.Text("I2")}",
        },
        new("R END", "{X}", Notation, "a statement ends with ';', not with '.'")
        {
            When = match => match.Text("R").EndsWith('.'), Compute = match => $"{match.Text("R")[..^1]};",
        },
        new("W=£|€|¥|$|₹ O", "{O}", Notation, "a number stands without its unit; remove '{W}'") { When = IsNumber },
        new("O W=£|€|¥|$|₹|°", "{O}", Notation, "a number stands without its unit; remove '{W}'") { When = IsNumber },
        new("O N END", "{O}", Notation, "a number stands without its unit; remove '{N}'")
        {
            When = match => IsNumber(match) && !match.Site.IsFamiliar(match["N"].Start)
                && match.Tokens.IsAny(match["N"].Start, Units),
        },

        // Operators.
        new("%", "mod", ForeignSign, "'%' is not an operator of Pascal; for a remainder write 'mod'"),
        new("I", "mod {X}", ForeignSign, "'%' is not an operator of Pascal; for a remainder write 'mod'")
        {
            When = match => match.Text("I").StartsWith('%'), Compute = match => match.Text("I")[1..],
        },
        new("O %", "({O} / 100)", Notation, "Pascal has no per cent sign; write '$'") { When = IsNumber },
        new("!|~", "not", ForeignSign, "Pascal writes a negation as 'not'"),
        new("&", "and", ForeignSign, "'&' is not an operator of Pascal; write 'and', or '+' to join strings")
        {
            When = JoinsConditions,
        },
        new("&", "+", ForeignSign, "'&' is not an operator of Pascal; to join strings write '+'") { When = IsBesideString },
        new("&", "…", ForeignSign, "'&' is not an operator of Pascal; write 'and', or '+' to join strings"),
        new("|", "or", ForeignSign, "'|' is not an operator of Pascal; write 'or'"),
        new("\\", "…", ForeignSign, "'\\' is not an operator of Pascal; write '/', or 'div' for whole numbers"),
        new("W=<|> =", "{X}", ForeignSign, "'$' is written without a blank") { Compute = match => match.Text("W") + "=" },
        new("< >", "<>", ForeignSign, "'$' is written without a blank"),
        new("= TOUCH !", "<>", ForeignSign, "'not equal' is written '$'"),
        new("not =", "<>", ForeignSign, "'not equal' is written '$'"),
        new("/=", "<>", ForeignSign, "'not equal' is written '$'"),
        new("V not in E", "not ({V} in {E})", ForeignHabit, "Pascal has no 'not in'; write '$'")
        {
            After = "if while until ( :=",
        },
        new("is not", "<>", ForeignSign, "'not equal' is written '$'"),
        new("is|equals", "=", ForeignSign, "'equal' is written '$'"),
        new("( A )", "[{A}]", Notation, "a set stands in square brackets; write '$'") { After = "in" },
        new("-> N", "^.{N}", ForeignHabit, "a field behind a pointer is written '$'"),
        new("( E ) ^ 2", "sqr({E})", Notation, Square) { When = match => match.Tokens.KindAt(match.Start - 1) != TokenKind.Name },
        new("V ^ 2", "sqr({V})", Notation, Square),
        new("O ^ 2", "sqr({O})", Notation, Square),
        new("V ^ O", "power({V}, {O})", Notation, Power) { When = match => !HasPointers(match.Tokens) },
        new("O ^ O2", "power({O}, {O2})", Notation, Power) { When = IsNumber },
        new("O TOUCH N", "{O} * {N}", Notation, Product) { When = IsNumber },
        new("O (", "{O} * (", Notation, "a product needs its '*'; write '{O} * (...)'") { When = IsNumber },
        new(") (", ") * (", Notation, "a product needs its '*' between the brackets") { When = match => !IsInCondition(match) },
        new("x", "*", Notation, "a product is written with '*'") { When = match => !match.Site.IsFamiliar(match.Start) },
        new("E : E2 END", "{E} / {E2}", Notation, "a division is written with '/'; write '$'") { After = ":=" },
        new("W=mod|div ( O , O2 )", "{O} {W} {O2}", Notation, "'{W}' stands between its operands; write '$'")
        {
            After = "( , := if while until", Before = ") , ; = <> < > <= >=",
        },
        new("W=mod|div ( E , E2 )", "(({E}) {W} ({E2}))", Notation, "'{W}' stands between its operands; write '$'"),
        new("| E |", "abs({E})", Notation, "an absolute value is written '$'"),
        new("√ ( E )", "sqrt({E})", Notation, "a square root is written '$'"),
        new("√ V", "sqrt({V})", Notation, "a square root is written '$'"),
        new("√ O", "sqrt({O})", Notation, "a square root is written '$'"),
        new("V ²", "sqr({V})", Notation, "a square is written '$'"),
        new($"W={ForeignNames.Functions} O", "{W}({O})", Notation, "a function's argument stands in brackets; write '$'"),

        // Conditions.
        new("V C E W=and|or C2 E2 then", "({V} {C} {E}) {W} ({V} {C2} {E2}) then", Notation, BothSides) { After = "if" },
        new("V C E W=and|or C2 E2 do", "({V} {C} {E}) {W} ({V} {C2} {E2}) do", Notation, BothSides) { After = "while" },
        new("( V C E ) W=and|or ( C2", "({V} {C} {E}) {W} ({V} {C2}", Notation,
            "each comparison needs both its sides; repeat '{V}'"),
        new("E ) W=and|or", "({E}) {W}", Notation, "a '(' is missing; write '({E})'") { After = "if while until" },
        new("( E C E2 W=and|or (", "({E} {C} {E2}) {W} (", Notation, "a ')' is missing; write '({E} {C} {E2})'"),
        new("W=and|or E )", "{W} ({E})", Notation, "a '(' is missing; write '({E})'") { After = ")" },
    ];

    private static bool IsNumber(Match match) => match.Tokens.KindAt(match["O"].Start) is TokenKind.Integer or TokenKind.Real;

    private static bool StartsFraction(Match match) => IsNumber(match) && !match.Tokens.KindAt(match.Start - 1).EndsOperand();

    private static bool HasPointers(TokenList tokens) =>
        Enumerable.Range(1, tokens.Count - 1)
            .Any(index => tokens[index].Kind == TokenKind.Caret && tokens.IsAny(index - 1, "= :"));

    private static bool IsBesideString(Match match) =>
        match.Tokens.KindAt(match.Start - 1) == TokenKind.String || match.Tokens.KindAt(match.End) == TokenKind.String;

    private static bool JoinsConditions(Match match) => IsInCondition(match) && !IsBesideString(match);

    private static bool IsInCondition(Match match) =>
        match.Tokens.IsAny(match.Tokens.FirstOnLine(match.Start), "if while until else");
}
