namespace PascalMinus.CompilerTests;

public class StrictTests
{
    private const string Unset = "is used before it has been set";

    private const string Declarations = """
        uses math;
        type Colour = (red, green); Point = record x, y: integer end; Row = array [1..3] of integer;
          Link = ^Node; Node = record value: integer; next: Link end; Action = procedure(var n: integer);
          Pun = record case boolean of true: (whole: word; more: byte); false: (bytes: array [0..1] of byte) end;
        var i, j: integer; r: real; b: boolean; s: string; short: string[5]; m: set of 0..9; wide: set of char; a, z: Row;
          grid: array [Colour, 'a'..'b'] of Point; p, q: Point; n: Link; act: Action; u: Pun; d: array of integer;
          name: array [0..4] of char; f: file of Point; rows: array [1..2] of Row;
        procedure SetIt(var v: integer); begin v := 1 end;
        procedure Leave(var v: integer); begin end;
        procedure Show(var v: integer); begin write(v) end;
        procedure Spoil(v: Row); begin v[2] := 5; write(v[1] + v[2]) end;
        procedure Give(out v: integer); begin v := 2 end;
        procedure Peek(out v: integer); begin v := v + 1 end;
        procedure Maybe(out v: integer); begin end;
        procedure Flip(const c: Point; out v: Point); begin v.x := c.y; v.y := c.y end;
        procedure Clear(var v: array of integer); var k: integer; begin for k := 0 to high(v) do v[k] := 0 end;
        function Last(v: array of integer): integer; begin v[0] := 0; Last := v[high(v)] end;
        function Count(const v: array of integer): integer; begin Count := length(v) end;
        function Half: Point; begin Half.x := 1 end;
        function Sign(v: integer): integer; begin if v > 0 then Sign := 1 end;
        procedure Fresh(first: boolean); var v: integer; begin if first then v := 1; write(v) end;
        procedure Outer; var v: integer; procedure Inner; begin write(v) end; begin Inner end;
        """;

    private const string IsoDeclarations = """
        program p(output); label 9;
        type Two = (one, other); Tagged = record case tag: Two of one: (m, k: integer); other: (n: integer) end;
          Bare = record case Two of one: (m, k: integer); other: (n: integer) end; Pair = record x, y: integer end;
        var i, j: integer; t: Tagged; b: Bare; p, q: ^Pair; pt: ^Tagged; f: file of Pair; g: file of Bare; tx: text; c: char;
          a: array [1..2] of char; z: packed array [1..2] of char; grid: array [2..3, 1..2] of integer;
        procedure Free(var v: integer); begin dispose(p) end;
        procedure Keep(var v: integer); begin v := 1 end;
        procedure Away(var v: integer); begin goto 9 end;
        procedure Advance(var v: char); begin put(tx) end;
        procedure Switch(var v: integer); begin t.tag := other; t.tag := one; write(v) end;
        function Corner(var v: array [l..h: integer; l2..h2: integer] of integer): integer; begin Corner := v[h, h2] end;
        """;

