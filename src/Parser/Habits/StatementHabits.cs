using PascalMinus.Lexer;
using static PascalMinus.Parser.ParserMessages;

namespace PascalMinus.Parser;

/// <summary>The statements of C, Python and BASIC, and how Pascal says them.</summary>
internal static class StatementHabits
{
    private const string ForLoop = "Pascal's loop is written '$'";
    private const string NoValue = "Pascal's 'if' is a statement, and has no value; write '$'";
    private const string Assign = "to assign a value, write ':='";

    public static readonly Habit[] All =
    [
        // Branches.
        Statement("W=elseif|elsif|elif", "else if", "Pascal has no '{W}'; write '$'"),
        Statement("W=elseif|elsif|elif E :", "else if {E} then", "Pascal has no '{W}'; write '$'"),
        Statement("START V :=|= if E then E2 else E3 END", "if {E} then {V} := {E2} else {V} := {E3}", NoValue),
        Statement("START V :=|= E2 if E else E3 END", "if {E} then {V} := {E2} else {V} := {E3}", NoValue),
        Statement("START V :=|= E ? E2 : E3 END", "if {E} then {V} := {E2} else {V} := {E3}", "Pascal has no '?'; write '$'"),
        Statement("START switch ( E ) of?", "case {E} of", "Pascal has no 'switch'; write '$'"),
        Statement("START switch E of|:", "case {E} of", "Pascal has no 'switch'; write '$'"),
        Statement("START select case E of? END", "case {E} of", "Pascal has no 'select'; write '$'"),
        new("case|when E :", "{E}:", ForeignHabit, "an arm of a 'case' starts with its value alone; write '$'")
        {
            In = ItemKind.Arm,
        },
        new("START O W==|=>|->|:=", "{O}:", Notation, "the label of an arm is followed by ':', not by '{W}'")
        {
            In = ItemKind.Arm, When = match => match.Tokens.KindAt(match.Start) != TokenKind.Name,
        },
        new("case of E END", "case {E} of", Notation, "the value comes before 'of'; write '$'"),
        new("W=+|-|*|/ :", "{X}:", Notation, "a character stands in quotes; write {X}")
        {
            After = "of ;", Compute = match => $"'{match.Text("W")}'",
        },
        new("O to O2", "{O}..{O2}", Notation, "a range is written with '..', as in '$'") { In = ItemKind.Arm },
        new("C O :", "…:", ForeignHabit, "a 'case' label is a value or a range such as '1..9'; to compare, use 'if'")
        {
            In = ItemKind.Arm | ItemKind.Statement, After = "of ;",
        },

        // Loops.
        Statement("for ( int? N :=|= E ; N < E2 ; N + + ) do?", "for {N} := {E} to {E2} - 1 do", ForLoop),
        Statement("for ( int? N :=|= E ; N <= E2 ; N + + ) do?", "for {N} := {E} to {E2} do", ForLoop),
        Statement("for ( int? N :=|= E ; N > E2 ; N - - ) do?", "for {N} := {E} downto {E2} + 1 do", ForLoop),
        Statement("for ( int? N :=|= E ; N >= E2 ; N - - ) do?", "for {N} := {E} downto {E2} do", ForLoop),
        Statement("for ( N :=|= E W=to|downto E2 ) do?", "for {N} := {E} {W} {E2} do", ForLoop),
        Statement("for N in range ( E ) :|do", "for {N} := 0 to {E} - 1 do", ForLoop),
        Statement("for N in range ( E , E2 ) :|do", "for {N} := {E} to {E2} - 1 do", ForLoop),
        Statement("for N in|from|:=|= E .. E2 do", "for {N} := {E} to {E2} do", ForLoop),
        Statement("for N in|from E W=to|downto E2 do", "for {N} := {E} {W} {E2} do", ForLoop),
        Statement("for N = E W=to|downto E2 END", "for {N} := {E} {W} {E2} do", ForLoop),
        Statement("for O W=to|downto", "for … := {O} {W}", "a 'for' loop needs a variable, as in 'for i := {O} {W} ...'"),
        Statement("for N : T :=", "for {N} :=", "the variable of a 'for' loop is declared under 'var'; here write '$'"),
        Statement("to|downto E step|by - 1 do?", "downto {E} do", "Pascal has no 'step'; to count down, write '$'"),
        Statement("W=to|downto E step|by 1 do?", "{W} {E} do", "Pascal has no 'step', and counts by one; write '$'"),
        new("step|by E do", "do", ForeignHabit,
            "Pascal has no 'step'; for steps of {E}, use 'while' and add to the variable in the loop")
        {
            In = ItemKind.Statement, HasNoCure = true,
        },
        Statement("START do while E do? END", "while {E} do", ForLoop),
        new("START I", "{I}:", Notation, "a label is followed by ':', as in '$'")
        {
            In = ItemKind.Statement, When = IsDeclaredLabel, IsStructural = true,
        },

        // Results.
        new("START return E END", "exit({E})", ForeignHabit, "Pascal has no 'return'; write '$', or assign the value to '{X}'")
        {
            In = ItemKind.Statement, When = match => match.Site is { IsInFunction: true, Dialect: Dialect.Extended },
            Compute = Routine,
        },
        new("START return E END", "{X} := {E}", ForeignHabit, "Pascal has no 'return'; set the result with '$'")
        {
            In = ItemKind.Statement, When = match => match.Site.IsInFunction && EndsRoutine(match), Compute = Routine,
        },
        new("START return E END", "", ForeignHabit,
            "Pascal has no 'return'; set the result with '{X} := {E}', and skip the rest with 'else'")
        {
            In = ItemKind.Statement, When = match => match.Site.IsInFunction, Compute = Routine, HasNoCure = true,
        },
        new("START return 0 ;? END", "", ForeignHabit, "Pascal has no 'return', and a program needs none; remove it")
        {
            In = ItemKind.Statement, When = EndsRoutine,
        },
        new("START return E END", "", ForeignHabit, "Pascal has no 'return', and only a function has a result")
        {
            In = ItemKind.Statement, HasNoCure = true,
        },

        // Assignments.
        Statement("START V W=+|- W=+|- END", "{V} := {V} {W} 1", "Pascal has no '{W}{W}'; write '$'"),
        Statement("START W=+|- W=+|- V END", "{V} := {V} {W} 1", "Pascal has no '{W}{W}'; write '$'"),
        Statement("START let|set V =|:=|to E END", "{V} := {E}", "an assignment is written '$'"),
        Statement("= TOUCH :", ":=", Assign),
        Statement("; TOUCH =", ":=", Assign),
        Statement("START V < TOUCH -", "{V} :=", Assign),
        Statement("START V ( A ) :=|=", "{V}[{A}] :=", "an index stands in square brackets; write '{V}[{A}]'"),
        new("START V := V2 := E END", "{V2} := {E}; {V} := {V2}", ForeignHabit, "an assignment sets one variable; write '$'")
        {
            In = ItemKind.Statement, After = "; begin repeat",
        },
        new("START V := V2 := A END", "{V2} := {A}", ForeignHabit, "an assignment sets one variable; write one for each")
        {
            In = ItemKind.Statement, HasNoCure = true,
        },
        new("START V , V2 :=|= O , O2 END", "{V} := {O}; {V2} := {O2}", ForeignHabit,
            "an assignment sets one variable; write '$'")
        {
            In = ItemKind.Statement, After = "; begin repeat",
            When = match => match.Tokens.KindAt(match["O2"].Start) != TokenKind.Name,
        },
        new("START V , V2 :=|= O END", "{V} := {O}; {V2} := {O}", ForeignHabit, "an assignment sets one variable; write '$'")
        {
            In = ItemKind.Statement, After = "; begin repeat",
        },
        new("START V , A :=|= A2 END", "", ForeignHabit,
            "an assignment sets one variable; write one for each, and swap through a third")
        {
            In = ItemKind.Statement, HasNoCure = true,
        },
        new("START E := V END", "{V} := {E}", Notation, "the variable stands left of ':='; write '$'")
        {
            In = ItemKind.Statement,
        },

        // Calls.
        Statement("START print|println|echo A END", "writeln({A})", "Pascal prints with '$'"),
        Statement("START input L END", "readln({L})", "Pascal reads with '$'"),
        Statement("START cout << E << endl END", "writeln({X})", "Pascal prints with '$'", Arguments),
        Statement("START cout << E END", "write({X})", "Pascal prints with '$'", Arguments),
        Statement("START cin >> E END", "read({X})", "Pascal reads with '$'", Arguments),
        Statement("START call N", "{N}", "a procedure is called by its name alone; remove 'call'"),
        Statement("START W=write|read ln|line", "{W}ln", "'$' is one word"),
        new("START W=write|writeln|read|readln [ A ] END", "{W}({A})", Notation, "arguments stand in round brackets; write '$'"),
        new("START W=write|writeln|read|readln|inc|dec :|,? A END", "{W}({A})", Notation,
            "arguments stand in brackets; write '$'")
        {
            In = ItemKind.Statement, When = match => match.Tokens.KindAt(match["A"].Start) != TokenKind.LeftParenthesis,
        },
        new(") : O : O2 END", ":{O}:{O2})", Notation, "a value's format stands inside the brackets, as in 'writeln(x:{O}:{O2})'"),
        new(") : I END", ":{I})", Notation, "a value's format stands inside the brackets, as in 'writeln(x:{I})'"),
        new(": I ; I2 )", ":{I}:{I2})", Notation, "a width and its decimal places are written '$'"),
        new(": I : I2 END", "", Notation, "a format such as ':{I}:{I2}' stands only in 'write' and 'writeln'; remove it"),
        new("S N", "{X}, {N}", Notation, "the ',' stands outside the quotes; write $")
        {
            When = match => match.Text("S").EndsWith(" ,'", StringComparison.Ordinal),
            Compute = match => match.Text("S")[..^2] + "'",
        },
        new("START W=write|writeln ( A ) , A2 END", "{W}({A}, {A2})", Notation,
            "all arguments stand inside the brackets; write '$'"),
    ];

