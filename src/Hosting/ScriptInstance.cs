using System.Reflection;
using PascalMinus.Binding;
using PascalMinus.Runtime;
using PascalMinus.Scripts;
using PascalMinus.Text;

namespace PascalMinus;

/// <summary>One state of a script: its global variables and open files. Calls from several threads take turns.</summary>
public sealed class ScriptInstance : IDisposable
{
    private readonly LoadedScript script;
    private readonly TargetLease lease;
    private readonly Run run;

    internal ScriptInstance(LoadedScript script, RunOptions options, Watchdog watchdog, CancellationToken cancellationToken)
    {
        if (options.Timeout < TimeSpan.Zero && options.Timeout != Timeout.InfiniteTimeSpan)
            throw new ArgumentOutOfRangeException(nameof(options), "The time-out is negative.");
        this.script = script;
        run = script.CreateRun();
        run.Configure(new RunSettings
        {
            Input = options.Input,
            Output = options.Output,
            Error = options.Error,
            AllowConsole = options.AllowConsole,
            AllowFiles = options.AllowFiles,
            Arguments = options.Arguments,
            Timeout = options.Timeout == Timeout.InfiniteTimeSpan ? null : options.Timeout,
            MaxMemoryBytes = options.MaxMemoryBytes,
            MaxOutputChars = options.MaxOutputChars,
            Clock = script.Scope.Time,
            Watchdog = watchdog,
            Waits = script.Scope.Waits,
            Cancellation = cancellationToken,
            Owner = script,
        });

        // The first entry allocates the globals.
        WithRoom(static run =>
        {
            run.Enter();
            run.Leave();
            return 0;
        });
        lease = script.Scope.LeaseForScript(options.Services);
        run.HostTargets = lease.Targets;
        if (options.Timeout?.TotalMilliseconds < int.MaxValue)
            lease.Patience = options.Timeout.Value;
    }

    /// <summary>Runs the main block, with the globals as they are.</summary>
    /// <returns>The code given to <c>halt</c>, or 0.</returns>
    /// <exception cref="PascalRuntimeException">The script met a fault or a limit.</exception>
    /// <exception cref="OperationCanceledException">The instance's token was cancelled.</exception>
    public int Run() => WithRoom(static run => run.Execute(run.Settings.Cancellation));

    /// <summary>Like <see cref="Run"/>, but on a thread of its own, so that the caller is not blocked.</summary>
    public Task<int> RunAsync() => ScriptThread.Start(Run, run.Settings.Cancellation);

    /// <summary>
    /// Reads a global variable: a number, a Boolean, a char, a string, an enum, a host's object, or a copy of an array of such.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such variable, or <typeparamref name="T"/> does not fit it.</exception>
    public T GetVariable<T>(string name)
    {
        Global global = script.FindGlobal(name);
        using Turn turn = new(run);
        return global.Read<T>(run);
    }

    /// <summary>Sets a global variable. An array must have as many elements as the variable has in all its dimensions.</summary>
    /// <exception cref="ArgumentException">There is no such variable, or it cannot hold the value.</exception>
    public void SetVariable<T>(string name, T value)
    {
        Global global = script.FindGlobal(name);
        using Turn turn = new(run);
        if (value is null && typeof(T) != typeof(string) && !global.HoldsObject)
            throw new ArgumentNullException(nameof(value));
        global.Write(run, value);
    }

    /// <summary>
    /// A delegate that calls a top-level procedure or function of this instance. A <c>var</c> parameter is a <c>ref</c> one.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no such routine, or it has another signature, which the message gives.
    /// </exception>
    public TDelegate GetRoutine<TDelegate>(string name)
        where TDelegate : Delegate
    {
        MethodInfo method = script.FindRoutine(name);
        MethodInfo invoke = typeof(TDelegate).GetMethod(nameof(Action.Invoke))
            ?? throw new ArgumentException("Name a particular delegate type.");
        Type[] parameters = TypesOf(method)[1..];
        if (invoke.ReturnType == method.ReturnType && TypesOf(invoke).SequenceEqual(parameters))
            return method.CreateDelegate<TDelegate>(run);
        string actual = $"{method.ReturnType.Name} ({string.Join(", ", parameters.Select(Show))})";
        throw new ArgumentException($"The signature of '{name}' is {actual}, which the delegate does not match.", nameof(name));

        static Type[] TypesOf(MethodInfo method) => Array.ConvertAll(method.GetParameters(), p => p.ParameterType);

        static string Show(Type type) => type.IsByRef ? $"ref {type.GetElementType()!.Name}" : type.Name;
    }

    /// <summary>Closes the files that the script left open, and the scope of its services.</summary>
    public void Dispose()
    {
        try
        {
            run.Finish();
        }
        finally
        {
            lease.Dispose();
        }
    }

    private int WithRoom(Func<Run, int> work) => run.HasRoomToStart ? work(run) : StackGuard.OnFreshStack(run, work);

    private readonly ref struct Turn : IDisposable
    {
        private readonly Run run;

        public Turn(Run run)
        {
            this.run = run;
            run.Enter(CancellationToken.None);
        }

        public void Dispose() => run.Leave();
    }
}