    [Theory]
    [InlineData("j := §i + 1", "i")]
    [InlineData("§i += 1", "i")]
    [InlineData("inc(§i)", "i")]
    [InlineData("if §b then", "b")]
    [InlineData("write(§r:4:1)", "r")]
    [InlineData("§s := s + 'x'", "s")]
    [InlineData("write(length(§short))", "short")]
    [InlineData("delete(§s, 1, 1)", "s")]
    [InlineData("include(§m, 1)", "m")]
    [InlineData("m := §m + [1]", "m")]
    [InlineData("write('a' in §wide)", "wide")]
    [InlineData("i := 2; a[1] := 0; write(§a[i])", "a[2]")]
    [InlineData("grid[green, 'b'].x := 1; write(§grid[green, 'b'].y)", "grid[green, 'b'].y")]
    [InlineData("i := 1; with grid[Colour(i), 'a'] do write(§y)", "grid[green, 'a'].y")]
    [InlineData("p.x := 1; q := p; write(q.x, §q.y)", "q.y")]
    [InlineData("q.y := 1; q := p; write(§q.y)", "q.y")]
    [InlineData("p := Half; write(p.x, §p.y)", "p.y")]
    [InlineData("write(§Half.y)", "Half.y")]
    [InlineData("new(n); n^.value := 1; write(§n^.next = nil)", "n^.next")]
    [InlineData("§n^.value := 1", "n")]
    [InlineData("i := 1; §act(i)", "act")]
    [InlineData("Leave(i); write(§i)", "i")]
    [InlineData("Maybe(i); write(§i)", "i")]
    [InlineData("for i := 1 to 0 do; write(§i)", "i")]
    [InlineData("a[1] := 1; for i in a do write(§i)", "i")]
    [InlineData("name[0] := 'a'; write(§name)", "name[1]")]
    [InlineData("a[1] := 1; write(maxvalue(§a))", "a[2]")]
    [InlineData("fillchar(a, 2 * sizeof(integer), 0); write(a[2], §a[3])", "a[3]")]
    [InlineData("a[1] := 1; move(a, z, sizeof(a)); write(z[1], §z[2])", "z[2]")]
    [InlineData("Clear(rows[1]); write(rows[1, 3], §rows[2, 1])", "rows[2, 1]")]
    [InlineData("u.whole := 1; write(§u.more)", "u.more")]
    public void A_value_that_was_never_set_is_named_where_it_is_used(string statements, string name)
    {
        (string source, string place) = Pascal.Unmark($"{Declarations}\nbegin {statements} end.");
        PascalRuntimeException fault = Builds.Strict.Fault(source);
        (fault.Code, fault.Reason, $"({fault.Line},{fault.Column})").ShouldBe(("PM3010", $"'{name}' {Unset}", place));
    }

    [Theory]
    [InlineData("Show(a[2])", "Show", $"'v' {Unset}")]
    [InlineData("act := @Show; act(i)", "Show", $"'v' {Unset}")]
    [InlineData("Spoil(a)", "Spoil", $"'v[1]' {Unset}")]
    [InlineData("write(Last(a))", "Last", $"'v[2]' {Unset}")]
    [InlineData("i := 1; Peek(i)", "Peek", $"'v' {Unset}")]
    [InlineData("Fresh(true); Fresh(false)", "Fresh", $"'v' {Unset}")]
    [InlineData("Outer", "Outer.Inner", $"'v' {Unset}")]
    [InlineData("write(Sign(0))", "Sign", "function 'Sign' ended without a result")]
    [InlineData("new(n); with n^ do begin value := 1; dispose(n); write(value) end", "the main block",
        "'n^.value' is used after its variable has been disposed")]
    public void The_marks_follow_a_variable_into_routines(string statements, string routine, string reason)
    {
        PascalRuntimeException fault = Builds.Strict.Fault($"{Declarations}\nbegin {statements} end.");
        (fault.Frames[0].Routine, fault.Reason, fault.Frames[^1].Routine).ShouldBe((routine, reason, "the main block"));
    }

