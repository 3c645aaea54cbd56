using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary><c>pack</c> and <c>unpack</c>, as the loops by which ISO 7185 defines them.</summary>
internal sealed class Packing(Context context)
{
    public Statement? Copy(Expression unpacked, Expression start, Expression packed, bool isPacking, TextSpan span)
    {
        start = context.Operands.Ordinal(start);
        Access? wideArray = Operand(unpacked, isPacked: false, isChanged: !isPacking);
        Access? narrowArray = Operand(packed, isPacked: true, isChanged: isPacking);
        if (wideArray?.Type is not ArrayType wide || narrowArray?.Type is not ArrayType narrow || start.Type.IsError)
            return null;
        if (!Compatibility.AreOrdinals(wide.Index, start.Type))
            return new Evaluation(context.Fail(start.Span, Messages.Mismatch(wide.Index.Host, start.Type)));
        if (!Compatibility.AreSame(wide.Element, narrow.Element, context.Dialect))
            return new Evaluation(context.Fail(packed.Span, Messages.Mismatch(wide.Element, narrow.Element)));
        if (wide.HasFile)
            return new Evaluation(context.Fail(unpacked.Span, Messages.FileCopied()));

        VariableAccess first = context.Scratch("start", OrdinalType.Int64, start.Span);
        VariableAccess step = context.Scratch("step", OrdinalType.Int64, span);
        return context.Operands.Once(wideArray, a => context.Operands.Once(narrowArray, z =>
        {
            ElementAccess inWide = Element(a, first), inNarrow = Element(z, Number(narrow.Index.Low));
            Assignment copy = isPacking ? new(inNarrow, inWide, default) : new(inWide, inNarrow, default);
            var loop = new For(step, Number(0), Number(narrow.Length - 1), isDown: false, copy);
            return new Block([new Assignment(first, Coercions.Retype(start, OrdinalType.Int64), span), loop]);
        }));

        OrdinalConstant Number(long value) => OrdinalConstant.Integer(value, span);

        ElementAccess Element(Access array, Expression offset) =>
            new(array, new Binary(Operator.Add, offset, step, OrdinalType.Exact, span), wide.Element, span);
    }

    private Access? Operand(Expression array, bool isPacked, bool isChanged)
    {
        Expression? value = isChanged ? context.Operands.Target(array) : context.Operands.Value(array);
        if (value is Access { Type: ArrayType type } access && (type.IsPacked == isPacked || context.IsExtended))
            return access;
        if (value is not null)
            context.Unwanted(value, isPacked ? "a packed array" : "an array that is not packed");
        return null;
    }
}
