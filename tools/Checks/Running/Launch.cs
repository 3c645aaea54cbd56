using System.Diagnostics;
using System.Globalization;

namespace PascalMinus.Checks.Running;

/// <summary>A command line that runs in an empty folder with its streams on files, so no pipe slows or blocks it.</summary>
internal sealed record Launch(params string[] Words)
{
    private const int CommandNotFound = 127;

    public string InputFile { get; init; } = "/dev/null";

    public TimeSpan Limit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Lifts the shell's limit on the stack, which is all that a program built by Free Pascal has.</summary>
    public bool NeedsLargeStack { get; init; }

    /// <summary>Has GNU time measure the processor time and the memory.</summary>
    public bool IsMetered { get; init; }

    public Outcome Run()
    {
        using var scratch = new Scratch();
        string script = (NeedsLargeStack ? "ulimit -s $(ulimit -H -s); " : "") + "exec \"$@\" <\"$0\" >../out 2>../error";
        string[] meter = IsMetered ? ["/usr/bin/time", "-q", "-o", "../usage", "-f", "%U %S %M"] : [];
        var start = new ProcessStartInfo("/bin/sh", ["-c", script, InputFile, .. meter, .. Words])
        {
            WorkingDirectory = Directory.CreateDirectory(scratch.PathOf("work")).FullName,
        };

        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start) ?? throw new CheckException("cannot start /bin/sh");
        bool ended = process.WaitForExit(Limit);
        TimeSpan elapsed = clock.Elapsed;
        if (!ended)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            return new Outcome(null, "", "", elapsed);
        }
        if (process.ExitCode == CommandNotFound)
            throw new CheckException($"cannot find '{Words[0]}'{(IsMetered ? " or GNU time" : "")}");
        var outcome = new Outcome(
            process.ExitCode, File.ReadAllText(scratch.PathOf("out")), File.ReadAllText(scratch.PathOf("error")), elapsed);
        return IsMetered ? WithUsage(outcome, File.ReadAllText(scratch.PathOf("usage"))) : outcome;
    }

    private static Outcome WithUsage(Outcome outcome, string usage)
    {
        double[] figures = [.. usage.Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        return outcome with { Cpu = TimeSpan.FromSeconds(figures[0] + figures[1]), PeakMebibytes = figures[2] / 1024 };
    }
}
