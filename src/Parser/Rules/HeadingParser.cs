using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>The headings of procedures and functions.</summary>
internal sealed class HeadingParser(TokenCursor cursor, TapeWriter tape, TypeParser types)
{
    // Heading = "procedure" name [ Parameters ] | "function" name [ Parameters ] [ ":" name ] .
    public void Heading(TokenSet stop)
    {
        cursor.Enter();
        int first = cursor.Index;
        bool isFunction = cursor.Kind == Function;
        _ = isFunction ? cursor.Take(Features.Function) : cursor.Take();
        int name = cursor.Expect(Name, stop + LeftParenthesis + Colon);
        cursor.Refuse(Unsupported.AfterRoutineName(cursor));

        tape.Add(SyntaxKind.Parameters);
        if (cursor.Kind == LeftParenthesis)
            Parameters(stop);
        tape.Add(SyntaxKind.ParametersEnd);
        cursor.ResumeItem(ItemKind.Heading, first);

        if (!isFunction)
        {
            tape.Add(SyntaxKind.ProcedureHeading, name);
        }
        else if (cursor.Kind == Semicolon)
        {
            tape.Add(SyntaxKind.FunctionIdentification, name);
        }
        else
        {
            cursor.Expect(Colon, stop);
            types.NamedType(stop);
            tape.Add(SyntaxKind.FunctionHeading, name);
        }
        cursor.Leave();
    }

    // Parameters = "(" [ Section { ";" Section } ] ")" .
    private void Parameters(TokenSet stop)
    {
        int open = cursor.Take();
        if (cursor.Accept(RightParenthesis))
        {
            cursor.Require(Features.EmptyParentheses, open);
            return;
        }
        TokenSet inner = stop + Semicolon + RightParenthesis;
        do
        {
            Section(inner);
            if (cursor.Kind is not (Semicolon or RightParenthesis))
            {
                cursor.Fail("';' or ')'");
                cursor.SkipTo(inner);
            }
        }
        while (cursor.Accept(Semicolon));
        cursor.Expect(RightParenthesis, stop);
    }

    // Section = [ "var" | "const" | "out" ] Names ":" name | Heading .
    private void Section(TokenSet stop)
    {
        int first = cursor.StartItem(ItemKind.Parameter);
        if (cursor.Kind is Procedure or Function)
        {
            cursor.Require(Features.RoutineParameter, first);
            Heading(stop);
            tape.Add(SyntaxKind.RoutineParameter, first);
            return;
        }

        if (cursor.Kind == Const)
            cursor.Take(Features.ConstParameter);
        else if (cursor.Peek(1) == Name && cursor.IsWord("out"))
            tape.ReadAsVar(cursor.Take(Features.OutParameter));
        else
            cursor.Accept(Var);
        types.Names(stop + Colon);
        cursor.Refuse(Unsupported.AfterParameterNames(cursor, first));
        cursor.Expect(Colon, stop);
        types.NamedType(stop);
        cursor.Refuse(Unsupported.AfterParameterType(cursor));
        tape.Add(SyntaxKind.ParameterGroup, first);
    }
}
