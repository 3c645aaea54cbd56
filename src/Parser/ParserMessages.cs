using System.Globalization;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>All that the parser can say.</summary>
internal static class ParserMessages
{
    private const int LongestQuote = 30;

    public static Message Expected(string expected, TokenList tokens, int found) =>
        Message.Error(1101, $"expected {expected}, but found {Quote(tokens, found)}");

    public static Message Confused(TokenKind meant, TokenList tokens, int found) =>
        Message.Error(1101, $"write {Describe(meant)} in the place of {Quote(tokens, found)}");

    public static Message MissingBegin(TokenList tokens, int head, int line) =>
        Message.Error(1102, $"expected 'begin' after {Quote(tokens, head)}, to match the 'end' on line {line}");

    public static Message MissingBefore(string missing, TokenList tokens, int next) =>
        Message.Error(1102, $"expected {missing} before {Quote(tokens, next)}");

    public static Message MissingAfter(string missing, TokenList tokens, int previous) =>
        Message.Error(1102, $"expected {missing} after {Quote(tokens, previous)}");

    public static Message Superfluous(TokenList tokens, int token) =>
        Message.Error(1103, $"unexpected {Quote(tokens, token)}; remove it");

    public static Message Misspelt(TokenList tokens, int token, TokenKind meant) =>
        Message.Error(1104, $"unexpected {Quote(tokens, token)}; did you mean '{meant.Spelling()}'?");

    public static Message ReservedWord(TokenList tokens, int token) =>
        Message.Error(1105, $"expected a name, but {Quote(tokens, token)} is a reserved word; choose another");

    public static Message EqualForBecomes => Message.Error(1106, "'=' compares; to assign a value, write ':='");

    public static Message BecomesForEqual => Message.Error(1107, "':=' assigns; to compare or to define, write '='");

    public static Message SemicolonBeforeElse =>
        Message.Error(1108, "a ';' before 'else' ends the 'if' statement; remove the ';'");

    public static Message ComparisonsNeedBrackets(TokenList tokens, int logical)
    {
        string word = tokens[logical].Kind.Spelling();
        string cause = tokens.IsAny(logical, word)
            ? $"'{word}' binds more tightly than a comparison;"
            : $"write '{word}' for {Quote(tokens, logical)}, and";
        return Message.Error(1109, $"{cause} put each comparison in brackets, as in (a < b) {word} (c < d)");
    }

    public static Message Unclosed(TokenKind opener, int line, TokenKind closer) =>
        Message.Error(1110, $"the '{opener.Spelling()}' on line {line} has no '{closer.Spelling()}'");

    public static Message Unopened(TokenKind closer, TokenKind opener) =>
        Message.Error(1111, $"this '{closer.Spelling()}' has no '{opener.Spelling()}'");

    public static Message TypeNeedsName =>
        Message.Error(1112, "the type of a parameter or a result must be a name; define it in a 'type' section");

    public static Message NotSupported(string constructs) =>
        Message.Error(1113, $"{constructs} {(constructs == Unsupported.OperatorOverloading ? "is" : "are")} not supported");

    public static Message NestedTooDeeply(int limit) => Message.Error(
        1114, string.Create(CultureInfo.InvariantCulture, $"this is nested too deeply; the limit is {limit:N0} levels"));

    // The tables of habits hold the texts of these.
    public static Message ForeignSign(string advice) => Message.Error(1007, advice);

    public static Message Misspelling(string advice) => Message.Error(1104, advice);

    public static Message Lacking(string advice) => Message.Error(1113, advice);

    public static Message Incomplete(string advice) => Message.Error(1115, advice);

    public static Message ForeignHabit(string advice) => Message.Error(1116, advice);

    public static Message Notation(string advice) => Message.Error(1117, advice);

    public static Message Misplacement(string advice) => Message.Error(1118, advice);

    public static Message MissingBlank(string left, string right) => Misspelling($"a blank is missing; write '{left} {right}'");

    public static Message SplitWord(string word) => Misspelling($"'{word}' is one word");

    public static Message BracesForBlock(string opener) =>
        ForeignHabit($"braces hold a comment in Pascal; write '{opener}' for '{{' and 'end' for '}}'");

