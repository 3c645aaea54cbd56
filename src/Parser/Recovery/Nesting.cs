using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// Pairs <c>begin</c>, <c>case</c> and <c>record</c> with <c>end</c>, and <c>repeat</c> with <c>until</c>.
/// By the grammar, the word left open is always an outer one, since each <c>end</c> closes the nearest.
/// The indentation tells which one the writer forgot.
/// </summary>
internal sealed class Nesting
{
    // Each error looks back over at most so many tokens, however long the routine is.
    private const int Lookback = 20_000;

    private readonly TokenList tokens;
    private readonly Stack<int> open = new();
    private int outdentedOpener = -1;

    private Nesting(TokenList tokens, int start, int end)
    {
        this.tokens = tokens;
        int indent = 0;
        Stack<int> indents = new();
        for (int index = start; index < end; index++)
        {
            TokenKind kind = tokens[index].Kind;
            bool startsLine = tokens.StartsLine(index);
            indent = startsLine ? tokens.Indent(index) : indent;
            if (kind == Case && Innermost == Record)
                continue;

            Surplus += BalanceOf(kind);
            if (BalanceOf(kind) > 0)
            {
                open.Push(index);
                indents.Push(indent);
            }
            else if (open.Count > 0 && kind == CloserOf(Innermost))
            {
                Close(index, isOutdented: indents.Pop() > indent && startsLine);
            }
        }
    }

    /// <summary>How many more openers than closers there are.</summary>
    public int Surplus { get; }

    /// <summary>The first closer that stands further left than its opener, and so probably belongs to an outer one.</summary>
    public int? OutdentedCloser { get; private set; }

    private TokenKind Innermost => open.Count > 0 ? tokens[open.Peek()].Kind : EndOfText;

    public static Nesting OfAll(TokenList tokens) => new(tokens, 0, tokens.Count);

    /// <summary>The nesting from the last heading of a routine up to a token.</summary>
    public static Nesting Before(TokenList tokens, int end)
    {
        int start = end;
        while (start > Math.Max(0, end - Lookback) && !First.RoutineWords.Has(tokens[start - 1].Kind))
            start--;
        return new Nesting(tokens, start, end);
    }

    /// <summary>What a token adds to <see cref="Surplus"/>.</summary>
    public static int BalanceOf(TokenKind kind) => kind is Begin or Case or Record or Repeat ? 1 : kind is End or Until ? -1 : 0;

    public static int BalanceOf(Token[] tokens) => tokens.Sum(token => BalanceOf(token.Kind));

    public static TokenKind CloserOf(TokenKind opener) => opener == Repeat ? Until : End;

    /// <summary>The message about the word that was left open, or null if none is.</summary>
    public Message? Unclosed()
    {
        if (open.Count == 0)
            return null;
        TokenKind closer = CloserOf(Innermost);
        bool blamesInner = outdentedOpener > open.Peek() && CloserOf(tokens[outdentedOpener].Kind) == closer;
        Token culprit = tokens[blamesInner ? outdentedOpener : open.Peek()];
        return ParserMessages.Unclosed(culprit.Kind, tokens.Sources.Locate(culprit.Start).Line, closer);
    }

    private void Close(int closer, bool isOutdented)
    {
        int opener = open.Pop();
        if (open.Count == 0)
            (outdentedOpener, OutdentedCloser) = (-1, null);
        else if (isOutdented && OutdentedCloser is null)
            (outdentedOpener, OutdentedCloser) = (opener, closer);
    }
}
