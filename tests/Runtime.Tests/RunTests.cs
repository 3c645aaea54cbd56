namespace PascalMinus.Runtime.Tests;

public sealed class RunTests
{
    [Fact]
    public void Halt_ends_the_main_block_with_its_code() =>
        RunWith(new RunSettings(), run => Control.Halt(7, run, Here)).ShouldBe(7);

    [Fact]
    public void Halt_in_a_routine_that_the_host_called_is_a_fault() =>
        FaultOf(() => Control.Halt(2, new TestRun(null), Here)).ShouldBe("PM3035: the program halted with exit code 2");

    [Fact]
    public void Arguments_are_counted_from_one() => RunWith(new RunSettings { ProgramName = "p", Arguments = ["a"] }, run =>
        new long[] { -1, 0, 1, 2 }.Select(i => Control.ParamStr(i, run).ToString()).ShouldBe(["", "p", "a", ""]));

    [Fact]
    public void An_exception_from_a_host_routine_gets_the_place_of_the_call()
    {
        var original = new InvalidOperationException("no rate");
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(() => OutputOf(run =>
        {
            run.HostCall = Here;
            run.Enter();
            run.HostCall.ShouldBe(Site.None);
            run.Leave();
            throw original;
        }));
        (fault.Kind, fault.Line, fault.InnerException).ShouldBe((FaultKind.HostError, 12, original));
    }

    [Fact]
    public void Threads_take_turns_in_an_instance_whose_globals_are_made_once()
    {
        int made = 0, count = 0;
        var run = new TestRun(_ => count++) { Globals = _ => made++ };
        run.Configure(new RunSettings { Timeout = TimeSpan.FromMinutes(1) });
        Parallel.For(0, 20_000, _ => run.Execute());
        (made, count).ShouldBe((1, 20_000));
    }

    [Fact]
    public void The_launcher_reports_success_only_for_success()
    {
        Launch(_ => { }).ShouldBe(0);
        Launch(run => Control.Halt(256, run, Here)).ShouldNotBe(0);
    }

    [Fact]
    public void The_launcher_has_a_deep_stack_and_does_not_unwind_it_at_the_end()
    {
        bool unwound = false;
        Launch(run =>
        {
            try
            {
                Control.Halt(run.Recurse(500_000) / 100_000, run, Here);
            }
            finally
            {
                unwound = true;
            }
        }).ShouldBe(5);
        unwound.ShouldBeFalse();
    }

    [Fact]
    public void The_launcher_hands_a_compilers_bug_to_its_caller() =>
        Should.Throw<InvalidProgramException>(() => Launch(_ => throw new InvalidProgramException()));

    private static int Launch(Action<TestRun> main) =>
        Launcher.Launch(() => new TestRun(main), [], "test.pas", typeof(RunTests).Assembly);
}
