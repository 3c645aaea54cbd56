namespace PascalMinus.Lexer;

/// <summary>
/// The state of the switches, such as <c>{$R+}</c>, at every position. A switch is known by its capital letter.
/// </summary>
internal sealed class Switches
{
    public const char IoChecks = 'I';
    public const char OverflowChecks = 'Q';
    public const char RangeChecks = 'R';
    public const char LongStrings = 'H';

    // In the order of the positions. Each state holds from its position up to the next one.
    private readonly List<int> positions = [];
    private readonly List<State> states = [];
    private readonly List<State> pushed = [];
    private State current = new(0, 0);

    /// <summary>The letter for a long spelling in lower case, if it is one.</summary>
    public static char? LetterOf(string word) => word switch
    {
        "iochecks" => IoChecks,
        "overflowchecks" => OverflowChecks,
        "rangechecks" => RangeChecks,
        "longstrings" => LongStrings,
        "assertions" => 'C',
        "booleval" => 'B',
        _ => null,
    };

    /// <summary>What the last directive before a position said, or null if none has named the switch.</summary>
    public bool? At(char letter, int position)
    {
        int found = positions.BinarySearch(position);
        int index = found >= 0 ? found : ~found - 1;
        return index < 0 ? null : states[index].Of(letter);
    }

    /// <summary>The state where the scanner stands.</summary>
    public bool? Now(char letter) => current.Of(letter);

    public void Set(char letter, bool isOn, int position)
    {
        int bit = Bit(letter);
        current = new State(current.Named | bit, isOn ? current.On | bit : current.On & ~bit);
        HoldFrom(position);
    }

    public void Push() => pushed.Add(current);

    public void Pop(int position)
    {
        if (pushed.Count == 0)
            return;
        current = pushed[^1];
        pushed.RemoveAt(pushed.Count - 1);
        HoldFrom(position);
    }

    /// <summary>Notes that the present state holds from a position on, also when the scanner goes to another file.</summary>
    public void HoldFrom(int position)
    {
        int found = positions.BinarySearch(position);
        if (found >= 0)
        {
            states[found] = current;
            return;
        }
        positions.Insert(~found, position);
        states.Insert(~found, current);
    }

    private static int Bit(char letter) => 1 << (letter - 'A');

    private sealed record State(int Named, int On)
    {
        public bool? Of(char letter) => (Named & Bit(letter)) == 0 ? null : (On & Bit(letter)) != 0;
    }
}
