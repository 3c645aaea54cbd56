using System.Runtime.CompilerServices;

namespace PascalMinus.HostingTests;

/// <summary>Whatever a script does, the host lives on and the engine still works.</summary>
public sealed class SafetyTests : IDisposable
{
    private readonly PascalEngine engine = new();

    public static TheoryData<string> Runaways =>
    [
        "begin while true do end.",
        "begin repeat continue until false end.",
        "var i: int64; begin for i := 0 to high(int64) do end.",
        "label 1; begin 1: goto 1 end.",
        "label 1; procedure p; begin goto 1 end; begin 1: p end.",
        "procedure p(n: byte); begin if n > 0 then begin p(n - 1); p(n - 1) end end; begin p(99) end.",
        """
        var a, b: array [1..3000000] of integer;
        procedure p(n: word); begin if n > 0 then p(n - 1); a := b end;
        begin p(2000) end.
        """,
        "uses crt; begin delay(1000000) end.",
    ];

    public void Dispose() => engine.Evaluate<int>("6 * 7").ShouldBe(42);

    [Theory]
    [MemberData(nameof(Runaways))]
    public void A_time_out_stops(string source) =>
        Fault(source, new RunOptions { Timeout = TimeSpan.FromMilliseconds(30) }).ShouldBe(FaultKind.Timeout);

    [Theory]
    [MemberData(nameof(Runaways))]
    public void A_cancellation_stops(string source)
    {
        PascalScript script = engine.Compile(source);
        using var cancellation = new CancellationTokenSource(30);
        Should.Throw<OperationCanceledException>(() => script.Run(cancellationToken: cancellation.Token));
    }

    [Theory]
    [InlineData("var a: array [1..400000000] of integer; begin end.")]
    [InlineData("procedure p; var a: array [1..100000] of real; begin a[1] := 1; p; write(a[1]) end; begin p end.")]
    [InlineData("type r = record a: array [1..9000] of real end; var x: array [1..9000] of r; begin end.")]
    [InlineData("""
        type p = ^n; n = record next: p end; var a, b: p;
        begin while true do begin new(b); b^.next := a; a := b end end.
        """)]
    [InlineData("var s: string; begin s := 'x'; while true do s := s + s end.")]
    [InlineData("var s: string; begin while true do s := s + 'x' end.")]
    [InlineData("var a: array [1..9999] of string; i: integer; begin for i := 1 to 9999 do a[i] := stringofchar('x', 9999) end.")]
    [InlineData("var s: string; begin str(1:2000000000, s) end.")]
    [InlineData("var f: text; begin rewrite(f); while true do write(f, 1:999) end.")]
    public void The_memory_limit_stops(string source) =>
        Fault(source, new RunOptions { MaxMemoryBytes = 4 << 20 }).ShouldBe(FaultKind.MemoryLimit);

    [Fact]
    public void Garbage_does_not_count_against_the_memory_limit()
    {
        PascalScript script = engine.Compile("""
            type t = array [1..9000] of real; var p: ^t; i: integer;
            begin for i := 1 to 500 do begin new(p); dispose(p) end end.
            """);
        script.Run(new RunOptions { MaxMemoryBytes = 4 << 20 }).ShouldBe(0);
    }

    [Theory]
    [InlineData("begin while true do writeln('spam') end.")]
    [InlineData("begin write(1:2000000000) end.")]
    public void The_output_limit_stops(string source)
    {
        using var output = new StringWriter();
        Fault(source, new RunOptions { Output = output, MaxOutputChars = 100 }).ShouldBe(FaultKind.OutputLimit);
        output.ToString().Length.ShouldBeInRange(1, 100);
    }

    [Fact]
    public void Limits_hold_for_each_call_of_a_routine()
    {
        using ScriptInstance instance = engine.Compile("function f(n: byte): byte; begin while n = 0 do; f := n end; begin end.")
            .CreateInstance(new RunOptions { Timeout = TimeSpan.FromSeconds(1) });
        Func<int, int> f = instance.GetRoutine<Func<int, int>>("f");
        Should.Throw<PascalRuntimeException>(() => f(0)).Kind.ShouldBe(FaultKind.Timeout);
        f(1).ShouldBe(1);
    }

    [Theory]
    [InlineData("procedure p; begin p end; begin p end.")]
    [InlineData("""
        procedure q; begin end;
        procedure p; label 1; begin if eof then goto 1; q; while true do begin p; 1: end end;
        begin p end.
        """)]
    [InlineData("procedure p(procedure q); procedure r; begin p(r) end; begin q end; procedure s; begin p(s) end; begin s end.")]
    [InlineData("""
        function f(s: string): string; var t: set of byte; a: array [1..150] of integer; begin a[1] := 1; f := f(s) + s end;
        begin f('') end.
        """)]
    public void Endless_recursion_is_a_fault_on_a_small_stack(string source) =>
        Threads.OnStack(Threads.SmallStack, () => Fault(source, null)).ShouldBe(FaultKind.StackOverflow);

