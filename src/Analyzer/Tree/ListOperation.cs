using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

internal enum ListFunction { Count, Any, All, Sum, Min, Max, Average }

/// <summary><c>parameter -> body</c>, where the parameter is an element of a list.</summary>
internal sealed record Lambda(BoundName Parameter, Expression Body);

/// <summary>How the values that a list operation selects, without those that are nil, become one.</summary>
/// <param name="Total">Starts as the first value. Without any, it is the zero of its type.</param>
/// <param name="Item">Each further value.</param>
/// <param name="Next">The new total, from the old one and the item.</param>
/// <param name="Count">The number of values, for the result.</param>
/// <param name="Result">From the total and the count.</param>
/// <param name="WhenEmpty">The result without any value, or null if that is a fault.</param>
internal sealed record Reduction(
    BoundName Total, BoundName Item, Expression Next, BoundName Count, Expression Result, Expression? WhenEmpty);

/// <summary>One pass over an array or a host's list, in which only the elements that pass all filters count.</summary>
internal sealed class ListOperation(
    ListFunction function, Expression list, IReadOnlyList<Lambda> filters, PascalType type, TextSpan span)
    : Expression(type, span)
{
    public ListFunction Function { get; } = function;

    public Expression List { get; } = list;

    public IReadOnlyList<Lambda> Filters { get; } = filters;

    /// <summary>The condition of <c>all</c>, or what is reduced. <c>count</c> and <c>any</c> have only filters.</summary>
    public Lambda? Selector { get; init; }

    public Reduction? Reduction { get; init; }
}
