using System.Text;

namespace PascalMinus.Runtime;

/// <summary>
/// Connects a run's input and output. On Unix, System.Console is loaded only to read from a terminal: it is slow to start.
/// </summary>
internal static class StandardStreams
{
    public static bool InputIsTerminal => OperatingSystem.IsWindows() ? !Windows.InputIsRedirected : UnixStream.IsTerminal(0);

    public static bool OutputIsTerminal => OperatingSystem.IsWindows() ? !Windows.OutputIsRedirected : UnixStream.IsTerminal(1);

    public static void Connect(Run run, RunSettings settings)
    {
        run.StandardInput.Source = settings switch
        {
            { Input: { } input } => new ReaderSource(input),
            { AllowConsole: true } => OpenInput(),
            _ => null,
        };
        run.StandardOutput.Sink = settings.Output is null && settings.AllowConsole
            ? OpenOutput()
            : new WriterSink(settings.Output ?? TextWriter.Null);
    }

    public static void WriteError(string text)
    {
        try
        {
            if (OperatingSystem.IsWindows())
                Windows.WriteError(text);
            else
                new UnixStream(2).Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // There is nowhere left to complain; the exit code still tells.
        }
    }

    public static ITextSink OpenOutput() =>
        OperatingSystem.IsWindows() ? Windows.OpenOutput() : new Utf8Sink(new UnixStream(1), eager: OutputIsTerminal);

    private static ITextSource OpenInput() =>
        InputIsTerminal
            ? new TerminalSource()
            : new DecodingSource(OperatingSystem.IsWindows() ? Windows.OpenInput() : new UnixStream(0));

    // Console.ReadKey leaves the terminal without echo, so lines must come through Console too.
    private sealed class TerminalSource : ITextSource
    {
        public int BufferSize => 256;

        public int Read(Span<char> room) => new ReaderSource(Console.In).Read(room);
    }

    private static class Windows
    {
        public static bool InputIsRedirected => Console.IsInputRedirected;

        public static bool OutputIsRedirected => Console.IsOutputRedirected;

        public static Stream OpenInput() => Console.OpenStandardInput();

        public static ITextSink OpenOutput() =>
            OutputIsRedirected ? new Utf8Sink(Console.OpenStandardOutput()) : new WriterSink(Console.Out);

        public static void WriteError(string text) => Console.Error.Write(text);
    }
}
