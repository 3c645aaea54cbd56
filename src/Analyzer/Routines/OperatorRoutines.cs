using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

internal sealed class OperatorRoutines(
    Operands operands, OperatorRules operations, Memberships memberships, PrecedenceWarnings warnings)
{
    public Expression Parentheses(Expression inner, Token closing)
    {
        warnings.NoteBrackets(inner);
        Expression value = operands.Value(inner);
        return value is Access ? new Bracketed(value, value.Span.To(closing.Span)) : value;
    }

    public Expression Unary(Expression operand, Token op)
    {
        Expression result = operations.Apply(op, operand);
        warnings.NoteOperator(op, result);
        return result;
    }

    public Expression Binary(Expression left, Expression right, Token op)
    {
        Expression result = op.Kind == TokenKind.In ? memberships.Apply(left, op, right) : operations.Apply(left, op, right);
        if (result.Type.IsBoolean)
            warnings.CheckComparison(left, op, right);
        warnings.NoteOperator(op, result);
        return result;
    }
}
