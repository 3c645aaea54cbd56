using System.Reflection;
using System.Runtime.ExceptionServices;

namespace PascalMinus.Runtime;

/// <summary>Runs a program as the whole of a process: on a deep stack and the standard streams, to an exit code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Launcher
{
    private const int FaultExitCode = 3;
    private const int LargestStack = 512 << 20;
    private const int SmallestStack = 1 << 20;
    private const int BallastBytes = 4 << 20;

    // A fault's way through so much stack, which holds a million frames at most, takes up to two seconds.
    private const int DeepestThrow = 32 << 20;

    // The signals' handlers need a thread, which a program that ends sooner than this is spared.
    private const int UnguardedMilliseconds = 50;

    private readonly object ended = new();
    private readonly Func<Run> create;
    private readonly RunSettings settings;
    private readonly Assembly program;
    private Run? run;
    private ExceptionDispatchInfo? bug;
    private PascalRuntimeException? thrown;
    private nuint stackStart;
    private int exitCode;
    private bool hasEnded;

    private Launcher(Func<Run> create, RunSettings settings, Assembly program)
    {
        this.create = create;
        this.settings = settings;
        this.program = program;
    }

    public static unsafe int Launch(delegate*<Run> create, string[] arguments, string fileName, Assembly program) =>
        Launch(() => create(), arguments, fileName, program);

    public static int Launch(Func<Run> create, string[] arguments, string fileName, Assembly program)
    {
        var settings = new RunSettings
        {
            AllowConsole = true,
            AllowFiles = true,
            OwnsProcess = true,
            Arguments = arguments,
            ProgramName = fileName,
        };
        return new Launcher(create, settings, program).Wait();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static unsafe nuint StackPosition()
    {
        byte local = 0;
        return (nuint)(&local);
    }

    private int Wait()
    {
        lock (ended)
        {
            Start(LargestStack);
            HugePages.Request();
            Monitor.Wait(ended, UnguardedMilliseconds);
            if (!hasEnded)
                Signals.Install();
            while (!hasEnded)
                Monitor.Wait(ended);
            bug?.Throw();

            // Unix keeps only the lowest byte, which would turn 256 into success.
            return OperatingSystem.IsWindows() ? exitCode : (int)Math.Min((uint)exitCode, byte.MaxValue);
        }
    }

    private void Start(int stackBytes)
    {
        try
        {
            new Thread(Work, stackBytes) { IsBackground = true }.UnsafeStart();
        }
        catch (OutOfMemoryException) when (stackBytes > SmallestStack)
        {
            Start(stackBytes / 2);
        }
    }

    private void Work()
    {
        stackStart = StackPosition();
        Faults.OnFatal = Abandon;
        try
        {
            run = create();
            run.Configure(settings);
            run.Ballast = GC.AllocateUninitializedArray<byte>(BallastBytes);
            Signals.Adopt(run);
            exitCode = run.Execute();
            End(null);
        }
        catch (PascalRuntimeException fault)
        {
            End(fault);
        }
        catch (OutOfMemoryException)
        {
            End(Faults.OutOfMemory(Site.None));
        }
        catch (Exception e)
        {
            // No Pascal program can cause this, so it goes to the caller, which may know how to report a compiler's bug.
            bug = ExceptionDispatchInfo.Capture(e);
            End(null);
        }
    }

    // A throw records the call chain, but is slow, above all through millions of frames. So halt and a fault that is very deep
    // end the run where they arise, and the thread is left to die with the process.
    private void Abandon(PascalRuntimeException fault)
    {
        bool isTooDeep = stackStart - StackPosition() > DeepestThrow;
        if (fault.ExitCode is null ? !isTooDeep : run!.CatchesHalt)
        {
            thrown ??= fault.ExitCode is null ? fault : null;
            return;
        }
        End(fault, isTooDeep);
        Thread.Sleep(Timeout.Infinite);
    }

    private void End(PascalRuntimeException? fault, bool isTooDeep = false)
    {
        Faults.OnFatal = null;

        // Flushing the output on a fault's way out may fail too, and must not hide it.
        fault = thrown ?? fault;
        try
        {
            run?.Finish();
        }
        catch (PascalRuntimeException lost)
        {
            fault = fault is { ExitCode: null } ? fault : lost;
        }

        if (fault is not null)
            Report(fault, isTooDeep);
        lock (ended)
        {
            hasEnded = true;
            Monitor.Pulse(ended);
        }
    }

    private void Report(PascalRuntimeException fault, bool isTooDeep)
    {
        if (fault.ExitCode is int code)
        {
            exitCode = code;
            return;
        }

        exitCode = FaultExitCode;
        var map = ProgramMap.Of(program, settings.ProgramName);
        MappedFile file = map.Files[fault.Site.File()];
        CallChain chain = isTooDeep ? CallTracer.Infer(map, fault.Site) : fault.Chain;

        // A fault in the main block has said all with its place.
        string calls = chain is { Frames.Count: <= 1, IsTooDeep: false, MayLackFrames: false } ? "" : chain.Render("--debug");
        StandardStreams.WriteLastWords(StandardStreams.Error, fault.Render(file.Name, file.Text) + calls);
    }
}
