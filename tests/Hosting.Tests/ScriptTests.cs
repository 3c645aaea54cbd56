using Microsoft.Extensions.DependencyInjection;

namespace PascalMinus.HostingTests;

public class ScriptTests
{
    private const string Account = """
        type Three = array [1..3] of integer;
        const rate: real = 0.5;
        var balance: integer; owner: string[4]; level: 1..3; history: array [1..2, 1..2] of real;
        function Deposit(amount: word): integer; begin inc(balance, amount); Deposit := balance end;
        procedure Describe(var number: integer; var text: string); begin number := balance; text := text + owner end;
        function Total(values: Three): integer; begin Total := values[1] + values[2] + values[3] end;
        begin balance := balance * 2; writeln(owner, ' ', balance * rate:0:1, ' ', history[2, 1]:0:0) end.
        """;

    private readonly PascalEngine engine = new();

    private interface ICounter
    {
        int Step(int size);
    }

    [Fact]
    public void Each_run_has_its_own_state_on_any_thread()
    {
        PascalScript script = engine.Compile("""
            var n, i, sum: integer; s: string;
            begin read(n); for i := 1 to n do begin sum += i; s += 'x' end; write(sum, ' ', length(s)) end.
            """);
        Parallel.For(0, 500, n => Output(script, $"{n}").ShouldBe($"{n * (n + 1) / 2} {n}"));
    }

    [Fact]
    public void An_instance_keeps_its_globals_and_offers_its_routines()
    {
        using var output = new StringWriter { NewLine = "\n" };
        using ScriptInstance account = CompileAccount().CreateInstance(new RunOptions { Output = output });
        account.GetVariable<double>("rate").ShouldBe(0.5);
        account.SetVariable("Owner", "Augusta");
        account.SetVariable("history", new[,] { { 1, 2 }, { 3, 4 } });
        account.GetRoutine<Func<int, int>>("deposit")(5).ShouldBe(5);
        account.Run().ShouldBe(0);

        (int number, string text) = (0, ">");
        account.GetRoutine<Swap>("Describe")(ref number, ref text);
        (number, text, output.ToString().TrimEnd()).ShouldBe((10, ">Augu", "Augu 5.0 3"));
        account.GetVariable<long>("balance").ShouldBe(10);
        account.GetVariable<double[]>("history").ShouldBe([1, 2, 3, 4]);
        account.GetRoutine<Func<int[], int>>("Total")([1, 2, 3]).ShouldBe(6);
    }

    [Fact]
    public void What_does_not_fit_the_script_is_refused()
    {
        using ScriptInstance account = CompileAccount().CreateInstance();
        Should.Throw<ArgumentException>(() => account.GetVariable<int>("missing"));
        Should.Throw<ArgumentException>(() => account.GetVariable<int>("rate"));
        Should.Throw<ArgumentException>(() => account.SetVariable("balance", 1.5));
        Should.Throw<ArgumentException>(() => account.SetVariable("history", new double[3]));
        Should.Throw<ArgumentOutOfRangeException>(() => account.SetVariable("level", 4));
        Should.Throw<ArgumentException>(() => account.GetRoutine<Action>("Deposit")).Message.ShouldContain("Int32 (Int32)");
        Should.Throw<PascalRuntimeException>(() => account.GetRoutine<Func<int, int>>("Deposit")(-1))
            .Kind.ShouldBe(FaultKind.ValueOutOfRange);
        Should.Throw<PascalRuntimeException>(() => account.GetRoutine<Func<int[], int>>("Total")([1]))
            .Kind.ShouldBe(FaultKind.ValueOutOfRange);
    }

    [Fact]
    public void Host_routines_get_values_and_variables()
    {
        var host = new PascalEngine(new PascalOptions()
            .AddRoutine("swap", new Swap((ref int number, ref string text) => (number, text) = (text.Length, $"<{number}>")))
            .AddRoutine("order", () => Order.Sample));
        const string Source = """
            var n: integer; s: string; t: Tier;
            begin
              n := 7; s := 'abc'; swap(n, s); t := order.tier;
              with order.lines[0] do write(n, s, product, t = gold, order.weights[0]:4:1)
            end.
            """;
        Output(host.Compile(Source)).ShouldBe("3<7>teaTRUE 1.5");
    }

