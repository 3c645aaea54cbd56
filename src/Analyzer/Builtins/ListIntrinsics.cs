using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>The functions over a list. Each takes the list, and then a lambda that may be left out.</summary>
internal sealed class ListIntrinsics(
    Reporter reporter, Operands operands, Coercions coercions, OperatorRules operations, Choices choices)
{
    public Expression Call(Intrinsic function, Expression list, Expression? second, TextSpan span)
    {
        if (ListSource.Of(list is FilteredList ? list : list = operands.Value(list)) is not { } source)
            return reporter.Unwanted(list, "a list");
        if (second is not (null or PendingLambda))
            return reporter.Unwanted(operands.Value(second), "a lambda, as in 'x -> x > 0'");
        Lambda? lambda = (second as PendingLambda)?.Lambda;
        return function.Kind switch
        {
            IntrinsicKind.Count => source.Count(Condition(lambda), span),
            IntrinsicKind.Any => source.Any(Condition(lambda ?? (source.Element.IsBoolean ? Identity(source) : null)), span),
            IntrinsicKind.Filter => new FilteredList(source.List, source.With(Condition(lambda ?? Identity(source))), span),
            IntrinsicKind.All when source.IsKnownEmpty => OrdinalConstant.Boolean(true, span),
            IntrinsicKind.All => new ListOperation(ListFunction.All, source.List, source.Filters, OrdinalType.Boolean, span)
            {
                Selector = Condition(lambda ?? Identity(source)),
            },
            IntrinsicKind.Sum => Reduce(ListFunction.Sum, function.Name, source, lambda ?? Identity(source), span),
            IntrinsicKind.Average => Reduce(ListFunction.Average, function.Name, source, lambda ?? Identity(source), span),
            IntrinsicKind.Min => Reduce(ListFunction.Min, function.Name, source, lambda ?? Identity(source), span),
            _ => Reduce(ListFunction.Max, function.Name, source, lambda ?? Identity(source), span),
        };
    }

    private Lambda Identity(ListSource source)
    {
        source.RequireElements(reporter);
        var element = new BoundName("element", source.Element);
        return new Lambda(element, element.At(source.List.Span));
    }

    private Lambda? Condition(Lambda? lambda) => lambda is null ? null : lambda with { Body = operands.Condition(lambda.Body) };

    // As in LINQ, values that are nil are left out. Without any value a sum is zero, and the others are nil if they can be.
    private Expression Reduce(ListFunction function, string name, ListSource source, Lambda selector, TextSpan span)
    {
        Expression body = selector.Body;
        if (source.IsKnownEmpty || body is NilConstant { Origin: not null })
        {
            return function == ListFunction.Sum
                ? OrdinalConstant.Integer(0, span)
                : new NilConstant(span) { Origin = reporter.TextOf(span) };
        }
        if (body.Type.IsError)
            return new ErrorExpression(span);

        PascalType type = body.Type.WithoutNil switch
        {
            { IsInteger: true } => OrdinalType.Exact,
            { IsReal: true } => PascalType.Real,
            StringType => StringType.Unbounded,
            var other => other,
        };
        BoundName total = new("total", type), item = new("item", type), count = new("count", OrdinalType.Exact);
        Expression? next = function switch
        {
            ListFunction.Min or ListFunction.Max =>
                choices.Extreme(function == ListFunction.Max, total.At(span), item.At(span), span),
            _ when type.IsNumber || type is HostType => operations.TryApply(Operator.Add, total.At(span), item.At(span), span),
            _ => null,
        };
        Expression? result = function == ListFunction.Average
            ? operations.TryApply(Operator.Divide, total.At(span), count.At(span), span)
            : total.At(span);
        if (next is null || result is null || (next.Type != type && type is HostType))
            return reporter.Misfit(span, Messages.NoOverload(name, $"values of the type {body.Type}"), body);

        // Each real is stored on the way, and so is checked for overflow.
        if (type.IsReal)
            (selector, next) = (selector with { Body = coercions.To(body.Type, body) }, coercions.To(type, next));
        Expression? whenEmpty = function == ListFunction.Sum && type is not HostType { Clr.IsValueType: false } ? result : null;
        if (body.Type is NullableType && function != ListFunction.Sum && NullableType.Of(result.Type) is { } nullable)
            (result, whenEmpty) = (coercions.To(nullable, result), Lifting.Nil(nullable, span));
        return new ListOperation(function, source.List, source.Filters, result.Type, span)
        {
            Selector = selector,
            Reduction = new Reduction(total, item, next, count, result, whenEmpty),
        };
    }
}
