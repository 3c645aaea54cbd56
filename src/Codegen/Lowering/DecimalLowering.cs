using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Decimals, whose operators are all calls.
/// <code>
/// price * n   =>   Decimals.Multiply(price, new decimal(n))
/// a &lt; b       =>   decimal.Compare(a, b) &lt; 0
/// </code>
/// </summary>
internal sealed class DecimalLowering(ITreeLowerer lowerer, RuntimeCalls runtime)
{
    private const int LongestNesting = 8;

    public static IrExpression Lower(DecimalConstant constant)
    {
        int[] bits = decimal.GetBits(constant.Value);
        IrExpression[] parts =
        [
            new IrInteger(bits[0]), new IrInteger(bits[1]), new IrInteger(bits[2]),
            new IrInteger(decimal.IsNegative(constant.Value) ? 1 : 0), new IrInteger(constant.Value.Scale),
        ];
        return New([typeof(int), typeof(int), typeof(int), typeof(bool), typeof(byte)], parts);
    }

    public IrExpression Relation(Binary relation)
    {
        (IrExpression left, IrExpression right) = (lowerer.Lower(relation.Left), lowerer.Lower(relation.Right));
        IrExpression order = runtime.Call(default, typeof(decimal), nameof(decimal.Compare), left, right);
        return new IrCompare(relation.Operator, order, Ir.Zero);
    }

    public IrExpression Arithmetic(Binary binary)
    {
        Stack<Binary> links = [];
        for (Expression rest = binary; rest is Binary link; rest = link.Left)
            links.Push(link);
        IrExpression value = lowerer.Lower(links.Peek().Left);
        if (links.Count <= LongestNesting)
            return links.Aggregate(value, Apply);

        // A long chain goes through one temporary, since the JIT would make one for each link.
        var spiller = new Spiller();
        IrExpression total = spiller.Declare(Ir.Scratch(PascalType.Decimal, value, "total")).Access;
        foreach (Binary link in links)
            spiller.Add(new IrAssign(total, Apply(total, link)));
        return spiller.Then(total);
    }

    /// <summary>A negation, or a conversion from or to a decimal.</summary>
    public IrExpression Lower(Unary unary)
    {
        IrExpression operand = lowerer.Lower(unary.Operand);
        return unary.Operator switch
        {
            UnaryOperator.Negate => runtime.Call(default, typeof(decimal), nameof(decimal.Negate), operand),
            UnaryOperator.ToReal => runtime.Call(default, typeof(decimal), nameof(decimal.ToDouble), operand),
            _ when unary.Operand.Type.IsReal => runtime.Call(unary.Span, typeof(Decimals), nameof(Decimals.FromReal), operand),
            _ => New([operand.Range.FitsInt32 ? typeof(int) : typeof(long)], [operand]),
        };
    }

    private static IrNativeCall New(Type[] parameters, IrExpression[] arguments) =>
        new(typeof(decimal).GetConstructor(parameters)!, arguments);

    private IrExpression Apply(IrExpression left, Binary link)
    {
        string method = link.Operator switch
        {
            Operator.Add => nameof(Decimals.Add),
            Operator.Subtract => nameof(Decimals.Subtract),
            Operator.Multiply => nameof(Decimals.Multiply),
            Operator.Divide => nameof(Decimals.Divide),
            _ => nameof(Decimals.Remainder),
        };
        return runtime.Call(link.OperatorSpan, typeof(Decimals), method, left, lowerer.Lower(link.Right));
    }
}
