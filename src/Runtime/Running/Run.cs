using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace PascalMinus.Runtime;

/// <summary>All state of one run. The class generated for a program derives from it, and its fields are the globals.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1001", Justification = "Its source of cancellation has no timer, and so nothing to dispose.")]
public abstract class Run
{
    /// <summary>A routine whose locals lie below this address calls <see cref="CheckStack"/>.</summary>
    public nuint StackMark = nuint.MaxValue;

    /// <summary>A loop that finds this set calls <see cref="Interrupt"/>.</summary>
    public volatile bool Interrupted;

    public TextFile Input;

    public TextFile Output;

    /// <summary><c>stderr</c>.</summary>
    public TextFile ErrorOutput;

    public object?[] HostTargets = [];

    /// <summary>The place of the host routine that is running, or none. An exception that escapes is blamed on it.</summary>
    public Site HostCall;

    /// <summary>Set by a program that must go on after <c>halt</c>, to finalize its units.</summary>
    public bool CatchesHalt;

    // These are fields, since the JIT would compile each accessor at the start of each program.
    internal readonly Rules Rules;
    internal readonly TextInput StandardInput;
    internal readonly TextOutput StandardOutput;
    internal readonly TextOutput StandardError;
    internal readonly OpenFiles OpenFiles = new();

    /// <summary>Memory to give up when there is no more, so that the fault can still be reported.</summary>
    internal byte[]? Ballast;

    internal CrtState? Crt;

    /// <summary><c>exitcode</c>, which <c>halt</c> sets too, and which a unit's finalization may still change.</summary>
    internal int ExitCode;

    /// <summary>See <see cref="Holds"/>.</summary>
    internal Stack<IHeld>? Held;

    private readonly object gate = new();
    private readonly int stackReserve;
    private RunSettings? settings;
    private MemoryMeter? meter;
    private Watchdog? watchdog;
    private CancellationToken cancellation;
    private CancellationTokenRegistration registration;
    private CancellationTokenSource? interruption;
    private SynchronizationContext? callersContext;
    private OuterCall? outerHostCalls;
    private Site lastAllocation;
    private long startedAt;
    private int stackStep;
    private int entries;
    private bool initialized;
    private bool isFinished;
    private ExceptionDispatchInfo? failedStart;

    /// <param name="rules">The dialect's rules for files and numbers.</param>
    /// <param name="stackReserve">The bytes of stack that the code may use between two checks.</param>
    protected Run(Rules rules, int stackReserve)
    {
        Rules = rules;
        this.stackReserve = stackReserve;
        StandardInput = new TextInput(this);
        StandardOutput = new TextOutput(this, "the output");
        StandardError = new TextOutput(this, "stderr");
        Input = new TextFile(this, StandardInput, null);
        Output = new TextFile(this, null, StandardOutput);
        ErrorOutput = new TextFile(this, null, StandardError);
    }

    /// <summary>The code of the last I/O fault under <c>{$I-}</c>, until <c>ioresult</c> takes it.</summary>
    internal int PendingIoResult { get; set; }

    /// <summary>False on a thread with too little stack for the program's largest frame, unless a call is under way.</summary>
    internal bool HasRoomToStart => Monitor.IsEntered(gate) || StackProbe.HasRoom(2L * stackReserve);

    internal RunSettings Settings => settings ?? throw new InvalidOperationException("The run has not been entered.");

    /// <summary>For the host's routines: cancelled when this entry is interrupted, by a time-out too.</summary>
    internal CancellationToken Interruption
    {
        get
        {
            if (interruption is null)
                Interlocked.Exchange(ref interruption, new CancellationTokenSource());
            if (Interrupted)
                _ = interruption.CancelAsync();
            return interruption.Token;
        }
    }

    internal MersenneTwister? Random { get; set; }

    /// <summary>Null until the program sets a part of it.</summary>
    internal DateLayout? DateLayout { get; set; }

    internal List<Stack<Array>> Spares => field ??= [];

    /// <summary>Begins a call from outside. A run that nobody has configured works on the console.</summary>
    public void Enter() => Enter(settings?.Cancellation ?? CancellationToken.None);

    /// <summary>Ends a call from outside, and flushes what it wrote.</summary>
    public void Leave()
    {
        try
        {
            if (entries == 1)
                FlushAll();
        }
        finally
        {
            Release();
        }
    }

