using System.Linq.Expressions;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using Query = System.Linq.Expressions.Expression;

namespace PascalMinus.Codegen.Linq;

/// <summary>
/// The functions over lists, as LINQ's.
/// <code>
/// any(xs, x -> c)       =>   xs.Where(x => c).Any()
/// average(xs, x -> v)   =>   xs.Select(x => v).Sum() / xs.Select(x => v).LongCount()
/// </code>
/// </summary>
internal sealed class QueryLists(IQueryTranslator translator)
{
    public static Query Call(string method, Type[] types, params Query[] arguments) =>
        Query.Call(typeof(Enumerable), method, types, arguments);

    public Query Translate(ListOperation operation)
    {
        if (operation.List.Type is not HostListType { Indexer: null, ClrOfElement: var element })
            throw translator.Refuse(operation.Span, "a database has no dictionaries");
        Query items = translator.Translate(operation.List);
        foreach (Lambda filter in operation.Filters)
            items = Call(nameof(Enumerable.Where), [element], items, Translate(filter, element, typeof(bool)));
        return operation.Function switch
        {
            ListFunction.Count => Call(nameof(Enumerable.LongCount), [element], items),
            ListFunction.Any => Call(nameof(Enumerable.Any), [element], items),
            ListFunction.All =>
                Call(nameof(Enumerable.All), [element], items, Translate(operation.Selector!, element, typeof(bool))),
            _ => Reduce(operation, items, element),
        };
    }

    private LambdaExpression Translate(Lambda lambda, Type element, Type result)
    {
        ParameterExpression parameter = Query.Parameter(element, lambda.Parameter.Text);
        return Query.Lambda(QueryForms.As(translator.Translate(lambda.Body, (lambda.Parameter, parameter)), result), parameter);
    }

    // LINQ leaves out the values that are null, as a formula does, and with them it needs none to be there.
    private Query Reduce(ListOperation operation, Query items, Type element)
    {
        Reduction reduction = operation.Reduction!;
        PascalType type = reduction.Total.Type;
        bool isExtreme = operation.Function is ListFunction.Min or ListFunction.Max;
        if (!type.IsNumber && !(isExtreme && DateTypes.RankOf(type) > 0))
            throw translator.Refuse(operation.Span, $"a database does not compute it on values of the type {type}");
        Type plain = QueryForms.TypeOf(type), nullable = typeof(Nullable<>).MakeGenericType(plain);
        LambdaExpression selector = Translate(operation.Selector!, element, nullable);
        Query values = Call(nameof(Enumerable.Select), [element, nullable], items, selector);
        Query total = Call(isExtreme ? $"{operation.Function}" : nameof(Enumerable.Sum), isExtreme ? [nullable] : [], values);

        ParameterExpression value = Query.Parameter(nullable, "value");
        LambdaExpression isThere = Query.Lambda(Query.NotEqual(value, Query.Constant(null, nullable)), value);
        Query count = Call(nameof(Enumerable.LongCount), [nullable], values, isThere);
        Query result =
            translator.Translate(reduction.Result, (reduction.Total, Query.Convert(total, plain)), (reduction.Count, count));
        if (operation.Type is not NullableType { Clr: var optional })
            return result;
        Query isEmpty = Query.Equal(count, Query.Constant(0L));
        return Query.Condition(isEmpty, Query.Constant(null, optional), QueryForms.As(result, optional));
    }
}