    [Theory]
    [InlineData("x := x", " + x", 20_000, "")]
    [InlineData("", "if x = 0 then ", 2_400, "")]
    [InlineData("r := ", "-(", 800, ")")]
    public void A_long_or_deep_script_works_on_a_small_stack(string start, string part, int times, string closing)
    {
        string operand = closing == "" ? "" : "r";
        string body = string.Concat([start, .. Enumerable.Repeat(part, times), operand, .. Enumerable.Repeat(closing, times)]);
        Threads.OnStack(Threads.SmallStack, () => engine.Compile($"var x: integer; r: real; begin {body}; halt(5) end.").Run())
            .ShouldBe(5);
    }

    [Fact]
    public void Strings_from_the_host_count_against_the_memory_limit()
    {
        PascalScript script = new PascalEngine(new PascalOptions().AddRoutine("page", () => new string('x', 100_000)))
            .Compile("var a: array [1..999] of string; i: word; begin for i := 1 to 999 do a[i] := page end.");
        Should.Throw<PascalRuntimeException>(() => script.Run(new RunOptions { MaxMemoryBytes = 4 << 20 }))
            .Kind.ShouldBe(FaultKind.MemoryLimit);
    }

    [Fact]
    public void Callbacks_nested_deeply_end_in_one_fault()
    {
        ScriptInstance instance = null;
        void Back(int n) => instance.GetRoutine<Action<int>>("f")(n != 0 ? n - 1 : throw new FormatException());
        var host = new PascalEngine(new PascalOptions().AddRoutine("back", Back).AddRoutine("again", () => instance.Run()));
        string filler = string.Concat(Enumerable.Repeat("s := s + inttostr(i);", 200));
        instance = host.Compile($"var s: string; i: byte; procedure f(n: integer); begin back(n) end; begin again; {filler} end.")
            .CreateInstance();
        PascalRuntimeException Fault(Action call) =>
            Threads.OnStack(1 << 20, () => Should.Throw<PascalRuntimeException>(call));
        Fault(() => Back(200)).InnerException.ShouldBeOfType<FormatException>();
        Fault(() => instance.Run()).Kind.ShouldBe(FaultKind.StackOverflow);
        instance.Dispose();
        Should.Throw<ObjectDisposedException>(() => instance.Run());
    }

    [Fact]
    public void Files_and_arguments_must_be_granted()
    {
        using var scratch = new Scratch();
        string source =
            $"var f: text; begin assign(f, '{scratch.PathOf("a.txt")}'); {{$I-}} rewrite(f); {{$I+}} write(f, paramcount) end.";
        Fault(source, null).ShouldBe(FaultKind.NotPermitted);
        foreach (string routine in new[] { "mkdir", "rmdir", "forcedirectories" })
            Fault($"uses sysutils; begin {{$I-}} {routine}('{scratch.PathOf("a")}') end.", null).ShouldBe(FaultKind.NotPermitted);
        Directory.GetFileSystemEntries(scratch.Folder).ShouldBeEmpty();
        engine.Compile(source).Run(new RunOptions { AllowFiles = true });
        File.ReadAllText(scratch.PathOf("a.txt")).ShouldBe("0");
    }

    [Fact]
    public void Compiled_code_is_collected_once_it_is_dropped()
    {
        WeakReference[] code = CompileAndDrop();
        for (int round = 0; round < 20 && code.Any(reference => reference.IsAlive); round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        code.ShouldAllBe(reference => !reference.IsAlive);
    }

    [Fact]
    public void A_routine_outlives_the_script_that_it_came_from()
    {
        Func<string> routine = Routine();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        routine().ShouldBe("1.5");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Func<string> Routine() => engine.Compile("function f: string; begin f := floattostr(1.5) end; begin end.")
        .CreateInstance().GetRoutine<Func<string>>("f");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference[] CompileAndDrop()
    {
        Func<string> routine = Routine();
        routine();
        Func<int> formula = engine.CompileExpression<Func<int>>("1");
        return [new(routine.Method.Module.Assembly, trackResurrection: true), new(formula.Method)];
    }

    private FaultKind Fault(string source, RunOptions options) =>
        Should.Throw<PascalRuntimeException>(() => engine.Compile(source).Run(options)).Kind;
}
