using PascalMinus.Lexer;
using PascalMinus.Text;
using Xunit.Abstractions;

namespace PascalMinus.SyntaxTests;

public class RecoveryTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("while a then p", "2,9 PM1101 write 'do' in the place of 'then'")]
    [InlineData("x := a[1)", "2,9 PM1101 write ']' in the place of ')'")]
    [InlineData("x := ) ( ]; p", "2,6 PM1101 expected an expression, but found ')'")]
    [InlineData("x := 1\n\ny := 2", "2,7 PM1102 expected ';' after '1'")]
    [InlineData("if a > 1\np", "2,9 PM1102 expected 'then' after '1'")]
    [InlineData("x := (a + ) * 2", "2,11 PM1102 expected an expression before ')'")]
    [InlineData("write(a 'b')", "2,9 PM1102 expected ',' before a string")]
    [InlineData("x := 2 ord(c) + 1", "2,8 PM1102 expected an operator before 'ord'")]
    [InlineData("if a then\nx := 1; y := 2; z := 3 end\nelse p", "3,1 PM1102 expected 'begin' before 'x'")]
    [InlineData("a[i] + 1 > b then p", "2,1 PM1102 expected 'if' before 'a'")]
    [InlineData("if a then then p", "2,11 PM1103 unexpected 'then'; remove it")]
    [InlineData("whiel (a < b) do p", "2,1 PM1104 unexpected 'whiel'; did you mean 'while'?")]
    [InlineData("for i := 9 donwto 1 do p", "2,12 PM1104 unexpected 'donwto'; did you mean 'downto'?")]
    [InlineData("close(file)", "2,7 PM1105 expected a name, but 'file' is a reserved word; choose another")]
    [InlineData("x = 1", "2,3 PM1106 '=' compares; to assign a value, write ':='")]
    [InlineData("for i = 1 to 2 do", "2,7 PM1106 '=' compares; to assign a value, write ':='")]
    [InlineData("if x := 1 then p", "2,6 PM1107 ':=' assigns; to compare or to define, write '='")]
    [InlineData("if a then p;\nelse q", "2,12 PM1108 a ';' before 'else' ends the 'if' statement; remove the ';'")]
    [InlineData(
        "if a < b + 1 or c < d and e = f then p",
        "2,14 PM1109 'or' binds more tightly than a comparison; put each comparison in brackets, as in (a < b) or (c < d)")]
    [InlineData("  if a then begin\n    p;\n  while b do begin\n  end", "4,3 PM1110 the 'begin' on line 2 has no 'end'")]
    [InlineData("repeat\nx := 1;", "4,1 PM1110 the 'repeat' on line 2 has no 'until'")]
    [InlineData("p; q\nelse r", "3,1 PM1111 this 'else' has no 'if'")]
    [InlineData("p;\nuntil a", "3,1 PM1111 this 'until' has no 'repeat'")]
    [InlineData("p;\nend;\nq", "3,1 PM1111 this 'end' has no 'begin'")]
    public void A_slip_in_a_statement_gets_one_message(string statements, string message) =>
        Parsed.Program($"begin\n{statements}\nend.").Messages.ShouldBe([message]);

    [Theory]
    [InlineData("", "1,1 PM1101 expected 'program' or 'begin', but found the end of the text")]
    [InlineData("begin end;", "1,10 PM1101 write '.' in the place of ';'")]
    [InlineData("procedure p(a: t, b: t); begin end; begin end.", "1,17 PM1101 write ';' in the place of ','")]
    [InlineData("begin end\n", "1,10 PM1102 expected '.' after 'end'")]
    [InlineData("program p; a: t; begin end.", "1,12 PM1102 expected 'var' before 'a'")]
    [InlineData("var a: t; a := 1 end.", "1,11 PM1102 expected 'begin' before 'a'")]
    [InlineData("var a: t; procedur p; begin end; begin end.", "1,11 PM1104 unexpected 'procedur'; did you mean 'procedure'?")]
    [InlineData("const a := 1; begin end.", "1,9 PM1107 ':=' assigns; to compare or to define, write '='")]
    [InlineData("type r = record a: t; var b: r; begin end.", "1,21 PM1110 the 'record' on line 1 has no 'end'")]
    [InlineData(
        "procedure p;\nbegin\n  if a then begin\n    q;\nend;\nbegin\nend.",
        "5,1 PM1110 the 'begin' on line 3 has no 'end'")]
    [InlineData(
        "procedure p(a: array [1..2] of t); begin end; begin end.",
        "1,16 PM1112 the type of a parameter or a result must be a name; define it in a 'type' section")]
    public void A_slip_elsewhere_gets_one_message(string program, string message) =>
        Parsed.Program(program).Messages.ShouldBe([message]);

    [Theory]
    [InlineData("", "1,1 PM1102 expected a name before the end of the text")]
    [InlineData("1 +", "1,4 PM1102 expected an expression after '+'")]
    [InlineData("(1 + 2", "1,7 PM1102 expected ')' after '2'")]
    [InlineData("1 + 2;", "1,6 PM1103 unexpected ';'; remove it")]
    public void A_slip_in_a_formula_gets_one_message(string formula, string message) =>
        Parsed.Formula(formula).Messages.ShouldBe([message]);

    [Theory]
    [InlineData("x = 1", "x := 1")]
    [InlineData("if a == b then p; else q", "if a == b then p else q")]
    [InlineData("x := 1\ny := 2", "x := 1; y := 2")]
    [InlineData("whlie a do p", "while a do p")]
    public void A_well_known_slip_is_read_as_meant(string written, string meant) =>
        Parsed.Program($"begin {written} end.").Shape.ShouldBe(Parsed.Program($"begin {meant} end.").Shape);

    [Theory]
    [InlineData("p; x := 1 2; q", "p CallStatement EmptyStatement q CallStatement")]
    [InlineData("if a > then p", "ErrorExpression Then p CallStatement If")]
    [InlineData("if a < b and c < d then p", "ErrorExpression Then p CallStatement If")]
    [InlineData("with a. do p; q", "EmptyStatement q CallStatement")]
    public void Only_what_is_in_doubt_is_hidden_from_the_analyzer(string statements, string shape) =>
        Parsed.Program($"begin {statements} end.").Shape.ShouldContain($"Sequence {shape} SequenceEnd");

    [Theory]
    [InlineData("x := a 5;", "2,8 PM1102 expected an operator before '5'")]
    [InlineData("x := a + b) / 2", "2,11 PM1111 this ')' has no '('")]
    [InlineData("x := (a + b / 2", "2,16 PM1102 expected ')' after '2'")]
    [InlineData("x := sqrt(a + b;", "2,16 PM1102 expected ')' before ';'")]
    [InlineData("x := a * / b", "2,10 PM1102 expected an expression before '/'")]
    [InlineData("for i := 1 while 5 do p", "2,12 PM1101 expected 'to', but found 'while'")]
    [InlineData("if a then\np; q end;\nr", "3,6 PM1111 this 'end' has no 'begin'")]
    public void No_edit_is_offered_where_the_meaning_is_open(string statements, string message)
    {
        Parsed parsed = Parsed.Program($"begin\n{statements}\nend.");
        parsed.Messages.ShouldBe([message]);
        parsed.Diagnostics[0].Cure.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("begin while not keypressed do; p end.")]
    [InlineData("begin if a then { later } p; if a then { p; } q end.")]
    [InlineData("begin if a then\n  { p; }\n  q end.")]
    [InlineData("begin case a of 5-1: p end end.")]
    [InlineData("begin end.\nWritten in May; tested with 3 4 5.")]
    [InlineData("begin end.\n3 4\n5")]
    public void Sound_code_draws_no_warning(string program) => Parsed.Program(program).Messages.ShouldBeEmpty();

    [Fact]
    public void Every_prefix_of_a_program_gives_a_tape_with_what_it_has_declared()
    {
        const string Text = "program p; const n = 2; type t = record a: array [1..n] of ^t end; var v: t;\n"
            + "function f(var x: t): t; begin with x do case a[1] of 1: f := x else repeat until 'a' = b end end;\n"
            + "begin for i := 1 to n do if (i > 1.5) then f(v) else { note } write(i:2) end.";
        int declared = Text.IndexOf("function", StringComparison.Ordinal);
        for (int length = 0; length < Text.Length; length++)
        {
            Parsed parsed = Parsed.Program(Text[..length]);
            parsed.Diagnostics.ShouldNotBeEmpty();
            if (length >= declared)
                parsed.Shape.ShouldContain("Names v t Variables");
        }
    }

    [Fact]
    public void The_names_of_a_damaged_declaration_are_in_doubt() =>
        Parsed.Program("var a b c: t;\nd: u;\nbegin c := 1; d := 2 end.")
            .Shape.ShouldContain("Sequence EmptyStatement d 2 Assignment");

    [Fact]
    public void Independent_slips_are_all_reported() =>
        Parsed.Program("program p\nvar a b: t\nbegin\na = 1;\nb = 2;\nif a then\np;\nelse q(a;\nx := 1 + + * 2 ];\ny := \nend.")
            .Diagnostics.Select(d => d.Line).ShouldBe([1, 2, 2, 4, 5, 7, 8, 9, 10]);

    [Fact]
    public void A_slip_late_in_a_long_program_is_still_repaired()
    {
        string filler = string.Concat(Enumerable.Repeat("if a then x := x + 1;\n", 2000));
        Parsed.Program($"begin {string.Concat(Enumerable.Repeat(filler + "x = 1;", 20))} end.")
            .Diagnostics.Select(d => d.Code).ShouldBe(Enumerable.Repeat("PM1106", 20));
    }

    [Fact]
    public void One_slip_mostly_gives_one_error_on_its_line()
    {
        (double single, double near, string report) = Slips.Score(1000, text =>
        {
            var source = new SourceText("test.pas", text);
            return Parsed.Program(source, ModeDirective.Find(source) ?? Dialect.Extended).Diagnostics;
        });
        output.WriteLine(report);
        single.ShouldBeGreaterThanOrEqualTo(0.95);
        near.ShouldBeGreaterThanOrEqualTo(0.95);
    }
}
