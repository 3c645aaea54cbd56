using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>What the built-in routines for strings do with dynamic and open arrays.</summary>
internal sealed class ArrayIntrinsics(Reporter reporter, Operands operands, Coercions coercions)
{
    private static readonly OrdinalConstant All = OrdinalConstant.Integer(int.MaxValue);

    /// <summary>Null for any other type.</summary>
    public static Expression? Length(Expression array, TextSpan span) => array.Type switch
    {
        DynamicArrayType => new ArrayLength(array, span),
        OpenArrayType { IsConformant: false } open => Plus(new ArrayBound(open, isHigh: true, span), 1),
        OpenArrayType open => Plus(
            new Binary(Operator.Subtract, Number(open, isHigh: true, span), Number(open, isHigh: false, span), OrdinalType.Exact,
                span), 1),
        _ => null,
    };

    /// <summary><c>low</c> or <c>high</c>. Null for any other type.</summary>
    public static Expression? Bound(Expression array, bool isHigh, TextSpan span) => array.Type switch
    {
        DynamicArrayType or OpenArrayType { IsConformant: false } when !isHigh => OrdinalConstant.Integer(0, span),
        DynamicArrayType => Coercions.Retype(Plus(new ArrayLength(array, span), -1), OrdinalType.Integer),
        OpenArrayType open => new ArrayBound(open, isHigh, span),
        _ => null,
    };

    public Statement? SetLength(Access array, ReadOnlySpan<Expression> lengths, TextSpan span)
    {
        List<Expression> numbers = [];
        PascalType type = array.Type;
        foreach (Expression length in lengths)
        {
            if (type is not DynamicArrayType dimension)
                return new Evaluation(reporter.Fail(length.Span, Messages.TooManyLengths(array.Type)));
            numbers.Add(operands.Integer(length));
            type = dimension.Element;
        }
        return new Resize(array, numbers, span);
    }

    public Expression Copy(Expression array, ReadOnlySpan<Expression> range, TextSpan span)
    {
        Expression from = range.Length > 0 ? operands.Integer(range[0]) : OrdinalConstant.Integer(0);
        Expression count = range.Length > 1 ? operands.Integer(range[1]) : All;
        DynamicArrayType type = array.Type as DynamicArrayType ?? new DynamicArrayType(((OpenArrayType)array.Type).Element);
        return new ArrayCopy(array, from, count, type, span);
    }

    public Expression Concat(Expression first, ReadOnlySpan<Expression> others, TextSpan span)
    {
        foreach (Expression other in others)
            first = Coercions.Join(first, coercions.To(first.Type, other), span);
        return first is Access ? new Bracketed(first, span) : first;
    }

    /// <summary>What is inserted is an array of the same type, or one element.</summary>
    public Statement Insert(Expression written, Access array, Expression index, TextSpan span)
    {
        var type = (DynamicArrayType)array.Type;
        bool isOne = type.Element is DynamicArrayType
            ? written.Type is DynamicArrayType && written.Type.Depth < type.Depth
            : written.Type is not DynamicArrayType && (type.Element is SetType || Coercions.ItemsInBrackets(written) is null);
        Expression inserted = isOne
            ? new ArrayValue([coercions.To(type.Element, written)], type, written.Span)
            : coercions.To(type, written);
        return Splice(array, operands.Integer(index), OrdinalConstant.Integer(0), inserted, span);
    }

    public Statement Delete(Access array, Expression index, Expression count, TextSpan span) =>
        Splice(array, operands.Integer(index), operands.Integer(count), new ArrayValue([], array.Type, span), span);

    private static Update Splice(Access array, Expression at, Expression removed, Expression inserted, TextSpan span) =>
        new(array, new ArraySplice(new Placeholder(array.Type, array.Span), at, removed, inserted, span), span);

    private static Expression Number(OpenArrayType array, bool isHigh, TextSpan span) =>
        Coercions.Retype(new ArrayBound(array, isHigh, span), OrdinalType.Exact);

    private static Binary Plus(Expression number, long step) =>
        new(Operator.Add, number, OrdinalConstant.Integer(step, number.Span), OrdinalType.Exact, number.Span);
}
