namespace PascalMinus.Runtime;

/// <summary>The unit <c>crt</c>, apart from <see cref="Control.Delay"/>. Only a terminal is sent escape codes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Crt
{
    private const int ColorBits = 0x0F;
    private const int BackgroundBits = 0x70;

    public static void ClrScr(Run run, Site site) =>
        State(run).Send(State(run).Window?.Clear() ?? "\e[2J\e[H", default(CursorPlace), site);

    public static void ClrEol(Run run, Site site) => State(run).Send(State(run).Window?.ClearToEndOfLine() ?? "\e[K", null, site);

    // A terminal would move the cursor to the start of the line, so it is saved and restored.
    public static void DelLine(Run run, Site site) =>
        State(run).Send(State(run).Window?.DeleteLine() ?? "\e7\e[M\e8", null, site);

    public static void InsLine(Run run, Site site) =>
        State(run).Send(State(run).Window?.InsertLine() ?? "\e7\e[L\e8", null, site);

    public static void GotoXY(long x, long y, Run run, Site site)
    {
        CrtWindow? window = State(run).Window;
        if (x < 1 || x > (window?.Width ?? byte.MaxValue) || y < 1 || y > (window?.Height ?? byte.MaxValue))
            return;
        var cursor = new CursorPlace(x - 1, y - 1);
        State(run).Send(window?.MoveTo(cursor) ?? $"\e[{y};{x}H", cursor, site);
    }

    public static int WhereX(Run run) => (int)Math.Min(State(run).Cursor.Column + 1, byte.MaxValue);

    public static int WhereY(Run run) => (int)Math.Min(State(run).Cursor.Row + 1, byte.MaxValue);

    public static void Window(long left, long top, long right, long bottom, Run run, Site site)
    {
        if (left >= 1 && top >= 1 && left <= right && top <= bottom && right <= byte.MaxValue && bottom <= byte.MaxValue)
            State(run).SetWindow((int)left, (int)top, (int)right, (int)bottom, site);
    }

    public static int ScreenWidth(Run run) => State(run).ScreenSize.Columns;

    public static int ScreenHeight(Run run) => State(run).ScreenSize.Rows;

    public static int WindMinX(Run run) => State(run).Window?.Left ?? 1;

    public static int WindMinY(Run run) => State(run).Window?.Top ?? 1;

    public static int WindMaxX(Run run) => WindMinX(run) - 1 + (State(run).Window?.Width ?? ScreenWidth(run));

    public static int WindMaxY(Run run) => WindMinY(run) - 1 + (State(run).Window?.Height ?? ScreenHeight(run));

    public static ushort WindMin(Run run) => Corner(WindMinX(run), WindMinY(run));

    public static ushort WindMax(Run run) => Corner(WindMaxX(run), WindMaxY(run));

    /// <summary>A terminal has only one mode, so this just clears the whole screen.</summary>
    public static void TextMode(long mode, Run run, Site site)
    {
        Window(1, 1, byte.MaxValue, byte.MaxValue, run, site);
        ClrScr(run, site);
    }

    public static byte TextAttr(Run run) => (byte)State(run).Attribute;

    public static void SetTextAttr(byte attribute, Run run, Site site)
    {
        if (attribute == CrtState.Normal)
        {
            NormVideo(run, site);
            return;
        }
        TextColor(attribute & ~BackgroundBits, run, site);
        TextBackground(attribute >> 4, run, site);
    }

    public static void TextColor(long color, Run run, Site site)
    {
        CrtState crt = State(run);
        crt.Attribute = (crt.Attribute & BackgroundBits) | (int)(color & ColorBits) | (color > ColorBits ? CrtState.Blink : 0);
        crt.Style(CrtState.ForegroundCode(crt.Attribute), site);
    }

    public static void TextBackground(long color, Run run, Site site)
    {
        CrtState crt = State(run);
        crt.Attribute = (crt.Attribute & ~BackgroundBits) | (int)((color << 4) & BackgroundBits);
        crt.Style(CrtState.BackgroundCode(crt.Attribute), site);
    }

    public static void HighVideo(Run run, Site site) => TextColor(Foreground(run) | CrtState.Bright, run, site);

    public static void LowVideo(Run run, Site site) => TextColor(Foreground(run) & ~CrtState.Bright, run, site);

    public static void NormVideo(Run run, Site site)
    {
        State(run).Attribute = CrtState.Normal;
        State(run).Send("\e[0m", null, site);
    }

    public static void CursorOn(Run run, Site site) => State(run).Send("\e[?25h", null, site);

    public static void CursorOff(Run run, Site site) => State(run).Style("\e[?25l", site);

    /// <summary>A terminal cannot hold a tone, so this and <see cref="NoSound"/> are silent.</summary>
    public static void Sound(long hertz)
    {
    }

    public static void NoSound()
    {
    }

    public static char ReadKey(Run run, Site site) => State(run).Keyboard.Read(site);

    public static bool KeyPressed(Run run, Site site) => State(run).Keyboard.HasKey(site);

    // Turbo Pascal counts these from 0, and has the row in the high byte.
    private static ushort Corner(int x, int y) => (ushort)(((y - 1) << 8) | (x - 1));

    private static int Foreground(Run run) => State(run).Attribute & ~BackgroundBits;

    private static CrtState State(Run run) => run.Crt ??= new CrtState(run);
}
