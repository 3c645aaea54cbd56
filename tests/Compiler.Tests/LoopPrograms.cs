namespace PascalMinus.CompilerTests;

/// <summary>
/// Writes small programs that are dense in what the loop passes rewrite: counters, invariants that turn out not to be, aliases,
/// small routines, and runs of reals. About half of them fault.
/// </summary>
internal sealed class LoopPrograms(int seed)
{
    public const string Report = "Report";

    private const string Declarations = """
        uses math;
        type Row = array [1..80] of integer; Small = set of 1..9;
        var a, b: Row; t: array [0..11, 0..11] of integer; bytes: array [-5..90] of byte; reals: array [0..85] of real;
          r: record n: integer; case Boolean of true: (p: integer); false: (q: array [0..3] of byte) end;
          g, h, n, i: integer; big: int64; tiny: byte; x, y: real; s: string; short: string[20]; bag: Small;
          list, same: array of integer; grid: array of array of integer;
        procedure Report;
        var k: integer;
        begin
          for k := 1 to 80 do write(a[k], ' ', b[k], ' ', bytes[k], ' ', reals[k], ' ', t[k div 12, k mod 12], ' ', k in bag);
          for k in list do write(k, ' ');
          for k := 0 to 11 do if grid[k] <> nil then write(grid[k, 1], ' ', grid[k, 5], ' ');
          writeln(g, ' ', h, ' ', n, ' ', i, ' ', big, ' ', tiny, ' ', x, ' ', y, ' ', r.n, ' ', r.p, ' ', s, ' ', short)
        end;
        procedure Swap(var p, q: integer); var spare: integer; begin spare := p; p := q; q := spare end;
        procedure Bump; begin g := g + 1; if g mod 5 = 0 then inc(i) end;
        procedure Peek; var k: integer; begin for k := 1 to 2 do big := big + g + i end;
        procedure Poke; var k: integer; begin for k := 1 to 2 do inc(h) end;
        function Least(p, q: integer): integer; begin if p < q then Least := p else Least := q end;
        function Next(var p: integer): integer; begin inc(p); if p > 70 then exit(1); Next := p end;
        function Sum(p: integer): integer; begin if p <= 0 then Sum := g else Sum := Sum(p - 2) + p end;
        function Half(v: real): real; begin Half := v / 2 + x end;
        """;

    private readonly Random random = new(seed);
    private readonly List<string> counters = [];