    public void CheckStack(nuint address, Site site)
    {
        // In a browser a local's address says nothing of the depth, so the mark stays up and each call asks.
        if (OperatingSystem.IsBrowser())
        {
            HostValues.RequireStack(site);
            Poll(site);
            return;
        }
        int step = stackStep = Math.Min(stackStep * 2, StackProbe.LongestStep);
        while (!StackProbe.HasRoom((long)stackReserve + step))
        {
            if (step <= StackProbe.ShortestStep)
                throw Faults.StackOverflow(site);
            step /= 2;
        }

        // An interrupter sets the flag and then raises the mark, so with a fence on each side one of the two is seen.
        Interlocked.Exchange(ref StackMark, address - (nuint)step);
        Poll(site);
    }

    /// <summary>Stops here if the run is interrupted.</summary>
    public void Poll(Site site)
    {
        // A browser has no thread for a watchdog.
        if (OperatingSystem.IsBrowser() && Settings.Timeout is { Ticks: >= 0 } limit)
            Interrupted |= Stopwatch.GetElapsedTime(startedAt) >= limit;
        if (Interrupted)
            Interrupt(site);
    }

    [DoesNotReturn]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Interrupt(Site site)
    {
        cancellation.ThrowIfCancellationRequested();
        throw Faults.Timeout(Settings.Timeout.GetValueOrDefault(), site);
    }

    /// <summary>Comes before an allocation, and faults if it would pass the memory limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(long bytes, Site site)
    {
        lastAllocation = site;
        meter?.Reserve(bytes, site);
    }

    /// <summary>Comes after an allocation, which then counts for as long as it lives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Track(object allocation, long bytes, Site site) => meter?.Track(allocation, bytes, site);

    /// <summary>The exception filter of a statement under <c>{$I-}</c>.</summary>
    public bool CatchIo(object exception)
    {
        if (exception is not PascalRuntimeException { IoResult: > 0 } fault)
            return false;
        PendingIoResult = fault.IoResult;
        return true;
    }

    /// <summary>The fault that an escaping exception stands for, or null if it should pass as it is.</summary>
    public Exception? Explain(Exception exception) => exception switch
    {
        OperationCanceledException when cancellation.IsCancellationRequested => null,
        OperationCanceledException when Interrupted => Faults.Timeout(Settings.Timeout.GetValueOrDefault(), HostCall),
        PascalRuntimeException { Kind: FaultKind.Timeout } when Interrupted => null,
        _ when HostCall != Site.None => HostValues.Blame(exception, HostCall),
        NonLocalGoto => Faults.GotoWithoutBlock(),
        OutOfMemoryException => OutOfMemory(exception),
        _ => null,
    };

    /// <summary>Comes once, before the first entry.</summary>
    internal void Configure(RunSettings settings)
    {
        this.settings = settings;
        meter = settings.MaxMemoryBytes is long limit ? new MemoryMeter(limit) : null;
        watchdog = settings.Timeout is null || settings.Timeout == Timeout.InfiniteTimeSpan || OperatingSystem.IsBrowser()
            ? null
            : settings.Watchdog ?? new Watchdog();
        StandardInput.Source = StandardStreams.OpenInput(this);
        StandardOutput.Sink = StandardStreams.Open(StandardStreams.Output, settings.Output, settings.AllowConsole);
        StandardError.Sink = StandardStreams.Open(StandardStreams.Error, settings.Error, settings.AllowConsole);
    }

    /// <summary>
    /// Begins a call with fresh limits; unless it throws, <see cref="Leave"/> must follow on the same thread. Other threads
    /// wait their turn. A call from within a host routine stays under the limits of the outer one.
    /// </summary>
    internal void Enter(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ObjectDisposedException.ThrowIf(isFinished, "ScriptInstance");
        Monitor.Enter(gate);
        if (++entries > 1)
        {
            (outerHostCalls, HostCall) = (new OuterCall(HostCall, outerHostCalls), Site.None);
            return;
        }
        try
        {
            if (settings is null)
                Configure(new RunSettings { AllowConsole = true, AllowFiles = true });
            StartLimits(cancellationToken);
            if (!initialized)
                Initialize();
        }
        catch (PascalRuntimeException halt) when (halt.ExitCode is not null)
        {
            // A library's main block may end with halt.
        }
        catch (Exception e)
        {
            failedStart = ExceptionDispatchInfo.Capture(Explain(e) ?? e);
        }
        initialized = true;
        if (failedStart is null)
            return;
        Release();
        failedStart.Throw();
    }

