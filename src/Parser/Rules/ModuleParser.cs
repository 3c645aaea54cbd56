using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>Programs and units.</summary>
internal sealed class ModuleParser
{
    private readonly TokenCursor cursor;
    private readonly TapeWriter tape;
    private readonly StatementParser statements;
    private readonly BlockParser blocks;

    public ModuleParser(TokenCursor cursor, TapeWriter tape, ExpressionParser expressions)
    {
        (this.cursor, this.tape) = (cursor, tape);
        var constants = new ConstantParser(cursor, tape, expressions);
        statements = new StatementParser(cursor, tape, expressions, constants);
        blocks = new BlockParser(cursor, tape, constants, new TypeParser(cursor, tape, constants), statements);
    }

    public static bool IsUnit(TokenList tokens) => tokens[0].Kind == Name && tokens.IsAny(0, "unit");

    /// <summary>Reserves the words that divide a unit, if the tokens are one. In a program they stay names.</summary>
    public static void ReserveUnitWords(TokenList tokens)
    {
        if (!IsUnit(tokens))
            return;
        for (int index = 1; index < tokens.Count; index++)
        {
            for (TokenKind word = Implementation; word <= Finalization && tokens[index].Kind == Name; word++)
            {
                if (tokens.IsAny(index, word.Spelling()) && tokens[index - 1].Kind != Period)
                    tokens[index] = tokens[index] with { Kind = word };
            }
        }
    }

    // Module = ( Program | Unit ) "." .
    public void Module()
    {
        cursor.StartItem(ItemKind.Program);
        bool isUnit = IsUnit(cursor.Tokens);
        if (isUnit)
            Unit();
        else
            Program();

        // The period is not taken, and whatever follows it is ignored.
        if (cursor.Kind != Period)
            cursor.Fail($"'.' after the {(isUnit ? "unit" : "program")}'s last 'end'");
    }

    // Program = [ Heading ] [ Uses ] Block .
    private void Program()
    {
        tape.Add(SyntaxKind.ProgramStart);
        cursor.Refuse(Unsupported.Module(cursor));
        if (cursor.Accept(TokenKind.Program))
            Heading();
        else if (First.BlockWords.Has(cursor.Kind) || cursor.Kind == Uses)
            cursor.Require(Features.NoHeading, 0);
        else
            cursor.Fail(cursor.Dialect == Dialect.Extended ? "'program' or 'begin'" : "'program'");
        UsedUnits();
        blocks.Block();
        tape.Add(SyntaxKind.Program);
    }

    // Heading = "program" name { "." name } [ "(" name { "," name } ")" ] ";" .
    private void Heading()
    {
        TokenSet stop = First.BlockWords + Uses + Semicolon;
        cursor.Expect(Name, stop + LeftParenthesis);
        while (cursor.Kind == Period && cursor.Peek(1) == Name)
        {
            cursor.Take(Features.DottedName);
            cursor.Take();
        }
        if (cursor.Kind == LeftParenthesis)
        {
            cursor.Take(Features.ProgramParameters);
            do
                tape.Add(SyntaxKind.ProgramParameter, cursor.Expect(Name, stop + RightParenthesis + Comma));
            while (cursor.Accept(Comma));
            cursor.Expect(RightParenthesis, stop);
        }
        cursor.Expect(Semicolon, stop);
    }

    // Unit = "unit" name ";" "interface" [ Uses ] Declarations "implementation" [ Uses ] Declarations UnitStatements .
    private void Unit()
    {
        TokenSet stop = First.BlockWords + Uses;
        cursor.Take(Features.Unit);
        tape.Add(SyntaxKind.InterfaceStart, cursor.Expect(Name, stop + Semicolon));
        cursor.Refuse(Unsupported.AfterUnitName(cursor));
        cursor.Expect(Semicolon, stop);
        if (!cursor.IsWord("interface"))
            cursor.Report(cursor.Index, ParserMessages.Expected("'interface'", cursor.Tokens, cursor.Index));
        cursor.Accept(Name);
        UsedUnits();
        blocks.Declarations(BlockParser.Part.Interface);
        tape.Add(SyntaxKind.Interface);

        tape.StartImplementation();
        tape.Add(SyntaxKind.ImplementationStart, cursor.Expect(Implementation, stop + End));
        UsedUnits();
        blocks.Declarations(BlockParser.Part.Implementation);
        tape.Add(SyntaxKind.DeclarationsEnd);
        statements.UnitStatements();
        tape.Add(SyntaxKind.Implementation);
    }

    // Uses = "uses" Used { "," Used } ";" .
    // Used = [ "system" "." ] name [ "in" string ] .
    private void UsedUnits()
    {
        if (cursor.Kind != Uses)
            return;
        cursor.Take(Features.Uses);
        do
        {
            if (cursor.IsWord("system") && cursor.Peek(1) == Period && cursor.Peek(2) == Name)
                cursor.Skip(2);
            tape.Add(SyntaxKind.UsedUnit, cursor.Expect(Name, First.BlockWords + Semicolon + Comma));
            cursor.Refuse(Unsupported.AfterUnitName(cursor));
            if (cursor.Kind == In && cursor.Peek(1) == TokenKind.String)
                cursor.Skip(2);
        }
        while (cursor.Accept(Comma));
        cursor.Expect(Semicolon, First.BlockWords);
    }
}
