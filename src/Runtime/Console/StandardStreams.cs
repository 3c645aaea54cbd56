namespace PascalMinus.Runtime;

/// <summary>Connects a run's standard files. On Unix, System.Console is loaded only for keys: it is slow to start.</summary>
internal static class StandardStreams
{
    public const int Input = 0;
    public const int Output = 1;
    public const int Error = 2;

    public static bool InputIsTerminal =>
        OperatingSystem.IsWindows() ? !WindowsConsole.InputIsRedirected : UnixStream.IsTerminal(Input);

    public static bool OutputIsTerminal =>
        OperatingSystem.IsWindows() ? !WindowsConsole.OutputIsRedirected : UnixStream.IsTerminal(Output);

    public static ITextSource? OpenInput(Run run) => run.Settings switch
    {
        { Input: { } input } => new ReaderSource(input),
        { AllowConsole: false } => null,
        _ when InputIsTerminal => new TerminalSource(run, new UnixStream(Input)),
        _ => new DecodingSource(OperatingSystem.IsWindows() ? WindowsConsole.OpenInput() : new UnixStream(Input)),
    };

    /// <summary>The host's writer, or else the process's stream if that is granted, or else nowhere.</summary>
    public static ITextSink Open(int descriptor, TextWriter? writer, bool allowConsole) =>
        writer is null && allowConsole ? Open(descriptor) : new WriterSink(writer ?? TextWriter.Null);

    /// <summary>Writes past the run's buffers and limits.</summary>
    public static void WriteLastWords(int descriptor, string text)
    {
        try
        {
            Open(descriptor).Write(text);
        }
        catch (IOException)
        {
            // There is nowhere left to complain; the exit code still tells.
        }
    }

    private static ITextSink Open(int descriptor)
    {
        if (OperatingSystem.IsWindows())
            return descriptor == Output ? WindowsConsole.OpenOutput() : WindowsConsole.OpenError();
        return new Utf8Sink(new UnixStream(descriptor), eager: UnixStream.IsTerminal(descriptor));
    }
}