    /// <summary>
    /// Runs the main block in an entry of its own, to an exit code. Files stay open until <see cref="Finish"/>.
    /// </summary>
    internal int Execute(CancellationToken cancellationToken = default)
    {
        Enter(cancellationToken);
        Exception? fault;
        try
        {
            ExitCode = 0;
            Main();
            return ExitCode;
        }
        catch (PascalRuntimeException halt) when (halt.ExitCode is not null && HostCall == Site.None)
        {
            return ExitCode;
        }
        catch (Exception e) when ((fault = Explain(e)) is not null)
        {
            // A handler runs on top of the failed frames, so throwing here would pile up stack in nested calls.
        }
        finally
        {
            Leave();
        }
        throw fault;
    }

    /// <summary>Closes every open file, even if one of them fails, and restores the terminal.</summary>
    internal void Finish()
    {
        lock (gate)
        {
            isFinished = true;
            try
            {
                OpenFiles.Shut();
            }
            catch (PascalRuntimeException)
            {
                Finish();
                throw;
            }
            try
            {
                ShowOutput(Site.None);
            }
            finally
            {
                Crt?.Restore();
            }
        }
    }

    /// <summary>Flushes the standard streams, as is due before any wait.</summary>
    internal void ShowOutput(Site site)
    {
        try
        {
            StandardOutput.Flush(site);
        }
        finally
        {
            StandardError.Flush(site);
        }
    }

    /// <summary>Stops the running code at its next loop or call. Any thread may call this.</summary>
    internal void RequestInterrupt()
    {
        Interrupted = true;
        Interlocked.MemoryBarrier();
        Volatile.Write(ref StackMark, nuint.MaxValue);

        // The host's callbacks must not run on the watchdog's thread.
        _ = Volatile.Read(ref interruption)?.CancelAsync();
    }

    /// <summary>Allocates and initializes the globals. It runs once, in the first entry, so the limits cover it.</summary>
    protected virtual void Initialize()
    {
    }

    protected abstract void Main();

    private void StartLimits(CancellationToken cancellationToken)
    {
        interruption = null;
        if (Settings.Waits)
            callersContext = PoolContext.Install();

        // The mark of an earlier entry may belong to another thread's stack.
        StackMark = nuint.MaxValue;
        stackStep = StackProbe.ShortestStep;
        Interrupted = false;
        HostCall = Site.None;
        if (Held is not null)
            Holds.ReleaseTo(0, this);
        StandardOutput.Allow(Settings.MaxOutputChars);
        StandardError.Allow(Settings.MaxOutputChars);
        OpenFiles.ForgetContents();
        cancellation = cancellationToken;
        if (cancellationToken.CanBeCanceled)
            registration = cancellationToken.UnsafeRegister(static run => ((Run)run!).RequestInterrupt(), this);
        if (OperatingSystem.IsBrowser())
            startedAt = Stopwatch.GetTimestamp();
        watchdog?.Watch(this, Settings.Timeout.GetValueOrDefault());
    }

    private PascalRuntimeException OutOfMemory(Exception cause)
    {
        if (Ballast is not null)
        {
            Ballast = null;
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
        PascalRuntimeException fault = Faults.OutOfMemory(lastAllocation);
        fault.Cause = cause;
        return fault;
    }

    private void FlushAll()
    {
        ShowOutput(Site.None);
        OpenFiles.WriteThrough();
    }

    private void Release()
    {
        if (--entries == 0)
        {
            // Both wait for an interrupt that is under way, so that none can reach the next entry.
            watchdog?.Forget(this);
            registration.Dispose();
            if (settings is { Waits: true })
                SynchronizationContext.SetSynchronizationContext(callersContext);
        }
        else
            (HostCall, outerHostCalls) = outerHostCalls!;
        Monitor.Exit(gate);
    }

    /// <summary>A stack of the host routines that have called back into the run.</summary>
    private sealed record OuterCall(Site Site, OuterCall? Next);
}
