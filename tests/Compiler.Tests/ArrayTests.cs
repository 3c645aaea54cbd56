namespace PascalMinus.CompilerTests;

/// <summary>
/// Dynamic and open arrays, and the routines that see bytes, where a slip would give a wrong value or leave an array.
/// </summary>
public class ArrayTests
{
    private const string Declarations = """
        type ints = array of integer; pair = record n: integer; s: string end;
        var d, e: ints; r: array [1..4] of integer; i: integer; s: string; q: qword; f: function: integer;
          names: array of string; pairs: array [1..2] of pair; grid: array of ints; chars: array [0..3] of char;
        function Grow: integer; begin setlength(d, 100); d[0] := 7; r[1] := 7; inc(i); s := s + '!'; Grow := 0 end;
        function Drop: integer; begin d := nil; Drop := 0 end;
        procedure Show(n: integer; t: string; const a: array of integer; last: integer); begin write(n, t, a[0], length(a)) end;
        procedure Put(var a: array of integer; at: integer); begin a[at] := 5 end;
        function Count(const a: array of integer): integer; begin Count := length(a) end;
        procedure Keep(var x: integer); begin d := nil; x := 3; write(x) end;
        procedure Spoil(a: array of string); begin a[0][1] := 'X' end;
        procedure Mark(a: ints); begin a[0] := 9; setlength(a, 5); a[1] := 9 end;
        function Fresh(first: boolean): integer;
        var big: array [0..999] of integer;
        begin
          Fresh := big[5] + big[900] + big[950];
          if first then begin Put(big, 900); fillchar(big[3], 12, 1); move(r, big[950], 4) end
        end;
        begin d := [1, 2]; r[1] := 1; i := 1; s := 'a';
        """;

    [Theory]
    [InlineData("Show(i, s, d, Grow)", "1a12")]
    [InlineData("Show(i, s, r, Grow)", "1a14")]
    [InlineData("Put(d, Grow + 50); write(d[50])", "5")]
    [InlineData("d[1] := Grow + 4; write(d[1], length(d))", "4100")]
    [InlineData("d[Grow + 60] := 4; write(d[60])", "4")]
    [InlineData("Show(i, s, d[0..i], Grow)", "1a12")]
    [InlineData("Put(d[Grow + 50..60], 1); write(d[51])", "5")]
    [InlineData("Put(r[2..3], 1); Put(i, 0); write(r[2], r[3], i)", "055")]
    [InlineData("write(Count(e[0..-1]), Count(r[5..4]), Count(slice(d, 0)), Count(slice(r, 4)))", "0004")]
    [InlineData("Keep(d[1])", "3")]
    [InlineData("Mark(d); write(d[0], d[1], length(d))", "922")]
    [InlineData("e := d; setlength(d, 2); d[0] := 5; write(e[0])", "1")]
    [InlineData("setlength(d, 1); setlength(d, 2); write(d[1])", "0")]
    [InlineData("for i in d do begin setlength(d, 0); write(i) end", "12")]
    [InlineData("d := concat(d, d); insert(d, d, 1); write(length(d), d[1], d[5])", "812")]
    [InlineData("names := [s + 'b']; Spoil(names); write(names[0])", "ab")]
    [InlineData("s := s + 'b'; names := [s, s]; names[0][1] := 'X'; write(s, names[0], names[1])", "abXbab")]
    [InlineData("setlength(grid, 2, 2); grid[0, 1] := 4; e := grid[0]; setlength(grid, 2, 3); e[1] := 0; write(grid[0, 1])", "4")]
    [InlineData("write(Fresh(true), Fresh(false))", "00")]
    [InlineData("r[2] := 2; r[3] := 3; move(r[1], r[2], 12); write(r[1], r[2], r[3], r[4])", "1123")]
    [InlineData("fillchar(r, 6, 1); write(r[1], ' ', r[2], ' ', r[3])", "16843009 257 0")]
    [InlineData("fillchar(chars, sizeof(chars), 'x'); fillchar(chars[1], 2, '-'); write(chars)", "x--x")]
    [InlineData("pairs[2].s := s; fillchar(pairs, sizeof(pairs), 0); write('[', pairs[2].s, ']', s)", "[]a")]
    [InlineData("fillchar(r, -1, 9); move(r, d[0], 0); write(r[1], d[0])", "11")]
    [InlineData("q := high(qword); write(q > i, q div 3, ' ', q mod 10)", "TRUE6148914691236517205 5")]
    public void It_prints_the_same_with_the_passes_and_without(string body, string expected)
    {
        string source = $"{Declarations} {body} end.";
        (Pascal.Run(source), Pascal.Run(source, optimizes: false)).ShouldBe((expected, expected));
    }

    [Theory]
    [InlineData("write(d[2])", "PM3001")]
    [InlineData("write(e[0])", "PM3001")]
    [InlineData("d[Drop] := 1", "PM3001")]
    [InlineData("Put(d, Drop)", "PM3001")]
    [InlineData("Put(r[2..3], 2)", "PM3001")]
    [InlineData("Put(i, 1)", "PM3001")]
    [InlineData("Count(r[0..2])", "PM3001")]
    [InlineData("Count(r[3..1])", "PM3001")]
    [InlineData("Count(d[1..2])", "PM3001")]
    [InlineData("Put(d[0..Drop], 0)", "PM3001")]
    [InlineData("Count(slice(r, 5))", "PM3001")]
    [InlineData("Put(r, 4)", "PM3001")]
    [InlineData("{$R-} i := -1; d[i] := 0", "PM3001")]
    [InlineData("i := -1; setlength(d, i)", "PM3002")]
    [InlineData("i := 17; fillchar(r, i, 0)", "PM3060")]
    [InlineData("i := 8; move(r, d[1], i)", "PM3060")]
    [InlineData("i := 3; fillchar(pairs, i, 0)", "PM3061")]
    [InlineData("fillchar(pairs, sizeof(pairs), i)", "PM3062")]
    [InlineData("q := q - 1", "PM3003")]
    [InlineData("write(f())", "PM3006")]
    [InlineData("{$C+} assert(i = 2)", "PM3019")]
    public void It_faults(string body, string code) =>
        Should.Throw<PascalRuntimeException>(() => Pascal.Run($"{Declarations} {body} end.")).Code.ShouldBe(code);
}
