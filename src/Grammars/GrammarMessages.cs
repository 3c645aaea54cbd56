using System.Globalization;
using PascalMinus.Text;

namespace PascalMinus.Grammars;

/// <summary>The catalogue of messages about grammar files and sentences, PM4xxx.</summary>
internal static class GrammarMessages
{
    private const int LongestQuote = 40;
    private const int LongestList = 12;

    private const string Forms = "write each rule like one of:  A = B \"+\" C .    A = B, \"+\", C ;    <A> ::= <B> + <C>    "
        + "A ::= B + C    A -> B + C    a : b '+' c ;";

    public static Message StrayCharacter(char character, string ruleEnd) => Message.Error(4001, character switch
    {
        ';' => $"';' has no meaning here; a rule in this file ends with {ruleEnd}, and a terminal needs quotes",
        ',' =>
            "',' has no meaning here; as a terminal it needs quotes, and ISO EBNF has commas between all symbols",
        ':' or '→' or '<' or '=' =>
            $"'{character}' has no meaning here; all rules must be in the notation of the first, and a terminal needs quotes",
        '*' or '+' or '?' => $"'{character}' has no meaning here; write {{ x }} to repeat, [ x ] for an option, or add quotes",
        > ' ' and <= '~' => $"'{character}' has no meaning here; as a terminal it needs quotes",
        _ => $"the character U+{(int)character:X4} has no meaning here",
    });

    public static Message UnclosedQuote => Message.Error(4002, "this quote is not closed on its line");

    public static Message UnclosedComment(string close) => Message.Error(4003, $"this comment is not closed by '{close}'");

    public static Message UnclosedAction => Message.Error(4003, "this action is not closed by '}'");

    public static Message BlankInTerminal =>
        Message.Error(4004, "a terminal cannot hold a blank or a control character, because blanks separate a sentence's words");

    public static Message Expected(string wanted, string found) => Message.Error(4005, $"expected {wanted}, but found {found}");

    public static Message NoRules => Message.Error(4006, $"the grammar has no rule; {Forms}");

    public static Message UnknownDirective(string name) =>
        Message.Error(4007, $"{Quote(name)} is not a directive; there are %greedy and %start");

    public static Message JoinedTerminals(string word, string parts) =>
        Message.Error(4008, $"{NotATerminal(word).Text}; if it is several, put blanks between them: {parts}");

    public static Message NotATerminal(string word) => Message.Error(4008, $"{Quote(word)} is not a terminal of this grammar");

    public static Message OverLimit(long limit, string unit) =>
        Message.Error(4009, string.Create(CultureInfo.InvariantCulture, $"stopped at the limit of {limit:N0} {unit}"));

    public static Message Conflict(string grammarClass, IEnumerable<Production> rivals, string lookahead) => Message.Error(
        4010,
        $"the grammar is not {grammarClass}: productions {List(rivals.Select(p => $"{p.Number}"), "and")} apply on {lookahead}");

    public static Message LeftRecursive(string grammarClass, GrammarSymbol symbol) =>
        Message.Error(4011, $"the grammar is not {grammarClass}: {Quote(symbol.Name)} is left-recursive");

    public static Message Unexpected(string? word, IEnumerable<string?> expected) =>
        Message.Error(4012, $"expected {List(expected.Select(Describe), "or")}, but found {Describe(word)}");

    public static Message DeadEnd(string? word) =>
        Message.Error(4012, $"the grammar allows nothing here, but found {Describe(word)}");

    public static Message GuessedEncoding =>
        Message.Warning(4013, "the file is not UTF-8, so this word was read as Windows-1252; save the file as UTF-8");

    public static Message UnclearNotation =>
        Message.Error(4014, $"the notation is unclear, as this starts no rule; start a title with '#', and {Forms}");

    public static Message UnclearLine => Message.Error(
        4014,
        "it is unclear what this line is; start an alternative with '|', a comment with '#', and a rule as the first one "
        + "starts, or indent the rest of a long rule");

    public static Message UnclearEllipsis => Message.Error(
        4014, "it is unclear what the dots stand for; write a range of letters or digits as a | ... | z or \"a\" .. \"z\"");

    public static Message Exception => Message.Error(
        4015, "an exception, x - y, is not context-free; list what remains, or quote '-' if it is a terminal");

    public static Message PrecedenceIgnored(string directive) => Message.Warning(
        4016, $"{directive} is ignored, so the conflicts that precedence would settle remain");

    public static Message MarkAsEbnf(string mark) => Guess(
        $"'{mark}' is read as EBNF, like the file's other [ ], {{ }}, ( | ) and suffixes",
        "quote those that are terminals, or add a line %bnf if all are; a line %ebnf confirms this reading");

    public static Message MarkAsTerminal(string mark, bool mayBeEbnf) => Guess(
        $"'{mark}' is read as a terminal",
        mayBeEbnf ? "add a line %ebnf if [ ] and { } are options and repetitions, or %bnf to confirm" : "quote it to confirm");

    public static Message SignAsTerminal(string sign) =>
        Guess($"this '{sign}' is read as a terminal", "quote it to confirm, or start each rule on a new line");

    public static Message SlashAsTerminal =>
        Guess("this '/' is read as a terminal", "quote it to confirm, or write '|' between alternatives");

    public static Message CommentMarkAsTerminal(string mark) =>
        Guess($"this '{mark}' is read as a terminal", "quote it to confirm, or put a comment between /* and */");

    public static Message MarkAsRuleEnd(string mark) =>
        Guess($"'{mark}' ends every rule, so it is not read as a terminal", "quote it if it is one");

    public static Message LeadingBar =>
        Guess("the alternative before this bar is read as empty", "write ε there to confirm, or remove the bar");

    public static Message JoinedSymbols(string symbols) => Guess(
        $"this word is read as the symbols {symbols}, and the others are cut likewise",
        "if that is wrong, quote the terminals of several letters");

    public static Message BracesAsAction =>
        Guess("these braces are skipped as an action of yacc", "write ( x )* for a repetition, or quote a terminal");

    public static string Quote(string text)
    {
        string shown = text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;
        return $"'{string.Concat(shown.Select(character => char.IsControl(character) ? '?' : character))}'";
    }

    private static Message Guess(string reading, string remedy) => Message.Warning(4017, $"{reading}; {remedy}");

    private static string Describe(string? word) => word is null ? "the end of the sentence" : Quote(word);

    private static string List(IEnumerable<string> items, string conjunction)
    {
        List<string> all = [.. items];
        if (all.Count > LongestList)
            all = [.. all.Take(LongestList - 1), $"{all.Count - LongestList + 1} more"];
        return all.Count == 1 ? all[0] : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }
}
