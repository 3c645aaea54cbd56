using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Takes an unsupported construct out of the tokens, so that the rest of the program is still read.</summary>
internal static class Skipping
{
    /// <summary>Null if the construct is the whole text, as a library is.</summary>
    public static Rewrite? Of(TokenList tokens, ReadingEnd error, Message message)
    {
        (int at, int start) = (error.LastToken, error.ItemStart);
        bool startsItem = at == start && error.Item is not (ItemKind.Statement or ItemKind.Field or ItemKind.Parameter);
        bool isRoutine = tokens.IsAny(at, "operator class constructor destructor")
            || tokens.KindAt(at + 1) is Procedure or Function;
        return error.Item switch
        {
            _ when startsItem && tokens.IsAny(at, "threadvar") => Replace(at, at + 1, "var"),
            _ when startsItem && tokens.IsAny(at, "resourcestring") => Replace(at, at + 1, "const"),
            _ when startsItem && tokens.IsAny(at, "asm") => Replace(at, tokens.AfterStatement(at), "begin end"),
            _ when startsItem && isRoutine => Routine(at),
            ItemKind.Program when at > 0 => Replace(at, tokens.AfterDeclaration(at), ""),
            ItemKind.Heading => Routine(start),
            ItemKind.Statement or ItemKind.Arm => Statement(),
            ItemKind.Field when at == start => Replace(at, EndOfRecord(tokens, at), ""),
            ItemKind.Variable or ItemKind.Field or ItemKind.Parameter => Declaration(start, ": "),
            ItemKind.Type or ItemKind.Constant =>
                Declaration(tokens.IsAny(start, "generic") && at == start ? start + 1 : start, "= "),
            _ => null,
        };

        Rewrite Replace(int first, int end, string text) =>
            new(tokens[at].Span, message, new Splice(first, end, Splice.Invent(tokens, text, tokens[first].Start)));

        // The condition of an "until" comes after the last statement that began.
        Rewrite Statement() => tokens.AfterStatement(start) >= at
            ? Replace(start, tokens.AfterStatement(start), "")
            : Replace(at, tokens.AfterStatement(at + 1), "");

        int AfterRoutine(int first) =>
            InInterface(tokens, first) ? tokens.AfterHeading(first, out _) : tokens.AfterRoutine(first);

        Rewrite Routine(int first) => Replace(first, AfterRoutine(first), "") with
        {
            LostNames = tokens.KindAt(first + 2) == Period ? [] : tokens.Slice(first + 1, Math.Min(first + 3, tokens.Count)),
        };

        // The names stay declared, with a type that silences their uses.
        Rewrite Declaration(int first, string separator)
        {
            int last = tokens.KindAt(first) is Var or Const ? first + 1 : first;
            while (tokens.KindAt(last + 1) == Comma && tokens.KindAt(last + 2) == Name)
                last += 2;
            Token[] rest = Splice.Invent(tokens, separator + TextEdit.Gap, tokens[last].Span.End);
            int end = Math.Max(last + 1, tokens.AfterDeclaration(start));
            return new Rewrite(tokens[at].Span, message, new Splice(start, end, [.. tokens.Slice(first, last + 1), .. rest]));
        }
    }

    private static bool InInterface(TokenList tokens, int index) =>
        ModuleParser.IsUnit(tokens) && !tokens.Slice(0, index).Any(token => token.Kind == Implementation);

    private static int EndOfRecord(TokenList tokens, int index)
    {
        while (tokens.KindAt(index = tokens.AfterDeclaration(index)) == Semicolon)
            index++;
        return index;
    }
}
