namespace PascalMinus.SyntaxTests;

public class DialectTests
{
    [Theory]
    [InlineData("const a = 1; b = a; type t = array [a..2] of u; r = record a, b: t; c: u end; var x: t;", "x[1][2].a := -1")]
    [InlineData("procedure p(var a, b: t; c: t); procedure q; begin end; begin end;", "p(a < -b, not not c, 1div 2)")]
    [InlineData("var for, to, case, nil, in, function, uses, xor: t;", "for := to; case(nil); until")]
    public void Pascal_minus_is_accepted(string declarations, string statements) =>
        Parsed.Program(Program(declarations, statements), Dialect.Minus).Messages.ShouldBeEmpty();

    [Theory]
    [InlineData("(* a *)", "", "a comment in '(*' and '*)'")]
    [InlineData("", "a(.1] := 1", "'(.' or '.)' for a square bracket")]
    [InlineData("", "a := 1.5", "a real number")]
    [InlineData("", "a := 'b'", "a character string")]
    [InlineData("function f: t; begin end;", "", "a function")]
    [InlineData("procedure q; forward;", "", "a 'forward' declaration")]
    [InlineData("procedure q(procedure r); begin end;", "", "a procedure or function as a parameter")]
    [InlineData("procedure q(a: array [l..h: t] of u); begin end;", "", "a conformant array")]
    [InlineData("label 1;", "", "a label")]
    [InlineData("", "1: a := 1", "a label")]
    [InlineData("const a = -1;", "", "a constant with a sign")]
    [InlineData("type t = array [-1..1] of u;", "", "a constant with a sign")]
    [InlineData("type t = u;", "", "a second name for a type")]
    [InlineData("var a: array [1..2] of t;", "", "an array or record type without a name of its own")]
    [InlineData("type t = array [1..2] of record a: u end;", "", "an array or record type without a name of its own")]
    [InlineData("type t = array [u] of v;", "", "a type's name as the bounds of an array")]
    [InlineData("type t = array [1..2, 1..2] of v;", "", "more than one index in one pair of brackets")]
    [InlineData("type t = 1..2;", "", "a subrange type")]
    [InlineData("type t = (a, b);", "", "an enumerated type")]
    [InlineData("type t = @u;", "", "a pointer type")]
    [InlineData("type t = set of u;", "", "a set type")]
    [InlineData("type t = file of u;", "", "a file type")]
    [InlineData("type t = packed array [1..2] of u;", "", "a packed type")]
    [InlineData("type t = record end;", "", "a record without fields")]
    [InlineData("type t = record a: u; end;", "", "a ';' before a record's 'end'")]
    [InlineData("type t = record case u of 1: () end;", "", "a variant part")]
    [InlineData("", "repeat until a", "the 'repeat' statement")]
    [InlineData("", "for i := 1 to 2 do", "the 'for' statement")]
    [InlineData("", "case a of 1: ; end", "the 'case' statement")]
    [InlineData("", "with a do", "the 'with' statement")]
    [InlineData("", "goto 1", "the 'goto' statement")]
    [InlineData("", "a := b / c", "the operator '/'")]
    [InlineData("", "a := b in c", "the operator 'in'")]
    [InlineData("", "a^ := 1", "following a pointer with '^'")]
    [InlineData("", "a[1, 2] := 1", "more than one index in one pair of brackets")]
    [InlineData("", "a := [1]", "a set")]
    [InlineData("", "write(a:1:2)", "a field width")]
    public void Iso_adds(string declarations, string statements, string feature)
    {
        string program = Program(declarations, statements);
        Refusal(program, Dialect.Minus).ShouldBe($"{feature} is not part of Pascal-; the iso dialect has it");
        Parsed.Program(program, Dialect.Iso).Messages.ShouldBeEmpty();
        Parsed.Program(program, Dialect.Extended).Messages.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("// a\n", "", "a '//' comment")]
    [InlineData("", "a_b := a_b", "'_' in a name")]
    [InlineData("", "a := $F", "a hexadecimal, octal or binary number")]
    [InlineData("", "a := 2147483648", "an integer above 2147483647")]
    [InlineData("", "a := 1. + 2", "a decimal point with no digit after it")]
    [InlineData("", "a := 1div 2", "a number with no space before the next word")]
    [InlineData("", "a := ''", "an empty string")]
    [InlineData("", "a := #13", "a character code such as #13")]
    [InlineData("uses crt;", "", "a 'uses' clause")]
    [InlineData("var a: t; var b: t;", "", "a second section of the same kind")]
    [InlineData("procedure q; begin end; var a: t;", "", "a section out of the order label, const, type, var, routines")]
    [InlineData("const a = 1 + 2;", "", "an expression as a constant")]
    [InlineData("const a = (1);", "", "an expression as a constant")]
    [InlineData("const a = nil;", "", "an expression as a constant")]
    [InlineData("const a: t = 1;", "", "a typed constant")]
    [InlineData("var a: t = 1;", "", "a variable with an initial value")]
    [InlineData("var a: string[9];", "", "a string type with a length")]
    [InlineData("var a: record case 0..1 of 0: () end;", "", "a tag type that is not a name")]
    [InlineData("procedure q(const a: t); begin end;", "", "a 'const' parameter")]
    [InlineData("procedure q(out a: t); begin end;", "", "an 'out' parameter")]
    [InlineData("procedure q; inline; begin end;", "", "a directive other than 'forward'")]
    [InlineData("procedure q(); begin end;", "", "an empty '()'")]
    [InlineData("", "q()", "an empty '()'")]
    [InlineData("label a;", "", "a name as a label")]
    [InlineData("label 10000;", "", "a label above 9999")]
    [InlineData("", "1: 2:", "a second label on a statement")]
    [InlineData("", "a *= 2", "an assignment such as '+='")]
    [InlineData("", "t(a) := 2", "an assignment to a cast or to brackets")]
    [InlineData("", "case a of 1..2: end", "a range as a case label")]
    [InlineData("", "case a of 1: ; else end", "'else' or 'otherwise' in a 'case' statement")]
    [InlineData("", "case a of 1: q otherwise q; q end", "'else' or 'otherwise' in a 'case' statement")]
    [InlineData("var a: u.t;", "", "a type's name with its unit")]
    [InlineData("var a: array of t;", "", "an array without bounds")]
    [InlineData("procedure q(a: array of t); begin end;", "", "an array without bounds")]
    [InlineData("procedure q(a: t = 1); begin end;", "", "a default value of a parameter")]
    [InlineData("procedure q; overload; begin end;", "", "a directive other than 'forward'")]
    [InlineData("type t = function(a: u): u;", "", "a procedural type")]
    [InlineData("", "a := @q", "the operator '@'")]
    [InlineData("", "u.q(1)", "a call of a field, an element or a qualified name")]
    [InlineData("", "for a in b do q", "a 'for ... in' loop")]
    [InlineData("", "a := b ** 2", "the operator '**'")]
    [InlineData("", "a := b xor c", "the operator 'xor'")]
    [InlineData("", "a := b shr c", "a shift with 'shl' or 'shr'")]
    [InlineData("", "a := b * -c", "a sign directly after an operator")]
    [InlineData("", "a := - -c", "a sign directly after an operator")]
    [InlineData("", "a := b < c = d", "a chain of comparisons")]
    [InlineData("", "a := f(b)^", "selecting from a function's result, a string or brackets")]
    [InlineData("", "(a^).b := 1", "selecting from a function's result, a string or brackets")]
    public void Extended_adds(string declarations, string statements, string feature)
    {
        string program = Program(declarations, statements);
        Refusal(program, Dialect.Iso).ShouldBe($"{feature} is not part of ISO Pascal; the extended dialect has it");
        Parsed.Program(program, Dialect.Extended).Messages.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("program p(output); begin end.", Dialect.Minus, "1,10 PM0002 a list of program parameters")]
    [InlineData("program demo.pas; begin end.", Dialect.Iso, "1,13 PM0002 a program's name with a '.'")]
    [InlineData("\nbegin end.", Dialect.Iso, "2,1 PM0002 a program without a heading")]
    public void Headings_pass_the_gate(string program, Dialect dialect, string start) =>
        Parsed.Program(program, dialect).Messages.ShouldHaveSingleItem().ShouldStartWith(start);

