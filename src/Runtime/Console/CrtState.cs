using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>What <c>crt</c> has done to the terminal, which is undone when the run ends or Ctrl-C ends the process.</summary>
internal sealed class CrtState(Run run)
{
    public const int LightGray = 7;

    private PosixSignalRegistration? onInterrupt;

    public bool HasScreen { get; } = run.Settings is { AllowConsole: true, Output: null } && StandardStreams.OutputIsTerminal;

    public Keyboard Keyboard { get; } = new(run);

    public long Color { get; set; } = LightGray;

    // What the user types moves the cursor too, so a terminal is asked.
    public Cursor Cursor => HasScreen && Keyboard.IsReal ? AskTerminal() : run.StandardOutput.Cursor;

    public void Send(string code, Cursor? movesTo, Site site)
    {
        Cursor cursor = movesTo ?? run.StandardOutput.Cursor;
        if (HasScreen)
            run.StandardOutput.Write(code, site);
        run.StandardOutput.Cursor = cursor;
    }

    /// <summary>Sends a code whose effect would outlast the program.</summary>
    public void Style(string code, Site site)
    {
        if (HasScreen)
            onInterrupt ??= PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => ResetTerminal());
        Send(code, null, site);
    }

    public void Restore()
    {
        if (onInterrupt is null)
            return;
        onInterrupt.Dispose();
        onInterrupt = null;
        ResetTerminal();
    }

    private static Cursor AskTerminal()
    {
        (int left, int top) = Console.GetCursorPosition();
        return new Cursor(left, top);
    }

    private static void ResetTerminal()
    {
        try
        {
            StandardStreams.OpenOutput().Write("\e[0m\e[?25h");
        }
        catch (IOException)
        {
            // A terminal that has gone needs no resetting.
        }
    }
}
