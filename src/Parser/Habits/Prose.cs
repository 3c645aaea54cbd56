using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Words that are no Pascal: text without its quotes, and a remark without its braces.</summary>
internal static class Prose
{
    public static IEnumerable<Rewrite> At(ErrorSite site)
    {
        if (site.Tokens.KindAt(site.At) == EndOfText)
            return [];
        Rewrite?[] found = [Apostrophes(site), Unquoted(site), Remark(site)];
        return found.OfType<Rewrite>();
    }

    // 'it's Ann's' is two strings with names after them.
    private static Rewrite? Apostrophes(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int first = site.At - 1, last = tokens.LastOnLine(site.At);
        while (last > site.At && tokens[last].Kind != TokenKind.String)
            last--;
        if (tokens.KindAt(first) != TokenKind.String || !tokens.TouchesPrevious(site.At) || last == site.At
            || site.IsFamiliar(site.At))
            return null;
        TextSpan span = tokens.SpanOf(first, last);
        TextEdit[] cure = StringLiterals.DoubleApostrophes(tokens.Sources[span], span.Start);
        return cure.Length == 0 || cure.Length % 2 == 1
            ? null
            : new Rewrite(span, ParserMessages.Apostrophe.WithCure(cure), new Splice(first, last + 1, site.Invent("0", first)));
    }

    // writeln(Enter a number), writeln(The sum is, sum) or name := John Smith.
    private static Rewrite? Unquoted(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int item = site.Error.ItemStart, first = item + 2;
        bool isWrite = tokens.IsAny(item, "write writeln") && tokens.KindAt(item + 1) == LeftParenthesis;
        if (site.At < first || tokens.FirstOnLine(site.At) > item || !(isWrite || tokens.IsAny(item + 1, ":= =")))
            return null;

        int end = site.At, last = tokens.LastOnLine(site.At);
        while (end <= last && tokens[end].Kind != (isWrite ? RightParenthesis : Semicolon))
            end++;
        if (isWrite && end > last)
            return null;
        while (isWrite && end - 2 > first && tokens.KindAt(end - 2) == Comma && site.IsFamiliar(end - 1))
            end -= 2;
        if (end <= first || !IsProse(site, first, end, isWrite))
            return null;

        // The blank before a value belongs to the text.
        TextSpan span = tokens.SpanOf(first, end - 1);
        string text = tokens.Sources[isWrite ? span = span.To(tokens.GapBefore(end)) : span].ToString();
        Message message = ParserMessages.TextNeedsQuotes($"'{text}'").WithCure(new TextEdit(span, $"'{text}'"));
        return new Rewrite(span, message, new Splice(first, end, site.Invent("0", first)));
    }

    private static bool IsProse(ErrorSite site, int first, int end, bool isWrite)
    {
        TokenList tokens = site.Tokens;
        int strangeWords = 0;
        if (end - first == 2 && tokens.IsAny(first, ForeignNames.Functions.Replace('|', ' ')))
            return false;
        for (int index = first; index < end; index++)
        {
            TokenKind kind = tokens[index].Kind;
            bool isCall = kind == LeftParenthesis && tokens.TouchesPrevious(index);
            if (isCall || kind is TokenKind.String or Semicolon or Becomes or LeftBracket || (!isWrite && kind != Name))
                return false;
            strangeWords += kind == Name && !site.IsFamiliar(index) && !tokens.TouchesPrevious(index + 1) ? 1 : 0;
        }
        bool startsWithWord = tokens[first].Kind.IsWord() || (tokens[first].Kind == Name && !site.IsFamiliar(first));
        return isWrite ? startsWithWord || strangeWords > 1 : strangeWords > 0 && !site.IsFamiliar(first);
    }

    // A line of words, or the rest of one after "rem" or "--".
    private static Rewrite? Remark(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int first = tokens.IsAny(site.At, "- /") ? site.At : tokens.FirstOnLine(site.At), last = tokens.LastOnLine(site.At);
        bool startsItem = tokens.StartsLine(first) || tokens.KindAt(first - 1) == Semicolon;
        int marks = tokens.IsAny(first, "rem /") ? 1 : tokens.IsAny(first, "-") && tokens.IsAny(first + 1, "-") ? 2 : 0;
        bool isWords = last - first >= 2 && tokens[first].Kind == Name && !site.IsFamiliar(first)
            && tokens.Slice(first, last + 1).All(token => token.Kind == Name || token.Kind.IsWord());
        if (!startsItem || first + marks > last || (marks == 0 ? !isWords : tokens.KindAt(last) == Semicolon))
            return null;
        TextSpan span = tokens.SpanOf(first, last);
        Message message = ParserMessages.RemarkNeedsBraces.WithCure(
            new TextEdit(span, $"{{ {tokens.TextOf(first + marks, last)} }}"));
        return new Rewrite(span, message, new Splice(first, last + 1, []));
    }
}