    [Fact]
    public void An_exception_of_the_host_comes_back_inside_with_the_place()
    {
        var cause = new FormatException("bad");
        PascalScript script = new PascalEngine(new PascalOptions().AddRoutine("fail", void () => throw cause))
            .Compile("procedure p;\nbegin\n  fail\nend; begin p end.");
        PascalRuntimeException fault = Should.Throw<PascalRuntimeException>(() => script.Run());
        (fault.Kind, fault.Line, fault.Column, fault.InnerException).ShouldBe((FaultKind.HostError, 3, 3, cause));
        using ScriptInstance instance = script.CreateInstance();
        Should.Throw<PascalRuntimeException>(instance.GetRoutine<Action>("p")).InnerException.ShouldBe(cause);
    }

    [Fact]
    public void A_scoped_service_is_resolved_and_disposed_for_each_run()
    {
        List<Counter> made = [];
        using ServiceProvider services = new ServiceCollection()
            .AddScoped<ICounter>(_ => { made.Add(new Counter()); return made[^1]; })
            .AddPascalMinus(options => options.AddServiceRoutine<ICounter>("step", nameof(ICounter.Step)))
            .AddPascalMinus(options => options.AddConstant("two", 2))
            .BuildServiceProvider(validateScopes: true);
        PascalEngine host = services.GetRequiredService<PascalEngine>();
        PascalScript script = host.Compile("begin write(step(1), step(two)) end.");
        (Output(script), Output(script), host.Evaluate<int>("step(5) + step(1)")).ShouldBe(("13", "13", 11));
        host.Compile("begin end.").Run();
        made.Select(counter => counter.IsDisposed).ShouldBe([true, true, true]);

        using IServiceScope request = services.CreateScope();
        script.Run(new RunOptions { Services = request.ServiceProvider });
        request.ServiceProvider.GetRequiredService<ICounter>().Step(0).ShouldBe(3);
    }

    [Fact]
    public void A_script_uses_the_hosts_units_and_no_file()
    {
        using var scratch = new Scratch();
        string onDisk = scratch.Write("secret.pas", "unit secret; interface implementation end.");
        var host = new PascalEngine(new PascalOptions().AddRoutine("size", () => 5).AddUnit("Tally", """
            unit Tally; interface function Next: integer; implementation
            var count: integer; function Next: integer; begin count += size; Next := count end; end.
            """));
        PascalScript script = host.Compile("uses tally; begin write(Next, ' ', Next) end.");
        (Output(script), Output(script)).ShouldBe(("5 10", "5 10"));
        host.Check($"uses secret in '{onDisk}'; begin end.").ShouldNotBeEmpty();
        host.Check($"begin {{$I {onDisk}}} end.")[0].Code.ShouldStartWith("PM10");
    }

    [Fact]
    public void A_script_has_the_hosts_clock_and_error_stream()
    {
        using var error = new StringWriter();
        new PascalEngine(new PascalOptions { TimeProvider = new FixedClock() })
            .Compile("uses sysutils; begin write(stderr, formatdatetime('yyyy-mm-dd hh:nn', now)) end.")
            .Run(new RunOptions { Error = error });
        error.ToString().ShouldBe("2026-03-10 09:30");
    }

    [Fact]
    public void Errors_and_warnings_are_diagnostics()
    {
        Should.Throw<PascalCompileException>(() => engine.Compile("begin\n  x := 1;\n  y := 2\nend."))
            .Diagnostics.Select(d => d.Line).ShouldBe([2, 3]);
        engine.Check("begin x end.").ShouldHaveSingleItem().Code.ShouldBe("PM2004");
        engine.Compile("procedure p; var x: byte; begin end; begin end.").Warnings.ShouldHaveSingleItem().Code.ShouldBe("PM2090");
        new PascalEngine(new PascalOptions { Dialect = Dialect.Minus }).Check("program p; begin writeln end.")
            .ShouldHaveSingleItem().Code.ShouldBe("PM0002");
    }

    [Fact]
    public void A_goto_into_a_main_block_that_is_not_running_is_a_fault()
    {
        using ScriptInstance instance = engine.Compile("label 1; procedure p; begin goto 1 end; begin 1: end.").CreateInstance();
        Should.Throw<PascalRuntimeException>(instance.GetRoutine<Action>("p")).Code.ShouldBe("PM3036");
    }

    private static string Output(PascalScript script, string input = "")
    {
        using var output = new StringWriter();
        script.Run(new RunOptions { Input = new StringReader(input), Output = output });
        return output.ToString();
    }

    private PascalScript CompileAccount() => engine.Compile(Account);

    private sealed class Counter : ICounter, IDisposable
    {
        private int total;

        public bool IsDisposed { get; private set; }

        public int Step(int size) => total += size;

        public void Dispose() => IsDisposed = true;
    }
}
