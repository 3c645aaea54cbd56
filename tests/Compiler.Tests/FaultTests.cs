namespace PascalMinus.CompilerTests;

/// <summary>The text and the place of each fault that generated code checks for. § marks the place.</summary>
public class FaultTests
{
    private const string Iso = "{$mode iso} program p(input, output); ";
    private const string Variant =
        Iso + "type r = record case b: Boolean of true: (i: integer); false: () end; var p: ^r; v: r; ";

    [Theory]
    [InlineData("var a: array [1..9] of byte; i: byte; begin for i := 1 to 10 do a[§i] := 0 end.",
        "PM3001: index 10 is outside 1..9")]
    [InlineData("var a: array [1..9] of byte; i: 1..9; begin a[§i] := 0 end.", "PM3001: index 0 is outside 1..9")]
    [InlineData("var a: array [-5..5] of byte; i: int64; begin i := 4294967296; a[§i] := 0 end.",
        "PM3001: index 4294967296 is outside -5..5")]
    [InlineData("var a: array ['a'..'c'] of byte; c: char; begin c := 'x'; a[§c] := 0 end.",
        "PM3001: index 'x' is outside 'a'..'c'")]
    [InlineData("var s: string; begin s := 'ab'; write(s[§3]) end.", "PM3001: index 3 is outside a string of length 2")]
    [InlineData("""
        var v: record case byte of 0: (n: byte); 1: (b: Boolean) end; a: array [Boolean] of byte;
        begin v.n := 7; a[§v.b] := 0 end.
        """, "PM3001: index 7 is outside 0..1")]
    [InlineData("""
        var w: record case byte of 0: (c: byte); 1: (x: 0..9) end; y: -1..9; a: array [0..9] of byte;
        begin w.c := 200; y := w.x; if y <= 9 then a[§y] := 1 end.
        """, "PM3001: index -56 is outside 0..9")]
    [InlineData("var b: byte; i: integer; begin i := -1; b := §i end.", "PM3002: value -1 is outside 0..255")]
    [InlineData("var b: byte; n: integer; begin n := 256; for b := 0 to §n do end.", "PM3002: value 256 is outside 0..255")]
    [InlineData("var e: (a, b); begin e := b; e := §succ(e) end.", "PM3002: value 2 is outside 0..1")]
    [InlineData("var s: set of 1..5; i: integer; begin i := 6; s := §[i] end.", "PM3002: set member 6 is outside 1..5")]
    [InlineData("program p; var i: integer; begin i := 2147483647; i := §i + 1 end.",
        "PM3003: integer overflow: 2147483648 does not fit in 32 bits")]
    [InlineData("var i, j: integer; begin i := low(integer); j := -1; i := §i div j end.",
        "PM3003: integer overflow: 2147483648 does not fit in 32 bits")]
    [InlineData("program p; var i: integer; begin i := 2097152; write(i * i §* i) end.",
        "PM3003: integer overflow in 4398046511104 * 2097152")]
    [InlineData("program p; var i: integer; begin write(7 §div i) end.", "PM3004: division of 7 by zero")]
    [InlineData("program p; var i: integer; begin write(7 §mod i) end.", "PM3004: division of 7 by zero")]
    [InlineData("var x: real; begin write(1.5 §/ x) end.", "PM3004: division of 1.5 by zero")]
    [InlineData(Iso + "var i: integer; begin i := -2; write(7 §mod i) end.",
        "PM3005: the right operand of 'mod' is -2, but must be positive")]
    [InlineData("var p: ^byte; begin §p^ := 1 end.", "PM3006: the pointer is nil")]
    [InlineData("var p, q: ^byte; begin new(p); q := p; dispose(p); write(§q^) end.",
        "PM3007: the pointer's variable has been disposed")]
    [InlineData("var p: ^byte; begin new(p); dispose(p); dispose(§p) end.", "PM3007: the pointer's variable has been disposed")]
    [InlineData(Iso + "var i: integer; begin i := 3; case §i of 1, 2: end end.", "PM3008: no case label matches 3")]
    [InlineData(Iso + "function §f(b: Boolean): char; begin if b then f := 'a' end; begin write(f(false)) end.",
        "PM3009: function 'f' ended without a result")]
    [InlineData(Variant + "begin v.b := false; write(§v.i) end.", "PM3011: field 'i' belongs to a variant that is not active")]
    [InlineData(Variant + "begin new(p, true); §dispose(p, false) end.",
        "PM3012: 'dispose' must name the same variants as 'new' did")]
    [InlineData(Variant + "begin new(p, true); v := §p^ end.",
        "PM3013: a record that 'new' made with tags cannot be used as a whole")]
    [InlineData("var x: real; begin x := 1e300; x := §x * x end.", "PM3014: real overflow: the value is infinite")]
    [InlineData("var x: real; begin x := -1; write(§sqrt(x)) end.", "PM3015: sqrt(-1) is not defined")]
    [InlineData("begin write(§strtoint('x')) end.", "PM3016: 'x' is not an integer")]
    [InlineData(Iso + "begin write(§1:0) end.", "PM3017: the field width is 0, but must be at least 1")]
    [InlineData("program p; procedure q; begin §q end; begin q end.", "PM3018: stack overflow: calls nest too deeply")]
    [InlineData("program p; var i: integer; begin read(i); read(§i) end.", "PM3021: reading past the end of the input", "1")]
    [InlineData("program p; var i: integer; begin read(§i) end.",
        "PM3022: expected an integer in the input, but found 'abc'", "abc")]
    [InlineData("var e: (red, blue); begin read(§e) end.",
        "PM3022: expected one of 'red blue' in the input, but found 'pink'", "pink")]
    public void A_fault_has_its_text_and_place(string marked, string expected, string input = "")
    {
        (string source, string place) = Pascal.Unmark(marked);
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(() => Pascal.Run(source, input));
        $"({fault.Line},{fault.Column}) {fault.Code}: {fault.Reason}".ShouldBe($"{place} {expected}");
    }

    [Theory]
    [InlineData("decimalseparator := ','", "another decimalseparator than '.' is not supported")]
    [InlineData("shortdateformat := 'ddddd'", "'ddddd' is not a picture of a short date")]
    [InlineData("shortdateformat := 'y/m/d'; write(strtodate('1-2-2024'))", "is not a date of the form 2024-12-31")]
    [InlineData("readstr('x', i)", "the string")]
    public void A_setting_or_a_text_that_the_library_cannot_take_is_named(string body, string reason) =>
        Should.Throw<PascalRuntimeException>(() => Pascal.Run($"uses sysutils; var i: integer; begin {body} end."))
            .Message.ShouldContain(reason);
}
