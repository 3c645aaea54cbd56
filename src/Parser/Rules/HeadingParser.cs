using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>The headings of procedures and functions, and the procedural types that look like them.</summary>
internal sealed class HeadingParser(TokenCursor cursor, TapeWriter tape, TypeParser types, ConstantParser constants)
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

        ParameterList(stop);
        cursor.Item = (ItemKind.Heading, first);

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

    // ProceduralType = ( "procedure" [ Parameters ] | "function" [ Parameters ] ":" name ) [ "is" "nested" ] { ";" hint } .
    public void ProceduralType(TokenSet stop)
    {
        (ItemKind, int) item = cursor.Item;
        bool isFunction = cursor.Kind == Function;
        int word = cursor.Take(Features.ProceduralType);
        ParameterList(stop);
        cursor.Item = item;
        if (isFunction)
        {
            cursor.Expect(Colon, stop);
            types.NamedType(stop);
        }
        tape.Add(isFunction ? SyntaxKind.FunctionType : SyntaxKind.ProcedureType, word);

        cursor.Refuse(Unsupported.AfterProceduralType(cursor));
        if (cursor.IsWord("is") && cursor.IsWord("nested", 1))
        {
            cursor.Skip(2);
            tape.Add(SyntaxKind.NestedType, word);
        }
        while (cursor.Kind == Semicolon && cursor.Peek(2) == Semicolon && AtHint(1))
            cursor.Skip(2);
    }

    /// <summary>Whether a directive stands at a distance that changes no meaning, such as one that says how to call.</summary>
    public bool AtHint(int distance = 0) => cursor.Tokens.IsAny(
        cursor.Index + distance,
        "inline noinline register cdecl stdcall safecall pascal far near local noreturn deprecated platform experimental");

    private void ParameterList(TokenSet stop)
    {
        tape.Add(SyntaxKind.Parameters);
        if (cursor.Kind == LeftParenthesis)
            Parameters(stop);
        tape.Add(SyntaxKind.ParametersEnd);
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

    // Section = [ "var" | "const" | "constref" | "out" ] Names ":" ParameterType [ "=" Constant ] | Heading .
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
            tape.ReadAs(Var, cursor.Take(Features.OutParameter));
        else if (cursor.Peek(1) == Name && cursor.IsWord("constref"))
            tape.ReadAs(Const, cursor.Take(Features.ConstParameter));
        else
            cursor.Accept(Var);
        types.Names(stop + Colon);
        cursor.Refuse(Unsupported.AfterParameterNames(cursor, first));
        cursor.Expect(Colon, stop);
        ParameterType(stop);
        bool hasDefault = cursor.Kind == Equal;
        if (hasDefault)
        {
            cursor.Take(Features.DefaultValue);
            constants.Constant(stop);
        }
        tape.Add(hasDefault ? SyntaxKind.DefaultParameterGroup : SyntaxKind.ParameterGroup, first);
    }

    // ParameterType = name | [ "packed" ] "array" "of" name | Conformant .
    private void ParameterType(TokenSet stop)
    {
        int first = cursor.Index, at = cursor.Kind == Packed ? 1 : 0;
        if (cursor.Peek(at) == Lexer.TokenKind.Array && cursor.Peek(at + 1) == Of)
        {
            cursor.Refuse(Unsupported.OpenArrayElement(cursor, at + 2));
            cursor.Skip(at + 2);
            cursor.Require(Features.DynamicArray, first);
            types.NamedType(stop);
            tape.Add(SyntaxKind.OpenArrayType, first);
        }
        else
        {
            ConformantOrNamed(stop);
        }
    }

    // Conformant = "packed" "array" "[" Bounds "]" "of" name
    //            | "array" "[" Bounds { ";" Bounds } "]" "of" ( name | Conformant ) .
    private void ConformantOrNamed(TokenSet stop)
    {
        bool isPacked = cursor.Kind == Packed;
        int first = cursor.Index, at = isPacked ? 1 : 0;
        if (cursor.Peek(at) != Lexer.TokenKind.Array || cursor.Peek(at + 1) != LeftBracket || cursor.Peek(at + 5) != Colon)
        {
            types.NamedType(stop);
            return;
        }

        cursor.Skip(at + 2);
        cursor.Require(Features.ConformantArray, first);
        int count = 0;
        do
        {
            cursor.Enter();
            count++;
            Bounds(stop + RightBracket + Of);
        }
        while (!isPacked && cursor.Accept(Semicolon));
        cursor.Expect(RightBracket, stop + Of);
        cursor.Expect(Of, stop);
        if (isPacked)
            types.NamedType(stop);
        else
            ConformantOrNamed(stop);
        for (; count > 0; count--)
        {
            tape.Add(SyntaxKind.ConformantArrayType, first);
            cursor.Leave();
        }
    }

    // Bounds = name ".." name ":" name .
    private void Bounds(TokenSet stop)
    {
        int first = cursor.Index;
        tape.Add(SyntaxKind.Names);
        tape.Add(SyntaxKind.NewName, cursor.Expect(Name, stop + DoublePeriod));
        cursor.Expect(DoublePeriod, stop);
        tape.Add(SyntaxKind.NewName, cursor.Expect(Name, stop + Colon));
        cursor.Expect(Colon, stop);
        types.NamedType(stop);
        tape.Add(SyntaxKind.Bounds, first);
    }
}
