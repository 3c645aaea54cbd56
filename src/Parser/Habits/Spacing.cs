using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>A reserved word that runs into its neighbour, as in <c>dobegin</c> and <c>to10</c>, or that a blank splits.</summary>
internal static class Spacing
{
    public static IEnumerable<Rewrite> At(ErrorSite site) =>
        ((int[])[site.At, site.At - 1, site.At - 2, site.Error.ItemStart]).Distinct()
            .Where(index => index >= 0 && index + 1 < site.Tokens.Count)
            .SelectMany(index => Splits(site, index).Concat(Joins(site, index)));

    private static IEnumerable<Rewrite> Splits(ErrorSite site, int index)
    {
        const int LongestName = 40;
        Token token = site.Tokens[index];
        if (token.Kind != TokenKind.Name || token.Length > LongestName || site.IsFamiliar(index))
            yield break;
        string text = site.Tokens.Spelling(token);
        for (int cut = 1; cut < text.Length; cut++)
        {
            (string left, string right) = (text[..cut], text[cut..]);
            if ((IsWord(left) && (IsWord(right) || IsOperand(right))) || (IsOperand(left) && IsWord(right)))
            {
                Message message = ParserMessages.MissingBlank(left, right).WithCure(new TextEdit(token.Span, $"{left} {right}"));
                var splice = new Splice(index, index + 1, site.Invent($"{left} {right}", index));
                yield return new Rewrite(token.Span, message, splice) { IsStructural = true };
            }
        }

        bool IsOperand(string part) => part.All(char.IsAsciiDigit) || site.IsFamiliar(part);
    }

    private static IEnumerable<Rewrite> Joins(ErrorSite site, int index)
    {
        TokenList tokens = site.Tokens;
        string joined = tokens.TextOf(index, index) + tokens.TextOf(index + 1, index + 1);
        if (tokens[index].Length == 0 || tokens[index + 1].Length == 0 || tokens.StartsLine(index + 1) || !IsWord(joined))
            yield break;
        TextSpan span = tokens.SpanOf(index, index + 1);
        Message message = ParserMessages.SplitWord(joined).WithCure(new TextEdit(span, joined));
        yield return new Rewrite(span, message, new Splice(index, index + 2, site.Invent(joined, index))) { IsStructural = true };
    }

    private static bool IsWord(string text) => Vocabulary.Classify(text, Dialect.Extended) != TokenKind.Name;
}