    [Fact]
    public void A_slip_does_not_turn_names_into_the_words_of_a_larger_dialect() =>
        Parsed.Program(Program("var for, to: t;", "for := to + ;"), Dialect.Minus).Codes.ShouldBe("PM1102");

    [Theory]
    [InlineData("a := 'b'; c := 'd'")]
    [InlineData("a^ := 1; b^ := 2")]
    [InlineData("for i := 1 to 2 do; for i := 1 to 2 do")]
    public void A_trial_stops_at_the_first_error(string statements) =>
        Parsed.Program(Program("", statements), Dialect.Minus, isTrial: true).Diagnostics.ShouldHaveSingleItem();

    [Theory]
    [InlineData("type t = class a: u; procedure q; end;", "", "classes")]
    [InlineData("type t = class(u) end;", "", "classes")]
    [InlineData("constructor t.create; begin end;", "", "classes")]
    [InlineData("type t = object a: u; end;", "", "objects")]
    [InlineData("type t = interface end;", "", "interfaces")]
    [InlineData("type t = record private a: u end;", "", "records with methods")]
    [InlineData("procedure t.q; begin end;", "", "methods")]
    [InlineData("type generic t<u> = record end;", "", "generics")]
    [InlineData("var a: specialize t<u>;", "", "generics")]
    [InlineData("var a: t<u>;", "", "generics")]
    [InlineData("procedure q(a: array of const); begin end;", "", "parameters of the type 'array of const'")]
    [InlineData("type e = procedure(a: u) of object;", "", "method pointers ('of object')")]
    [InlineData("uses generics.collections;", "", "unit names with a '.'")]
    [InlineData("var f: file;", "", "untyped files")]
    [InlineData("var a: t absolute b;", "", "absolute variables")]
    [InlineData("procedure q; cdecl; external 'c';", "", "external routines")]
    [InlineData("", "try a := 1 except on e: t do end", "exceptions")]
    [InlineData("", "raise t.create('a')", "exceptions")]
    [InlineData("", "asm mov ax, 0FFh; \"a\" end", "assembler blocks")]
    [InlineData("", "for var i := 1 to 2 do", "variable declarations among statements")]
    public void What_no_dialect_has_gets_one_error_by_name(string declarations, string statements, string construct)
    {
        Parsed parsed = Parsed.Program(Program($"{declarations} var later: t;", $"{statements}; last"));
        parsed.Diagnostics.Select(d => $"{d.Code} {d.Message}").ShouldBe([$"PM1113 {construct} are not supported"]);
        parsed.Shape.ShouldContain("Names later t Variables");
        parsed.Shape.ShouldContain("last CallStatement");
    }

