using PascalMinus.Checks.Builds;
using PascalMinus.Codegen;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.CompilerTests;

/// <summary>The passes that only hot routines get: that they do their work, and keep every value and every fault.</summary>
public class LoopPassTests
{
    private const string Head = """
        {$mode objfpc} uses math;
        var a, b: array [1..99] of integer; t: array [0..9, 0..9] of integer; i, j, n, g: integer; r, s: string; x, y: real;
          d: array of integer;
        procedure Swap(var p, q: integer); var spare: integer; begin spare := p; p := q; q := spare end;
        procedure Move; begin i := -5 end;
        function Lift: integer; begin j := 500; Lift := 50 end;
        procedure Show; var k: integer; begin for k := 1 to 1 do write(g) end;
        begin read(n); s := 'abc';

        """;

    [Fact]
    public void Generated_loops_behave_alike_in_every_build()
    {
        HashSet<string> endings = [];
        for (int seed = 1; seed <= 24; seed++)
        {
            string source = new LoopPrograms(seed).Write();
            var plain =
                new Build(seed % 4 == 0 ? Target.Script : Target.InMemory, Optimizes: false) { Examiner = LoopPrograms.Report };
            Behaviour expected = plain.Run(source);
            (plain with { Optimizes = true }).Run(source).DifferenceFrom(expected).ShouldBeNull($"seed {seed}");
            endings.Add(expected.Fault?.Code ?? "none");
        }
        endings.Count.ShouldBeGreaterThan(2);
    }

    [Theory]
    [InlineData("for i := 1 to n do a[i] := i", "leave slow")]
    [InlineData("i := 1; j := n; while i < j do begin Swap(a[i], a[j]); inc(i); dec(j) end", "leave slow")]
    [InlineData("for i := 0 to 9 do for j := 0 to 9 do t[i, j] := j", "= ref t[")]
    [InlineData("for i := 1 to length(s) do g := ord(s[i])", "KnownElement")]
    [InlineData("for i := 1 to n do a[i] := 7", "Runs.Fill")]
    [InlineData("for i := 1 to n do a[i] := b[i]", "Runs.Copy")]
    [InlineData("setlength(d, n); for i := 0 to high(d) do d[i] := i", "DynamicArray.Start")]
    [InlineData("setlength(d, n); for i := 0 to high(d) do d[a[1] * i * i] := i", "DynamicArray.Index")]
    [InlineData("for i := 1 to 9 do a[i] := min(b[i], n)", "Integers.Lesser")]
    [InlineData("for i := 1 to 9 do g := min(b[i], g)", "Integers.Min")]
    [InlineData("for i := 1 to n do begin g := g + i; Show end", "g := $g")]
    [InlineData("for i := 1 to n do begin x := sqr(x) * sqr(y); y := sqrt(x) + 1 end", "IsFinite")]
    [InlineData("for i := 1 to n do if a[i] = 0 then if (b[i] = 0) and (t[i, n] <> 1) then Show", "known(n")]
    [InlineData("for i := 1 to n do if s = r then g := 1 else if r > s then Show", "order")]
    public void A_loop_is_rewritten(string body, string sign)
    {
        using var text = new StringWriter();
        var options = new EmitOptions(Target.InMemory, "t", "t.pas");
        new IrPrinter(text).Print(Generator.Lower(Pascal.Analyze($"{Head}{body} end.").Unit, options).Program);
        text.ToString().ShouldContain(sign);
    }

    [Theory]
    [InlineData("for i := 1 to n do a[i] := 0", "index 100 is outside 1..99")]
    [InlineData("for i := 1 to 9 do begin a[i] := 0; Move end", "index -4 is outside 1..99")]
    [InlineData("for i := 1 to 2 do begin j := n - 99; if (j > 0) and (j < Lift) then a[j] := 0 end",
        "index 500 is outside 1..99")]
    [InlineData("for i := 1 to length(s) do begin g := ord(s[i]); delete(s, 1, 1) end",
        "index 3 is outside a string of length 1")]
    [InlineData("setlength(d, 9); for i := 0 to 8 do begin d[i] := 1; setlength(d, 3) end", "index 3 is outside")]
    [InlineData("x := 1e200; for i := 1 to n do begin y := sqr(x); x := sqr(y) * sqr(x) + sqr(y) end", "sqr(1E+200)")]
    [InlineData("x := 3; for i := 1 to n do begin y := sqr(x) - 9; x := x / y + sqr(y) end", "division of 3 by zero")]
    [InlineData("for i := 1 to n do if (a[1] = 0) and (b[i] = 0) and (t[i, 0] = 0) then Show", "index 10 is outside 0..9")]
    [InlineData("for i := 1 to n do if (a[1] = 0) and (b[i] = 1) and (t[i, 0] = 0) then Show", "index 100 is outside 1..99")]
    [InlineData("for i := 1 to n do if (a[1] = 1) or (t[0, 0] = 0) or (b[i + n] = 0) then g := a[i]", "index 100 is outside")]
    public void A_fault_keeps_its_value_and_its_place(string body, string message)
    {
        string source = $"{Head}{body} end.";
        var fault = Should.Throw<PascalRuntimeException>(() => Pascal.Run(source, "100"));
        fault.Message.ShouldContain(message);
        fault.Message.ShouldBe(Should.Throw<PascalRuntimeException>(() => Pascal.Run(source, "100", optimizes: false)).Message);
    }

