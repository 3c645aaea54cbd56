namespace PascalMinus.Automata.Construction;

/// <summary>
/// Numbers the windows: the strings from NH on that a machine has already looked at. LH cannot go back, so a flowchart
/// remembers a window by having separate nodes for it.
/// </summary>
internal sealed class LookAheadWindows
{
    public const int Empty = 0;

    private readonly Numbering<int[]> windows = new(ByContents.Comparer);

    public LookAheadWindows() => windows.Number([]);

    public int[] this[int window] => windows[window];

    public int Append(int window, int symbol) => windows.Number([.. windows[window], symbol]);

    public int WithoutFirst(int window) => windows.Number(windows[window][1..]);
}
