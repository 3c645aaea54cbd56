using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>A row of a table of mistakes. It is looked for only at a syntax error, so it cannot change a valid program.</summary>
/// <param name="written">The <see cref="Pattern"/> of what people write.</param>
/// <param name="meant">A template of how Pascal says it. A <see cref="TextEdit.Gap"/> is what only the writer knows.</param>
/// <param name="kind">Gives the message its code.</param>
/// <param name="advice">A template of the message, in which <c>$</c> is the text of <paramref name="meant"/>.</param>
internal sealed class Habit(string written, string meant, Func<string, Message> kind, string advice)
{
    // A habit starts at most so many tokens before the error.
    private const int Lookback = 40;

    private readonly Pattern pattern = new(written);

    /// <summary>The items that it occurs in.</summary>
    public ItemKind In { get; init; } = ItemKind.Any;

    /// <summary>The spellings that the token before may have.</summary>
    public string? After { get; init; }

    /// <summary>The spellings that the next token may have.</summary>
    public string? Before { get; init; }

    public Func<Match, bool>? When { get; init; }

    /// <summary>Gives the <c>{X}</c> of the templates.</summary>
    public Func<Match, string>? Compute { get; init; }

    /// <summary>True if no edit says the same in Pascal, so that what is meant only lets the parser read on.</summary>
    public bool HasNoCure { get; init; }

    /// <summary>See <see cref="Rewrite.IsStructural"/>.</summary>
    public bool IsStructural { get; init; }

    public IEnumerable<Rewrite> At(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        if ((In & site.Item) == 0)
            yield break;
        for (int start = Math.Max(tokens.FirstOnLine(Math.Max(0, site.At - 1)), site.At - Lookback); start <= site.At; start++)
        {
            if ((After is null || tokens.IsAny(start - 1, After)) && pattern.MatchAt(site, start) is { } match
                && match.End > start && (Before is null || tokens.IsAny(match.End, Before)) && When?.Invoke(match) != false)
            {
                yield return Undo(match);
            }
        }
    }

    private Rewrite Undo(Match match)
    {
        match.Computed = Compute?.Invoke(match) ?? "";
        TextSpan span = match.Tokens.SpanOf(match.Start, match.End - 1);
        string cure = match.Fill(meant);
        Message message = kind(string.Join(cure.Trim(), advice.Split('$').Select(match.Fill)));
        var splice = new Splice(match.Start, match.End, match.TokensOf(meant));
        return new Rewrite(span, HasNoCure ? message : message.WithCure(new TextEdit(span, cure)), splice)
        {
            IsStructural = IsStructural,
        };
    }
}
