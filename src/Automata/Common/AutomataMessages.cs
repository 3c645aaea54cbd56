using PascalMinus.Text;

namespace PascalMinus.Automata;

/// <summary>What can be wrong with a flowchart file or an analysis grammar.</summary>
internal static class AutomataMessages
{
    public const string EndOfFile = "the end of the file";
    public const string EndOfLine = "the end of the line";

    private const int MaxQuoted = 60;

    public static Message Expected(string wanted, string found) => Message.Error(5001, $"expected {wanted}, but found {found}");

    public static Message DefinedTwice(string name) => Message.Error(5002, $"{Quote(name)} is defined twice");

    public static Message NotInAlphabet(string symbol) => Message.Error(5003, $"{Quote(symbol)} is not in the alphabet");

    public static Message ReservedSymbol(string symbol) => Message.Error(
        5004, $"{Quote(symbol)} cannot be an input symbol; blanks part the symbols, and '$', 'else' and '->' are reserved");

    public static Message NoNodes => Message.Error(5005, "the flowchart has no nodes");

    public static Message NoSuchNode(string label) => Message.Error(5006, $"no node has the label {Quote(label)}");

    public static Message SecondArm(string symbol) => Message.Error(5007, $"this branch already has an arm for {Quote(symbol)}");

    public static Message MisplacedTop(string label) =>
        Message.Error(5008, $"{Quote(label)} is a TOP, which may come only directly after a STACK");

    public static Message NoRule(string name) => Message.Error(5101, $"'{name}' has no rule");

    public static Message ValueWithoutType(string name) => Message.Error(5102, $"'{name}' has no type, so P must be 'none'");

    public static Message TypeWithoutValue(string name) => Message.Error(5103, $"'{name}' has a type, so P cannot be 'none'");

    public static Message NoFirstValue => Message.Error(5104, "'first' needs the first value passed to be a nonterminal's");

    public static Message Unused(string name) => Message.Error(5105, $"'{name}' cannot be reached from the first rule");

    public static Message Endless(string name) => Message.Error(5106, $"'{name}' derives no finite input");

    public static Message Conflict(int k, string path, string ahead, string first, string second) =>
        Message.Error(5107, $"the grammar is not LR({k}): after '{path}', with '{ahead}' ahead, it can {first} or {second}");

    /// <summary>A word of the file, cut short and without the control characters that could drive a terminal.</summary>
    public static string Quote(string word)
    {
        string shown = string.Concat(word.Take(MaxQuoted).Select(c => char.IsControl(c) ? '?' : c));
        return $"'{shown}{(word.Length > MaxQuoted ? "..." : "")}'";
    }
}
