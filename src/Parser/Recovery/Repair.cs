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

    // They only stand between the parts of a construct, so one in the place of another changes none of those parts.
    private static readonly TokenSet Separators = TokenSet.Of(Semicolon, Comma, Colon, Period, DoublePeriod, Then, Do, Of, To);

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
        KnownSlip(tokens) is not null
            || (Kind == Semicolon && (Edit == Edit.Insert ? tokens.StartsLine(Index) : IsPeriodEndingLine(tokens)));

    /// <summary>What the repair adds to <see cref="Nesting.Surplus"/>.</summary>
    public int Balance(TokenList tokens) =>
        Nesting.BalanceOf(Kind) - (Edit == Edit.Insert ? 0 : Nesting.BalanceOf(tokens[Index].Kind));

    /// <summary>
    /// Whether a token was typed twice or misspelt, or a line's <c>;</c> forgotten. No habit is likelier than that.
    /// </summary>
    public bool IsSlipOfTheHand(TokenList tokens) => Cost(tokens) <= 1 && Kind is not (Equal or Becomes);

    /// <summary>Whether people make this slip. Any other repair would drop or invent a part of the meaning.</summary>
    public bool IsLikely(TokenList tokens) => IsWellKnown(tokens) || Edit switch
    {
        Edit.Insert => IsOftenLost(tokens),
        Edit.Delete => IsDoubled(tokens) || IsOftenSpare(tokens),
        _ => IsOftenConfused(tokens),
    };

    /// <summary>How unlikely the slip is.</summary>
    public int Cost(TokenList tokens) => Edit switch
    {
        Edit.Delete when IsDoubled(tokens) => 0,
        _ when IsWellKnown(tokens) => 1,
        Edit.Delete when tokens.IsAny(Index, ", ;") && tokens.IsAny(Index + 1, ") ] : ; then do of") => 1,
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

    public Message? KnownSlip(TokenList tokens) => (Edit, tokens[Index].Kind, Kind) switch
    {
        (Edit.Replace, Equal, Becomes) => ParserMessages.EqualForBecomes,
        (Edit.Replace, Becomes, Equal) => ParserMessages.BecomesForEqual,
        (Edit.Delete, Semicolon, _) when tokens[Index + 1].Kind == Else => ParserMessages.SemicolonBeforeElse,
        (Edit.Replace, Name, _) when Kind.IsWord() && WordLike(tokens, Index) == Kind =>
            ParserMessages.Misspelt(tokens, Index, Kind),
        _ => null,
    };

    /// <summary>A token that is missing between two lines belongs to the first, unless it starts something.</summary>
    public bool EndsLine(TokenList tokens) =>
        Edit == Edit.Insert && Index > 0 && (tokens.StartsLine(Index) || tokens[Index].Kind == EndOfText) && Kind switch
        {
            Name or LeftParenthesis => tokens[Index - 1].Kind.PrecedesOperand() || tokens[Index - 1].Kind == Period,
            _ => !Kind.IsWord() || Kind is Then or Do or Of or Record,
        };

    private bool IsPeriodEndingLine(TokenList tokens) => tokens[Index].Kind == Period && tokens.StartsLine(Index + 1);

    // A lone name would pass for a call, but is more likely an operand.
    private static bool StartsItem(TokenList tokens, int index) => tokens.KindAt(index).IsWord()
        || (index < tokens.Count && tokens.StartsLine(index)) || tokens.IsAny(index + 1, ":= : , = (");

    private bool IsDoubled(TokenList tokens) => Index > 0 && tokens.AreAlike(Index - 1, Index);

    private bool IsOftenLost(TokenList tokens)
    {
        (TokenKind previous, TokenKind next) = (tokens.KindAt(Index - 1), tokens[Index].Kind);
        return Kind switch
        {
            Semicolon => previous is RightParenthesis or End || StartsItem(tokens, Index),
            Period => next == EndOfText || previous == Caret,
            Then or Do or Colon => !next.FollowsStatement(),
            LeftParenthesis => previous == Name && next is Name or Integer or Real or TokenKind.String,
            Uses => tokens.IsAny(Index, "crt math sysutils dos strutils graph"),
            Procedure or Function => tokens.StartsLine(Index) && previous == Semicolon,
            Name => next != LeftParenthesis || previous is Procedure or Function or TokenKind.Program
                || previous.PrecedesStatement(),
            TokenKind.Program => Index == 0,
            If or While or For or Case or Repeat or Begin => previous.PrecedesStatement() || tokens.StartsLine(Index),
            Var or Const or TokenKind.Type => previous is Semicolon or EndOfText,
            _ => true,
        };
    }

    private bool IsOftenSpare(TokenList tokens) => tokens[Index].Kind switch
    {
        Semicolon when tokens.KindAt(Index + 1) == LeftParenthesis => !tokens.StartsLine(Index + 1),
        Semicolon or Comma or Colon or Then or Do or Of or Var or End => true,
        If => tokens.KindAt(Index - 1) == Else && tokens.KindAt(Index + 2) is Becomes or LeftParenthesis,
        Begin => tokens.KindAt(Index - 1) is Of or Record,
        Procedure or Function => tokens.KindAt(Index - 1).PrecedesStatement() || tokens.KindAt(Index - 1).PrecedesOperand(),
        Period => tokens.KindAt(Index + 1) != Integer,
        RightParenthesis => tokens.KindAt(Index + 1) is Then or Do,
        Equal or Becomes => tokens.IsAny(Index - 1, "= := : var const"),
        _ => false,
    };

    private bool IsOftenConfused(TokenList tokens) => (tokens[Index].Kind, Kind) switch
    {
        (_, Semicolon) when !StartsItem(tokens, Index + 1) => false,
        (_, Then or Do) when tokens.KindAt(Index + 1).FollowsStatement() => false,
        (var found, _) when Separators.Has(found) && Separators.Has(Kind) =>
            (Kind != Period || tokens.KindAt(Index + 1) == EndOfText || found == Comma)
                && (Kind != DoublePeriod || found is Period or To),
        (Equal or Becomes, Colon or Of) or (Colon, Becomes or Equal) or (Until, To) => true,
        (RightParenthesis, RightBracket) or (RightBracket, RightParenthesis) => true,
        (LeftParenthesis, LeftBracket) or (LeftBracket, LeftParenthesis) => true,
        (var found, Name) => found.IsWord()
            && tokens.KindAt(Index + 1) is not (Name or LeftParenthesis or >= Vocabulary.FirstWord),
        _ => false,
    };
}
