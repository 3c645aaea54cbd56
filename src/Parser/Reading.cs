using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>What a text should be.</summary>
internal enum Goal
{
    Program,
    Formula,
}

/// <summary>One pass of the parser over the tokens. A text without errors needs no other.</summary>
internal sealed class Reading
{
    private readonly Goal goal;
    private readonly TokenCursor cursor;
    private readonly TapeWriter tape;

    public Reading(Goal goal, TokenList tokens, Findings findings, Doubts? doubts = null, Probe? probe = null)
    {
        this.goal = goal;
        Findings = findings;
        cursor = new TokenCursor(tokens, findings, doubts, probe);
        tape = new TapeWriter(cursor, probe is null ? (tokens.Count * 5 / 4) + 64 : 64);

        var expressions = new ExpressionParser(cursor, tape);
        if (goal == Goal.Formula)
            Formula(expressions);
        else
            Program(expressions);
        cursor.Stop(Ending.Complete);
    }

    public Findings Findings { get; }

    public ReadingEnd Outcome => cursor.Outcome;

    public TokenList Tokens => cursor.Tokens;

    /// <summary>The offset of the token at which the reading ended. What comes after it is of no concern.</summary>
    public int End => Tokens[Outcome.LastToken].Start;

    /// <summary>The tape; an empty one if the reading stopped short, since the analyzer would miss the rest.</summary>
    public SyntaxTape ToTape() => Outcome.Ending == Ending.Complete ? tape.ToTape() : EmptyTape();

    public SyntaxTape EmptyTape()
    {
        SyntaxKind[] kinds = goal == Goal.Formula
            ? [SyntaxKind.FormulaStart, SyntaxKind.ErrorExpression, SyntaxKind.Formula]
            : [SyntaxKind.ProgramStart, SyntaxKind.Declarations, SyntaxKind.DeclarationsEnd, SyntaxKind.EmptyStatement,
                SyntaxKind.Block, SyntaxKind.Program];
        var empty = new TapeWriter(cursor, kinds.Length);
        foreach (SyntaxKind kind in kinds)
            empty.Add(kind, 0);
        return empty.ToTape();
    }

    // Formula = Expression .
    private void Formula(ExpressionParser expressions)
    {
        cursor.StartItem(ItemKind.Formula);
        tape.Add(SyntaxKind.FormulaStart);
        tape.Add(SyntaxKind.Formula, expressions.ExpressionBefore(EndOfText, TokenSet.Empty));
    }

    // Program = [ Heading ] [ Uses ] Block "." .
    private void Program(ExpressionParser expressions)
    {
        var constants = new ConstantParser(cursor, tape, expressions);
        var types = new TypeParser(cursor, tape, constants);
        var statements = new StatementParser(cursor, tape, expressions, constants);
        var blocks = new BlockParser(cursor, tape, constants, types, statements);

        cursor.StartItem(ItemKind.Program);
        tape.Add(SyntaxKind.ProgramStart);
        cursor.Refuse(Unsupported.Module(cursor));
        if (cursor.Accept(TokenKind.Program))
            Heading();
        else if (First.BlockWords.Has(cursor.Kind) || cursor.Kind == Uses)
            cursor.Require(Features.NoHeading, 0);
        else
            cursor.Fail(cursor.Dialect == Dialect.Extended ? "'program' or 'begin'" : "'program'");
        if (cursor.Kind == Uses)
            UsedUnits();
        blocks.Block();

        // The period is not taken, and whatever follows it is ignored.
        tape.Add(SyntaxKind.Program);
        if (cursor.Kind != Period)
            cursor.Fail("'.' after the program's last 'end'");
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
            Names(SyntaxKind.ProgramParameter, stop + RightParenthesis);
            cursor.Expect(RightParenthesis, stop);
        }
        cursor.Expect(Semicolon, stop);
    }

    // Uses = "uses" name { "," name } ";" .
    private void UsedUnits()
    {
        cursor.Take(Features.Uses);
        Names(SyntaxKind.UsedUnit, First.BlockWords + Semicolon);
        cursor.Refuse(Unsupported.AfterUnitName(cursor));
        cursor.Expect(Semicolon, First.BlockWords);
    }

    private void Names(SyntaxKind kind, TokenSet stop)
    {
        do
            tape.Add(kind, cursor.Expect(Name, stop + Comma));
        while (cursor.Accept(Comma));
    }
}
