namespace PascalMinus.Runtime;

/// <summary>The keys of <c>readkey</c>: a terminal's, or else the characters of the input.</summary>
internal sealed class Keyboard(Run run)
{
    private const char Enter = '\r';
    private const int Nap = 5;

    // At the end of the input every key is Enter, which passes any "press a key". A loop that wants another must not hang.
    private const int MostKeysAtEnd = 1000;

    private char? scanCode;
    private int keysAtEnd;
    private bool justReadAtEnd;

    public bool IsReal { get; } = run.Settings is { AllowConsole: true, Input: null } && StandardStreams.InputIsTerminal;

    public bool HasKey(Site site)
    {
        if (IsReal)
        {
            run.ShowOutput(site);
            run.Crt!.UsesConsole = true;
            return scanCode is not null || TerminalHasKey();
        }

        // Both `repeat until keypressed` and `while keypressed do readkey` must end.
        bool hasKey = !justReadAtEnd;
        justReadAtEnd = false;
        return hasKey;
    }

    public char Read(Site site)
    {
        if (IsReal)
            return ReadTerminal(site);

        int next = run.StandardInput.Read(site);
        justReadAtEnd = next == TextInput.End;
        if (justReadAtEnd && ++keysAtEnd > MostKeysAtEnd)
            throw Faults.PastEnd(run.StandardInput.Title, site);
        return next is TextInput.End or '\n' ? Enter : (char)next;
    }

    private static bool TerminalHasKey() => Console.KeyAvailable;

    private static int ScanCodeOf(ConsoleKey key) => key switch
    {
        >= ConsoleKey.F1 and <= ConsoleKey.F10 => 59 + (key - ConsoleKey.F1),
        ConsoleKey.Home => 71,
        ConsoleKey.UpArrow => 72,
        ConsoleKey.PageUp => 73,
        ConsoleKey.LeftArrow => 75,
        ConsoleKey.RightArrow => 77,
        ConsoleKey.End => 79,
        ConsoleKey.DownArrow => 80,
        ConsoleKey.PageDown => 81,
        ConsoleKey.Insert => 82,
        ConsoleKey.Delete => 83,
        ConsoleKey.F11 => 133,
        ConsoleKey.F12 => 134,
        _ => 0,
    };

    private char ReadTerminal(Site site)
    {
        if (scanCode is char second)
        {
            scanCode = null;
            return second;
        }

        // Waiting in naps lets a time-out or a cancellation through.
        while (!HasKey(site))
            Control.Delay(Nap, run, site);
        ConsoleKeyInfo key = Console.ReadKey(intercept: true);
        if (key.Key is ConsoleKey.Enter or ConsoleKey.Backspace)
            return key.Key == ConsoleKey.Enter ? Enter : '\b';
        if (key.KeyChar == '\0')
            scanCode = (char)ScanCodeOf(key.Key);
        return key.KeyChar;
    }
}
