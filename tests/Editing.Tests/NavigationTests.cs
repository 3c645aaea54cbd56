using System.Text.Json.Nodes;

namespace PascalMinus.EditingTests;

public sealed class NavigationTests : IDisposable
{
    private const string Tax = """
        unit Tax;
        interface
        { Adds the tax. }
        function Gross(net: real): real;
        implementation
        {$I rates.inc}
        function Gross(net: real): real;
        begin Gross := net * Rate end;
        end.
        """;

    private readonly Editor editor = new();

    public void Dispose() => editor.Dispose();

    [Theory]
    [InlineData("const Top = 3 * 4; { a dozen }\nbegin writeln(To§p) end.", "const Top = 12", "a dozen")]
    [InlineData("// One\n// two\nvar n: 1..9;\nbegin §n := 'x' end.", "var n: 1..9", "One\ntwo")]
    [InlineData("var a: real; { of a }\n  b: real;\nbegin b§ := end.", "var b: real", "")]
    [InlineData("type Color = (red, green); begin writeln(gr§een) end.", "const green: Color", "")]
    [InlineData("type P§ = record x, y: real end; begin end.", "type P = record\n  x: real;\n  y: real;\nend", "")]
    [InlineData("var p: record x: char end; begin if p.§x = then end.", "x: char", "")]
    [InlineData("procedure P(var n: byte; function f(x: real): real); begin §P end; begin end.",
        "procedure P(var n: byte; function f(x: real): real)", "")]
    [InlineData("begin writeln('😀😀', §ord('a')) end.", "function ord(value: ordinal): integer", "")]
    public async Task Hover_shows_the_declaration_and_its_comment(string source, string declaration, string comment)
    {
        JsonNode hover = await editor.Ask("hover", await editor.Open(source));
        ((string)hover["contents"]["value"]).ShouldBe($"```pascal\n{declaration}\n```\n{comment}".TrimEnd());
    }

    [Theory]
    [InlineData("var x: real;\nprocedure P(x: char);\nbegin §x := 'a' end; begin end.", "2 x")]
    [InlineData("type P = ^§Node;\n  Node = record end; begin end.", "2 Node")]
    [InlineData("var x: real;\n r: record x: char end;\nbegin with r do §x := 'a' end.", "2 x")]
    [InlineData("label 7,\n 8;\nbegin goto §8; 7: ; 8: end.", "2 8")]
    [InlineData("procedure P(n: integer); begin end;\nprocedure P(c: char); begin end;\nbegin §P(1) end.", "1 P")]
    [InlineData("procedure P; forward;\nprocedure P; begin end;\nbegin §P end.", "2 P")]
    [InlineData("{ 😀 }\r\nvar {😀} 𝒳y: real;\r\nbegin {😀😀} 𝒳§y := 1 + end.", "2 𝒳y")]
    public async Task A_name_leads_to_its_definition(string source, string expected) =>
        editor.Show(await editor.Ask("definition", await editor.Open(source))).ShouldBe($"main.pas:{expected}");

    [Fact]
    public async Task References_are_found_in_all_users_of_a_unit()
    {
        StoreTax();
        editor.Store("far/other.pas", "uses Tax in '../tax.pas';\nbegin writeln(tax.gross(2)) end.");
        editor.Store("unrelated.pas", "var Gross: real; begin Gross := 1 end.");
        Caret caret = await editor.Open("uses Tax;\nbegin writeln(§Gross(1)); { Gross }\n  if Gross(2) > then end.");
        editor.Show(await editor.Ask("definition", caret)).ShouldBe("tax.pas:7 Gross");
        editor.Show(await editor.Ask("declaration", caret)).ShouldBe("tax.pas:4 Gross");
        ((string)(await editor.Ask("hover", caret))["contents"]["value"]).ShouldEndWith("Adds the tax.");
        (await editor.Ask("references", caret, context: new { includeDeclaration = false })).AsArray().Select(editor.Show)
            .ShouldBe(["main.pas:2 Gross", "main.pas:3 Gross", "tax.pas:8 Gross", "far/other.pas:2 gross"], ignoreOrder: true);
        (await editor.Ask("documentHighlight", caret)).AsArray().Count.ShouldBe(2);
    }

    [Fact]
    public async Task An_included_file_is_read_as_part_of_its_unit()
    {
        StoreTax();
        Caret caret = await editor.Open("const §Rate = 1.19;", "rates.inc");
        (await editor.Problems("rates.inc")).ShouldBeEmpty();
        (await editor.Ask("references", caret)).AsArray().Select(editor.Show).ShouldBe(["rates.inc:1 Rate", "tax.pas:8 Rate"]);
    }

    [Fact]
    public async Task In_a_project_units_are_found_in_any_folder()
    {
        editor.Store("shop.csproj", "");
        editor.Store("lib/money.pas", "unit Money; interface const Cent = 1; implementation end.");
        Caret caret = await editor.Open("uses Money; begin writeln(§Cent) end.", "app/main.pas");
        editor.Show(await editor.Ask("definition", caret)).ShouldBe("lib/money.pas:1 Cent");
    }

    [Fact]
    public async Task The_outline_nests_as_the_text_does()
    {
        JsonArray outline = (await editor.Ask("documentSymbol", await editor.Open("""
            const Top = 1;
            type Point = record x, y: real end;
            procedure Outer(n: integer);
              var local: real;
              function Inner: real; begin Inner := end;
            begin end;
            begin
            """))).AsArray();
        Draw(outline).ShouldBe("Top Point(x y) Outer(local Inner)");
        editor.Covered("main.pas", outline[2]["children"][1]["range"]).ShouldBe("function Inner: real; begin Inner := end");

        static string Draw(JsonArray items) => string.Join(' ', items.Select(item =>
            item["children"].AsArray() is [_, ..] children ? $"{item["name"]}({Draw(children)})" : $"{item["name"]}"));
    }

    private void StoreTax()
    {
        editor.Store("tax.pas", Tax);
        editor.Store("rates.inc", "const Rate = 1.19;");
    }
}
