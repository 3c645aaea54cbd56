using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// A <c>begin</c>, an <c>end</c> or both are missing. The grammar would take them in many places, each with another meaning,
/// so the indentation says which.
/// </summary>
internal static class MissingBlocks
{
    private const int Lookback = 5000;

    public static IEnumerable<Rewrite> At(ErrorSite site)
    {
        Rewrite?[] found = [BeforeElse(site), InArm(site), site.Surplus == 0 ? null : Unbalanced(site)];
        return found.OfType<Rewrite>().Select(rewrite => rewrite with { IsStructural = true });
    }

    // if a then p; q; else r
    private static Rewrite? BeforeElse(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        if (tokens.KindAt(site.At) != Else)
            return null;
        int[] thens = [.. Earlier(tokens, site.At).Where(index => tokens[index].Kind == Then)];
        int then = thens.FirstOrDefault(index => tokens.Indent(index) <= tokens.Indent(site.At), thens.FirstOrDefault());
        if (then == 0 || tokens.KindAt(then + 1) is Begin or Semicolon || tokens.AfterStatement(then + 1) >= site.At - 1)
            return null;
        TextEdit[] cure = [.. Brackets.AroundStatements(tokens, then, site.At), .. Brackets.AroundIndented(tokens, site.At)];
        return Enclose(site, then, site.At, ParserMessages.SeveralStatements("between 'then' and 'else'").WithCure(cure));
    }

    // case n of 1: p; q; 2: r end
    private static Rewrite? InArm(ErrorSite site)
    {
        TokenList tokens = site.Tokens;

        // A statement that starts with a name was taken for the next label.
        int second = site.Item == ItemKind.Arm ? site.Error.ItemStart : site.At, end = second;
        if (site.Item != ItemKind.Arm && !First.StatementWords.Has(tokens.KindAt(second)))
            return null;
        while (StartsStatement(tokens, end))
            end = tokens.AfterStatement(end) is var after && tokens.KindAt(after) == Semicolon ? after + 1 : after;
        int colon = Earlier(tokens, second).FirstOrDefault(index => tokens[index].Kind == Colon);
        bool isOutdented = tokens.StartsLine(second) && tokens.Indent(second) <= tokens.Indent(colon);
        if (end == second || colon == 0 || tokens.KindAt(second - 1) != Semicolon || isOutdented)
            return null;
        Message message = ParserMessages.SeveralStatements("in an arm of a 'case'")
            .WithCure(Brackets.AroundStatements(tokens, colon, end));
        return Enclose(site, colon, end, message) with { Place = tokens[second].Span };
    }

    private static bool StartsStatement(TokenList tokens, int index) => First.StatementWords.Has(tokens.KindAt(index))
        || (tokens.KindAt(index) == Name
            && tokens.KindAt(index + 1) is Becomes or LeftParenthesis or LeftBracket or Semicolon or Period);

    // The tokens before one, the nearest first, that are in its list of statements and in no inner list or brackets.
    private static IEnumerable<int> Earlier(TokenList tokens, int end)
    {
        for (int index = end - 1, depth = 0; index > Math.Max(0, end - Lookback) && depth >= 0; index--)
        {
            if (depth == 0)
                yield return index;
            depth -= Nesting.BalanceOf(tokens[index].Kind) + tokens[index].Kind.BracketBalance();
        }
    }

    private static Rewrite Enclose(ErrorSite site, int head, int end, Message message)
    {
        Token[] closer = site.Invent(Brackets.CloserText(site.Tokens, end), end);
        Token[] block = [.. site.Invent("begin", head + 1), .. site.Tokens.Slice(head + 1, end), .. closer];
        return new Rewrite(site.Tokens[site.At].Span, message, new Splice(head + 1, end, block));
    }