    private static Habit Statement(string written, string meant, string advice, Func<Match, string>? compute = null) =>
        new(written, meant, ForeignHabit, advice) { In = ItemKind.Statement | ItemKind.Arm, Compute = compute };

    private static string Routine(Match match) => match.Tokens.TextOf(match.Site.Error.Routine + 1, match.Site.Error.Routine + 1);

    private static string Arguments(Match match) =>
        string.Concat(Enumerable.Range(match["E"].Start, match["E"].End - match["E"].Start)
        .Select(index => match.Tokens.IsAny(index, "<< >>") ? ", " : match.Tokens.TextOf(index, index)));

    // Whether only the routine's last "end" follows.
    private static bool EndsRoutine(Match match)
    {
        int end = match.Tokens.KindAt(match.End) == TokenKind.Semicolon ? match.End + 1 : match.End;
        int body = match.Site.Error.Body;
        return match.Tokens.KindAt(end) == TokenKind.End && body >= 0
            && Nesting.BalanceOf(match.Tokens.Slice(body, end)) == 1
            && match.Tokens.KindAt(match.Start - 1) != TokenKind.Do;
    }

    private static bool IsDeclaredLabel(Match match) => Enumerable.Range(1, Math.Max(0, match.Site.Error.Body - 1))
        .Any(index => match.Tokens.AreAlike(index, match.Start) && match.Tokens.IsAny(index - 1, "label ,"));
}
