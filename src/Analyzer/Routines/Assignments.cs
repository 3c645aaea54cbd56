using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class Assignments(Context context, Operators operators)
{
    public Statement Assign(Expression left, Expression right, Token op)
    {
        // The value is read before the target changes.
        Expression value = context.Operands.Value(right);
        if (op.Kind != TokenKind.Becomes && left is Access updated)
            context.Usage.Read(updated);
        if (context.Operands.Target(left, isAssigned: true) is not { } target)
            return new Block([]);

        TextSpan span = left.Span.To(right.Span);
        if (op.Kind is TokenKind.PlusBecomes or TokenKind.MinusBecomes or TokenKind.StarBecomes or TokenKind.SlashBecomes)
            return Update(target, value, op, span);
        Statement assignment = context.Coercions.Store(target, value, span);
        if (target is not VariableAccess { Variable: { Kind: VariableKind.Result, Owner.ResultIsSet: { } flag } })
            return assignment;
        var raiseFlag = new Assignment(new VariableAccess(flag, span), OrdinalConstant.Boolean(true), default);
        return new Block([assignment, raiseFlag]);
    }

    private Statement Update(Access target, Expression operand, Token op, TextSpan span) =>
        context.Operands.Once(target, variable =>
        {
            Expression updated = operators.Apply(operators.OperatorOf(op.Kind), variable, operand, op);
            return context.Coercions.Store(variable, updated, span);
        });
}
