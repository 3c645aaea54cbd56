using PascalMinus.Lexer;
using PascalMinus.Text;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>
/// Statements among the declarations, declarations among the statements, and other things that are in the wrong place.
/// </summary>
internal static class Misplaced
{
    public static IEnumerable<Rewrite> At(ErrorSite site)
    {
        Rewrite?[] found = site.Item switch
        {
            ItemKind.Statement when site.Error.Body >= 0 => [Routine(site), Declaration(site), TypedVariable(site)],
            ItemKind.Heading => [ProcedureWithResult(site)],
            ItemKind.Variable or ItemKind.Constant or ItemKind.Type or ItemKind.Declaration =>
                [Statements(site), UsesClause(site), EarlyUses(site)],
            _ => [],
        };
        return found.OfType<Rewrite>();
    }

    private static Rewrite? Statements(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int first = site.Error.ItemStart, end = first;
        while (StartsStatement(site, end) && tokens.KindAt(tokens.AfterStatement(end)) == Semicolon)
            end = tokens.AfterStatement(end) + 1;
        int body = tokens.BodyAfter(end);
        if (end <= site.At || body < 0 || tokens.KindAt(first - 1) != Semicolon)
            return null;
        string line = $"{tokens.NewLine(body)}{tokens.Margin(body + 1)}{tokens.TextOf(first, end - 1)}";
        return Move(site, first, end, ParserMessages.StatementAmongDeclarations, TextEdit.Insert(tokens[body].Span.End, line));
    }

    // Among constants, "n := 1" is a definition with the wrong sign.
    private static bool StartsStatement(ErrorSite site, int index) => site.Tokens.KindAt(index) switch
    {
        Name => site.Tokens.KindAt(index + 1) switch
        {
            LeftParenthesis => site.Tokens.KindAt(site.Tokens.AfterStatement(index) - 1) == RightParenthesis
                && site.Tokens.KindAt(index + 3) != Colon,
            Becomes or LeftBracket or Period => site.IsFamiliar(index),
            _ => ForeignNames.IsStatement(site.Tokens.TextOf(index, index)) && site.Tokens.KindAt(index + 1) == Semicolon,
        },
        var kind => kind != Begin && First.StatementWords.Has(kind),
    };

    private static Rewrite? Routine(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        if (tokens.KindAt(site.At) is not (Procedure or Function) || tokens.KindAt(site.At + 1) != Name)
            return null;
        int end = tokens.AfterRoutine(site.At);
        Rewrite move = Hoist(site, site.At, end, tokens.TextOf(site.At, end - 1), tokens[site.At].Kind.Spelling());
        return move with { LostNames = [tokens[site.At + 1]] };
    }

    // "var a: t;", "const n = 1;" or "a: t;".
    private static Rewrite? Declaration(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int first = site.Error.ItemStart;
        bool hasWord = tokens.KindAt(first) is Var or Const or TokenKind.Type;
        TokenKind section = hasWord ? tokens[first].Kind : Var;
        int names = hasWord ? first + 1 : first, end = names;
        List<Token> declared = [];
        while (Declares(tokens, end, section) is int sign && tokens.KindAt(tokens.AfterDeclaration(end)) == Semicolon)
        {
            declared.AddRange(tokens.Slice(end, sign));
            end = tokens.AfterDeclaration(end) + 1;
        }
        if (end == names)
            return null;

        // A value that is given among the statements is set each time that they run, so the text cannot just move.
        bool setsValue = section == Var && tokens.Slice(names, end).Any(token => token.Kind is Becomes or Equal);
        string text = SectionWord(site, section) + tokens.TextOf(names, end - 1);
        Rewrite move = Hoist(site, first, end, text, section == Var ? "variable" : section == Const ? "constant" : "type");
        return move with { LostNames = declared, Message = setsValue ? move.Message.WithCure() : move.Message };
    }

    // The ":" or "=" of the declaration that starts at a token, if one does.
    private static int? Declares(TokenList tokens, int index, TokenKind section)
    {
        while (section == Var && tokens.KindAt(index) == Name && tokens.KindAt(index + 1) == Comma)
            index += 2;
        bool isType = First.TypeWords.Has(tokens.KindAt(index + 2))
            || (tokens.KindAt(index + 2) == Name && tokens.IsAny(index + 3, "; [ = :="));
        bool declares = section == Var ? tokens.KindAt(index + 1) == Colon && isType : tokens.KindAt(index + 1) == Equal;
        return tokens.KindAt(index) == Name && declares ? index + 1 : null;
    }