    [Fact]
    public void A_class_gets_one_error_with_its_methods_and_their_calls_and_hides_no_other()
    {
        const string Declarations = """
            type t = class(u) private n: integer; public constructor create; function get: integer; end;
            constructor t.create; begin inherited; n := 0 end;
            function t.get: integer; var i: integer; begin get := n end;
            var o: t;
            """;
        Parsed.Program(Program(Declarations, "o := t.create; o.put(1); if a then o.free; x = 1")).Codes.ShouldBe("PM1113 PM1106");
    }

    [Theory]
    [InlineData("operator + (a, b: t) c: t; begin end;")]
    [InlineData("operator = (a, b: t) r: boolean; begin end;")]
    [InlineData("type t = record end; operator = (const a: t; b: t): boolean; begin end;")]
    [InlineData("var v: t; operator := (a: t) r: u; begin end;")]
    public void Operator_overloading_is_refused_by_name(string declarations) =>
        Refusal(Program(declarations, ""), Dialect.Extended).ShouldBe("operator overloading is not supported");

    [Theory]
    [InlineData("class")]
    [InlineData("object")]
    [InlineData("interface")]
    [InlineData("operator")]
    [InlineData("generic")]
    [InlineData("specialize")]
    [InlineData("private")]
    [InlineData("try")]
    [InlineData("asm")]
    [InlineData("absolute")]
    [InlineData("unit")]
    [InlineData("implementation")]
    [InlineData("initialization")]
    [InlineData("finalization")]
    [InlineData("overload")]
    [InlineData("out")]
    [InlineData("forward")]
    public void Words_of_other_Pascals_are_names(string word)
    {
        const string Template = "const w = 1; w = w; type w = record w: w end; t = w; t = w..w; var w: w; w, w: w; "
            + "procedure w(w: w; w, w: w); begin w; w(w); w := w; w end; begin w: end.";
        Parsed.Program(Template.Replace("w", word)).Messages.ShouldBeEmpty();
    }

    private static string Program(string declarations, string statements) =>
        $"program p; {declarations} begin {statements} end.";

    private static string Refusal(string program, Dialect dialect) =>
        Parsed.Program(program, dialect).Diagnostics.ShouldHaveSingleItem().Message;
}
