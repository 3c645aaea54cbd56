using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class AssignmentRoutines(Usage usage, Operands operands, Coercions coercions, OperatorRules operations)
{
    public Statement Assign(Expression left, Expression right, Token op)
    {
        // The value is read before the target changes.
        Expression value = operands.Value(right);
        if (op.Kind != TokenKind.Becomes && left is Access updated)
            usage.Read(updated);
        if (operands.Target(left, isAssigned: true) is not { } target)
            return new Block([]);

        TextSpan span = left.Span.To(right.Span);
        if (op.Kind is not (TokenKind.PlusBecomes or TokenKind.MinusBecomes or TokenKind.StarBecomes or TokenKind.SlashBecomes))
            return coercions.Assign(target, value, span);
        return coercions.Update(target, operations.Apply(new Placeholder(target.Type, target.Span), op, value), span);
    }
}
