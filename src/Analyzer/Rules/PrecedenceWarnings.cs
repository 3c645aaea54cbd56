using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>
/// Warns where Pascal reads an expression otherwise than most people do. <c>not</c>, <c>and</c> and <c>or</c>
/// bind tighter than a comparison and work on integers too, so <c>not a = 5</c> and <c>a = 1 or 2</c> compile.
/// </summary>
internal sealed class PrecedenceWarnings(TokenList tokens, Reporter reporter)
{
    // The results of bitwise operators that no brackets enclose, with their operators.
    private readonly Dictionary<Expression, Token> bitwise = [];

    public void NoteOperator(Token op, Expression result)
    {
        if (op.Kind is TokenKind.Not or TokenKind.And or TokenKind.Or && result.Type.WithoutNil.IsInteger)
            bitwise[result] = op;
    }

    public void NoteBrackets(Expression inner) => bitwise.Remove(inner);

    public void CheckComparison(Expression left, Token relation, Expression right)
    {
        if (bitwise.TryGetValue(left, out Token op) && op.Kind == TokenKind.Not)
        {
            string operand = Between(op.Span.End, relation.Start), rest = Between(relation.Start, right.Span.End);
            reporter.Report(op.Span, Messages.NotBindsTightly(operand, rest));
        }
        else if (bitwise.TryGetValue(right, out op) && op.Kind != TokenKind.Not)
        {
            string subject = Between(left.Span.Start, relation.Span.End), word = tokens.Spelling(op);
            string first = Between(relation.Span.End, op.Start), second = Between(op.Span.End, right.Span.End);
            reporter.Report(op.Span, Messages.BitwiseInComparison(word, $"({subject} {first}) {word} ({subject} {second})"));
        }
    }

    private string Between(int start, int end) => reporter.TextOf(new TextSpan(start, end - start)).Trim();
}