    [Theory]
    [InlineData("SetIt(i); Give(j); act := @SetIt; act(a[2]); write(i, j, a[2])", "121")]
    [InlineData("p.x := 1; q := p; z := a; Leave(i); write(q.x)", "1")]
    [InlineData("a[1] := 1; Spoil(a)", "6")]
    [InlineData("i := 4; Maybe(i); p.y := 2; Flip(p, p); write(i, p.x)", "42")]
    [InlineData("Sign(0); write(Sign(1))", "1")]
    [InlineData("read(i, r); readln; readln(s); val('7', j, a[1]); str(j, short); write(i, s, short, a[1])", "3x70")]
    [InlineData("setlength(d, length(d) + 2); write(d[1], Last(d)); Clear(d); SetIt(d[0]); write(d[0])", "001")]
    [InlineData("write(Count(a), Count(d), Count([]), Last([1, 2]), sizeof(i), high(a))", "300243")]
    [InlineData("setlength(s, 1); s[1] := 'x'; short[0] := #1; short[1] := 'y'; write(s, short)", "xy")]
    [InlineData("fillchar(grid, sizeof(grid), 0); fillchar(p, sizeof(p), 1); write(grid[green, 'b'].y, p.y)", "016843009")]
    [InlineData("fillchar(n, sizeof(n), 0); fillchar(m, sizeof(m), 0); q := default(Point); write(n = nil, m = [], q.x)",
        "TRUETRUE0")]
    [InlineData("a[1] := 5; move(a[1], a[2], 2 * sizeof(integer)); move(a[2], u.bytes, 2); write(a[2], u.whole)", "55")]
    [InlineData("u.whole := 258; write(u.bytes[1]); u.bytes[0] := 0; write(u.whole)", "1256")]
    [InlineData("name[0] := 'a'; name[1] := #0; write(name); name := 'xy'; write(name)", "axy")]
    [InlineData("a[1] := 1; j := 0; for i in a do begin if j = 1 then break; j := i end; write(j)", "1")]
    [InlineData("for i := 1 to 3 do; write(i)", "3")]
    [InlineData("p.x := 8; rewrite(f); write(f, p); reset(f); read(f, q); write(q.x)", "8")]
    [InlineData("divmod(7, 2, i, j); write(i, j)", "31")]
    [InlineData("new(n); with n^ do begin next := nil; dispose(n) end; b := false; write(b and (i = 0))", "FALSE")]
    public void A_correct_program_raises_no_alarm(string statements, string output) =>
        Builds.Strict.Run($"{Declarations}\nbegin {statements} end.", input: "3 4\nx\n").ShouldBe(output);

    [Fact]
    public void An_initial_value_sets_the_fields_that_it_leaves_out() => Builds.Strict
        .Run("type R = record a, b: integer end; const c: R = (a: 1); var v: R = (a: 2); begin write(c.b, v.b) end.")
        .ShouldBe("00");

    [Fact]
    public void Pascal_minus_is_checked_too() => Builds.Strict
        .Fault("program p; var sum: integer; begin sum := sum + 1 end.", Dialect.Minus).Reason.ShouldBe($"'sum' {Unset}");

    [Theory]
    [InlineData("for i := 1 to 2 do; j := §i", "PM3010")]
    [InlineData("a[1] := 'x'; pack(§a, 1, z)", "PM3010")]
    [InlineData("z[1] := 'x'; write(§z:1)", "PM3010")]
    [InlineData("t.tag := one; t.m := 1; t.tag := other; t.tag := one; i := §t.m", "PM3010")]
    [InlineData("t.tag := one; §t.n := 1", "PM3011")]
    [InlineData("b.m := 1; i := §b.n", "PM3011")]
    [InlineData("b.m := 1; b.k := 1; b.n := 1; b.m := 1; i := §b.k", "PM3010")]
    [InlineData("new(pt, one); §pt^.tag := other", "PM3072")]
    [InlineData("new(pt); pt^.tag := other; §dispose(pt, one)", "PM3012")]
    [InlineData("new(p); with p^ do §dispose(p)", "PM3070")]
    [InlineData("new(p); q := p; dispose(p); if §q = nil then", "PM3007")]
    [InlineData("rewrite(f); with f^ do begin x := 1; §put(f) end", "PM3071")]
    [InlineData("rewrite(f); reset(f); i := §f^.x", "PM3010")]
    [InlineData("rewrite(tx); c := §tx^", "PM3010")]
    [InlineData("rewrite(tx); reset(tx); c := §tx^", "PM3010")]
    [InlineData("i := maxint; j := i §+ 1 - 1", "PM3003")]
    [InlineData("i := 50000; write(§sqr(i))", "PM3003")]
    public void Iso_has_its_other_errors_found(string statements, string code)
    {
        (string source, string place) = Pascal.Unmark($"{IsoDeclarations}\nbegin {statements}; 9: end.");
        PascalRuntimeException fault = Builds.Strict.Fault(source, Dialect.Iso);
        (fault.Code, $"({fault.Line},{fault.Column})").ShouldBe((code, place));
        Builds.Optimized.Run(source, Dialect.Iso);
    }

