using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Values that are named within an expression, and operations on values that may be nil.
/// <code>
/// x in ['a', 'b']   =>   let v = x; (v = 'a') or (v = 'b')
/// a + b             =>   let x = a; let y = b; has(x) and has(y) ? some(value(x) + value(y)) : none
/// </code>
/// </summary>
internal sealed class BindingLowering(ITreeLowerer lowerer, LoweredSymbols symbols, Marshalling marshalling)
{
    public static IrExpression HasValue(IrExpression nullable, NullableType type) =>
        Call(nameof(Nullables.HasValue), type, nullable);

    public IrExpression ValueOf(IrExpression nullable, NullableType type) =>
        marshalling.FromClr(Call(nameof(Nullables.ValueOf), type, nullable));

    public IrExpression ToNullable(Unary conversion)
    {
        var type = (NullableType)conversion.Type;
        if (conversion.Operand is NilConstant)
            return Call(nameof(Nullables.None), type);
        IrExpression value = lowerer.Lower(conversion.Operand);
        return Call(nameof(Nullables.Of), type, marshalling.ToClr(type.ClrOfValue, value, conversion.Span));
    }

    public IrExpression Lower(Let let)
    {
        var spiller = new Spiller();
        symbols[let.Binding.Name] = spiller.Capture(lowerer.Lower(let.Binding.Value), let.Span);
        return spiller.Then(lowerer.Lower(let.Body));
    }

    public IrExpression Lower(Lifted lifted)
    {
        var spiller = new Spiller();
        List<IrExpression> areThere = [];
        foreach ((BoundName name, Expression operand) in lifted.Operands)
        {
            IrExpression value = spiller.Capture(lowerer.Lower(operand), lifted.Span);
            if (operand.Type is NullableType type)
                areThere.Add(HasValue(value, type));
            symbols[name] = operand.Type is NullableType nullable ? ValueOf(value, nullable) : value;
        }
        IrExpression operation = lowerer.Lower(lifted.Operation), whenNil = lowerer.Lower(lifted.WhenNil);
        if (lifted.WhenBothNil is { } both)
            whenNil = new IrConditional(Ir.Any(areThere), whenNil, lowerer.Lower(both), lifted.Type);
        return spiller.Then(new IrConditional(new IrLogical(isAnd: true, [.. areThere]), operation, whenNil, lifted.Type));
    }

    private static IrNativeCall Call(string name, NullableType type, params IrExpression[] arguments) =>
        new(typeof(Nullables).GetMethod(name)!.MakeGenericMethod(type.ClrOfValue), arguments);
}
