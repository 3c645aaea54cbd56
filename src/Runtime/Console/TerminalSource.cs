using System.Text;

namespace PascalMinus.Runtime;

/// <summary>
/// The lines that are typed at a terminal. A Unix terminal edits them itself, and is left as it is. But System.Console
/// turns that off for good when it reads a key, so after <c>crt</c> has used it, the line is edited here.
/// </summary>
internal sealed class TerminalSource(Run run, UnixStream device) : ITextSource
{
    private const char ControlD = '\x04';
    private const char ControlU = '\x15';
    private const char ControlW = '\x17';

    private readonly DecodingSource terminal = new(device);
    private string pending = "";

    public int BufferSize => terminal.BufferSize;

    public int Read(Span<char> room)
    {
        // A host may have used System.Console in any way.
        if (OperatingSystem.IsWindows() || !run.Settings.OwnsProcess)
            return ReadConsole(room);
        if (run.Crt is not { UsesConsole: true })
            return terminal.Read(room);

        if (pending.Length == 0)
            pending = EditLine(echo: run.Crt.HasScreen ? run.StandardOutput.Sink! : new Utf8Sink(device));
        int count = Math.Min(pending.Length, room.Length);
        pending.AsSpan(0, count).CopyTo(room);
        pending = pending[count..];
        return count;
    }

    private static int ReadConsole(Span<char> room) => new ReaderSource(Console.In).Read(room);

    /// <summary>Gives a line with its line end, or nothing for Ctrl-D on an empty one.</summary>
    private static string EditLine(ITextSink echo)
    {
        var line = new StringBuilder();
        while (true)
        {
            ConsoleKeyInfo key = Console.ReadKey(intercept: true);
            char c = key.Key == ConsoleKey.Enter ? '\n' : key.KeyChar;
            if (c == ControlD && line.Length == 0)
                return "";
            if (key.Key == ConsoleKey.Backspace || c is ControlU or ControlW)
                Erase(line, c == ControlU ? 0 : c == ControlW ? StartOfLastWord(line) : line.Length - 1, echo);
            else if (c is '\n' or '\t' || !char.IsControl(c))
            {
                line.Append(c);
                echo.Write([c == '\t' ? ' ' : c]);
            }
            if (c == '\n')
                return line.ToString();
        }
    }

    private static int StartOfLastWord(StringBuilder line) => line.ToString().AsSpan().TrimEnd().LastIndexOfAny(' ', '\t') + 1;

    private static void Erase(StringBuilder line, int kept, ITextSink echo)
    {
        while (line.Length > Math.Max(kept, 0))
        {
            line.Length -= line.Length > 1 && char.IsSurrogatePair(line[^2], line[^1]) ? 2 : 1;
            echo.Write("\b \b");
        }
    }
}
