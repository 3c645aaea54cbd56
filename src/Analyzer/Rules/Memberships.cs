using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary><c>in</c>: for a set, for other values in square brackets, for a list, and for the keys of a dictionary.</summary>
internal sealed class Memberships(
    FeatureGate gate, Reporter reporter, Operands operands, Coercions coercions, OperatorRules operations)
{
    public Expression Apply(Expression written, Token op, Expression collection)
    {
        Expression item = operands.Value(written);
        if (collection is not (ValueList or FilteredList))
            collection = operands.Value(collection);
        TextSpan span = item.Span.To(collection.Span);
        if (!gate.IsExtended)
            return operations.Apply(item, op, collection);
        if (item.Type.IsError)
            return new ErrorExpression(span);
        return collection switch
        {
            ValueList list => AnyOf(item, op, list.Members, span),
            SetConstructor set when item.Type.WithoutNil is not OrdinalType => AnyOf(item, op, set.Members, span),
            { Type: HostType { Indexer: { } indexer } } and not FilteredList => Test(item, span, key =>
                Let.Of(coercions.To(indexer.Key, key), span, first => indexer.Contains(collection, first, span))),

            // A set may have its own idea of equality, such as one without case.
            { Type: HostListType { IsSet: true, ElementType: { } element } set } and not FilteredList when Fits(item, element) =>
                Let.Of(coercions.To(element, item), span, first => NativeMethod.Call(
                    typeof(HostLists), nameof(HostLists.SetContains), [set.ClrOfElement], OrdinalType.Boolean, span,
                    collection, first)),
            _ when ListSource.Of(collection) is { } source => Search(item, op, source, span),
            _ => operations.Apply(item, op, collection),
        };
    }

    private static bool Fits(Expression item, PascalType element) =>
        item.Type == element || (element is StringType && Compatibility.IsText(item.Type));

    private static Expression Test(Expression item, TextSpan span, Func<Expression, Expression> test) =>
        Lifting.IsNeeded(item) ? Lifting.Test(Operator.In, [item], span, present => test(present[0]))! : test(item);

    private Expression Search(Expression item, Token op, ListSource source, TextSpan span)
    {
        source.RequireElements(reporter);
        var element = new BoundName("element", source.Element);
        if (source.Element.WithoutNil.IsDecimal)
            item = DecimalReading.Of(item) ?? item;
        return Let.Of(item, span, value =>
            source.Any(new Lambda(element, Compare(Operator.Equal, value, op, element.At(source.List.Span))), span));
    }

    private Expression AnyOf(Expression item, Token op, IReadOnlyList<SetMember> members, TextSpan span)
    {
        if (members.Any(member => member.First.Type.WithoutNil.IsDecimal))
            item = DecimalReading.Of(item) ?? item;
        return Let.Of(item, span, value =>
        {
            Expression found = OrdinalConstant.Boolean(false, span);
            foreach ((Expression first, Expression? last) in members)
            {
                Expression test = last is null
                    ? Compare(Operator.Equal, value, op, first)
                    : Join(
                        Operator.And,
                        Compare(Operator.GreaterOrEqual, value, op, first),
                        Compare(Operator.LessOrEqual, value, op, last));
                found = found is OrdinalConstant { Value: 0 } ? test : Join(Operator.Or, found, test);
            }
            return found;
        });

        Expression Join(Operator logic, Expression left, Expression right) => operations.TryApply(logic, left, right, op.Span)!;
    }

    private Expression Compare(Operator relation, Expression item, Token op, Expression member) =>
        operations.TryApply(relation, item, member, op.Span) is { Type: { IsBoolean: true } or { IsError: true } } test
            ? test
            : operations.Refuse(item, op, member);
}
