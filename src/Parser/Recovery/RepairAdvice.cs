using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// What to say about a change of one token. It is advised only if it is likely, and offered only if it is safe.
/// </summary>
internal static class RepairAdvice
{
    public static (TextSpan Place, Message Message) For(Repair repair, TokenList tokens, ReadingEnd error)
    {
        if (Unpaired(repair, tokens, error) is var (place, unpaired))
            return (place, repair.IsLikely(tokens) && IsOnlyPlace(repair, tokens)
                ? unpaired.WithCure(Cure(repair, tokens))
                : unpaired);
        if (!repair.IsLikely(tokens))
            return (tokens[error.LastToken].Span, ParserMessages.Expected(error.Expected, tokens, error.LastToken));
        Message message = repair.KnownSlip(tokens) ?? Explain(repair, tokens);
        return (repair.Place(tokens), IsOnlyPlace(repair, tokens) ? message.WithCure(Cure(repair, tokens)) : message);
    }

    // That a word or a bracket lacks its partner is true wherever the partner belongs.
    private static (TextSpan, Message)? Unpaired(Repair repair, TokenList tokens, ReadingEnd error)
    {
        TextSpan place = repair.Place(tokens);
        return (repair.Edit, tokens[repair.Index].Kind, repair.Kind) switch
        {
            _ when repair.IsWellKnown(tokens) => null,
            (Edit.Insert, _, End or Until) when Nesting.Before(tokens, repair.Index).Unclosed() is { } unclosed =>
                (place, unclosed),
            (Edit.Insert, _, Repeat) => (tokens[error.LastToken].Span, ParserMessages.Unopened(Until, Repeat)),
            (Edit.Delete, Until, _) => (place, ParserMessages.Unopened(Until, Repeat)),
            (Edit.Delete, End, _) => (place, ParserMessages.Unopened(End, Begin)),
            (Edit.Delete, Else, _) or (Edit.Replace, Else, Semicolon) => (place, ParserMessages.Unopened(Else, If)),
            _ when !repair.IsLikely(tokens) && tokens[error.LastToken].Kind == RightParenthesis && repair.Kind != Name
                && (repair.Kind == LeftParenthesis
                    || repair.Edit == Edit.Delete && tokens[repair.Index].Kind == RightParenthesis) =>
                (tokens[error.LastToken].Span, ParserMessages.Unopened(RightParenthesis, LeftParenthesis)),
            _ => null,
        };
    }

    private static Message Explain(Repair repair, TokenList tokens) => repair.Edit switch
    {
        Edit.Delete => ParserMessages.Superfluous(tokens, repair.Index),
        Edit.Insert when repair.EndsLine(tokens) => ParserMessages.MissingAfter(Wanted(repair, tokens), tokens, repair.Index - 1),
        Edit.Insert => ParserMessages.MissingBefore(Wanted(repair, tokens), tokens, repair.Index),
        _ when repair.Kind == Name => ParserMessages.ReservedWord(tokens, repair.Index),
        _ => ParserMessages.Confused(repair.Kind, tokens, repair.Index),
    };

    private static string Wanted(Repair repair, TokenList tokens) => repair.Kind switch
    {
        Star => "an operator",
        Name when tokens.KindAt(repair.Index - 1) is var previous && previous != Equal && previous.PrecedesOperand() =>
            "an expression",
        _ => ParserMessages.Describe(repair.Kind),
    };

    // False if the parser would take the token in other places too, with other meanings.
    private static bool IsOnlyPlace(Repair repair, TokenList tokens) => (repair.Edit, repair.Kind) switch
    {
        (Edit.Insert, Begin) => tokens.KindAt(repair.Index - 1) is not (Then or Else or Do),
        (Edit.Insert, End) => tokens.KindAt(repair.Index) == Period && Nesting.Before(tokens, repair.Index).Surplus == 1,
        (Edit.Insert, Repeat or Until) => false,
        (Edit.Insert, RightParenthesis or RightBracket) => !LeavesChoice(tokens, repair.Index),
        (Edit.Delete, _) => tokens[repair.Index].Kind != End || tokens.KindAt(repair.Index - 1) == End
            || tokens.KindAt(repair.Index + 1) == Until || LinesUpWithLastEnd(tokens, repair.Index),
        _ => true,
    };

    // An "end;" just above the final "end.", both to the left of the statements, can belong to no inner "begin".
    private static bool LinesUpWithLastEnd(TokenList tokens, int end) =>
        end > 0 && tokens.KindAt(end + 2) == End && tokens.KindAt(end + 3) == Period
        && tokens.Indent(end) == tokens.Indent(end + 2) && tokens.Indent(end) < tokens.Indent(end - 1);

    // In "(a + b / 2" and "sqrt(a + b" the bracket might close earlier. One that ends a call or a condition does not.
    private static bool LeavesChoice(TokenList tokens, int end)
    {
        int open = end - 1, operators = 0;
        for (int depth = 0; open > 0 && (depth -= tokens[open].Kind.BracketBalance()) >= 0; open--)
        {
            bool isArithmetic = Operators.All.Has(tokens[open].Kind) && !Operators.Relations.Has(tokens[open].Kind);
            operators += depth == 0 && isArithmetic ? 1 : 0;
        }
        if (tokens.KindAt(open - 1) != Name)
            return operators > 1;
        return operators > 0 && !tokens.KindAt(open - 2).PrecedesStatement();
    }

    private static TextEdit Cure(Repair repair, TokenList tokens)
    {
        string text = repair.Kind is Name or Star ? TextEdit.Gap : repair.Edit == Edit.Delete ? "" : repair.Kind.Spelling();
        if (repair.Edit != Edit.Insert)
            return new TextEdit(tokens[repair.Index].Span, text);
        bool clings = repair.Index > 0
            && repair.Kind is Semicolon or Comma or Colon or Period or RightParenthesis or RightBracket;
        return clings || repair.EndsLine(tokens)
            ? TextEdit.Insert(tokens[repair.Index - 1].Span.End, clings ? text : $" {text}")
            : TextEdit.Insert(tokens[repair.Index].Start, $"{text} ");
    }
}
