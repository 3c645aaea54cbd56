using System.Text.Json.Nodes;

namespace PascalMinus.EditingTests;

public sealed class CompletionTests : IDisposable
{
    private const string Declarations = """
        program Shop;
        uses sysutils;
        type Link = ^Item;
             Size = record width, height: integer end;
             Item = record name: string; size: Size; next: Link end;
        var first: Item; stock: array [1..9] of Item; count: integer;
        function Newest(shelf: integer): Link; begin Newest := nil end;
        procedure Move(var it: Item; distance: real = 1.5); var hidden: integer; begin end;

        """;

    private readonly Editor editor = new();

    public void Dispose() => editor.Dispose();

    [Theory]
    [InlineData("begin first.§ end.", "name size next")]
    [InlineData("begin first.§", "name size next")]
    [InlineData("begin writeln(abs(stock(.1.).§)) end.", "name size next")]
    [InlineData("begin count := stock[first.§] end.", "name size next")]
    [InlineData("begin first.si§ end.", "name size next")]
    [InlineData("begin first.size.§\n  writeln(count)\nend.", "width height")]
    [InlineData("begin if stock[count + 1].next^.size.§ then count := 1 end.", "width height")]
    [InlineData("begin writeln('size: ', Newest(stock[1].size.width)^.§", "name size next")]
    [InlineData("begin with first do count := 1 + size.§ end.", "width height")]
    [InlineData("begin with stock[1], next^ do\n  begin\n    while (size.§\n  end\nend.", "width height")]
    [InlineData("procedure P(first: Size);\nbegin\n  first.§\nend;\nbegin end.", "width height")]
    [InlineData("function F: Size;\nbegin\n  result.§", "width height")]
    [InlineData("begin try count := 1 finally end; first.§ end.", "name size next")]
    [InlineData("begin count.§ end.", "")]
    [InlineData("begin end.§", "")]
    [InlineData("begin count := 1.§ end.", "")]
    [InlineData("begin { first.§ } end.", "")]
    [InlineData("begin // first.§\nend.", "")]
    [InlineData("begin writeln('first.§') end.", "")]
    [InlineData("begin writeln('fir§\nend.", "")]
    public async Task After_a_period_come_the_fields(string rest, string expected) =>
        string.Join(' ', await editor.Complete(await editor.Open(Declarations + rest))).ShouldBe(expected);

    [Theory]
    [InlineData("begin § end.", "count first Move writeln format while", "hidden it name result clrscr")]
    [InlineData("begin with first do § end.", "name next count", "width")]
    [InlineData("begin with first do begin count := 1; count := 2 + §", "name next count", "width")]
    [InlineData("begin with first, size do\n  if wi§\nend.", "name width", "hidden")]
    [InlineData("begin with first do count := 1; § end.", "count", "name")]
    [InlineData("function F(n: integer): real; var local: real;\nbegin lo§ end;\nvar later: real; begin end.",
        "n local result F", "later")]
    [InlineData("procedure P(n: integer); forward;\nprocedure Q; begin § end;\nprocedure P; begin end; begin end.", "P Q", "n")]
    [InlineData("procedure P(n: integer); forward;\nprocedure P; begin § end; begin end.", "P n", "hidden")]
    public async Task Elsewhere_come_the_names_in_scope(string rest, string present, string absent)
    {
        string[] words = await editor.Complete(await editor.Open(Declarations + rest));
        present.Split(' ').ShouldBeSubsetOf(words);
        words.Intersect(absent.Split(' ')).ShouldBeEmpty();
        words.ShouldBeUnique(StringComparer.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task A_text_that_is_still_Pascal_minus_may_grow_but_one_that_names_its_dialect_may_not()
    {
        (await editor.Complete(await editor.Open("program p; begin § end."))).ShouldContain("setlength");
        (await editor.Complete(await editor.Open("{$mode iso} program p; begin § end.", "iso.pas")))
            .ShouldNotContain("setlength");
    }

    [Fact]
    public async Task A_unit_offers_its_interface()
    {
        editor.Store("tax.pas", "unit Tax; interface const Rate = 19; implementation var secret: real; end.");
        (await editor.Complete(await editor.Open("program p; uses crt, §"))).Take(2).ShouldBe(["tax", "system"]);
        (await editor.Complete(await editor.Open("uses Tax; begin writeln(Tax.§ end.", "a.pas"))).ShouldBe(["Rate"]);
        (await editor.Complete(await editor.Open("uses Tax; begin § end.", "b.pas")))
            .Intersect(["Rate", "secret"]).ShouldBe(["Rate"]);
    }

    [Fact]
    public async Task The_periods_of_a_range_open_no_list()
    {
        Caret caret = await editor.Open("var a: array [1..§");
        (await editor.Ask("completion", caret, context: new { triggerKind = 2, triggerCharacter = "." }))
            .AsArray().ShouldBeEmpty();
    }

    [Theory]
    [InlineData("begin Move(§ end.", "procedure Move(var it: Item; distance: real = 1.5)", "var it: Item")]
    [InlineData("begin Move(stock[abs(count)], §", "procedure Move(var it: Item; distance: real = 1.5)", "distance: real = 1.5")]
    [InlineData("begin Newest(first.§) end.", "function Newest(shelf: integer): Link", "shelf: integer")]
    [InlineData("begin Move(Newest((1 + §", "function Newest(shelf: integer): Link", "shelf: integer")]
    [InlineData("begin writeln('a, b', 2, §) end.",
        "procedure writeln(value[:width[:decimals]] ...)", "value[:width[:decimals]] ...")]
    [InlineData("begin inc(count, §", "procedure inc(var x: ordinal; step: integer)", "step: integer")]
    [InlineData("procedure Move(a, b, c: char); begin end; begin Move(1, 2, §",
        "procedure Move(a: char; b: char; c: char)", "c: char")]
    public async Task In_a_call_the_parameter_is_shown(string rest, string heading, string parameter)
    {
        JsonNode help = await editor.Ask("signatureHelp", await editor.Open(Declarations + rest));
        JsonNode form = help["signatures"][(int)help["activeSignature"]];
        JsonNode span = form["parameters"][(int)help["activeParameter"]]["label"];
        ((string)form["label"]).ShouldBe(heading);
        heading[(int)span[0]..(int)span[1]].ShouldBe(parameter);
    }
}
