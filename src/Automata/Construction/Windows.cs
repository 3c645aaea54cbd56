namespace PascalMinus.Automata.Construction;

/// <summary>Numbers the strings that a machine has seen ahead and remembers in its place in the flowchart.</summary>
internal sealed class Windows
{
    public const int Empty = 0;

    private readonly Numbering<int[]> windows = new(ByContents.Comparer);

    public Windows() => windows.Number([]);

    public int[] this[int window] => windows[window];

    public int Append(int window, int symbol) => windows.Number([.. windows[window], symbol]);

    public int WithoutFirst(int window) => windows.Number(windows[window][1..]);
}