    public static Message ColonAfterHead(string word, bool needsBlock) => ForeignHabit(
        (word == "" ? "'else' takes no ':'; remove it" : $"write '{word}' in the place of ':'")
            + (needsBlock ? ", and put the indented statements between 'begin' and 'end'" : ""));

    public static Message DoWhile(string until) => ForeignHabit($"a loop that tests at its end is written 'repeat ... {until}'");

    public static Message ClosingWord(string written, bool lacksBegin) => ForeignHabit(
        $"Pascal has no '{written}'; {(lacksBegin ? "put the statements between 'begin' and 'end'" : "write 'end'")}");

    public static Message ElseIfAfterSemicolon(string written) =>
        ForeignHabit($"Pascal has no '{written}'; write 'else if', with no ';' before it");

    public static Message StatementAmongDeclarations =>
        Misplacement("a statement cannot stand among the declarations; move it after 'begin'");

    public static Message DeclarationAmongStatements(string what, int line) =>
        Misplacement($"a {what} cannot be declared among the statements; move it before the 'begin' on line {line}");

    public static Message VariableAmongStatements(string name, string type) =>
        Misplacement($"a variable cannot be declared among the statements; write 'var {name}: {type};' before 'begin'");

    public static Message MisplacedUses =>
        Misplacement("'uses' comes between the program's heading and its declarations; move it there");

    public static Message ProcedureWithResult => Misplacement("a procedure has no result type; write 'function' for 'procedure'");

    public static Message TextNeedsQuotes(string quoted) => Message.Error(1119, $"text needs quotes; write {quoted}");

    public static Message Apostrophe => Message.Error(1119, "a quote inside a string is written twice, as in 'it''s'");

    public static Message RemarkNeedsBraces =>
        Message.Error(1119, "this is no Pascal; if it is a comment, put it between '{' and '}'");

    public static Message SeveralStatements(string place) =>
        Message.Error(1120, $"only one statement can stand {place}; put these between 'begin' and 'end'");

    public static Message NameStartsWithDigit(string written) =>
        Message.Error(1121, $"'{written}' cannot be a name, because a name starts with a letter");

    public static Message NameInPieces(string written, string joined)
    {
        string other = joined == TextEdit.Gap ? "another" : $"'{joined}'";
        return Message.Error(1121, $"a name is one word of letters and digits; write {other} for '{written}'");
    }

    public static Message CommentForDivision => Message.Warning(
        1190, "'//' starts a comment, so the rest of the line is ignored; to divide, write 'div' for whole numbers, or '/'");

    public static Message EmptyBody(TokenKind word) => Message.Warning(
        1191, $"this ';' ends the statement, so what follows does not depend on '{word.Spelling()}'; remove the ';'");

    public static Message CommentForBlock =>
        Message.Warning(1192, "braces hold a comment, so these statements never run; for a block write 'begin' and 'end'");

    public static Message TextAfterProgram =>
        Message.Warning(1193, "the program ends at 'end.', so this never runs; move it before that 'end'");

    public static Message DifferenceForRange(int low, int high) => Message.Warning(
        1194, string.Create(CultureInfo.InvariantCulture, $"this is the number {low - high}; for a range write '{low}..{high}'"));

    /// <summary>A kind of token, as something that was expected.</summary>
    public static string Describe(TokenKind kind) => kind switch
    {
        TokenKind.EndOfText => "the end of the text",
        TokenKind.Name => "a name",
        _ => $"'{kind.Spelling()}'",
    };

    private static string Quote(TokenList tokens, int index)
    {
        Token token = tokens[index];
        return token switch
        {
            { Kind: TokenKind.String } => "a string",
            { Kind: TokenKind.Unknown } => "a stray character",
            { Kind: TokenKind.Integer, Length: 0 } => "a value",
            { Length: 0 } => Describe(token.Kind),
            { Length: > LongestQuote } => $"'{tokens.Sources[token.Span][..LongestQuote]}...'",
            _ => $"'{tokens.Spelling(token)}'",
        };
    }
}
