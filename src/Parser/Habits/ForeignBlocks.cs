using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Blocks as other languages mark them: by braces, by a colon and indentation, or by a closing word.</summary>
internal static class ForeignBlocks
{
    private const int LongestBlock = 2000;

    public static IEnumerable<Rewrite> At(ErrorSite site)
    {
        if (site.Item is not (ItemKind.Statement or ItemKind.Arm) || site.At == 0)
            return [];
        Rewrite?[] found =
        [
            BracesAfterHead(site), ColonAfterHead(site), DoWhile(site), SemicolonAndElseIf(site),
            ClosingWord(site, site.At), ClosingWord(site, site.At - 1),
        ];
        return found.OfType<Rewrite>();
    }

    /// <summary>The edits that turn a comment before a token into a block; none unless it holds statements.</summary>
    public static TextEdit[] BracesToBlock(TokenList tokens, int next, string opener)
    {
        TextSpan gap = tokens.GapBefore(next);
        ReadOnlySpan<char> text = tokens.Sources[gap];
        if (text.Trim() is not ['{', not '$', .. var inside, '}'] || !inside.TrimEnd().EndsWith(';') || inside.Contains('}'))
            return [];
        return
        [
            new TextEdit(new TextSpan(gap.Start + text.IndexOf('{'), 1), opener),
            new TextEdit(new TextSpan(gap.Start + text.LastIndexOf('}'), 1), Brackets.CloserText(tokens, next)),
        ];
    }

    // The word that the head of the faulty statement ends with.
    private static string? WordAfterHead(ErrorSite site)
    {
        int first = site.Tokens.FirstOnLine(site.At - 1);
        first += site.Tokens.KindAt(first) == Else ? 1 : 0;
        return site.Tokens.KindAt(first) switch { If => "then", While or For => "do", _ => null };
    }

    // if (a > b) { p; }
    private static Rewrite? BracesAfterHead(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        if (WordAfterHead(site) is not { } word || BracesToBlock(tokens, site.At, $"{word} begin") is not [var open, _] cure)
            return null;
        Token[] empty = site.Invent(tokens.KindAt(site.At).FollowsStatement() ? word : $"{word};", site.At);
        if (tokens.KindAt(site.At) == Else)
            cure = [.. cure, .. BracesToBlock(tokens, site.At + 1, "begin")];
        Message message = ParserMessages.BracesForBlock($"{word} begin").WithCure(cure);
        int end = cure.Length > 2 ? site.At + 1 : site.At;
        return new Rewrite(open.Span, message,
            new Splice(site.At, end, end > site.At ? site.Invent($"{word};", site.At) : empty));
    }

    // if a > b:
    private static Rewrite? ColonAfterHead(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        string? word = tokens.KindAt(site.At - 1) == Else ? "" : WordAfterHead(site);
        if (tokens.KindAt(site.At) != Colon || word is null || tokens.KindAt(site.At - 1) is Then or Do)
            return null;
        TextEdit[] block = Brackets.AroundIndented(tokens, site.At);
        TextSpan colon = tokens[site.At].Span;
        Message message = ParserMessages.ColonAfterHead(word, needsBlock: block.Length > 0);
        return new Rewrite(colon, message.WithCure([new(colon, word), .. block]),
            new Splice(site.At, site.At + 1, site.Invent(word, site.At)));
    }

    // do ... while a;  or  repeat ... while a;
    private static Rewrite? DoWhile(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        bool isDo = tokens.KindAt(site.At) == Do && tokens.KindAt(site.At - 1) is Semicolon or Begin
            && tokens.KindAt(site.At + 1) != While;
        int loop = isDo ? site.At : site.Error.ItemStart;
        for (int last = isDo ? Math.Min(loop + LongestBlock, tokens.Count - 1) : loop; loop <= last; loop++)
        {
            int end = tokens.KindAt(loop) == While ? tokens.AfterStatement(loop) : 0;
            if (end <= loop + 1 || tokens.Slice(loop, end).Any(token => token.Kind == Do) || (!isDo && site.Surplus <= 0))
                continue;
            TextSpan test = tokens.SpanOf(loop, end - 1);
            string condition = tokens.TextOf(loop + 1, end - 1);
            bool isBracketed = condition.LastIndexOf('(') == 0 && condition.EndsWith(')');
            string until = isBracketed ? $"until not {condition}" : $"until not ({condition})";
            TextEdit[] cure = isDo ? [new(tokens[site.At].Span, "repeat"), new(test, until)] : [new(test, until)];
            Token[] head = isDo ? [.. site.Invent("repeat", site.At), .. tokens.Slice(site.At + 1, loop)] : [];
            var splice = new Splice(isDo ? site.At : loop, end, [.. head, .. site.Invent("until 0", loop)]);
            return new Rewrite(tokens[splice.Start].Span, ParserMessages.DoWhile(until).WithCure(cure), splice);
        }
        return null;
    }

    // end if, endif, wend, next i
    private static Rewrite? ClosingWord(ErrorSite site, int first)
    {
        TokenList tokens = site.Tokens;
        int last = tokens.LastOnLine(first);
        last -= last > first && tokens.IsAny(last, "; .") ? 1 : 0;
        bool isCloser = last == first
            ? tokens.IsAny(first, "endif fi endwhile wend endfor next done endcase esac")
            : last == first + 1 && (tokens.IsAny(first, "next") || tokens.KindAt(first) == End)
                && !tokens.KindAt(last).FollowsStatement();
        if (!isCloser || !tokens.StartsLine(first))
            return null;

        TextSpan span = tokens.SpanOf(first, last);
        string end = Brackets.CloserText(tokens, last + 1);
        List<TextEdit> cure = [new TextEdit(span, end)];
        int head = LineAbove(tokens, first);
        for (; tokens.KindAt(head) == Else && tokens.LastOnLine(head) == head; head = LineAbove(tokens, head))
            cure.Add(new TextEdit(tokens[head].Span, "end else begin"));

        bool lacksBegin = tokens.KindAt(head) is If or While or For && tokens.KindAt(tokens.LastOnLine(head)) is Then or Do;
        if (lacksBegin)
            cure.Add(TextEdit.Insert(tokens[tokens.LastOnLine(head)].Span.End, " begin"));
        Message message = ParserMessages.ClosingWord(tokens.TextOf(first, last), lacksBegin).WithCure([.. cure]);
        bool isOpen = !lacksBegin && (tokens.KindAt(first) == End || site.Surplus > 0);
        string reading = isOpen ? end : end[3..];
        return new Rewrite(span, isOpen || lacksBegin ? message : message.WithCure(),
            new Splice(first, last + 1, site.Invent(reading, first)));
    }

    // p; on one line, and elseif on the next.
    private static Rewrite? SemicolonAndElseIf(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int word = site.Error.ItemStart;
        if (!tokens.IsAny(word, "elseif elsif elif") || tokens.KindAt(word - 1) != Semicolon)
            return null;
        Message message = ParserMessages.ElseIfAfterSemicolon(tokens.TextOf(word, word))
            .WithCure(TextEdit.Delete(tokens[word - 1].Span), new TextEdit(tokens[word].Span, "else if"));
        return new Rewrite(tokens[word].Span, message, new Splice(word - 1, word + 1, site.Invent("else if", word)));
    }

    // The first token of the nearest line above that is indented no more than a token's.
    private static int LineAbove(TokenList tokens, int first)
    {
        int line = first;
        while (line > Math.Max(0, first - LongestBlock) && (line == first || tokens.Indent(line) > tokens.Indent(first)))
            line = tokens.FirstOnLine(line - 1);
        return line == first ? -1 : line;
    }
}
