namespace PascalMinus.Parser;

/// <summary>
/// Makes a reading silent and short: it stops at the first new error or at a horizon, and it leaps over the statements
/// and declarations that an earlier probe has read. So the cost of trying a repair does not grow with the program.
/// </summary>
internal sealed class Probe
{
    // From the first token of a list to the start of its last item that no repair can touch.
    private readonly Dictionary<int, int> shortcuts = [];

    /// <summary>Errors up to the token with this index are old ones, and are left to the follow sets.</summary>
    public int Tolerated { get; set; } = -1;

    /// <summary>The place (see <see cref="Places.PlaceOf"/>) beyond which a reading has shown its worth.</summary>
    public int Horizon { get; set; } = int.MaxValue;

    /// <summary>The index of the last token that will never change, nor be read in another way.</summary>
    public int Settled { get; set; } = int.MinValue;

    /// <summary>The number of tokens that all readings together have passed.</summary>
    public long Work { get; set; }

    /// <summary>Forgets the leaps, since tokens that were settled have changed after all.</summary>
    public void Unsettle()
    {
        shortcuts.Clear();
        Settled = int.MinValue;
    }

    /// <summary>Where to go on, when an item of a list starts at a token.</summary>
    public int Leap(int list, int item)
    {
        if (item > Settled)
            return item;
        int target = Math.Max(item, shortcuts.GetValueOrDefault(list));
        shortcuts[list] = target;
        Work -= target - item;
        return target;
    }
}
