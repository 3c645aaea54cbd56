using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace PascalMinus.Runtime;

/// <summary>The standard streams of a Windows process. Only this class and those of a terminal load System.Console.</summary>
internal static unsafe partial class WindowsConsole
{
    private const int OutputHandle = -11;
    private const uint EscapeCodes = 4;

    public static bool InputIsRedirected => Console.IsInputRedirected;

    public static bool OutputIsRedirected => Console.IsOutputRedirected;

    public static Stream OpenInput() => Console.OpenStandardInput();

    public static ITextSink OpenOutput() => OutputIsRedirected ? new Utf8Sink(OpenRedirected()) : new WriterSink(Console.Out);

    public static ITextSink OpenError() =>
        Console.IsErrorRedirected ? new Utf8Sink(Console.OpenStandardError()) : new WriterSink(Console.Error);

    /// <summary>Turns virtual-terminal mode on or off. Gives whether it was on, or null if there is no such mode.</summary>
    public static bool? SwitchEscapeCodes(bool on)
    {
        nint console = GetStdHandle(OutputHandle);
        uint mode;
        if (GetConsoleMode(console, &mode) == 0 || SetConsoleMode(console, on ? mode | EscapeCodes : mode & ~EscapeCodes) == 0)
            return null;
        return (mode & EscapeCodes) != 0;
    }

    // Console's stream hides a closed pipe, which a file stream reports. But a file stream keeps an offset of its own, and
    // would overwrite what others write to the same redirected file.
    private static Stream OpenRedirected()
    {
        var handle = new SafeFileHandle(GetStdHandle(OutputHandle), ownsHandle: false);
        if (handle.IsInvalid)
            return Stream.Null;
        var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? Console.OpenStandardOutput() : stream;
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    private static partial int GetConsoleMode(nint console, uint* mode);

    [LibraryImport("kernel32")]
    private static partial int SetConsoleMode(nint console, uint mode);
}