    [Fact]
    public void Large_reals_that_are_tested_together_are_no_fault() => Pascal.Run("""
        {$mode objfpc} var v: array [1..5] of real; i: integer;
        begin
          for i := 1 to 5 do v[i] := 1e307 * i;
          for i := 1 to 2 do
          begin v[1] := v[1] + v[2]; v[2] := v[2] - v[3]; v[3] := v[3] + v[4]; v[4] := v[4] - v[5]; v[5] := v[5] * 1.5 end;
          for i := 1 to 5 do write(round(v[i] / 1e305), ' ')
        end.
        """).ShouldBe("200 -800 600 -850 1125 ");

    [Fact]
    public void Flags_that_are_tested_together_decide_as_they_would_in_turn() => Pascal.Run("""
        {$mode objfpc} var p, q: array [0..7] of Boolean; r: array [0..7] of integer; i: integer;
        begin
          fillchar(p[4], 4, 255);
          for i := 0 to 7 do begin q[i] := odd(i div 2); r[i] := i mod 2 end;
          for i := 0 to 7 do
            write(ord(p[i] and not q[i] and (r[i] > 0)), ord(not p[i] or q[i] or not (r[i] = 1)), ' ')
        end.
        """).ShouldBe("01 01 01 01 01 10 01 01 ");

    [Fact]
    public void Strings_that_are_compared_once_choose_the_same_branch() => Pascal.Run("""
        {$mode objfpc} const w: array [1..3] of string = ('ab', 'abc', 'b'); var i, j: integer;
        begin
          for i := 1 to 3 do for j := 1 to 3 do
            if w[i] = w[j] then write('=') else if w[j] > w[i] then write('<') else if w[i] >= w[1] then write('>')
        end.
        """).ShouldBe("=<<>=<>>=");

    [Fact]
    public void A_recycled_array_is_cleared_as_far_as_a_run_has_filled_it() => Pascal.Run("""
        procedure P(n: integer); var big: array [1..999] of integer; i: integer;
        begin write(big[100]); for i := 1 to n do big[i] := 7 end;
        begin P(100); P(100) end.
        """, dialect: Dialect.Extended).ShouldBe("00");

    // The judge is .NET's own set.
    [Fact]
    public void Sets_of_one_word_have_the_members_that_any_set_would()
    {
        const string Source = """
            {$mode objfpc} type Small = set of 0..63;
            var p, q: Small; a, b, c, d, k: integer;
            procedure Show(s: Small); begin for k := -1 to 64 do if k in s then write(k, ' '); writeln end;
            begin
              while not eof do
              begin
                readln(a, b, c, d);
                p := [a..b]; q := [c] + [d];
                Show(p + q); Show(p - q); Show(p * [c - 70..d + 9]); Show(p - [c + 64, d - 64]);
                writeln(ord(q <= p), ord(q >= p), ord(p = q))
              end
            end.
            """;
        var random = new Random(1);
        (List<string> input, List<string> output) = ([], []);
        for (int round = 0; round < 300; round++)
        {
            int[] n = [.. Enumerable.Range(0, 4).Select(_ => Math.Clamp(random.Next(-9, 73), 0, 63))];
            SortedSet<int> p = [.. Enumerable.Range(0, 64).Where(k => k >= n[0] && k <= n[1])], q = [n[2], n[3]];
            input.Add(string.Join(' ', n));
            IEnumerable<int>[] results = [p.Union(q).Order(), p.Except(q), p.Where(k => k <= n[3] + 9), p];
            output.AddRange(results.Select(set => string.Concat(set.Select(k => $"{k} "))));
            output.Add(
                string.Concat(((bool[])[q.IsSubsetOf(p), q.IsSupersetOf(p), p.SetEquals(q)]).Select(truth => truth ? 1 : 0)));
        }
        Pascal.Run(Source, string.Join('\n', input)).ShouldBe(string.Join('\n', output) + "\n");
    }

    [Theory]
    [InlineData("s + [n]", 10)]
    [InlineData("[n + 60, 2]", 70)]
    [InlineData("[n, -n] + s", -10)]
    [InlineData("[5..n] + [n..2]", 10)]
    [InlineData("s + wide", 20)]
    public void A_member_that_a_small_set_cannot_hold_is_a_fault(string value, int member) =>
        Should.Throw<PascalRuntimeException>(() => Pascal.Run($"""
            var s: set of 1..9; wide: set of 1..40; n: integer;
            begin n := 10; s := [3]; wide := [4, 20]; s := {value} end.
            """)).Message.ShouldContain($"set member {member} is outside 1..9");

    [Fact]
    public void The_next_member_of_a_set_is_found_among_its_bits_and_its_ranges()
    {
        PascalSet set = PascalSet.FromBits(1UL << 63, 0, 1, 0);
        PascalSet.AddRange(ref set, -2, 0, null, default);
        PascalSet.AddRange(ref set, 255, 256, null, default);
        List<long> members = [];
        for (long member = long.MinValue; PascalSet.FindFrom(set, ref member); member++)
            members.Add(member);
        members.ShouldBe([-2, -1, 0, 63, 128, 255, 256]);
    }
}
