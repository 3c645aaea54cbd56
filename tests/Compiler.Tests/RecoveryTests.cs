using PascalMinus.Analyzer;
using PascalMinus.SyntaxTests;
using PascalMinus.Text;
using Xunit.Abstractions;

namespace PascalMinus.CompilerTests;

/// <summary>Syntax errors as a user meets them: through the whole front end, with the dialect left to <c>auto</c>.</summary>
public class RecoveryTests(ITestOutputHelper output)
{
    [Fact]
    public void One_slip_mostly_gives_one_error_on_its_line()
    {
        (double single, double near, string report) = Slips.Score(1000, Check);
        output.WriteLine(report);
        single.ShouldBeGreaterThanOrEqualTo(0.80);
        near.ShouldBeGreaterThanOrEqualTo(0.95);
    }

    [Theory]
    [InlineData("writeln(‘a’)", "PM1004")]
    [InlineData("writeln(\"a\")", "PM1005")]
    [InlineData("a := b – 1", "PM1006")]
    [InlineData("if a == b then a := 1", "PM1007")]
    [InlineData("if a != b then a := 1", "PM1007")]
    [InlineData("a = b", "PM1106")]
    [InlineData("if a := b then a := 1", "PM1107")]
    [InlineData("if a < b then a := 1; else a := 2", "PM1108")]
    [InlineData("if a < b and b < 2.5 then a := 1", "PM1109")]
    [InlineData("writeln('it's')", "PM1003")]
    [InlineData("a := b b", "PM1103")]
    public void A_syntax_error_causes_no_type_error_and_hides_none(string slip, string code)
    {
        IReadOnlyList<Diagnostic> diagnostics =
            Check($"program p; var a, b: integer; begin read(a, b);\n{slip};\nb := true end.");
        diagnostics.Select(d => d.Line).ShouldBe([2, 3]);
        diagnostics[0].Code.ShouldBe(code);
        diagnostics[1].Code.ShouldStartWith("PM2");
    }

    [Theory]
    [InlineData("var a b: integer;")]
    [InlineData("var a; b: integer;")]
    [InlineData("var a, b integer;")]
    [InlineData("a, b: integer;")]
    [InlineData("type t = array [1 9] of integer; var a, b: t;")]
    [InlineData("var a, b: integer; procedure q(x integer); begin a := x end;")]
    [InlineData("var a, b: integer; function f: integer; begin f := end;")]
    public void A_damaged_declaration_causes_no_error_where_it_is_used(string declarations) =>
        Check($"program p; {declarations} begin a := 1; b := a end.").ShouldHaveSingleItem().Code.ShouldStartWith("PM11");

    [Theory]
    [InlineData("type t = record x: byte end; operator + (a, b: t) r: t; begin end; var a: t; begin a := a + a end.")]
    [InlineData("generic function id<t>(x: t): t; begin end; begin writeln(specialize id<byte>(1)) end.")]
    [InlineData("type t = object x: byte; procedure p; end; procedure t.p; begin end; var o: t; begin o.p; o.x := 1 end.")]
    [InlineData("var n: byte; begin try n := 1 except on e: exception do writeln(e.message) end; try n := 2 finally end end.")]
    public void An_unsupported_construct_causes_no_error_where_it_is_used(string program) =>
        Check(program).ShouldHaveSingleItem().Code.ShouldBe("PM1113");

    private static IReadOnlyList<Diagnostic> Check(string text) =>
        Analysis.Of(new SourceText("test.pas", text), new AnalysisOptions()).Diagnostics.ToList();
}
