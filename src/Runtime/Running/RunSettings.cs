namespace PascalMinus.Runtime;

/// <summary>What a run may reach and use. The defaults grant nothing and limit nothing.</summary>
/// <remarks>These are fields, since the JIT would compile each accessor at the start of each program.</remarks>
internal sealed class RunSettings
{
    /// <summary>Without one, the input is the console's if that is granted, and otherwise empty.</summary>
    public TextReader? Input;

    /// <summary>Without one, the output goes to the console if that is granted, and otherwise nowhere.</summary>
    public TextWriter? Output;

    /// <summary>Where <c>stderr</c> goes, on the same terms as the output.</summary>
    public TextWriter? Error;

    /// <summary>Grants the process's standard streams, with the keys and the screen of a terminal.</summary>
    public bool AllowConsole;

    public bool AllowFiles;

    /// <summary>True when there is no host, so that the terminal and the environment are the program's own.</summary>
    public bool OwnsProcess;

    /// <summary>True when the code waits for tasks, which must then not continue on the caller's blocked thread.</summary>
    public bool Waits;

    /// <summary>The source of <c>now</c> and <c>gettickcount64</c>. Without one, it is the system's.</summary>
    public TimeProvider? Clock;

    /// <summary>What <c>paramstr(0)</c> gives.</summary>
    public string ProgramName = "";

    public IReadOnlyList<string> Arguments = [];

    /// <summary>Counted afresh from each <see cref="Run.Enter(CancellationToken)"/>.</summary>
    public TimeSpan? Timeout;

    /// <summary>Characters of standard output, and as many of <c>stderr</c>, counted afresh from each entry.</summary>
    public long? MaxOutputChars;

    /// <summary>Bounds the memory that is live, whichever entry allocated it.</summary>
    public long? MaxMemoryBytes;

    /// <summary>Stops the calls that come in through <see cref="Run.Enter()"/>.</summary>
    public CancellationToken Cancellation;

    /// <summary>Whatever must stay alive for as long as the run does, such as the context that its code is loaded in.</summary>
    public object? Owner;

    /// <summary>Runs that share a watchdog share its thread. Without one, a run with a time limit starts its own.</summary>
    public Watchdog? Watchdog;
}