    public string Write() => $"""
        {Pick("{$mode objfpc}{$H+}", "{$mode objfpc}", "{$mode objfpc}{$R-}{$Q-}")}
        {Declarations}
        procedure Work(var v: integer; var w: Row; var z: real; const u: string; m: integer; var open: array of integer);
        var j, k, c, d, lo, hi: integer; e: real; own: array [1..200] of integer;
        begin
          c := 2; d := 3; e := 1.5;
          {Loop(0)};
          {Loop(0)};
          writeln(j, ' ', k, ' ', c, ' ', d, ' ', lo, ' ', hi, ' ', e, ' ', own[3], ' ', own[40], ' ', own[70])
        end;
        var round: integer;
        begin
          for round := 1 to 80 do begin a[round] := round * 7 mod 11 + 1; b[round] := round mod 9 + 1; reals[round] := round end;
          setlength(list, 75); setlength(grid, 12, 72); same := list;
          for round := 0 to 74 do list[round] := round mod 5 + 1;
          g := 3; h := 4; n := {Pick("9", "10", "11", "60")}; r.n := 5; r.p := 2; x := 0.5; y := {Pick("2", "3", "1e150")};
          s := 'the quick brown fox jumps over the lazy dog and then runs far away from the farm'; short := 'a short string';
          for round := 1 to 2 do
            Work({Pick("g", "h", "n", "a[3]", "r.p", "t[1, 1]", "list[2]")}, {Pick("a", "b")}, {Pick("x", "y", "reals[2]")}, s,
              {Pick("8", "10", "50")}, {Pick("a", "list", "grid[1]", "t[1]")});
          Report
        end.
        """;

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Choose(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Loop(int depth)
    {
        string counter = depth == 0 ? Pick("j", "j", "i") : "k";
        (string first, string last) =
            (Pick("1", "1", "1", "2", "2", "0", "d"), Pick("9", "10", "n", "m", "m", "v", "r.n", "high(list)"));
        counters.Add(counter);
        string body = string.Join("; ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Statement(depth)));
        counters.Remove(counter);

        // The limit that a while loop tests in each round may grow, so it gets a fixed one too.
        return Pick(
            $"for {counter} := {first} to {last} do begin {body} end",
            $"for {counter} := {first} to {last} do begin {body} end",
            $"for {counter} := {last} downto {first} do begin {body} end",
            $"{counter} := {first}; while ({counter} <= {last}) and ({counter} < 99) do begin {body}; inc({counter}) end",
            $"{counter} := {first}; while {counter} < m do begin {counter} := {counter} + {Pick("1", "2", "m")}; {body} end",
            $"{counter} := {first}; while {counter} <= m do begin {Run(counter)}; inc({counter}) end",
            $"for {counter} := {first} to {Pick("70", "m", "81")} do {Run(counter)}",
            depth == 0 ? $"lo := {first}; hi := {last}; while lo < hi do begin Swap(w[lo], w[hi]); inc(lo); dec(hi) end" : body);
    }

    private string Run(string counter) => Choose(
        () => $"{Pick(Table(), "bytes")}[{counter}{Pick("", " + 1", " + d")}] := {Pick("0", "7", "c", "v", "-1", "a[40]")}",
        () => $"{Table()}[{counter}{Pick("", " + 1", " + d")}] := {Table()}[{counter}{Pick("", " + 2")}]",
        () => $"reals[{counter}] := {Pick("0", "2.5", "x")}");

    private string Statement(int depth) => Choose(
        () => $"{Place()} := {Value()}",
        () => $"{Place()} := {Value()}",
        () => $"{Place()} := {Value()}",
        () => $"if {Condition()} then {Pick($"inc({Variable()})", $"dec({Variable()}, 2)", $"{Place()} := {Value()}")}",
        () => Variable() is var target && (Atom(), Atom()) is var (p, q)
            ? Pick(
                $"if {p} {Pick("<", ">=", ">")} {q} then {target} := {p} else {target} := {q}",
                $"if {Condition()} then {target} := 3 else {target} := 1",
                $"begin {target} := {q}; if {p} {Pick("<", ">")} {target} then {target} := {p} end")
            : "",
        () => Pick("Bump", "Peek", "Poke", $"Swap({Place()}, {Place()})", "inc(tiny, 3)", "big := big * 3 + 1", "r.q[0] := 4"),
        () => $"{Real()} := {RealValue()}; {Real()} := {RealValue()}",
        () => Pick($"s[{Index()}] := 'x'", "delete(s, 1, 1)", $"bag := bag + [{Atom()}]", $"bag := bag - [{Atom()}..{Atom()}]"),
        () => $"if {Condition()} then "
            + Pick("break", "setlength(list, 7)", "same := grid[2]", "grid[d] := list", "fillchar(a, 8, 0)"),
        () => depth == 0 ? $"begin {Loop(1)} end" : $"c := {Index()}");

    private string Condition() => Choose(
        () => $"{Atom()} {Pick("<", ">", "=", "<=")} {Atom()}",
        () => $"{Atom()} {Pick("<", ">", "<>")} {Value()}",
        () => $"({Index()} > 1) and ({Atom()} in bag)",
        () => $"{Real()} > 3");

    private string Variable() => Pick("c", "c", "d", "g", "h", "v", "r.n", "r.p");

    private string Table() => Pick("a", "b", "w", "own", "list", "same", "open", "grid[1]", "grid[d]");

    private string Place() => Choose(
        Variable, () => $"{Table()}[{Index()}]", () => $"t[{Pick(counters[0], "d", "1")}, {Index()}]");

    private string Index() => Pick(counters[^1], counters[^1], counters[0]) is var counter && random.Next(3) > 0
        ? Pick(counter, counter, counter, counter, $"{counter} + 1", $"{counter} - 1", $"2 * {counter}", $"m + 1 - {counter}",
            $"{counter} + d", $"{counter} div 2 + 1", $"{counter} * d", $"{counter} + b[d]")
        : Pick("c", "d", "g", "v", "r.p", "b[h]", "3", "Next(c)", $"b[{counter}]");

    private string Atom() => Choose(
        Place, Variable, Index, () => Pick("1", "2", "5", "n"), () => $"ord({Pick("s", "u", "short")}[{Index()}]) mod 8");

    private string Value() => Choose(
        Atom,
        () => $"{Atom()} {Pick("+", "+", "-", "*", "div", "mod")} {Atom()}",
        () => $"{Pick("min", "max", "Least")}({Atom()}, {Atom()})",
        () => $"{Pick("abs", "sqr")}({Atom()})",
        () => Pick("Sum(5)", "Next(g) + g", "c + Next(c)", "length(s) div 9"));

    private string Real() => Pick("x", "y", "z", "e", "e", "reals[2]", $"reals[{counters[^1]}]");

    private string RealValue() => Choose(
        () => $"{Real()} {Pick("+", "-", "*", "/")} {Real()}",
        () => $"{Real()} + {Pick("sqr", "sqrt", "abs", "Half")}({Real()} {Pick("+", "-", "*")} {Real()})",
        () => $"1 / ({Real()} {Pick("*", "-", "/")} {Real()})");
}