    [Theory]
    [InlineData("new(p); Free(p^.x)", "Free", "PM3070")]
    [InlineData("rewrite(tx); tx^ := 'a'; Advance(tx^)", "Advance", "PM3071")]
    [InlineData("t.tag := one; t.m := 1; Switch(t.m)", "Switch", "PM3010")]
    [InlineData("grid[3, 1] := 1; write(Corner(grid))", "Corner", "PM3010")]
    public void Iso_has_its_errors_found_through_var_parameters(string statements, string routine, string code)
    {
        PascalRuntimeException fault = Builds.Strict.Fault($"{IsoDeclarations}\nbegin {statements}; 9: end.", Dialect.Iso);
        (fault.Frames[0].Routine, fault.Code).ShouldBe((routine, code));
    }

    [Theory]
    [InlineData("for i := 1 to 2 do if i = 2 then goto 9", "write(i:1)", "2")]
    [InlineData("new(p); Away(p^.x)", "dispose(p); write(1:1)", "1")]
    [InlineData("new(p); with p^ do goto 9", "dispose(p); write(1:1)", "1")]
    [InlineData("new(p); Keep(p^.x); with p^ do y := x; write(p^.y:1); dispose(p)", "", "1")]
    [InlineData("b.m := 4; b.n := b.m + 1; write(b.n:1)", "", "5")]
    [InlineData("t.tag := one; t.m := 4; t.tag := one; write(t.m:1)", "", "4")]
    [InlineData("new(pt, other); pt^.tag := other; pt^.n := 6; write(pt^.n:1); dispose(pt, other)", "", "6")]
    [InlineData("b.n := 7; rewrite(g); write(g, b); reset(g); write(g^.n:1); b.m := 0; read(g, b); write(b.n:1)", "", "77")]
    [InlineData("rewrite(f); f^.x := 1; f^.y := f^.x; put(f); reset(f); with f^ do if not eof(f) then write(y:1); get(f)", "",
        "1")]
    [InlineData("grid[3, 2] := -maxint; write(Corner(grid) + maxint:1)", "", "0")]
    public void A_correct_iso_program_raises_no_alarm(string statements, string afterLabel, string output) =>
        Builds.Strict.Run($"{IsoDeclarations}\nbegin {statements}; 9: {afterLabel} end.", Dialect.Iso).ShouldBe(output);

    [Fact]
    public void What_a_host_sets_or_passes_is_set()
    {
        var options = new PascalOptions { Strict = true }.AddRoutine("Fetch", void (ref int n) => n = 5);
        PascalScript script = new PascalEngine(options).Compile("""
            type Row = array [1..2] of integer;
            var rate, fetched, total: integer; items: Row;
            function Sum(var a: Row; var n: integer): integer; begin Sum := a[1] + a[2] + n end;
            begin Fetch(fetched); total := rate * Sum(items, fetched) end.
            """);
        Should.Throw<PascalRuntimeException>(() => script.Run()).Reason.ShouldBe($"'rate' {Unset}");

        using ScriptInstance instance = script.CreateInstance();
        instance.SetVariable("rate", 2);
        Should.Throw<PascalRuntimeException>(() => instance.Run()).Kind.ShouldBe(FaultKind.UndefinedValue);
        instance.SetVariable<int[]>("items", [1, 2]);
        instance.Run();
        instance.GetVariable<int>("total").ShouldBe(16);
        int more = 3;
        instance.GetRoutine<Summer>("Sum")([1, 2], ref more).ShouldBe(6);
    }

    private delegate int Summer(int[] a, ref int n);
}
