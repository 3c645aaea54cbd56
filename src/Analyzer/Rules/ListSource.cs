using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>What a list operation runs over: an array, a host's list, or either of them filtered.</summary>
/// <param name="List">The array or the list.</param>
/// <param name="Filters">The conditions that an element must meet.</param>
/// <param name="Element">The type of the elements. It is the error type if there are none, or if Pascal cannot see them.</param>
internal sealed record ListSource(Expression List, IReadOnlyList<Lambda> Filters, PascalType Element)
{
    /// <summary>True for an empty list in data. Its elements have no type, so nothing about them is checked.</summary>
    public bool IsKnownEmpty => List.Type is HostListType { IsKnownEmpty: true };

    /// <summary>Null if the value is not a list.</summary>
    public static ListSource? Of(Expression value) => value switch
    {
        FilteredList filtered => Of(filtered.List)! with { Filters = filtered.Filters },
        { Type: ArrayType { HasFile: false } array } => new(value, [], array.Element),
        { Type: DynamicArrayType { Element.HasFile: false } array } => new(value, [], array.Element),
        { Type: OpenArrayType { HasFile: false, Element: not OpenArrayType } array } => new(value, [], array.Element),
        { Type: HostListType { IsKnownEmpty: true } } => new(value, [], PascalType.Error),
        { Type: HostListType list } => new(value, [], list.ElementType ?? PascalType.Error),
        _ => null,
    };

    /// <summary>Reports if Pascal cannot see the elements, which then can only be counted.</summary>
    public void RequireElements(Reporter reporter)
    {
        if (List.Type is HostListType { ElementType: null } list)
        {
            string problem = $"has elements, and each {HostTypes.Objection(list.ClrOfElement)}";
            reporter.Report(List.Span, Messages.UnusableMember(reporter.TextOf(List.Span), problem));
        }
    }

    public Expression Any(Lambda? condition, TextSpan span) => IsKnownEmpty
        ? OrdinalConstant.Boolean(false, span)
        : new ListOperation(ListFunction.Any, List, With(condition), OrdinalType.Boolean, span);

    public Expression Count(Lambda? condition, TextSpan span) => (List.Type, With(condition)) switch
    {
        _ when IsKnownEmpty => OrdinalConstant.Integer(0, span),
        (HostListType { HasIndex: true } list, []) => list.Count(List, span),
        (_, var filters) => new ListOperation(ListFunction.Count, List, filters, OrdinalType.Exact, span),
    };

    public IReadOnlyList<Lambda> With(Lambda? filter) => filter is null ? Filters : [.. Filters, filter];
}
