using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>
/// What a signal does to a program that is the whole of its process: the output is saved, and then the signal ends the
/// process as it would have. .NET restores the terminal's modes first, as it does for any signal that has a handler.
/// </summary>
internal static partial class Signals
{
    private const int FileTooLarge = 25;
    private const nint Ignore = 1;

    // Nobody may be reading a pipe, and the process must end all the same.
    private const int PatienceMilliseconds = 2000;

    // A registration lasts only while something refers to it.
    private static PosixSignalRegistration[]? registrations;
    private static volatile Run? current;

    /// <summary>Makes this the run whose output is saved.</summary>
    public static void Adopt(Run run)
    {
        current = run;

        // A write past `ulimit -f` then fails like any other.
        if (!OperatingSystem.IsWindows())
            SetAction(FileTooLarge, Ignore);
    }

    /// <summary>Comes before an act that others can see, and could answer with a signal. A host's run is left alone.</summary>
    public static void Guard(Run run)
    {
        if (run == current)
            Install();
    }

    [MethodImpl(MethodImplOptions.Synchronized)]
    public static void Install() => registrations ??=
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
        PosixSignalRegistration.Create(PosixSignal.SIGHUP, OnSignal),
        PosixSignalRegistration.Create(PosixSignal.SIGQUIT, OnSignal),
    ];

    private static void OnSignal(PosixSignalContext context)
    {
        if (current is not { } run)
            return;
        var rescuer = new Thread(() => Rescue(run)) { IsBackground = true };
        rescuer.Start();
        rescuer.Join(PatienceMilliseconds);
    }

    // The standard streams come last, since they are the likeliest to block.
    private static void Rescue(Run run)
    {
        foreach (PascalFile file in run.OpenFiles.All)
            Try(file.Rescue);
        Try(run.StandardError.Rescue);
        Try(run.StandardOutput.Rescue);
        run.Crt?.Restore();
    }

    private static void Try(Action rescue)
    {
        try
        {
            rescue();
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            // The other files may still be saved, and the exit status already says that the run did not end well.
        }
    }

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint SetAction(int signal, nint action);
}
