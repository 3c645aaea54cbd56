namespace PascalMinus.CompilerTests;

/// <summary>Operands go from the left and keep the values that they had then, with the passes and without them.</summary>
public class OrderTests
{
    private const string Declarations = """
        type row = array [1..3] of integer; pair = record a, b: integer; s: string end; digits = set of 0..9;
          link = ^node; node = record v: integer; r: row; s: string; next: link end;
        var s, t: string; short: string[20]; r: row; p: pair; d: digits; i: integer; head: link; x: real;
          names: array [1..2] of string; chars: packed array [1..3] of char; rows: array [1..2] of row;
        function Grow: integer; begin s := s + 'def'; Grow := 1 end;
        function Edit: string; begin s[1] := 'z'; short[1] := 'z'; chars[1] := 'z'; Edit := 'b' end;
        function Bump: integer; begin inc(r[1]); inc(p.a); include(d, 5); inc(i); inc(rows[1, 1]); Bump := 1 end;
        function Bumped: digits; begin Bumped := [Bump, 5] end;
        function Drop: integer; begin dispose(head); Drop := 1 end;
        function Next: string; begin Next := copy(s, 1, 3); delete(s, 1, 4) end;
        procedure Show(a, b: string); begin write('[', a, ']') end;
        procedure ShowRow(v: row; n: integer); begin write(v[1]) end;
        procedure ShowConst(const v: row; n: integer); begin write(v[1]) end;
        procedure ShowPair(v: pair; n: integer); begin write(v.a) end;
        procedure ShowSet(v: digits; n: integer); begin write(5 in v) end;
        procedure SetChar(var c: char; n: integer); begin c := 'Y' end;
        procedure SetInteger(var v: integer; n: integer); begin v := n end;
        begin
          s := 'ab'; s := s + 'c'; t := 'X'; short := 'ab'; short := short + 'c'; chars := 'abc'; i := 1; new(head);
        """;

    [Theory]
    [InlineData("s[1] := t[Grow]; write(s)", "Xbcdef")]
    [InlineData("names[1] := 'X'; s[1] := names[Grow][1]; write(s)", "Xbcdef")]
    [InlineData("s[1] := ifthen(true, t[Grow], 'n'); write(s)", "Xbcdef")]
    [InlineData("s[1] := chr(88 * ord(1 in [Grow])); write(s)", "Xbcdef")]
    [InlineData("write(s[Grow + 3])", "d")]
    [InlineData("inc(s[1], Grow); write(s)", "bbcdef")]
    [InlineData("SetChar(s[1], Grow); write(s)", "Ybcdef")]
    [InlineData("write(1 in [1, Grow], s)", "TRUEabcdef")]
    [InlineData("rows[2, 1] := 7; r[i] := rows[2, Bump]; write(r[1], r[2])", "17")]
    [InlineData("s := 'one two six ten'; Show(s, Next); Show(s, Next)", "[one two six ten][two six ten]")]
    [InlineData("ShowRow(r, Bump); ShowConst(r, Bump); ShowRow(rows[1], Bump)", "012")]
    [InlineData("ShowPair(p, Bump)", "0")]
    [InlineData("ShowSet(d, Bump)", "FALSE")]
    [InlineData("write(s + Edit)", "abcb")]
    [InlineData("write(short + Edit)", "abcb")]
    [InlineData("write(chars + Edit)", "abcb")]
    [InlineData("write(s >= Edit)", "FALSE")]
    [InlineData("write(d >= Bumped - [1])", "FALSE")]
    [InlineData("write(d = Bumped - [1])", "FALSE")]
    [InlineData("write(5 in d * Bumped)", "FALSE")]
    [InlineData("write(pos(s, 'zbc' + Edit))", "0")]
    [InlineData("write(s:length(Edit))", "abc")]
    [InlineData("s := s + Edit; write(s)", "abcb")]
    [InlineData("s += Edit; write(s)", "abcb")]
    [InlineData("s := s + inttostr(Grow); write(s)", "abc1")]
    [InlineData(
        "names[1] := s + '!'; names[i] := names[i] + inttostr(Bump); names[2][1] := 'q'; write(names[1], names[2])", "abc!qbc!1")]
    [InlineData("r[1] += Bump; write(r[1])", "1")]
    [InlineData("case s + Edit of 'abcb': write('kept') else write('changed') end", "kept")]
    public void A_call_does_not_change_what_came_before_it(string body, string expected)
    {
        Pascal.Run($"{Declarations} {body} end.").ShouldBe(expected);
        Pascal.Run($"{Declarations} {body} end.", optimizes: false).ShouldBe(expected);
    }

    [Theory]
    [InlineData("head^.v := r[Drop]", "PM3007")]
    [InlineData("head^.r[Drop] := 1", "PM3007")]
    [InlineData("write(head^.r[Drop])", "PM3007")]
    [InlineData("head^.r := rows[Drop]", "PM3007")]
    [InlineData("head^.s := 'a'; write(head^.s[Drop])", "PM3007")]
    [InlineData("head^.s := head^.s + inttostr(Drop)", "PM3007")]
    [InlineData("inc(head^.v, Drop)", "PM3007")]
    [InlineData("SetInteger(head^.v, Drop)", "PM3007")]
    [InlineData("x := 1e200; x := -x * x", "PM3014")]
    [InlineData("x := 1e200; x := -(-(x * x))", "PM3014")]
    [InlineData("x := 1e200; write(sin(-x * x))", "PM3014")]
    public void A_fault_is_not_missed(string body, string code)
    {
        foreach (bool optimizes in (bool[])[true, false])
            Should.Throw<PascalRuntimeException>(() => Pascal.Run($"{Declarations} {body} end.", optimizes: optimizes))
                .Code.ShouldBe(code);
    }

    [Theory]
    [InlineData("writeln(First)")]
    [InlineData("write(1, 2:First)")]
    [InlineData("read(a[First])")]
    [InlineData("writeln(files[First])")]
    [InlineData("assign(files[1], inttostr(First))")]
    [InlineData("rewrite(numbers); write(numbers, First)")]
    public void Unchecked_input_and_output_does_not_swallow_the_fault_of_a_routine_that_it_calls(string statement) =>
        Should.Throw<PascalRuntimeException>(() => Pascal.Run($$"""
            var a: array [1..2] of integer; files: array [1..2] of text; numbers: file of integer;
            function First: integer; var f: text; begin reset(f); First := 1 end;
            begin {$I-} {{statement}} {$I+} end.
            """)).Line.ShouldBe(2);

    [Fact]
    public void Unchecked_output_stops_at_its_own_fault() => Pascal.Run("""
        var f: text;
        function Loud: integer; begin write('called '); Loud := 1 end;
        begin {$I-} write(f, Loud, Loud); {$I+} write(ioresult <> 0) end.
        """).ShouldBe("called TRUE");

    [Theory]
    [InlineData("s[1] := 'O'; s[2] := 'K'; setlength(s, 2)", "OK")]
    [InlineData("s := 'hello'; setlength(s, 2); setlength(s, 5)", "hello")]
    public void A_short_string_keeps_the_characters_past_its_length(string body, string expected) =>
        Pascal.Run($"var s: string[20]; begin {body}; write(s) end.").ShouldBe(expected);
}
