using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// Declared names that cannot be names: <c>first name</c>, <c>my-sum</c>, <c>2nd</c>, <c>type</c>. One message covers every use.
/// </summary>
internal static class BadNames
{
    private const int LongestName = 8;

    public static IEnumerable<Rewrite> At(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        if (site.Item is ItemKind.Statement or ItemKind.Arm or ItemKind.Formula)
            yield break;

        // A reserved word may have been taken as the start of a section, and then the error is after it.
        for (int start = Math.Max(1, site.At - 1); start <= site.At; start++)
        {
            if (!tokens.IsAny(start - 1, "program var const type record procedure function ; , ("))
                continue;
            int end = start;
            while (end < start + LongestName && IsPart(tokens, end) && (end == start || !tokens.StartsLine(end)))
                end++;
            bool isOfHeading = tokens.IsAny(start - 1, "program procedure function");
            if (end > start && tokens.IsAny(end, isOfHeading ? "; ( :" : ": , =") && Rename(site, start, end) is { } rewrite)
                yield return rewrite;
        }
    }

    private static bool IsPart(TokenList tokens, int index) =>
        tokens.KindAt(index) is Name or Integer or Minus or Unknown || tokens.KindAt(index).IsWord();

    private static Rewrite? Rename(ErrorSite site, int start, int end)
    {
        TokenList tokens = site.Tokens;
        int length = end - start;
        TokenKind first = tokens[start].Kind;
        bool isReserved = length == 1 && first.IsWord();
        if (length == 1 && !isReserved && first != Integer)
            return null;

        bool isProgram = tokens[start - 1].Kind == TokenKind.Program;
        List<int> uses = isProgram ? [] : Uses(tokens, start, length, isReserved);

        // Two names that never stand together again lack a comma, or a word between them.
        bool isSpaced = length > 1 && !tokens.TouchesPrevious(start + 1);
        if ((isSpaced || first == Integer && length == 1) && uses.Count == 0 && !isProgram)
            return null;

        string written = tokens.TextOf(start, end - 1);
        string joined = string.Concat(written.Where(c => char.IsLetterOrDigit(c) || c == '_'));
        string name = !isReserved && Scanner.IsName(joined) ? joined : TextEdit.Gap;
        Message message = isReserved ? ParserMessages.ReservedWord(tokens, start)
            : first == Integer ? ParserMessages.NameStartsWithDigit(written)
            : ParserMessages.NameInPieces(written, name);
        TextEdit[] cure = [.. uses.Prepend(start).Select(use => new TextEdit(tokens.SpanOf(use, use + length - 1), name))];
        return new Rewrite(tokens.SpanOf(start, end - 1), message.WithCure(cure), AsOneName(start))
        {
            Repeats = [.. uses.Select(AsOneName)],
        };

        Splice AsOneName(int at) => new(at, at + length, site.Invent(TextEdit.Gap, at));
    }

    private static List<int> Uses(TokenList tokens, int start, int length, bool isReserved)
    {
        List<int> uses = [];
        for (int at = start + length; at + length < tokens.Count; at++)
        {
            int same = 0;
            while (same < length && tokens.AreAlike(start + same, at + same))
                same++;
            if (same == length && (!isReserved || StandsAsName(tokens, at)))
            {
                uses.Add(at);
                at += length - 1;
            }
        }
        return uses;
    }

    private static bool StandsAsName(TokenList tokens, int index) => tokens.KindAt(index + 1) == Becomes
        || tokens.KindAt(index - 1) is Comma or Period
        || (tokens.KindAt(index - 1) == LeftParenthesis && tokens.KindAt(index + 1) != Name)
        || (tokens.KindAt(index - 1).PrecedesOperand() && tokens.KindAt(index + 1) is not (Name or Of)
            && !tokens.StartsLine(index))
        || (tokens.KindAt(index - 1).PrecedesStatement() && tokens.KindAt(index + 1) == LeftBracket
            && tokens[index].Kind != TokenKind.Array);
}
