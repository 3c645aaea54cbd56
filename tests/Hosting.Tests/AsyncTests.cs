using System.Globalization;
using Microsoft.Extensions.DependencyInjection;

namespace PascalMinus.HostingTests;

public class AsyncTests
{
    private static readonly RunOptions Brief = new() { Timeout = TimeSpan.FromMilliseconds(50) };

    private readonly TaskCompletionSource<int> gate = new();
    private readonly TaskCompletionSource<CancellationToken> entered = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly PascalEngine engine;

    public AsyncTests() => engine = new PascalEngine(new PascalOptions()
        .AddRoutine("pause", async Task () => await Task.Yield()).AddRoutine("rest", async ValueTask () => await Task.Yield())
        .AddRoutine("echo", async (string text) => await Later(text))
        .AddRoutine("price", async ValueTask<decimal?> (bool isKnown) => isKnown ? 1.5m : await Later<decimal?>(null))
        .AddRoutine("fail", async Task () => throw await Later(new FormatException("late")))
        .AddRoutine("nothing", Task () => null)
        .AddRoutine("deaf", (CancellationToken token) => entered.TrySetResult(token) ? gate.Task : null)
        .AddRoutine("polite", (CancellationToken token) => Task.Delay(Timeout.Infinite, token))
        .AddRoutine("blocking", (CancellationToken token) => Task.Delay(Timeout.Infinite, CancellationToken.None).Wait(token)));

    [Fact]
    public void Every_kind_of_task_is_waited_for_even_where_the_callers_context_is_blocked() => OnDeadContext(() =>
    {
        engine.Output("begin pause; rest; write(echo('ab'), coalesce(price(true), 0), price(false) = nil) end.")
            .ShouldBe("ab1.5TRUE");
        engine.Evaluate<string>("echo('a') + echo('b')").ShouldBe("ab");
    });

    [Fact]
    public async Task RunAsync_returns_while_the_script_waits()
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture);
        Task<int> run = engine.Compile("begin write('before'); halt(deaf) end.").RunAsync(new RunOptions { Output = output });
        await entered.Task;
        run.IsCompleted.ShouldBeFalse();
        gate.SetResult(7);
        (await run, output.ToString()).ShouldBe((7, "before"));
    }

    [Theory]
    [InlineData("deaf")]
    [InlineData("polite")]
    [InlineData("blocking")]
    [InlineData("while true do rest")]
    public async Task A_time_out_ends_the_wait(string statement) =>
        (await Should.ThrowAsync<PascalRuntimeException>(engine.Compile($"begin {statement} end.").RunAsync(Brief)))
            .Kind.ShouldBe(FaultKind.Timeout);

    [Theory]
    [InlineData("deaf")]
    [InlineData("polite")]
    [InlineData("blocking")]
    public async Task A_cancellation_ends_the_wait(string statement)
    {
        PascalScript script = engine.Compile($"begin {statement} end.");
        using var cancellation = new CancellationTokenSource(50);
        Task<int> run = script.RunAsync(null, cancellation.Token);
        await Task.WhenAny(run);
        run.IsCanceled.ShouldBeTrue();
    }

    [Fact]
    public async Task The_routines_token_is_cancelled_by_a_time_out_and_each_call_gets_a_fresh_one()
    {
        var limit = new RunOptions { Timeout = TimeSpan.FromSeconds(1) };
        using ScriptInstance instance = engine.Compile("function f: string; begin f := echo('ok') end; begin deaf end.")
            .CreateInstance(limit);
        await Should.ThrowAsync<PascalRuntimeException>(instance.RunAsync());
        (await entered.Task).IsCancellationRequested.ShouldBeTrue();
        instance.GetRoutine<Func<string>>("f")().ShouldBe("ok");
    }

    [Theory]
    [InlineData("fail", "a host routine failed: late")]
    [InlineData("nothing", "the host's value is null")]
    public void A_failed_task_is_a_fault_at_the_call(string statement, string reason)
    {
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(() => engine.Output($"begin {statement} end."));
        (fault.Kind, fault.Column, fault.Reason).ShouldBe((FaultKind.HostError, 7, reason));
    }

    [Fact]
    public void A_service_that_awaits_while_it_is_disposed_does_not_hang_the_run() => OnDeadContext(() =>
    {
        List<Connection> made = [];
        using ServiceProvider services = new ServiceCollection()
            .AddScoped(_ => { made.Add(new Connection()); return made[^1]; })
            .AddPascalMinus(options => options.AddServiceRoutine<Connection>("isopen", nameof(Connection.IsOpen)))
            .BuildServiceProvider();
        PascalEngine host = services.GetRequiredService<PascalEngine>();
        (host.Output("begin write(isopen) end."), host.Evaluate<bool>("isopen")).ShouldBe(("TRUE", true));
        made.Select(connection => connection.IsOpen()).ShouldBe([false, false]);
    });

    private static async Task<T> Later<T>(T value)
    {
        await Task.Delay(1);
        return value;
    }

    // Like a user interface's thread while it is busy: what is posted to it never runs.
    private static void OnDeadContext(Action test) => Threads.OnStack(1 << 20, () =>
    {
        SynchronizationContext.SetSynchronizationContext(new DeadContext());
        test();
        return SynchronizationContext.Current;
    }).ShouldBeOfType<DeadContext>();

    private sealed class DeadContext : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object state)
        {
        }
    }

    private sealed class Connection : IAsyncDisposable
    {
        private bool isOpen = true;

        public bool IsOpen() => isOpen;

        public async ValueTask DisposeAsync() => isOpen = await Later(false);
    }
}
