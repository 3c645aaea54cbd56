using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A bound of an open or a conformant array, which its caller gave.</summary>
internal sealed class ArrayBound(OpenArrayType array, bool isHigh, TextSpan span) : Expression(array.Index, span)
{
    public OpenArrayType Array { get; } = array;

    public bool IsHigh { get; } = isHigh;
}

/// <summary>The number of elements of a dynamic array.</summary>
internal sealed class ArrayLength(Expression array, TextSpan span) : Expression(OrdinalType.Integer, span)
{
    public Expression Array { get; } = array;
}

/// <summary>Values in square brackets, as a static or a dynamic array.</summary>
internal sealed class ArrayValue(IReadOnlyList<Expression> elements, PascalType type, TextSpan span) : Expression(type, span)
{
    public IReadOnlyList<Expression> Elements { get; } = elements;
}

/// <summary><c>copy</c> of a dynamic or an open array: a new dynamic array of those of the named elements that exist.</summary>
internal sealed class ArrayCopy(Expression array, Expression from, Expression count, DynamicArrayType type, TextSpan span)
    : Expression(type, span)
{
    public Expression Array { get; } = array;

    public Expression From { get; } = from;

    public Expression Count { get; } = count;
}

/// <summary>
/// A new dynamic array in which the elements of another replace some of the first's: <c>insert</c>, <c>delete</c> or
/// <c>concat</c>.
/// </summary>
internal sealed class ArraySplice(Expression array, Expression at, Expression removed, Expression inserted, TextSpan span)
    : Expression(array.Type, span)
{
    public Expression Array { get; } = array;

    /// <summary>An index before the first or after the last element means that end, and removes nothing.</summary>
    public Expression At { get; } = at;

    public Expression Removed { get; } = removed;

    public Expression Inserted { get; } = inserted;
}

/// <summary><c>setlength</c> of a dynamic array, with one length for each dimension that it sets.</summary>
internal sealed class Resize(Access array, IReadOnlyList<Expression> lengths, TextSpan span) : Statement(span)
{
    public Access Array { get; } = array;

    public IReadOnlyList<Expression> Lengths { get; } = lengths;
}

/// <summary><c>a[i..j]</c> or <c>slice</c>, as the argument for an open array.</summary>
internal sealed class ArrayPart(Expression array, Expression first, Expression last, TextSpan span)
    : Expression(new OpenArrayType(OrdinalType.Integer, ArrayType.ElementOf(array.Type)!), span)
{
    public Expression Array { get; } = array;

    public Expression First { get; } = first;

    public Expression Last { get; } = last;
}
