using PascalMinus.Lexer;
using static PascalMinus.Lexer.TokenKind;

namespace PascalMinus.Parser;

/// <summary>What a text should be.</summary>
internal enum Goal
{
    /// <summary>A program or a unit.</summary>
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
        tape = new TapeWriter(cursor, probe is null ? (tokens.Count * 5 / 4) + 8 : 64);

        var expressions = new ExpressionParser(cursor, tape);
        if (goal == Goal.Formula)
            Formula(expressions);
        else
            new ModuleParser(cursor, tape, expressions).Module();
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
}
