using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

internal enum Edit
{
    Insert,
    Delete,
    Replace,
}

/// <summary>A change of one token, and the slip that it undoes. All methods take the tokens before the change.</summary>
/// <param name="Edit">What is done.</param>
/// <param name="Index">The token that is deleted or replaced, or before which one is inserted.</param>
/// <param name="Kind">The new token.</param>
internal readonly record struct Repair(Edit Edit, int Index, TokenKind Kind)
{
    /// <summary>The number of the name that stands for whichever is missing.</summary>
    public const int MissingName = -1;

    /// <summary>The tokens worth putting in, the likeliest first. <c>*</c> stands for any operator.</summary>
    public static ReadOnlySpan<TokenKind> Kinds =>
    [
        Semicolon, Comma, RightParenthesis, RightBracket, Then, Do, Of, Becomes, Colon, Name, Star, Equal, DoublePeriod, To,
        LeftParenthesis, LeftBracket, Period, End, Until, If, While, For, Case, Var, Const, TokenKind.Type, Uses, Procedure,
        Function, TokenKind.Program, TokenKind.Array, Begin, Record, Repeat,
    ];

    /// <summary>The reserved word that a name may be a misspelling of, or else <see cref="Name"/>.</summary>
    public static TokenKind WordLike(TokenList tokens, int index)
    {
        if (tokens[index].Kind != Name)
            return Name;

        // In "2 ord(c)" an operator is missing, and not a misspelt "or".
        bool isCall = tokens[index + 1].Kind == LeftParenthesis && tokens[index + 1].Start == tokens[index].Span.End;
        List<string> words = [];
        for (TokenKind word = Vocabulary.FirstWord; word <= Vocabulary.LastWord; word++)
        {
            if (!isCall || !Operators.All.Has(word))
                words.Add(word.Spelling());
        }
        return Spelling.Closest(tokens.Spelling(tokens[index]), words) is { } closest
            ? Vocabulary.Classify(closest, Dialect.Extended)
            : Name;
    }

    /// <summary>Whether the result can be checked for types. An operator is always a guess, as any would parse.</summary>
    public bool IsCertain(TokenList tokens) => IsWellKnown(tokens) && !Operators.All.Has(Kind);

    /// <summary>Whether people often make this very slip.</summary>
    public bool IsWellKnown(TokenList tokens) =>
        KnownSlip(tokens) is not null || (Edit == Edit.Insert && Kind == Semicolon && tokens.StartsLine(Index));

    /// <summary>What the repair adds to <see cref="Nesting.Surplus"/>.</summary>
    public int Balance(TokenList tokens) =>
        Nesting.BalanceOf(Kind) - (Edit == Edit.Insert ? 0 : Nesting.BalanceOf(tokens[Index].Kind));

    /// <summary>How unlikely the slip is.</summary>
    public int Cost(TokenList tokens) => Edit switch
    {
        Edit.Delete when Index > 0 && tokens.Spelling(tokens[Index - 1]) == tokens.Spelling(tokens[Index]) => 0,
        _ when IsWellKnown(tokens) => 1,
        Edit.Insert when Kind == Period && tokens[Index].Kind != EndOfText => 6,
        Edit.Insert when Kind is not (Begin or Record or Repeat) => 2,
        Edit.Replace when Kind == Name && Index > 0 && tokens[Index - 1].Kind == LeftParenthesis => 2,
        Edit.Delete => 3,
        Edit.Insert => 4,
        _ => 5,
    };

    public Token NewToken(TokenList tokens)
    {
        if (Edit == Edit.Replace)
            return new Token(Kind, tokens[Index].Start, tokens[Index].Length, MissingName);
        return new Token(Kind, EndsLine(tokens) ? tokens[Index - 1].Span.End : tokens[Index].Start, 0, MissingName);
    }

    public TextSpan Place(TokenList tokens) =>
        EndsLine(tokens) ? new TextSpan(tokens[Index - 1].Span.End, 0) : tokens[Index].Span;

    public Message Explain(TokenList tokens) => KnownSlip(tokens) ?? (Edit, tokens[Index].Kind, Kind) switch
    {
        (Edit.Insert, _, End or Until) when Nesting.Before(tokens, Index).Unclosed() is { } unclosed => unclosed,
        (Edit.Insert, Until, Repeat) or (Edit.Delete, Until, _) => ParserMessages.Unopened(Until, Repeat),
        (Edit.Delete, End, _) => ParserMessages.Unopened(End, Begin),
        (Edit.Delete, Else, _) or (Edit.Replace, Else, Semicolon) => ParserMessages.Unopened(Else, If),
        (Edit.Delete, _, _) => ParserMessages.Superfluous(tokens, Index),
        (Edit.Insert, _, _) when EndsLine(tokens) => ParserMessages.MissingAfter(Wanted(tokens), tokens, Index - 1),
        (Edit.Insert, _, _) => ParserMessages.MissingBefore(Wanted(tokens), tokens, Index),
        (_, var found, Name) when found.IsWord() => ParserMessages.ReservedWord(tokens, Index),
        _ => ParserMessages.Expected(Wanted(tokens), tokens, Index),
    };

    private Message? KnownSlip(TokenList tokens) => (Edit, tokens[Index].Kind, Kind) switch
    {
        (Edit.Replace, Equal, Becomes) => ParserMessages.EqualForBecomes,
        (Edit.Replace, Becomes, Equal) => ParserMessages.BecomesForEqual,
        (Edit.Delete, Semicolon, _) when tokens[Index + 1].Kind == Else => ParserMessages.SemicolonBeforeElse,
        (Edit.Replace, Name, _) when Kind.IsWord() && WordLike(tokens, Index) == Kind =>
            ParserMessages.Misspelt(tokens, Index, Kind),
        _ => null,
    };

    private string Wanted(TokenList tokens) => Kind switch
    {
        Star => "an operator",
        Name when Index > 0 && PrecedesOperand(tokens[Index - 1].Kind) => "an expression",
        _ => ParserMessages.Describe(Kind),
    };

    private static bool PrecedesOperand(TokenKind kind) =>
        kind is Becomes or If or While or Until or Case or To or Downto or Not or LeftBracket
        || (Operators.All.Has(kind) && kind != Equal);

    // A token that is missing between two lines belongs to the first, unless it starts a statement or a declaration.
    private bool EndsLine(TokenList tokens) =>
        Edit == Edit.Insert && Index > 0 && (tokens.StartsLine(Index) || tokens[Index].Kind == EndOfText) && Kind switch
        {
            Name or LeftParenthesis => PrecedesOperand(tokens[Index - 1].Kind) || tokens[Index - 1].Kind is Equal or Period,
            _ => !Kind.IsWord() || Kind is Then or Do or Of or Record,
        };
}
