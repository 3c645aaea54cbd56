using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PascalMinus.CompilerTests;

/// <summary>A test that needs a shell, signals or a pseudo-terminal.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = UnixProcess.ReasonToSkip;
}

public sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = UnixProcess.ReasonToSkip;
}

/// <summary>A line of shell that runs in a scratch folder, with <c>$dotnet</c> and <c>$pmc</c> set.</summary>
internal sealed class UnixProcess(Scratch scratch, string line) : IDisposable
{
    public const int HangUp = 1;
    public const int Interrupt = 2;
    public const int Terminate = 15;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", line])
    {
        WorkingDirectory = scratch.Folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment =
        {
            ["dotnet"] = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            ["pmc"] = Pascal.PmcPath,
            ["TERM"] = "xterm",
        },
    });

    public static string ReasonToSkip => File.Exists("/bin/sh") && File.Exists("/dev/ptmx") ? null : "This needs Unix.";

    /// <summary>A job in the background ignores Ctrl-C, and so do its children.</summary>
    public static bool IsIgnored(int signal)
    {
        var action = new nint[64];
        return ReasonToSkip is null && GetAction(signal, 0, action) == 0 && action[0] == 1;
    }

    public static void WaitUntil(Func<bool> condition)
    {
        for (long start = Stopwatch.GetTimestamp(); !condition(); Thread.Sleep(10))
            Stopwatch.GetElapsedTime(start).ShouldBeLessThan(Patience);
    }

    public void Send(int signal) => Kill(process.Id, signal).ShouldBe(0);

    public void WaitForOutput() => process.StandardOutput.Peek().ShouldBePositive();

    /// <summary>The output is read only after the end, so it must fit in a pipe.</summary>
    public Ending Wait()
    {
        process.WaitForExit(Patience).ShouldBeTrue();
        return new Ending(process.ExitCode, process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int GetAction(int signal, nint action, [Out] nint[] oldAction);
}
