using PascalMinus.Lexer;

namespace PascalMinus.Parser;

/// <summary>A syntax error and its surroundings.</summary>
/// <param name="Tokens">The tokens, with the repairs so far.</param>
/// <param name="Error">How the reading that met the error ended.</param>
/// <param name="Dialect">The dialect in force.</param>
/// <param name="Surplus">The <see cref="Nesting.Surplus"/> of the whole text.</param>
internal sealed record ErrorSite(TokenList Tokens, ReadingEnd Error, Dialect Dialect, int Surplus)
{
    /// <summary>The token that does not fit.</summary>
    public int At => Error.LastToken;

    public ItemKind Item => Error.Item;

    public bool IsInFunction => Error.Routine >= 0 && Tokens.KindAt(Error.Routine) == TokenKind.Function;

    private HashSet<int> EarlierNames => field ??=
    [
        .. Tokens.Slice(0, Error.ItemStart).Where(token => token is { Kind: TokenKind.Name, Value: >= 0 })
            .Select(name => name.Value),
    ];

    /// <summary>The mistakes that may have caused the error, the likeliest first. The parser has yet to confirm them.</summary>
    public IEnumerable<Rewrite> Suspects() =>
    [
        .. BadNames.At(this), .. Prose.At(this), .. Misplaced.At(this),
        .. DeclarationHabits.All.Concat(StatementHabits.All).Concat(ExpressionHabits.All).SelectMany(habit => habit.At(this)),
        .. ForeignBlocks.At(this), .. MissingBlocks.At(this), .. Spacing.At(this),
    ];

    /// <summary>Whether a token is a name that stands before the faulty item too, and so is probably declared.</summary>
    public bool IsFamiliar(int index) => Tokens.KindAt(index) == TokenKind.Name && EarlierNames.Contains(Tokens[index].Value);

    public bool IsFamiliar(string name) => EarlierNames.Contains(Tokens.FindName(name));

    /// <summary>Tokens that the source does not have, to stand before one that it has.</summary>
    public Token[] Invent(string text, int before) => Splice.Invent(Tokens, text, Tokens[before].Start);
}
