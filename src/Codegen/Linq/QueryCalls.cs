using System.Linq.Expressions;
using System.Reflection;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using static System.StringComparison;
using Query = System.Linq.Expressions.Expression;

namespace PascalMinus.Codegen.Linq;

/// <summary>Members, and those built-in functions whose meaning a database keeps.</summary>
internal sealed class QueryCalls(IQueryTranslator translator, QueryOperators operators)
{
    public const string NoCounterpart = "a database has nothing that is sure to give the same value";

    // Marks where a text starts or ends, for a search that minds case.
    private static readonly Query Edge = Query.Constant("\u0001");

    public Query Translate(NativeCall call)
    {
        MethodInfo method = call.Method.Info;
        Type owner = method.DeclaringType!;
        if (owner == typeof(HostClock))
            throw translator.Refuse(call.Span, "its time zone is unknown; compare it with 'now.datetime' or 'now.utcdatetime'");
        if (call.Method.IsRoutineOfHost)
            throw translator.Refuse(call.Span, "the database cannot call a routine of the host for each row");
        if (call.Method.IsOfHost)
            return method.IsStatic ? OwnOperator(call) : Member(call);
        Query? query = owner switch
        {
            _ when owner == typeof(Integers) || owner == typeof(Reals) || owner == typeof(Decimals) => OnNumbers(call),
            _ when owner == typeof(Strings) || owner == typeof(Texts) => OnText(call),
            _ when owner == typeof(Nullables) => Logic(call),
            _ when owner == typeof(Dates) => throw translator.Refuse(
                call.Span, "a database has its own calendar; compute on the other side, as in 'placed > today - days(30)'"),
            _ when call.Arguments is [{ Type: HostListType list } items] && method.Name.EndsWith("Count", Ordinal) =>
                QueryLists.Call(nameof(Enumerable.Count), [list.ClrOfElement], translator.Translate(items)),
            _ => null,
        };
        return query ?? throw translator.Refuse(call.Span, NoCounterpart);
    }

    private static MethodCallExpression Call(Query text, string method, params Query[] arguments) =>
        Query.Call(text, typeof(string).GetMethod(method, Array.ConvertAll(arguments, argument => argument.Type))!, arguments);

    private static UnaryExpression Rounded(string method, Query real) =>
        Query.Convert(Query.Call(typeof(Math), method, null, real), typeof(long));

    private static BinaryExpression Is(Query truth, bool value) => Query.Equal(truth, Query.Constant(value, typeof(bool?)));

    private MemberExpression Member(NativeCall call)
    {
        MethodInfo getter = call.Method.Info;
        if (call.Arguments is not [var owner] || !getter.IsSpecialName)
            throw translator.Refuse(call.Span, "the database cannot call a method of the host");

        // Some members of dates have no SQL, and for others it has fewer digits.
        bool isExact = !IsTime(owner.Type) || getter.Name["get_".Length..]
            is "Year" or "Month" or "Day" or "DayOfWeek" or "DayOfYear" or "Date" or "Hour" or "Minute";
        return isExact ? Query.Property(translator.Translate(owner), getter) : throw translator.Refuse(call.Span, NoCounterpart);
    }

    private static bool IsTime(PascalType type) =>
        DateTypes.RankOf(type) > 0 || type == DateTypes.Duration || (type as HostType)?.Clr == typeof(TimeOnly);

    private Query OwnOperator(NativeCall call)
    {
        Type owner = call.Method.Info.DeclaringType!;
        Operator? relation = call.Method.Info.Name switch
        {
            "op_Equality" => Operator.Equal,
            "op_Inequality" => Operator.NotEqual,
            "op_LessThan" => Operator.Less,
            "op_LessThanOrEqual" => Operator.LessOrEqual,
            "op_GreaterThan" => Operator.Greater,
            "op_GreaterThanOrEqual" => Operator.GreaterOrEqual,
            _ => null,
        };
        return (relation, call.Arguments) switch
        {
            ({ } known, [var left, var right]) when IsTime(left.Type) => operators.Compare(known, left, right, call.Span),
            (Operator.Equal or Operator.NotEqual, [var left, var right]) when owner == typeof(Guid) =>
                operators.Compare(relation.Value, left, right, call.Span),
            _ => throw translator.Refuse(call.Span, $"the database cannot call an operator of {owner.Name}"),
        };
    }

