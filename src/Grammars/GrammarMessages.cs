using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Grammars;

/// <summary>The catalogue of messages about grammar files and sentences, PM4xxx.</summary>
internal static class GrammarMessages
{
    private const int LongestQuote = 40;
    private const int LongestList = 12;

    public static Message StrayCharacter(char character) => Message.Error(4001, character switch
    {
        ';' => "';' has no meaning here; a rule ends with '.', and a terminal needs quotes",
        ':' or '→' => $"'{character}' has no meaning here; a rule is written Name = ... . and a terminal needs quotes",
        '*' or '+' or '?' => $"'{character}' has no meaning here; write {{ x }} to repeat, [ x ] for an option, or add quotes",
        '“' or '”' or '„' or '‘' or '’' => $"{character} is a typographic quote; write \" instead",
        > ' ' and <= '~' => $"'{character}' has no meaning here; as a terminal it needs quotes",
        _ => $"the character U+{(int)character:X4} has no meaning here",
    });

    public static Message UnclosedQuote => Message.Error(4002, "this quote is not closed on its line");

    public static Message UnclosedComment => Message.Error(4003, "this comment is not closed by '*)'");

    public static Message BlankInTerminal =>
        Message.Error(4004, "a terminal cannot hold a blank or a control character, because blanks separate a sentence's words");

    public static Message Expected(string wanted, string found) => Message.Error(4005, $"expected {wanted}, but found {found}");

    public static Message NoRules => Message.Error(4006, "the grammar has no rule; a rule is written Name = ... .");

    public static Message UnknownDirective(string name) =>
        Message.Error(4007, $"{Quote(name)} is not a directive; the only one is %greedy");

    public static Message NotATerminal(string word) => Message.Error(4008, $"{Quote(word)} is not a terminal of this grammar");

    public static Message OverLimit(long limit, string unit) =>
        Message.Error(4009, string.Create(CultureInfo.InvariantCulture, $"stopped at the limit of {limit:N0} {unit}"));

    public static Message Conflict(IEnumerable<Production> rivals, string lookahead) => Message.Error(
        4010,
        $"the grammar is not semi-LL(2): productions {List(rivals.Select(p => $"{p.Number}"), "and")} apply on {lookahead}");

    public static Message LeftRecursive(GrammarSymbol symbol) =>
        Message.Error(4011, $"the grammar is not semi-LL(2): {Quote(symbol.Name)} is left-recursive");

    public static Message Unexpected(string? word, IEnumerable<string?> expected) =>
        Message.Error(4012, $"expected {List(expected.Select(Describe), "or")}, but found {Describe(word)}");

    public static Message DeadEnd(string? word) =>
        Message.Error(4012, $"the grammar allows nothing here, but found {Describe(word)}");

    public static Message GuessedEncoding =>
        Message.Warning(4013, "the file is not UTF-8, so this word was read as Windows-1252; save the file as UTF-8");

    public static string Quote(string text)
    {
        string shown = text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;
        return $"'{string.Concat(shown.Select(character => char.IsControl(character) ? '?' : character))}'";
    }

    private static string Describe(string? word) => word is null ? "the end of the sentence" : Quote(word);

    private static string List(IEnumerable<string> items, string conjunction)
    {
        List<string> all = [.. items];
        if (all.Count > LongestList)
            all = [.. all.Take(LongestList - 1), $"{all.Count - LongestList + 1} more"];
        return all.Count == 1 ? all[0] : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }
}