    // Finds the first line at which the indentation and the words that open and close disagree.
    private static Rewrite? Unbalanced(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        Stack<(int Opener, int Indent)> open = new();
        int lastIndent = 0;
        for (int index = Math.Max(0, site.At - Lookback); index <= site.At; index++)
        {
            TokenKind kind = tokens[index].Kind;
            if (open.TryPeek(out var top) && (tokens.StartsLine(index) || kind == EndOfText))
            {
                int indent = kind == EndOfText ? 0 : tokens.Indent(index);
                bool belongsHere = indent == top.Indent && (kind == Nesting.CloserOf(tokens[top.Opener].Kind)
                    || (kind is Else or Otherwise && tokens[top.Opener].Kind == Case));
                bool isLabel = tokens.KindAt(index + 1) == Colon && tokens[top.Opener].Kind != Record;
                if (site.Surplus > 0 && indent <= top.Indent && lastIndent > top.Indent && !belongsHere && !isLabel)
                    return Close(site, top.Opener, index);
                if (site.Surplus < 0 && kind == End && indent > top.Indent
                    && tokens.Indent(tokens.LastOnLine(top.Opener) + 1) > top.Indent)
                    return Open(site, top.Opener, index);
            }
            if (tokens.StartsLine(index))
                lastIndent = tokens.Indent(index);
            if (Nesting.BalanceOf(kind) > 0 && !(kind == Case && open.Count > 0 && tokens[top.Opener].Kind == Record))
                open.Push((index, lastIndent));
            else if (Nesting.BalanceOf(kind) < 0)
                open.TryPop(out _);
        }
        return null;
    }

    private static Rewrite Close(ErrorSite site, int opener, int before)
    {
        TokenList tokens = site.Tokens;
        TokenKind closer = Nesting.CloserOf(tokens[opener].Kind);
        Token found = tokens[before];
        if (Repair.WordLike(tokens, before) == closer)
        {
            Message misspelt = ParserMessages.Misspelt(tokens, before, closer)
                .WithCure(new TextEdit(found.Span, closer.Spelling()));
            return new Rewrite(found.Span, misspelt, new Splice(before, before + 1, [found with { Kind = closer }]));
        }

        Message message = ParserMessages.Unclosed(tokens[opener].Kind, tokens.Sources.Locate(tokens[opener].Start).Line, closer);
        TextEdit end = Brackets.Closer(tokens, opener, before);
        if (closer == Until)
            end = end with { Text = end.Text.Replace("end", $"until {TextEdit.Gap}", StringComparison.Ordinal) };
        return new Rewrite(found.Span, message.WithCure(end), new Splice(before, before, site.Invent(end.Text, before)));
    }

    // An "end" that is indented more than the open word belongs to the head that it lines up with, or to nothing.
    private static Rewrite? Open(ErrorSite site, int outer, int end)
    {
        TokenList tokens = site.Tokens;
        int head = end - 1;
        while (head > outer && tokens.Indent(head) > tokens.Indent(end))
            head = tokens.FirstOnLine(head) - 1;
        if (tokens.KindAt(head) is Then or Do or Else or Colon && tokens.Indent(head) == tokens.Indent(end))
        {
            Message message = ParserMessages.MissingBegin(tokens, head, tokens.Sources.Locate(tokens[end].Start).Line);
            return new Rewrite(
                new TextSpan(tokens[head].Span.End, 0),
                message.WithCure(TextEdit.Insert(tokens[head].Span.End, " begin")),
                new Splice(head + 1, head + 1, site.Invent("begin", head + 1)));
        }
        if (head < end - 1 || tokens.KindAt(end + 1) != Semicolon
            || tokens.KindAt(tokens.FirstOnLine(head)) is not (End or Until))
            return null;
        Message surplus = ParserMessages.Unopened(End, Begin).WithCure(TextEdit.Delete(tokens.SpanOf(end, end + 1)));
        return new Rewrite(tokens[end].Span, surplus, new Splice(end, end + 1, []));
    }
}
