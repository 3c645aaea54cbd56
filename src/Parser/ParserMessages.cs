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

    public static Message MissingBefore(string missing, TokenList tokens, int next) =>
        Message.Error(1102, $"expected {missing} before {Quote(tokens, next)}");

    public static Message MissingAfter(string missing, TokenList tokens, int previous) =>
        Message.Error(1102, $"expected {missing} after {Quote(tokens, previous)}");

    public static Message Superfluous(TokenList tokens, int token) => Message.Error(1103, $"unexpected {Quote(tokens, token)}");

    public static Message Misspelt(TokenList tokens, int token, TokenKind meant) =>
        Message.Error(1104, $"unexpected {Quote(tokens, token)}; did you mean '{meant.Spelling()}'?");

    public static Message ReservedWord(TokenList tokens, int token) =>
        Message.Error(1105, $"expected a name, but {Quote(tokens, token)} is a reserved word");

    public static Message EqualForBecomes => Message.Error(1106, "'=' compares; to assign a value, write ':='");

    public static Message BecomesForEqual => Message.Error(1107, "':=' assigns; to compare or to define, write '='");

    public static Message SemicolonBeforeElse =>
        Message.Error(1108, "a ';' before 'else' ends the 'if' statement; remove the ';'");

    public static Message ComparisonsNeedBrackets(TokenKind logical) => Message.Error(
        1109,
        $"'{logical.Spelling()}' binds more tightly than a comparison; "
            + $"put each comparison in brackets, as in (a < b) {logical.Spelling()} (c < d)");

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

    public static Message CommentForDivision => Message.Warning(
        1190, "'//' starts a comment, so the rest of the line is ignored; to divide, write 'div' for whole numbers, or '/'");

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
            { Length: 0 } => Describe(token.Kind),
            { Length: > LongestQuote } => $"'{tokens.Sources[token.Span][..LongestQuote]}...'",
            _ => $"'{tokens.Spelling(token)}'",
        };
    }
}
