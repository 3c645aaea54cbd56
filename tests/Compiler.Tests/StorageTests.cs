namespace PascalMinus.CompilerTests;

/// <summary>Values keep their meaning wherever the code generator puts them.</summary>
public class StorageTests
{
    [Theory]
    [InlineData("""
        type r = record a: array [1..9000] of integer; s: string end; var x: array [1..2] of r;
        begin
          x[1].a[9000] := 1; x[1].s := 'ab'; x[1].s[1] := 'c'; x[2] := x[1];
          x[1].a[9000] := 2; x[1].s[1] := 'd'; write(x[2].a[9000], x[2].s)
        end.
        """, "1cb")]
    [InlineData("""
        type r = record a: array [1..9000] of integer end; var p, q: ^r;
        begin new(p); new(q); p^.a[5] := 1; q^ := p^; p^.a[5] := 2; write(q^.a[5]) end.
        """, "1")]
    [InlineData("""
        type t = array [1..3] of byte; var g: t;
        procedure p(v: t; var e: byte); begin e := 9; write(v[1]) end;
        begin g[1] := 1; p(g, g[1]) end.
        """, "1")]
    [InlineData("""
        var g: string;
        procedure p(s: string); begin inc(g[1]); write(s) end;
        begin g := 'ab'; g[2] := 'c'; p(g) end.
        """, "ac")]
    [InlineData("""
        var s, t: string;
        begin s := 'a'; s := s + 'b'; t := s; s := s + 'c'; t := t + 'd'; s := s + '-' + s; write(s, t) end.
        """, "abc-abcabd")]
    [InlineData("""
        var s: string;
        procedure q(a, b: string); begin a := a + '1'; b := b + '2'; write(a, b) end;
        begin s := 'a'; s := s + 'b'; q(s, s) end.
        """, "ab1ab2")]
    [InlineData("type p = ^p; var a: p; begin new(a); a^ := a; write(a^^^ = a) end.", "TRUE")]
    [InlineData("""
        var v: record case byte of 0: (i: integer); 1: (b: array [0..3] of byte) end;
        begin v.i := 258; write(v.b[0], v.b[1]) end.
        """, "21")]
    [InlineData("var v: record case byte of 0: (i: int64); 1: (p: ^byte) end; begin v.i := 258; write(v.p = nil) end.", "TRUE")]
    [InlineData("""
        var b: byte; c: cardinal; n: int64; k: integer;
        begin
          for b := 0 to 255 do inc(k); for c := 1 downto 0 do inc(k); for n := low(int64) to low(int64) do inc(k);
          write(k, ' ', b)
        end.
        """, "259 255")]
    [InlineData("""
        var c: cardinal; i: integer;
        begin c := 4000000000; i := -1; write(c > i, c + i, ' ', c div 3) end.
        """, "TRUE3999999999 1333333333")]
    [InlineData("""
        type t = record a, b: byte end;
        function f(x: t): t; begin f.a := x.b; f.b := x.a end;
        var v: t;
        begin v.a := 1; v.b := 2; v := f(v); write(v.a, v.b) end.
        """, "21")]
    [InlineData("""
        const k = sqr(3) + round(sqrt(2)); s = ['a'..'e'] - ['b', 'c'];
        begin write(k, 'b' in s, 'd' in s) end.
        """, "10FALSETRUE")]
    [InlineData("var s: set of char; begin s := ['ж', 'a']; exclude(s, 'a'); write('ж' in s, 'a' in s) end.", "TRUEFALSE")]
    [InlineData("""
        var s: string;
        begin s := 'no'; case s of 'yes', 'y': write(1); 'n'..'o': write(2) else write(3) end end.
        """, "2")]
    public void A_program_prints(string source, string expected) => Pascal.Run(source).ShouldBe(expected);

    // Programs have stored files in this layout, so it must never change.
    [Fact]
    public void A_typed_file_has_the_documented_bytes()
    {
        using var scratch = new Scratch();
        string source = $$"""
            type item = record
              n: integer; b: byte; x: real; c: char; on: Boolean; e: (red, green); s: string[2]; d: set of 1..9;
              a: array [1..2] of -1..300; p: ^byte;
              case word of 0: (u: shortint); 1: (v: int64)
            end;
            var f: file of item; r, back: item;
            begin
              with r do
              begin
                n := -2; b := 200; x := 1.5; c := 'é'; on := true; e := green; s := 'z'; d := [1, 9];
                a[1] := -1; a[2] := 300; new(p); u := 3; v := 4
              end;
              assign(f, '{{scratch.PathOf("items.dat")}}'); rewrite(f); write(f, r); reset(f); read(f, back); close(f);
              write(back.n, back.s, back.a[2], 9 in back.d, back.p = nil, back.v)
            end.
            """;
        using var output = new StringWriter();
        new PascalEngine().Compile(source).Run(new RunOptions { AllowFiles = true, Output = output });
        output.ToString().ShouldBe("-2z300TRUETRUE4");
        const string Bytes =
            "FEFFFFFF C8 000000000000F83F E900 01 01 01007A000000 0101 FFFF2C01 0000000000000000 03 0400000000000000";
        Convert.ToHexString(File.ReadAllBytes(scratch.PathOf("items.dat"))).ShouldBe(Bytes.Replace(" ", ""));
    }
}
