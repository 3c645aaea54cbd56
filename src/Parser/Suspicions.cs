using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Warnings about valid syntax that seldom means what its writer thinks.</summary>
internal static class Suspicions
{
    // Only so much of the text after a program is looked at.
    private const int LongestEpilogue = 10_000;

    /// <summary>Looks at the statement that starts here, after a <c>then</c>, an <c>else</c> or a <c>do</c>.</summary>
    /// <param name="cursor">The place.</param>
    /// <param name="mayBeEmpty">True where an empty statement is an idiom, as after a <c>while</c> that only waits.</param>
    public static void CheckBody(TokenCursor cursor, bool mayBeEmpty)
    {
        (TokenList tokens, int body) = (cursor.Tokens, cursor.Index);
        if (!cursor.Warns || cursor.Peek(-1) is not (Then or Else or Do))
            return;
        if (cursor.Kind != Begin && ForeignBlocks.BracesToBlock(tokens, body, "begin") is [var open, _] cure
            && (cursor.Kind.FollowsStatement() || (cursor.StartsLine && tokens.Indent(body) <= tokens.Indent(body - 1))))
        {
            cursor.Report(open.Span, ParserMessages.CommentForBlock.WithCure(cure));
        }
        else if (cursor.Kind == Semicolon && (!mayBeEmpty || LooksLikeBody(tokens, body + 1)))
        {
            cursor.Report(body, ParserMessages.EmptyBody(cursor.Peek(-1)).WithCure(TextEdit.Delete(tokens[body].Span)));
        }
    }

    /// <summary>Looks at the case label or the member of a set that was just read: <c>1-5</c> is the number -4.</summary>
    public static void CheckRange(TokenCursor cursor, int first)
    {
        TokenList tokens = cursor.Tokens;
        if (cursor.Warns && cursor.Index == first + 3 && tokens[first + 1].Kind == Minus && cursor.Kind != DoublePeriod
            && tokens[first] is { Kind: Integer } low && tokens[first + 2] is { Kind: Integer } high && low.Value < high.Value)
        {
            Message message = ParserMessages.DifferenceForRange(low.Value, high.Value);
            cursor.Report(tokens.SpanOf(first, first + 2), message.WithCure(new TextEdit(tokens[first + 1].Span, "..")));
        }
    }

    /// <summary>Looks at the text after the program's final period. Notes and data are common there, and draw nothing.</summary>
    public static void CheckEpilogue(TokenList tokens, int period, DiagnosticBag diagnostics)
    {
        if (tokens[period].Kind != Period || tokens.KindAt(period + 1) == EndOfText || tokens.KindAt(period - 1) != End)
            return;

        // It is scanned anew, since the program's scanner may have stopped at something that its dialect lacks.
        int origin = tokens[period].Span.End;
        var text = new SourceText("", tokens.Sources[new TextSpan(origin, LongestEpilogue)].ToString());
        TokenList rest = new Scanner(text, Dialect.Extended, new Findings(Dialect.Extended, capacity: 1)).ScanAll();
        bool isCode = rest.KindAt(0) == Name
            ? rest.KindAt(1) is Becomes or Semicolon || (rest.KindAt(1) == LeftParenthesis && rest.TouchesPrevious(1))
                || ForeignNames.IsStatement(rest.TextOf(0, 0))
            : (First.StatementWords + First.RoutineWords).Has(rest.KindAt(0)) && rest.KindAt(rest.AfterStatement(1)) == Semicolon;
        if (!isCode)
            return;

        Message message = ParserMessages.TextAfterProgram;
        int last = rest.Count - 2;
        bool endsAgain = rest.KindAt(last) == Period && rest.KindAt(last - 1) == End;
        int balance = Nesting.BalanceOf(rest.Slice(0, last + 1));
        var early = new TextEdit(tokens.SpanOf(period - 1, period), tokens.KindAt(period - 2).PrecedesStatement() ? "" : ";");
        if (endsAgain && balance == -1)
            message = message.WithCure(early);
        else if (rest.KindAt(last) == Semicolon && balance == 0 && !First.RoutineWords.Has(rest.KindAt(0)))
            message = message.WithCure(early, TextEdit.Insert(origin + rest[last].Span.End, $"{tokens.NewLine(period)}end."));
        diagnostics.Report(rest[0].Span.Shifted(origin), message);
    }

    private static bool LooksLikeBody(TokenList tokens, int next) => tokens.KindAt(next) == Begin
        || (tokens.KindAt(next) != EndOfText && !tokens.KindAt(next).FollowsStatement()
            && tokens.Indent(next) > tokens.Indent(next - 1));
}
