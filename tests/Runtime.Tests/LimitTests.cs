namespace PascalMinus.Runtime.Tests;

public sealed class LimitTests
{
    private const int Megabyte = 1 << 20;
    private const string MemoryFault = "PM3031: the program needs more than its memory limit of 1048576 bytes";

    private static readonly RunSettings Brief = new() { Timeout = TimeSpan.FromMilliseconds(20) };
    private static readonly RunSettings Small = new() { MaxMemoryBytes = Megabyte };

    [Theory]
    [InlineData(256 << 10)]
    [InlineData(2 << 20)]
    public void Endless_recursion_is_a_fault(int stack) =>
        OnThread(stack, () => FaultOf(run => run.Recurse(-1)).ShouldBe("PM3018: stack overflow: calls nest too deeply"));

    [Fact]
    public void Recursion_that_fits_works()
    {
        OnThread(256 << 10, () => OutputOf(run => run.Recurse(500).ShouldBe(500)));
        OnThread(128 * Megabyte, () => OutputOf(run => run.Recurse(500_000).ShouldBe(500_000)));
    }

    [Fact]
    public void The_reserve_must_really_be_there()
    {
        var run = new TestRun(run => run.Recurse(0), stackReserve: 2 * Megabyte);
        run.Configure(new RunSettings());
        OnThread(16 * Megabyte, () => run.Execute());
        OnThread(Megabyte, () => FaultOf(() => run.Execute()).ShouldStartWith("PM3018"));
    }

    [Fact]
    public void The_time_limit_stops_loops_calls_pauses_and_long_writes()
    {
        Action<TestRun>[] runaways =
        [
            run => run.LoopForEver(),
            run => SpinWait.SpinUntil(() => run.Recurse(10) < 0),
            run => Control.Delay(long.MaxValue, run, Here),
            run => TextWriting.Write(run.Output, 1, long.MaxValue, Here),
        ];
        foreach (Action<TestRun> runaway in runaways)
            FaultOf(() => RunWith(Brief, runaway)).ShouldBe("PM3030: the time limit of 20 ms has passed");
    }

    [Fact]
    public void A_shared_watchdog_stops_only_the_run_whose_time_is_up()
    {
        var watchdog = new Watchdog();
        RunWith(new RunSettings { Timeout = TimeSpan.MaxValue, Watchdog = watchdog }, patient =>
        {
            FaultOf(() => RunWith(new RunSettings { Timeout = Brief.Timeout, Watchdog = watchdog }, run => run.LoopForEver()));
            patient.Interrupted.ShouldBeFalse();
        });
    }

    [Fact]
    public void An_infinite_time_limit_is_none() =>
        RunWith(new RunSettings { Timeout = Timeout.InfiniteTimeSpan }, run => Control.Delay(30, run, Here)).ShouldBe(0);

    [Fact]
    public void Cancellation_is_seen_at_the_next_call_and_does_not_outlast_its_entry()
    {
        using var source = new CancellationTokenSource();
        var run = new TestRun(run =>
        {
            run.Recurse(1);
            source.Cancel();
            run.Recurse(1);
        });
        run.Configure(new RunSettings());
        Should.Throw<OperationCanceledException>(() => run.Execute(source.Token)).CancellationToken.ShouldBe(source.Token);
        run.Execute().ShouldBe(0);
    }

    [Fact]
    public void Output_stops_exactly_at_the_limit_which_each_entry_gets_afresh()
    {
        using var output = new StringWriter();
        var run = new TestRun(run => run.Print("abcdefg"));
        run.Configure(new RunSettings { Output = output, MaxOutputChars = 5 });
        for (int entry = 0; entry < 2; entry++)
            FaultOf(() => run.Execute()).ShouldBe("PM3032: the program writes more than its output limit of 5 characters");
        output.ToString().ShouldBe("abcdeabcde");
    }

    [Fact]
    public void Live_cells_meet_the_memory_limit_near_its_value()
    {
        int cells = 0;
        FaultOf(() => RunWith(Small, run =>
        {
            for (object list = null; cells < Megabyte; cells++)
            {
                list = run.Allocate(list);
                run.Allocate(null);
            }
        })).ShouldBe(MemoryFault);
        (cells * 40.0 / Megabyte).ShouldBeInRange(0.85, 1.3);
    }

    [Fact]
    public void Garbage_does_not_count() => RunWith(Small, run =>
    {
        for (int i = 0; i < 200_000; i++)
            run.Allocate(null);
        for (int i = 0; i < 50; i++)
            Strings.StringOfChar('x', 100_000, run, Here);
    }).ShouldBe(0);

    [Fact]
    public void The_memory_limit_covers_strings_and_temporary_files()
    {
        Action<TestRun>[] growers =
        [
            run => Strings.StringOfChar('x', 900_000_000, run, Here),
            run =>
            {
                for (PascalString s = default; s.Length < 10 * Megabyte;)
                    PascalString.Append(ref s, 'x', run, Here);
            },
            run =>
            {
                TextFile file = run.NewText();
                PascalFile.Rewrite(file, Here);
                TextWriting.Write(file, 'x', 10 * Megabyte, Here);
            },
            run =>
            {
                TypedFile file = run.NewTyped(8);
                PascalFile.Rewrite(file, Here);
                TypedFile.Seek(file, Megabyte, Here);
                TypedFile.Truncate(file, Here);
            },
        ];
        foreach (Action<TestRun> grower in growers)
            FaultOf(() => RunWith(Small, grower)).ShouldBe(MemoryFault);
    }

    [Fact]
    public void The_memory_limit_covers_the_globals()
    {
        var run = new TestRun(_ => Assert.Fail("The main block ran.")) { Globals = run => run.Reserve(long.MaxValue, Here) };
        run.Configure(Small);
        FaultOf(() => run.Execute()).ShouldBe(MemoryFault);
    }

    [Fact]
    public void Running_out_of_memory_is_a_fault_at_the_last_allocation() => FaultOf(run =>
    {
        run.Reserve(int.MaxValue, Here);
        GC.KeepAlive(new byte[int.MaxValue]);
    }).ShouldBe("PM3033: out of memory");

    private static void OnThread(int stack, Action action)
    {
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(action), stack);
        thread.Start();
        thread.Join();
        failure.ShouldBeNull();
    }
}