    // "int n;", "int n = 1;" or "var n := 1;".
    private static Rewrite? TypedVariable(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int first = site.Error.ItemStart, name = first + 1;
        if (tokens.KindAt(name) != Name || !tokens.IsAny(name + 1, "; = :="))
            return null;
        string? type = tokens[first].Kind == Var ? TextEdit.Gap : ForeignNames.TypeFor(tokens.TextOf(first, first));
        if (type is null)
            return null;
        string spelling = tokens.TextOf(name, name), text = $"{SectionWord(site, Var)}{spelling}: {type};";
        bool isSet = tokens[name + 1].Kind != Semicolon;
        return new Rewrite(
            tokens.SpanOf(first, name),
            ParserMessages.VariableAmongStatements(spelling, type == TextEdit.Gap ? "integer" : type).WithCure(
                BeforeBody(site, text), new TextEdit(tokens.SpanOf(first, name + 1), isSet ? $"{spelling} :=" : "")),
            new Splice(first, name + 2, isSet ? [tokens[name], .. site.Invent(":=", name + 1)] : []))
        {
            LostNames = [tokens[name]],
        };
    }

    private static Rewrite? UsesClause(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        if (tokens.KindAt(site.At) != Uses || tokens.KindAt(0) != TokenKind.Program || tokens.KindAt(site.At + 1) != Name)
            return null;
        int end = tokens.AfterDeclaration(site.At) + 1, heading = tokens.AfterDeclaration(0);
        if (tokens.KindAt(end - 1) != Semicolon || heading >= site.At || tokens.KindAt(heading + 1) == Uses)
            return null;
        var insertion = TextEdit.Insert(tokens[heading].Span.End, tokens.NewLine(0) + tokens.TextOf(site.At, end - 1));

        // The units' names must still be known, so the parser reads the clause in its proper place.
        Token[] reordered = [.. tokens.Slice(site.At, end), .. tokens.Slice(heading + 1, site.At)];
        Rewrite move = Move(site, site.At, end, ParserMessages.MisplacedUses, insertion);
        return move with { Splice = new Splice(heading + 1, end, reordered), IsStructural = true };
    }

    private static Rewrite? EarlyUses(ErrorSite site)
    {
        TokenList tokens = site.Tokens;
        int heading = tokens.AfterDeclaration(site.At);
        if (tokens.KindAt(0) != Uses || tokens.KindAt(site.At) != TokenKind.Program || tokens.KindAt(heading) != Semicolon)
            return null;
        var insertion = TextEdit.Insert(tokens[heading].Span.End, tokens.NewLine(0) + tokens.TextOf(0, site.At - 1));
        Token[] reordered = [.. tokens.Slice(site.At, heading + 1), .. tokens.Slice(0, site.At)];
        Rewrite move = Move(site, 0, site.At, ParserMessages.MisplacedUses, insertion);
        return move with { Splice = new Splice(0, heading + 1, reordered), IsStructural = true };
    }

    private static Rewrite? ProcedureWithResult(ErrorSite site)
    {
        int word = site.Error.ItemStart;
        if (site.Tokens.KindAt(word) != Procedure || site.Tokens.KindAt(site.At) != Colon
            || site.Tokens.KindAt(site.At + 1) != Name)
            return null;
        Token token = site.Tokens[word];
        Message message = ParserMessages.ProcedureWithResult.WithCure(new TextEdit(token.Span, "function"));
        return new Rewrite(token.Span, message, new Splice(word, word + 1, [token with { Kind = Function }]))
        {
            IsStructural = true,
        };
    }

    // Nothing, if the declarations end with such a section.
    private static string SectionWord(ErrorSite site, TokenKind section)
    {
        int index = site.Error.Body - 1;
        while (index > 0 && !First.BlockWords.Has(site.Tokens[index].Kind))
            index--;
        bool goesOn = site.Tokens.KindAt(index) == section && site.Tokens.KindAt(index - 1) != LeftParenthesis;
        return goesOn ? "" : $"{section.Spelling()} ";
    }

    private static Rewrite Hoist(ErrorSite site, int first, int end, string text, string what)
    {
        int line = site.Tokens.Sources.Locate(site.Tokens[site.Error.Body].Start).Line;
        return Move(site, first, end, ParserMessages.DeclarationAmongStatements(what, line), BeforeBody(site, text));
    }

    private static TextEdit BeforeBody(ErrorSite site, string text) =>
        TextEdit.Insert(site.Tokens[site.Error.Body].Start, text + site.Tokens.NewLine(site.Error.Body));

    private static Rewrite Move(ErrorSite site, int first, int end, Message message, TextEdit insertion) => new(
        site.Tokens[first].Span,
        message.WithCure(TextEdit.Delete(site.Tokens.SpanOf(first, end - 1)), insertion),
        new Splice(first, end, []));
}
