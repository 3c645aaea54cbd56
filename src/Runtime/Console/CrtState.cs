namespace PascalMinus.Runtime;

/// <summary>What <c>crt</c> has done to the terminal, which is undone when the run ends or a signal ends the process.</summary>
internal sealed class CrtState
{
    public const int Bright = 8;
    public const int Blink = 128;
    public const int Normal = 7;

    private const int RedirectedColumns = 80;
    private const int RedirectedRows = 25;

    private readonly Run run;
    private readonly ITextSink terminal;
    private bool switchedEscapeCodesOn;
    private bool isStyled;

    public CrtState(Run run)
    {
        Signals.Guard(run);
        this.run = run;
        terminal = run.StandardOutput.Sink!;
        Keyboard = new Keyboard(run);
        HasScreen = run.Settings is { AllowConsole: true, Output: null } && StandardStreams.OutputIsTerminal;
        if (HasScreen && OperatingSystem.IsWindows())
        {
            bool? wereOn = WindowsConsole.SwitchEscapeCodes(on: true);
            (HasScreen, switchedEscapeCodesOn) = (wereOn is not null, wereOn is false);
        }
    }

    public bool HasScreen { get; }

    public Keyboard Keyboard { get; }

    /// <summary>Whether System.Console has taken over the terminal's input, or a window must see what is typed.</summary>
    public bool UsesConsole { get; set; }

    /// <summary><c>textattr</c>: the colour in the low four bits, then three of background, then blinking.</summary>
    public int Attribute { get; set; } = Normal;

    /// <summary>Null while the window is the whole screen.</summary>
    public CrtWindow? Window { get; private set; }

    public (int Columns, int Rows) ScreenSize => HasScreen ? AskSize() : (RedirectedColumns, RedirectedRows);

    public CursorPlace Cursor
    {
        get
        {
            if (HasScreen && Window is not null)
                return Window.Cursor;

            // What the user types moves the cursor too, so a terminal is asked.
            if (HasScreen && Keyboard.IsReal)
                return AskCursor();
            CursorPlace counted = run.StandardOutput.Cursor;
            int rows = Window?.Height ?? (HasScreen ? byte.MaxValue : RedirectedRows);
            return new CursorPlace(counted.Column, Math.Min(counted.Row, rows - 1));
        }
    }

    public static string ForegroundCode(int attribute) =>
        $"\e[{((attribute & Blink) != 0 ? 5 : 25)};{((attribute & Bright) != 0 ? 90 : 30) + SwapRedAndBlue(attribute)}m";

    public static string BackgroundCode(int attribute) => $"\e[{40 + SwapRedAndBlue(attribute >> 4)}m";

    /// <summary>The corners are counted from 1. What lies outside the screen is cut off.</summary>
    public void SetWindow(int left, int top, int right, int bottom, Site site)
    {
        (int columns, int rows) = ScreenSize;
        (right, bottom) = (Math.Min(right, columns), Math.Min(bottom, rows));
        if (left > right || top > bottom)
            return;
        bool isWhole = (left, top, right, bottom) == (1, 1, columns, rows);
        Window = isWhole ? null : new CrtWindow(this, terminal, left, top, right - left + 1, bottom - top + 1);
        Send($"\e[{top};{left}H", default(CursorPlace), site);
    }

    public void Send(string code, CursorPlace? movesTo, Site site)
    {
        TextOutput output = run.StandardOutput;
        CursorPlace cursor = movesTo ?? output.Cursor;
        if (HasScreen)
        {
            // Codes go past the window, which lays out text.
            output.Sink = terminal;
            output.Write(code, site);
            output.Sink = Window ?? terminal;
        }
        output.Cursor = cursor;
    }

    /// <summary>Sends a code whose effect would outlast the program.</summary>
    public void Style(string code, Site site)
    {
        isStyled |= HasScreen;
        Send(code, null, site);
    }

    public void Restore()
    {
        if (isStyled)
            StandardStreams.WriteLastWords(StandardStreams.Output, "\e[0m\e[?25h");
        if (switchedEscapeCodesOn)
            WindowsConsole.SwitchEscapeCodes(on: false);
        isStyled = switchedEscapeCodesOn = false;
    }

    // The PC has blue in the lowest bit and red in the third; terminals have them the other way round.
    private static int SwapRedAndBlue(int color) => ((color & 1) << 2) | (color & 2) | ((color & 4) >> 2);

    private CursorPlace AskCursor()
    {
        UsesConsole = true;
        (int left, int top) = Console.GetCursorPosition();
        return new CursorPlace(left, top);
    }

    private (int Columns, int Rows) AskSize()
    {
        UsesConsole = true;
        return Console.WindowWidth > 0 && Console.WindowHeight > 0
            ? (Math.Min(Console.WindowWidth, byte.MaxValue), Math.Min(Console.WindowHeight, byte.MaxValue))
            : (RedirectedColumns, RedirectedRows);
    }
}
