namespace PascalMinus.Runtime;

/// <summary>The unit <c>crt</c>, apart from <see cref="Control.Delay"/>. Only a terminal is sent escape codes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Crt
{
    private const int Bright = 8;
    private const int Blink = 128;
    private const int RedirectedRows = 25;

    public static void ClrScr(Run run, Site site) => State(run).Send("\e[2J\e[H", default(Cursor), site);

    public static void ClrEol(Run run, Site site) => State(run).Send("\e[K", null, site);

    public static void GotoXY(long x, long y, Run run, Site site)
    {
        if (x is >= 1 and <= byte.MaxValue && y is >= 1 and <= byte.MaxValue)
            State(run).Send($"\e[{y};{x}H", new Cursor(x - 1, y - 1), site);
    }

    public static int WhereX(Run run) => (int)Math.Min(State(run).Cursor.Column + 1, byte.MaxValue);

    public static int WhereY(Run run) =>
        (int)Math.Min(State(run).Cursor.Row + 1, State(run).HasScreen ? byte.MaxValue : RedirectedRows);

    public static void TextColor(long color, Run run, Site site)
    {
        State(run).Color = color;
        State(run).Style($"\e[{((color & Blink) != 0 ? 5 : 25)};{((color & Bright) != 0 ? 90 : 30) + Ansi(color)}m", site);
    }

    public static void TextBackground(long color, Run run, Site site) => State(run).Style($"\e[{40 + Ansi(color)}m", site);

    public static void HighVideo(Run run, Site site) => TextColor(State(run).Color | Bright, run, site);

    public static void LowVideo(Run run, Site site) => TextColor(State(run).Color & ~Bright, run, site);

    public static void NormVideo(Run run, Site site)
    {
        State(run).Color = CrtState.LightGray;
        State(run).Send("\e[0m", null, site);
    }

    public static void CursorOn(Run run, Site site) => State(run).Send("\e[?25h", null, site);

    public static void CursorOff(Run run, Site site) => State(run).Style("\e[?25l", site);

    public static char ReadKey(Run run, Site site) => State(run).Keyboard.Read(site);

    public static bool KeyPressed(Run run, Site site) => State(run).Keyboard.HasKey(site);

    private static CrtState State(Run run) => run.Crt ??= new CrtState(run);

    // The PC has blue in the lowest bit and red in the third; terminals have them the other way round.
    private static long Ansi(long color) => ((color & 1) << 2) | (color & 2) | ((color & 4) >> 2);
}
