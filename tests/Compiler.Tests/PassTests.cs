using System.Numerics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Passes;

namespace PascalMinus.CompilerTests;

/// <summary>The optimizing passes: that they are sound, and that they do their work.</summary>
public class PassTests
{
    private static readonly long[] Edges =
        [long.MinValue, int.MinValue, -64, -1, 0, 1, 31, 63, 255, int.MaxValue, uint.MaxValue, long.MaxValue];

    [Fact]
    public void The_interval_of_an_operation_holds_each_of_its_results()
    {
        var random = new Random(1);
        for (int round = 0; round < 200_000; round++)
        {
            (Interval a, long x) = Sample(random);
            (Interval b, long y) = Sample(random);
            var op = (Operator)random.Next((int)Operator.In);
            if (op >= Operator.Equal)
                IntervalArithmetic.Given(a, Holds(op, x, y) ? op : IntervalArithmetic.Negation(op), b).Contains(x).ShouldBeTrue();
            else if (Compute(op, x, y) is { } result && IntervalArithmetic.Apply(op, a, b) is { } bounds)
                RequireWithin(result, bounds);

            void RequireWithin(BigInteger result, Interval bounds)
            {
                if (result < bounds.Low || result > bounds.High)
                    Assert.Fail($"{x} {op} {y} is outside {bounds}, for {a} and {b}");
            }
        }
    }

    [Theory]
    [InlineData("for i := 1 to 9 do a[i] := i", 0)]
    [InlineData("i := 1; while i <= 9 do begin a[i] := 0; i := i + 1 end", 0)]
    [InlineData("read(k); i := k; if (i >= 1) and (i <= 9) then a[i] := 0", 0)]
    [InlineData("read(k); i := k; a[i] := 0; a[i] := 1", 1)]
    [InlineData("read(k); a[k mod 9 + 1] := 0", 0)]
    [InlineData("for i := 1 to 10 do a[i] := i", 1)]
    [InlineData("i := 1; repeat a[i] := 0; i := i + 1 until eof", 1)]
    [InlineData("i := 1; 1: a[i] := 0; i := 20; goto 1", 1)]
    [InlineData("i := 1; change(i); a[i] := 0", 1)]
    [InlineData("read(k); i := k; if eof and (a[i] = 0) then; a[i] := 1", 2)]
    [InlineData("i := 1; while not eof do begin a[i] := 0; if eoln then begin i := 20; continue end; i := 1 end", 1)]
    [InlineData("i := 1; while not eof do begin i := 20; if eoln then break; i := 1 end; a[i] := 0", 1)]
    public void An_index_is_checked_just_where_it_may_be_out_of_range(string body, int checks)
    {
        string il = Listing($"""
            label 1; var a: array [1..9] of integer; i: integer; k: byte;
            procedure change(var v: integer); begin v := 0 end;
            begin {body} end.
            """);
        (il.Split("Faults::Index").Length - 1).ShouldBe(checks);
    }

    [Theory]
    [InlineData("write(v[1])", false)]
    [InlineData("v[1] := 2; write(v[1])", true)]
    [InlineData("g[1] := 2; write(v[1])", true)]
    public void A_value_parameter_is_copied_only_if_something_could_change_it(string body, bool copies) =>
        Listing($"type t = array [1..999] of integer; var g: t; procedure p(v: t); begin {body} end; begin p(g) end.")
            .Contains("Blocks::Copy").ShouldBe(copies);

    [Theory]
    [InlineData("f := 1", false)]
    [InlineData("inc(count); f := 1", false)]
    [InlineData("other[1] := 1; f := 1", false)]
    [InlineData("g[1] := 2; f := 1", true)]
    [InlineData("change(g[1]); f := 1", true)]
    public void An_argument_is_copied_only_if_a_later_call_could_change_it(string body, bool copies) => Listing($"""
        type t = array [1..999] of integer; var g, other: t; count: integer;
        procedure change(var n: integer); begin n := 2 end;
        function f: integer; begin {body} end;
        procedure p(v: t; n: integer); begin write(v[n]) end;
        begin p(g, f) end.
        """).Contains("Blocks::Copy").ShouldBe(copies);

    [Fact]
    public void The_lowered_tree_shows_each_check_and_the_passes_drop_those_that_cannot_fail()
    {
        using var scratch = new Scratch();
        string path = scratch.PathOf("t.pas");
        File.WriteAllText(path, "var a: array [1..9] of integer; i: integer; begin for i := 1 to 9 do a[i] := a[i] + i end.");
        Pascal.Pmc("dump", "lowered", path).Output
            .ShouldContain("a[check(i, 1..9)] := check((a[check(i, 1..9)] + i), -2147483648..2147483647)");
        Pascal.Pmc("dump", "optimized", path).Output.ShouldContain("a[i] := check((a[i] + i), -2147483648..2147483647)");
    }

    [Fact]
    public void A_very_large_routine_is_split_into_parts_within_the_limit()
    {
        Unit unit =
            Pascal.Analyze($"var i: integer; begin read(i); {Pascal.Repeat("if i > 0 then i := i - 1;", 3_000)} end.").Unit;
        IrProgram program = Generator.Lower(unit, new EmitOptions(Target.InMemory, "t", "t.pas")).Program;
        program.Bodies.Count.ShouldBeGreaterThan(5);
        program.Bodies.ShouldAllBe(body => body.Summary.Weight <= Outliner.Limit + 1);
    }

    private static string Listing(string source)
    {
        using var listing = new StringWriter();
        Disassembler.Write(Pascal.Emit(Pascal.Analyze(source)).Image, listing);
        return listing.ToString();
    }

    private static (Interval Range, long Member) Sample(Random random)
    {
        long[] three =
            [.. Enumerable.Range(0, 3).Select(_ => unchecked(Edges[random.Next(Edges.Length)] + random.Next(-2, 3))).Order()];
        return (new Interval(three[0], three[2]), three[random.Next(3)]);
    }

    private static bool Holds(Operator op, long x, long y) => op switch
    {
        Operator.Equal => x == y,
        Operator.NotEqual => x != y,
        Operator.Less => x < y,
        Operator.LessOrEqual => x <= y,
        Operator.Greater => x > y,
        _ => x >= y,
    };

    private static BigInteger? Compute(Operator op, BigInteger x, BigInteger y) => op switch
    {
        Operator.Add => x + y,
        Operator.Subtract => x - y,
        Operator.Multiply => x * y,
        Operator.Quotient when y != 0 => x / y,
        Operator.Remainder when y != 0 => x % y,
        Operator.Modulo when y > 0 => ((x % y) + y) % y,
        Operator.And => x & y,
        Operator.Or => x | y,
        Operator.Xor => x ^ y,
        Operator.ShiftLeft => (long)x << (int)(long)y,
        Operator.ShiftRight => (long)x >>> (int)(long)y,
        _ => null,
    };
}
