using PascalMinus.Runtime;

namespace PascalMinus.CompilerTests;

public class CallChainTests
{
    private const string Nested = """
        var zero: integer;
        function Divide(a, b: integer): integer;
        begin Divide := a div b end;
        function Mean(sum, n: integer): integer;
          function Inner: integer;
          begin Inner := Divide(sum, n) end;
        begin
          writeln(Divide(4, 2));
          Mean := 1 +
            Inner
        end;
        begin
          zero := 0;
          writeln(Mean(6, 3));
          writeln(Mean(6, zero))
        end.
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_routine_comes_with_the_line_of_its_call(bool debugs) =>
        (Builds.Optimized with { Debugs = debugs }).Fault(Nested).CallChain.ShouldBe("""
              in Divide at t.pas:3
              from Mean.Inner at t.pas:6
              from Mean at t.pas:10
              from the main block at t.pas:15

            """);

    [Fact]
    public void Recursion_is_folded_in_the_text_and_whole_in_the_frames()
    {
        PascalRuntimeException fault = Builds.Debug.Fault("""
            procedure Down(n: integer); begin if n = 0 then writeln(1 div n)
              else Down(n - 1) end;
            procedure Pong(n: integer); forward;
            procedure Ping(n: integer); begin if n = 0 then Down(500)
              else Pong(n - 1) end;
            procedure Pong(n: integer); begin Ping(n) end;
            begin Ping(40) end.
            """);
        fault.Frames.Count.ShouldBe(583);
        fault.CallChain.ShouldBe("""
              in Down at t.pas:1
              from Down at t.pas:2 (500 times)
              from Ping at t.pas:4
              from Pong at t.pas:6
              from Ping at t.pas:5
              ... these 2 calls, 40 times in all
              from the main block at t.pas:7