    private Query? OnNumbers(NativeCall call)
    {
        Query[] values = [.. call.Arguments.Select((argument, i) =>
            QueryForms.As(translator.Translate(argument), call.Method.Parameters[i].Clr))];
        return (call.Method.Info.Name, values) switch
        {
            (nameof(Reals.Abs), [var x]) => Query.Condition(Query.LessThan(x, Zero(x)), Query.Negate(x), x),
            (nameof(Reals.Sqr), [var x]) => Query.Multiply(x, x),
            (nameof(Reals.Min), [var x, var y]) => Query.Condition(Query.LessThan(y, x), y, x),
            (nameof(Reals.Max), [var x, var y]) => Query.Condition(Query.GreaterThan(y, x), y, x),
            (nameof(Integers.Odd), [var x]) => Query.NotEqual(Query.Modulo(x, Query.Constant(2L)), Zero(x)),
            (nameof(Reals.Sqrt), [var x]) => Query.Call(typeof(Math), nameof(Math.Sqrt), null, x),
            (nameof(Reals.Floor), [var x]) when x.Type == typeof(double) => Rounded(nameof(Math.Floor), x),
            (nameof(Reals.Ceil), [var x]) when x.Type == typeof(double) => Rounded(nameof(Math.Ceiling), x),
            _ => null,
        };

        static Query Zero(Query like) => Query.Constant(Convert.ChangeType(0, like.Type, null));
    }

    private Query? OnText(NativeCall call)
    {
        if (call.Method.Info.Name == nameof(Texts.IsNull))
            return Query.Equal(translator.Translate(call.Arguments[0]), Query.Constant(null, typeof(string)));
        if (!call.Arguments.All(argument => argument.Type is StringType))
            return null;
        Query[] texts = [.. call.Arguments.Select(operators.Text)];
        return (call.Method.Info.Name, texts) switch
        {
            (nameof(Strings.Length), [var text]) => Query.Property(text, nameof(string.Length)),
            (nameof(Strings.UpperCase), [var text]) => Call(text, nameof(string.ToUpper)),
            (nameof(Strings.LowerCase), [var text]) => Call(text, nameof(string.ToLower)),
            (nameof(Texts.Contains), [var text, var part]) => Call(text, nameof(string.Contains), part),

            // These become LIKE, which in SQLite ignores case, so the exact search has the last word.
            (nameof(Texts.StartsWith), [var text, var part]) => Query.AndAlso(
                Call(text, nameof(string.StartsWith), part),
                Call(QueryForms.Concat(Edge, text), nameof(string.Contains), QueryForms.Concat(Edge, part))),
            (nameof(Texts.EndsWith), [var text, var part]) => Query.AndAlso(
                Call(text, nameof(string.EndsWith), part),
                Call(QueryForms.Concat(text, Edge), nameof(string.Contains), QueryForms.Concat(part, Edge))),
            _ => null,
        };
    }

    /// <summary>An <c>and</c> or an <c>or</c> with three values.</summary>
    private ConditionalExpression? Logic(NativeCall call)
    {
        if (call.Method.Info.Name is not (nameof(Nullables.And) or nameof(Nullables.Or)))
            return null;
        bool decisive = call.Method.Info.Name == nameof(Nullables.Or);
        (Query left, Query right) = (translator.Translate(call.Arguments[0]), translator.Translate(call.Arguments[1]));
        return Query.Condition(
            Query.OrElse(Is(left, decisive), Is(right, decisive)),
            Query.Constant(decisive, typeof(bool?)),
            Query.Condition(Is(left, !decisive), right, Query.Constant(null, typeof(bool?))));
    }
}
