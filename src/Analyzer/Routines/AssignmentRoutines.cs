using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class AssignmentRoutines(
    Usage usage, Operands operands, Coercions coercions, OperatorRules operations, Invocations invocations, HostStores stores)
{
    public Statement Assign(Expression left, Expression right, Token op)
    {
        TextSpan span = left.Span.To(right.Span);
        if (left is NameOf { Symbol: NativeVariable variable } && op.Kind == TokenKind.Becomes)
            return new Evaluation(invocations.Call(variable.Setter, [new Argument(right)], span));

        bool isUpdate = op.Kind
            is TokenKind.PlusBecomes or TokenKind.MinusBecomes or TokenKind.StarBecomes or TokenKind.SlashBecomes;

        // The value is read before the target changes. Only the target tells a list from a set, or a routine from its call.
        Expression value = operands.TypeOfTarget(left) is (DynamicArrayType or ProceduralType) and var type
            && op.Kind == TokenKind.Becomes
            ? coercions.To(type, right)
            : left.Type is DynamicArrayType ? right : operands.Value(right);
        if (HostStores.IsMember(left))
            return stores.Store(left, span, old => isUpdate ? operations.Apply(old, op, value) : value);
        if (Coercions.CastVariable(left) is not null)
            return coercions.StoreThrough(left, old => isUpdate ? operations.Apply(old, op, value) : value, isUpdate, span);
        if (op.Kind != TokenKind.Becomes && left is Access updated)
            usage.Read(updated);
        if (operands.Target(left, isAssigned: true) is not { } target)
            return new Block([]);

        if (!isUpdate)
            return coercions.Assign(target, value, span);
        return coercions.Update(target, operations.Apply(new Placeholder(target.Type, target.Span), op, value), span);
    }
}