            """);
    }

    [Fact]
    public void A_long_chain_without_a_pattern_keeps_both_ends()
    {
        string routines = string.Concat(Enumerable.Range(1, 99).Select(i => $"procedure P{i}; begin P{i - 1} end;\n"));
        string[] lines =
            Builds.Debug.Fault($"var z: integer; procedure P0; begin z := 0; z := 1 div z end;\n{routines}begin P99 end.")
            .CallChain.TrimEnd().Split('\n');
        lines.Length.ShouldBe(37);
        (lines[0], lines[24], lines[^1])
            .ShouldBe(("  in P0 at t.pas:1", "  ... 65 more calls", "  from the main block at t.pas:101"));
    }

    [Fact]
    public void A_call_through_a_parameter_has_its_frame() => Builds.Optimized.Fault("""
        program p(output);
        function Inverse(x: real): real; begin Inverse := 1 / x end;
        procedure Show(function f(x: real): real);
        begin writeln(f(0)) end;
        begin Show(Inverse) end.
        """, Dialect.Iso).CallChain
        .ShouldBe("  in Inverse at t.pas:2\n  from Show at t.pas:4\n  from the main block at t.pas:5\n");

    [Fact]
    public void A_routine_that_was_split_for_its_size_is_one_frame()
    {
        string filler = Pascal.Repeat("if n > 5 then n := n * 3 mod 1001 + 6;\n", 600);
        Builds.Optimized.Fault($"""
            var n: integer;
            procedure Fail; begin n := 1 div (n - n) end;
            procedure Big; begin n := 9;
            {filler}Fail;
            {filler}end;
            begin Big end.
            """).Frames.Select(frame => (frame.Routine, frame.Line))
            .ShouldBe([("Fail", 2), ("Big", 604), ("the main block", 1206)]);
    }

    [Fact]
    public void An_optimized_build_that_cannot_tell_the_way_says_so_and_a_debug_build_tells_it()
    {
        const string Source = """
            var zero: integer;
            function Divide(n: integer): integer; begin Divide := 8 div n end;
            function Left(n: integer): integer; begin Left := Divide(n) end;
            function Right(n: integer): integer; begin Right := Divide(n) end;
            begin zero := 0; writeln(Left(1) + Right(zero)) end.
            """;
        string[] whole = ["Divide", "Right", "the main block"];
        Builds.Debug.Fault(Source).Frames.Select(frame => frame.Routine).ShouldBe(whole);
        PascalRuntimeException fault = Builds.Optimized.Fault(Source);
        if (!fault.Frames.Select(frame => frame.Routine).SequenceEqual(whole))
            fault.CallChain.ShouldEndWith("use PascalOptions.Debug to see them all\n");
    }

    [Fact]
    public void Calls_that_were_inlined_in_a_loop_come_back() => Builds.Optimized.Fault("""
        var i, sum: integer;
        function Divide(n: integer): integer; begin Divide := 80 div n end;
        function Twice(n: integer): integer; begin Twice := 2 * Divide(n) end;
        procedure Add(n: integer); begin sum := sum + Twice(n) end;
        begin
          for i := -5 to 5 do
            Add(i)
        end.
        """).CallChain
        .ShouldBe("  in Divide at t.pas:2\n  from Twice at t.pas:3\n  from Add at t.pas:4\n  from the main block at t.pas:7\n");

    [Fact]
    public void A_recursion_that_was_put_into_itself_is_counted_right_or_says_that_it_is_not()
    {
        const string Source = """
            function F(n: integer): integer;
            begin if n < 2 then F := 1 div n else F := F(n - 2) + F(n - 1) end;
            begin writeln(F(20)) end.
            """;
        Builds.Debug.Fault(Source).Frames.Count.ShouldBe(12);
        PascalRuntimeException fault = Builds.Optimized.Fault(Source);
        (fault.Frames.Count == 12 || fault.CallChain.Contains("may have hidden", StringComparison.Ordinal)).ShouldBeTrue();
    }

    [Fact]
    public void A_script_has_its_chain_also_for_a_routine_that_the_host_calls_and_for_the_hosts_own_exception()
    {
        var engine = new PascalEngine(new PascalOptions()
            .AddRoutine("Boom", void () => throw new InvalidOperationException("no")));
        using ScriptInstance script = engine.Compile("""
            function Divide(n: integer): integer; begin Divide := 8 div n end;
            function Outer(n: integer): integer; begin Outer := Divide(n) end;
            procedure Attempt; begin Boom end;
            begin Attempt end.
            """).CreateInstance();
        var called = Should.Throw<PascalRuntimeException>(() => script.GetRoutine<Func<int, int>>("Outer")(0));
        called.Frames.ShouldBe([new("Divide", "script", 1), new("Outer", "script", 2)]);
        called.FileName.ShouldBe("script");
        called.ToString().ShouldContain("from Outer at script:2");
        Should.Throw<PascalRuntimeException>(() => script.Run())
            .Frames.ShouldBe([new("Attempt", "script", 3), new("the main block", "script", 4)]);
    }

    [Fact]
    public void A_formula_has_no_frames_and_no_file()
    {
        var fault = Should.Throw<PascalRuntimeException>(() => new PascalEngine()
            .CompileExpression<Func<int, int>>("1 div n", "n")(0));
        (fault.Frames.Count, fault.FileName, fault.CallChain).ShouldBe((0, null, ""));
    }

    [Fact]
    public void A_process_prints_the_chain_and_both_ends_of_an_endless_recursion()
    {
        using var scratch = new Scratch();
        scratch.Write("p.pas", """
            procedure Q(n: integer);
            begin if paramcount = n then writeln(1 div n); Q(n) end;
            procedure P; begin Q(0) end;
            begin P end.
            """);
        Pascal.Pmc("build", scratch.PathOf("p.pas"), "-o", scratch.Folder);
        scratch.Dotnet(["p.dll"])
            .Error.ShouldEndWith("^\n  in Q at p.pas:2\n  from P at p.pas:3\n  from the main block at p.pas:4\n");
        scratch.Dotnet(["p.dll", "on"]).Error
            .ShouldEndWith("Q at p.pas:2\n  ... too many calls to list\n  from P at p.pas:3\n  from the main block at p.pas:4\n");
    }

    [Theory]
    [InlineData(0, 100_000_000, 99_999_999)]
    [InlineData(1, 1, 1)]
    [InlineData(16_000, 1_000_000, 1_000_000)]
    public void A_site_keeps_its_file(int file, int line, int column)
    {
        Site site = Sites.Pack(file, line, column, 7);
        (site.File(), site.Line(), site.Column(), site.Length()).ShouldBe((file, line, column, 7));
    }

    // Assemblies of the first release hold such constants.
    [Fact]
    public void A_site_in_the_first_file_is_packed_as_ever() =>
        ((long)Sites.Pack(0, 3, 2, 1)).ShouldBe((3L << 35) + (2 << 8) + 1);
}
