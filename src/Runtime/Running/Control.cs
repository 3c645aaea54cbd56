using System.Diagnostics;

namespace PascalMinus.Runtime;

/// <summary>The built-in routines that concern the run itself: its end, its surroundings, its pauses, <c>ioresult</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Control
{
    private const int LongestNap = 10;

    public static void Halt(Run run, Site site) => Halt(0, run, site);

    public static void Halt(long code, Run run, Site site)
    {
        run.ExitCode = (int)Math.Clamp(code, int.MinValue, int.MaxValue);
        throw Faults.Halted(run.ExitCode, site);
    }

    public static int ExitCode(Run run) => run.ExitCode;

    public static void SetExitCode(int code, Run run) => run.ExitCode = code;

    /// <summary>The exception filter that lets units be finalized after <c>halt</c>.</summary>
    public static bool IsHalt(Exception? exception) => exception is PascalRuntimeException { ExitCode: not null };

    public static void Assert(bool condition, Site site) => Assert(condition, "", site);

    public static void Assert(bool condition, ReadOnlySpan<char> message, Site site)
    {
        if (!condition)
            throw Faults.AssertionFailed(message, site);
    }

    /// <summary>A script's environment is empty, since its host's may hold secrets.</summary>
    public static PascalString GetEnv(ReadOnlySpan<char> name, Run run) =>
        PascalString.FromString(run.Settings.OwnsProcess ? Environment.GetEnvironmentVariable(name.ToString()) : null);

    public static int ParamCount(Run run) => run.Settings.Arguments.Count;

    public static PascalString ParamStr(long index, Run run) => PascalString.FromString(index switch
    {
        0 => run.Settings.ProgramName,
        > 0 when index <= ParamCount(run) => run.Settings.Arguments[(int)index - 1],
        _ => "",
    });

    public static int IoResult(Run run)
    {
        int result = run.PendingIoResult;
        run.PendingIoResult = 0;
        return result;
    }

    /// <summary><c>delay</c> and <c>sleep</c>. Short naps let a time-out or a cancellation through.</summary>
    public static void Delay(long milliseconds, Run run, Site site)
    {
        run.ShowOutput(site);
        run.OpenFiles.ForgetContents();
        long start = Stopwatch.GetTimestamp();
        for (double left = milliseconds; left > 0; left = milliseconds - Stopwatch.GetElapsedTime(start).TotalMilliseconds)
        {
            Thread.Sleep((int)Math.Ceiling(Math.Min(left, LongestNap)));
            run.Poll(site);
        }
    }
}
