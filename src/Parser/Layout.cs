using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>How the tokens are spelled and laid out in lines. Only messages depend on this, never the meaning.</summary>
internal static class Layout
{
    // A line counts as ending after so many tokens, so that a text of one line costs no more than another.
    private const int LongestLine = 200;

    public static TokenKind KindAt(this TokenList tokens, int index) =>
        (uint)index < (uint)tokens.Count ? tokens[index].Kind : EndOfText;

    /// <summary>Whether a token is spelled as one of some words or symbols, which blanks separate.</summary>
    public static bool IsAny(this TokenList tokens, int index, string spellings)
    {
        if (tokens.KindAt(index) == EndOfText)
            return false;
        Token token = tokens[index];
        ReadOnlySpan<char> text = token is { Length: 0, Kind: >= Plus } ? token.Kind.Spelling() : tokens.Sources[token.Span];
        foreach (Range spelling in spellings.AsSpan().Split(' '))
        {
            if (text.Equals(spellings.AsSpan(spelling), StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    public static bool AreAlike(this TokenList tokens, int a, int b) => tokens[a].Kind == tokens[b].Kind
        && tokens.Sources[tokens[a].Span].Equals(tokens.Sources[tokens[b].Span], StringComparison.OrdinalIgnoreCase);

    public static string TextOf(this TokenList tokens, int first, int last) =>
        tokens.Sources[tokens.SpanOf(first, last)].ToString();

    /// <summary>The blanks and comments before a token that is not the first.</summary>
    public static TextSpan GapBefore(this TokenList tokens, int index) =>
        new(tokens[index - 1].Span.End, Math.Max(0, tokens[index].Start - tokens[index - 1].Span.End));

    public static bool TouchesPrevious(this TokenList tokens, int index) =>
        index > 0 && tokens[index - 1].Span.End == tokens[index].Start;

    public static int FirstOnLine(this TokenList tokens, int index)
    {
        int first = index;
        while (index - first < LongestLine && !tokens.StartsLine(first))
            first--;
        return first;
    }

    public static int LastOnLine(this TokenList tokens, int index)
    {
        int last = index;
        while (last - index < LongestLine && tokens.KindAt(last + 1) != EndOfText && !tokens.StartsLine(last + 1))
            last++;
        return last;
    }

    /// <summary>The blanks at the start of a token's line.</summary>
    public static ReadOnlySpan<char> Margin(this TokenList tokens, int index)
    {
        (SourceText source, int number, _) = tokens.Sources.Locate(tokens[index].Start);
        ReadOnlySpan<char> line = source.Line(number);
        return line[..^line.TrimStart().Length];
    }

    /// <summary>The width of the <see cref="Margin"/>.</summary>
    public static int Indent(this TokenList tokens, int index)
    {
        const int TabWidth = 8;
        int width = 0;
        foreach (char c in tokens.Margin(index))
            width += c == '\t' ? TabWidth - (width % TabWidth) : 1;
        return width;
    }

    /// <summary>A line end as a token's file has them.</summary>
    public static string NewLine(this TokenList tokens, int index) =>
        tokens.Sources.FileAt(tokens[index].Start).Source.Text.Contains('\r') ? "\r\n" : "\n";

    public static bool EndsOperand(this TokenKind kind) =>
        kind is Name or Integer or Real or TokenKind.String or Nil or RightParenthesis or RightBracket or Caret;

    public static bool PrecedesOperand(this TokenKind kind) =>
        kind is Becomes or If or While or Until or Case or To or Downto or Not or LeftBracket || Operators.All.Has(kind);

    public static bool PrecedesStatement(this TokenKind kind) =>
        kind is Semicolon or Begin or Then or Else or Do or Repeat or Otherwise or Colon or Initialization or Finalization;

    public static bool FollowsStatement(this TokenKind kind) =>
        kind is Semicolon or End or Else or Until or Otherwise or Finalization;

    /// <summary>What a token adds to the number of open brackets.</summary>
    public static int BracketBalance(this TokenKind kind) =>
        kind is LeftParenthesis or LeftBracket ? 1 : kind is RightParenthesis or RightBracket ? -1 : 0;
}
