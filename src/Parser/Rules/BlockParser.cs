using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Blocks and their declarations.</summary>
internal sealed class BlockParser(
    TokenCursor cursor, TapeWriter tape, ConstantParser constants, TypeParser types, StatementParser statements)
{
    /// <summary>Where a list of declarations stands.</summary>
    public enum Part
    {
        Block,
        Interface,
        Implementation,
    }

    private static TokenSet Resumption => First.BlockWords + Semicolon;

    // Block = Declarations Compound .
    public void Block()
    {
        cursor.Enter();
        Declarations(Part.Block);
        tape.Add(SyntaxKind.DeclarationsEnd);

        int begin = cursor.Index;
        cursor.Body = begin;
        statements.Body();
        cursor.Body = -1;
        tape.Add(SyntaxKind.Block, begin);
        cursor.Leave();
    }

    // Declarations = { Labels | Constants | Types | Variables | Routine } .
    public void Declarations(Part part)
    {
        tape.Add(SyntaxKind.Declarations);
        int list = cursor.Index;
        int rank = 0;
        do
        {
            cursor.ContinueList(list);
            rank = CheckOrder(rank);
        }
        while (Declaration(part));
    }

    // Pascal- and ISO Pascal have each section at most once, in this order.
    private int CheckOrder(int previous)
    {
        const int Routines = 5;
        int rank = cursor.Kind switch
        {
            Label => 1,
            Const => 2,
            TokenKind.Type => 3,
            Var => 4,
            Procedure or Function => Routines,
            _ => 0,
        };
        if (rank is > 0 and < Routines && rank <= previous)
            cursor.Require(rank == previous ? Features.RepeatedSection : Features.SectionOutOfOrder, cursor.Index);
        return rank > 0 ? rank : previous;
    }

    // Returns false where the statements start.
    private bool Declaration(Part part)
    {
        cursor.StartItem(ItemKind.Declaration);
        switch (cursor.Kind)
        {
            case Label: Labels(); return true;
            case Const or TokenKind.Type or Var: Section(cursor.Tokens[cursor.Take()].Kind); return true;
            case Name when SectionNamed() is { } word:
                cursor.Take(Features.SectionWord);
                Section(word);
                return true;
            case Procedure or Function: Routine(part); return true;
            case Begin or Implementation or Initialization or Finalization or EndOfText: return false;
            case End when part != Part.Block: return false;
            default: return Resume();
        }
    }

    // A program has one thread and one language, so these are plain variables and constants. The words are not reserved.
    private TokenKind? SectionNamed() => cursor.Peek(1) switch
    {
        Name when cursor.IsWord("threadvar") => Var,
        Name when cursor.IsWord("resourcestring") => Const,
        _ => null,
    };

    // Something else stands where a declaration or "begin" should. Guesses which word was lost.
    private bool Resume()
    {
        cursor.Refuse(Unsupported.Declaration(cursor));
        cursor.Fail("a declaration or 'begin'");
        if (AtStatement())
            return false;

        if (cursor.Kind == Name && cursor.Peek(1) is Comma or Colon or Equal)
        {
            Section(cursor.Peek(1) != Equal ? Var : First.TypeWords.Has(cursor.Peek(2)) ? TokenKind.Type : Const);
        }
        else
        {
            int first = cursor.Take();
            cursor.SkipTo(Resumption);
            cursor.Accept(Semicolon);
            cursor.SkipTo(Resumption + Name + First.StatementWords);
            cursor.EndDeclaration(first);
        }
        return true;
    }

    // Labels = "label" Label { "," Label } ";" .
    private void Labels()
    {
        int first = cursor.Take(Features.Label);
        do
            tape.Add(SyntaxKind.LabelDeclaration, statements.Label(Resumption + Comma));
        while (cursor.Accept(Comma));
        EndDeclaration(first);
    }

    // Constants = "const" Constant ";" { Constant ";" } .
    // Types = "type" TypeDefinition ";" { TypeDefinition ";" } .
    // Variables = "var" Group ";" { Group ";" } .
    private void Section(TokenKind word)
    {
        if (word == TokenKind.Type)
            tape.Add(SyntaxKind.TypeSection);
        do
        {
            int first = cursor.StartItem(word == Const ? ItemKind.Constant : word == Var ? ItemKind.Variable : ItemKind.Type);
            cursor.Refuse(Unsupported.Declaration(cursor));
            if (word == Const)
                Constant();
            else if (word == Var)
                Group();
            else
                TypeDefinition();
            EndDeclaration(first);
        }
        while (cursor.Kind == Name && SectionNamed() is null);
        if (word == TokenKind.Type)
            tape.Add(SyntaxKind.TypeSectionEnd);
    }

    // Constant = name ( "=" Constant | ":" Type "=" Initializer ) .
    private void Constant()
    {
        int name = cursor.Expect(Name, Resumption + Equal);
        if (cursor.Kind == Colon)
        {
            cursor.Take(Features.TypedConstant);
            types.Type(Resumption + Equal);
            cursor.Expect(Equal, Resumption);
            constants.InitialValue(Resumption);
            tape.Add(SyntaxKind.TypedConstant, name);
        }
        else
        {
            cursor.Expect(Equal, Resumption);
            constants.Constant(Resumption);
            tape.Add(SyntaxKind.ConstantDefinition, name);
        }
    }

    // TypeDefinition = name "=" [ "type" ] Type .
    private void TypeDefinition()
    {
        int name = cursor.Expect(Name, Resumption + Equal);
        cursor.Expect(Equal, Resumption + First.TypeWords);
        if (cursor.Kind == TokenKind.Type && cursor.Peek(1) == Name && cursor.Peek(2) == Semicolon)
            cursor.Take(Features.DistinctType);
        types.DefinedType(cursor.Tokens[name], Resumption);
        tape.Add(SyntaxKind.TypeDefinition, name);
    }

    // Group = Names ":" Type [ "=" Initializer ] .
    private void Group()
    {
        int first = cursor.Index;
        types.Names(Resumption + Colon);
        cursor.Expect(Colon, Resumption + First.TypeWords);
        types.Type(Resumption);
        cursor.Refuse(Unsupported.AfterVariable(cursor));
        if (cursor.Kind == Equal)
        {
            cursor.Take(Features.InitializedVariable);
            constants.InitialValue(Resumption);
            tape.Add(SyntaxKind.InitializedVariable, first);
        }
        else
        {
            tape.Add(SyntaxKind.Variables, first);
        }
    }

    // Routine = Heading ";" { directive ";" } ( "forward" | Block ) ";" .
    // In an interface it has neither.
    private void Routine(Part part)
    {
        int first = cursor.StartItem(ItemKind.Heading);
        types.Headings.Heading(Resumption);
        // Free Pascal needs no ";" before the first directive.
        if (cursor.Dialect != Dialect.Extended || !(types.Headings.AtHint() || cursor.IsWord("overload")))
            EndDeclaration(first);
        int? forward = Directives();
        if (forward is not null || part == Part.Interface)
        {
            tape.Add(SyntaxKind.Forward, forward ?? first);
            return;
        }
        tape.Add(SyntaxKind.RoutineBody);
        int outer = cursor.Routine;
        cursor.Routine = first;
        Block();
        cursor.Routine = outer;
        tape.Add(SyntaxKind.Routine, cursor.Index - 1);
        if (cursor.Kind == Period && cursor.Peek(1) == EndOfText)
        {
            cursor.FailUnclosed("';'");
            cursor.Stop(Ending.Complete);
        }
        cursor.Expect(Semicolon, First.BlockWords);
    }

    // Returns the token "forward", if it is among them. Hints are passed over.
    private int? Directives()
    {
        int? forward = null;
        while (cursor.Kind == Name)
        {
            cursor.Refuse(Unsupported.Directive(cursor));
            if (forward is null && cursor.IsWord("forward"))
                forward = cursor.Take(Features.Forward);
            else if (cursor.IsWord("overload"))
                tape.Add(SyntaxKind.Overload, cursor.Take(Features.Directive));
            else if (types.Headings.AtHint())
                cursor.Take(Features.Directive);
            else
                break;
            if (cursor.IsWord("deprecated", -1))
                cursor.Accept(TokenKind.String);
            cursor.Expect(Semicolon, First.BlockWords);
        }
        return forward;
    }

    private void EndDeclaration(int first)
    {
        if (cursor.Kind == Name && cursor.StartsLine)
            cursor.Fail("';'");
        else
            cursor.Expect(Semicolon, First.BlockWords);
        cursor.EndDeclaration(first);
    }

    private bool AtStatement() => First.StatementWords.Has(cursor.Kind) || cursor.Kind == End
        || (cursor.Kind == Name && cursor.Peek(1) is Becomes or LeftParenthesis or LeftBracket);
}
