using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Sequences and <c>if</c>.</summary>
internal sealed class StatementRoutines(Operands operands, LabelReach reach)
{
    public Statement Empty() => new Block([]);

    public Sequence NoStatements(Token opening) => new(opening);

    public void Append(Sequence sequence, Statement statement)
    {
        if (statement is not Block { Statements.Count: 0 })
            sequence.Statements.Add(statement);
    }

    public Statement Compound(Sequence sequence, Token closing)
    {
        reach.OpenToSequence(sequence.Statements, sequence.Opening.Span.To(closing.Span));
        return sequence.Opening.Kind == TokenKind.Begin && closing.Kind == TokenKind.End
            ? new Block(sequence.Statements) { Opening = sequence.Opening.Span, Closing = closing.Span }
            : new Block(sequence.Statements);
    }

    public Expression Condition(Expression condition) => operands.Condition(condition);

    public Statement If(Expression condition, Statement then) => new If(condition, then, null);

    public Statement IfElse(Expression condition, Statement then, Statement otherwise) => new If(condition, then, otherwise);
}
