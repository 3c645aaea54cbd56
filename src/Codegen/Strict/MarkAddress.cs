using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Strict;

/// <summary>Where the marks of a value start: at an offset from an address. Both can be evaluated any number of times.</summary>
internal sealed record MarkAddress(IrExpression First, IrExpression Offset)
{
    public MarkAddress(IrExpression first)
        : this(first, Ir.Zero)
    {
    }

    /// <summary>The mark itself, if it is a variable of its own, which the JIT can keep in a register.</summary>
    public IrVariableAccess? Variable =>
        First is IrAddress { Place: IrVariableAccess { Type.IsAggregate: false } own } ? own : null;

    public static IrExpression Times(IrExpression count, long each) => (count, each) switch
    {
        (_, 1) => count,
        (IrInteger constant, _) => new IrInteger(constant.Value * each),
        _ => new IrBinary(Operator.Multiply, count, new IrInteger(each), checkedAt: null),
    };

    public static IrExpression Sum(IrExpression a, IrExpression b) => (a, b) switch
    {
        (IrInteger x, IrInteger y) => new IrInteger(x.Value + y.Value),
        (IrInteger { Value: 0 }, _) => b,
        (_, IrInteger { Value: 0 }) => a,
        _ => new IrBinary(Operator.Add, a, b, checkedAt: null),
    };

    public MarkAddress Plus(IrExpression offset) => this with { Offset = Sum(Offset, offset) };

    public MarkAddress Plus(long offset) => Plus(new IrInteger(offset));
}
