using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

internal sealed class OperatorRoutines(Operands operands, OperatorRules operations)
{
    public Expression Parentheses(Expression inner, Token closing)
    {
        Expression value = operands.Value(inner);
        return value is Access ? new Bracketed(value, value.Span.To(closing.Span)) : value;
    }

    public Expression Unary(Expression operand, Token op) => operations.Apply(op, operand);

    public Expression Binary(Expression left, Expression right, Token op) => operations.Apply(left, op, right);
}
