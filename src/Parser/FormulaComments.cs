using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Warns of <c>10 // 4</c> in a formula, which is a division in Python and a comment here.</summary>
internal static class FormulaComments
{
    public static void Check(TokenList tokens, Findings findings)
    {
        string text = tokens.Source.Text;
        for (int index = 0; index < tokens.Count - 1; index++)
        {
            int end = tokens[index].Span.End - tokens.File.Start;
            if (!tokens[index].Kind.EndsOperand() || end < 0 || end > text.Length)
                continue;
            ReadOnlySpan<char> rest = text.AsSpan(end).TrimStart(" \t");
            int start = text.Length - rest.Length;
            if (rest.StartsWith("//") && ReadsAsOperand(text[(start + 2)..text.LineEnd(start)]))
            {
                var slashes = new TextSpan(tokens.File.Start + start, 2);
                findings.Report(slashes, ParserMessages.CommentForDivision.WithCure(new TextEdit(slashes, " div ")));
            }
        }
    }

    // Prose has two words in a row, or a character that no formula has.
    private static bool ReadsAsOperand(string comment)
    {
        var findings = new Findings(Dialect.Extended, capacity: 1);
        TokenList tokens = new Scanner(new SourceText("", comment), Dialect.Extended, findings).ScanAll();
        if (findings.IsFull || tokens.Count < 2 || !First.Constant.Has(tokens[0].Kind))
            return false;
        for (int index = 1; index < tokens.Count; index++)
        {
            TokenKind kind = tokens[index].Kind;
            bool needsOperator = kind is Name or Integer or Real or Colon || (kind.IsWord() && !Operators.All.Has(kind));
            if (needsOperator && tokens[index - 1].Kind.EndsOperand())
                return false;
        }
        return tokens[tokens.Count - 2].Kind.EndsOperand();
    }
}
