using static PascalMinus.CompilerTests.Pascal;

namespace PascalMinus.CompilerTests;

/// <summary>Programs that are very long or very deep work, or else are refused in a few words.</summary>
public class LimitTests
{
    private const string Head =
        "var i, x: integer; a: array [0..3] of integer; s: string; b: Boolean; r: real; t: set of byte;\nbegin read(x);\n";

    private static readonly Dictionary<string, (Func<string> Source, string Output)> Large = new()
    {
        ["a long sum"] = (() => $"{Head} write(x{Repeat(" + x", 19_999)}) end.", "20000"),
        ["a long sum with checks"] = (() => $"{Head} a[1] := 1; write(x{Repeat(" + a[x]", 19_999)}) end.", "20000"),
        ["a long real sum"] = (() => $"{Head} r := x; write(r{Repeat(" + r", 19_999)}:0:0) end.", "20000"),
        ["a long or"] = (() => $"{Head} write(b{Repeat(" or (x = 2)", 5_000)} or (x = 1)) end.", "TRUE"),
        ["a long concatenation"] = (() => $"{Head} s := 'ab'; write(length(s{Repeat(" + s", 9_999)})) end.", "20000"),
        ["a long union"] = (() => $"{Head} t := [x]; write(1 in t{Repeat(" + t", 2_000)}) end.", "TRUE"),
        ["many else-ifs"] = (() => $"{Head} {Each(2_000, n => $"if x = {2_000 - n} then write({n}) else ")} end.", "1999"),
        ["many statements"] = (() => $"{Head} {Repeat("i := i + x;\n", 100_000)} write(i) end.", "100000"),
        ["many statements in a loop with exits"] = (() => $"""
            {Head} repeat {Repeat($"{Repeat("i := i + x;", 100)} if i = 2500 then break;", 30)} until false;
            write(i) end.
            """, "2500"),
        ["many statements in a with"] = (() => $"""
            var a: array [0..1] of record v: integer end; x: byte;
            begin read(x); with a[x] do begin {Repeat("v := v + x;", 10_000)} end; write(a[1].v) end.
            """, "10000"),
        ["many case arms"] = (() => $"{Head} case x of {Each(3_000, n => $"{n * n}: write({n});")} end end.", "1"),
        ["deep brackets"] = (() => $"{Head} write({Repeat("x + (", 400)}x{Repeat(")", 400)}) end.", "401"),
        ["deep loops"] = (() => $"{Head} {Repeat("while i = 0 do ", 200)} i := x; write(i) end.", "1"),
        ["deep routines"] = (() => $"""
            {Repeat("procedure p; var v: byte; ", 200)} begin v := 1; write(v) end;
            {Repeat("begin v := 0; p end;", 199)} begin p end.
            """, "1"),
        ["many globals"] = (() => $"""
            var {Each(5_000, n => $"v{n}: byte;")}
            begin {Each(5_000, n => $"v{n} := 1;")} write(v4999) end.
            """, "1"),
        ["a long table"] = (() => $"""
            const c: array [1..20000] of word = (1{Repeat(", 2", 19_999)});
            begin write(c[1] + c[20000]) end.
            """, "3"),
    };

    private static readonly Dictionary<string, Func<string>> Excessive = new()
    {
        ["brackets"] = () => $"begin write({Repeat("(", 200_000)}1{Repeat(")", 200_000)}) end.",
        ["blocks"] = () => $"{Repeat("begin ", 200_000)}{Repeat("end ", 200_000)}.",
        ["nots"] = () => $"begin write({Repeat("not ", 200_000)}true) end.",
        ["open comments"] = () => $"{Repeat("{", 200_000)} begin end.",
        ["types"] = () => $"type t0 = byte; {Each(150, n => $"t{n + 1} = record f: t{n} end;")} begin end.",
        ["fields"] = () => $"type t = record {Each(2_000, n => $"f{n}: byte;")} end; begin end.",
        ["nothing"] = () => "",
    };

    public static TheoryData<string> LargeNames => [.. Large.Keys];

    public static TheoryData<string> ExcessiveNames => [.. Excessive.Keys];

    [Theory]
    [MemberData(nameof(LargeNames))]
    public void A_large_program_compiles_on_a_small_stack_and_runs(string name) =>
        Threads.OnStack(Threads.SmallStack, () => Run(Large[name].Source(), "1")).ShouldBe(Large[name].Output);

    [Theory]
    [MemberData(nameof(ExcessiveNames))]
    public void An_excessive_program_gets_one_error(string name) =>
        Threads.OnStack(Threads.SmallStack, () => Analyze(Excessive[name]())).Diagnostics.ErrorCount.ShouldBe(1);

    [Fact]
    public void A_chain_of_selectors_takes_no_stack()
    {
        string source = $"""
            type p = ^n; n = record x: p; v: byte end; var q: p;
            begin new(q); q^.x := q; q^.v := 5; write(q{Repeat("^.x", 2_000)}^.v) end.
            """;
        Threads.OnStack(Threads.SmallStack, () => Run(source)).ShouldBe("5");
    }

    [Fact]
    public void An_expression_that_would_swamp_the_JIT_is_refused()
    {
        Analyzer.Analysis analysis = Analyze($"{Head}  x := {Repeat("a[", 2_000)}x{Repeat("]", 2_000)} end.");
        Emit(analysis).ShouldBeNull();
        analysis.Diagnostics.ToList().Single(d => d.Severity == DiagnosticSeverity.Error).ToString()
            .ShouldBe("t.pas(3,3): error PM0012: too many operands wait for inner ones here; compute the inner parts first");
    }

    [Fact]
    public void Strings_beyond_what_an_assembly_holds_are_refused()
    {
        Analyzer.Analysis analysis = Analyze($"begin write('{new string('a', 9 << 20)}', 'bc') end.");
        Emit(analysis).ShouldBeNull();
        analysis.Diagnostics.ToList().ShouldHaveSingleItem().ToString()
            .ShouldBe("t.pas(1,1): error PM0010: the program's strings take more than the 16 MB that an assembly can hold");
    }

    private static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));
}
