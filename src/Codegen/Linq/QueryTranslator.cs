using System.Linq.Expressions;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Interpreting;
using PascalMinus.Text;
using Expression = PascalMinus.Analyzer.Tree.Expression;
using Query = System.Linq.Expressions.Expression;

namespace PascalMinus.Codegen.Linq;

/// <summary>
/// Turns a formula's typed tree into the plain expression that a query provider wants. It has none of the formula's checks, so
/// the two agree wherever the formula has a value. What a database would compute otherwise is refused.
/// </summary>
internal sealed class QueryTranslator : IQueryTranslator
{
    // Providers recurse without a guard, and repeat in the SQL whatever the tree shares.
    private const int DeepestNesting = 100, MostNodes = 50_000;
    private const int LongestName = 40;

    private readonly Unit unit;
    private readonly Dictionary<Variable, ParameterExpression> inputs = [];
    private readonly Dictionary<BoundName, Query> bound = [];
    private readonly QueryOperators operators;
    private readonly QueryCalls calls;
    private readonly QueryLists lists;
    private int depth;

    private QueryTranslator(Unit unit, QueryParameters parameters)
    {
        (this.unit, Parameters) = (unit, parameters);
        operators = new QueryOperators(this);
        calls = new QueryCalls(this, operators);
        lists = new QueryLists(this);
    }

    public QueryParameters Parameters { get; }

    /// <param name="unit">The formula, which has no errors.</param>
    /// <param name="result">The type of the lambda's body.</param>
    /// <param name="parameters">The types of its parameters.</param>
    /// <param name="prepare">Makes a function of a part of the formula that uses no parameter, with a result of a type.</param>
    /// <exception cref="UntranslatableException">A part is refused.</exception>
    public static (Query Body, ParameterExpression[] Parameters) Translate(
        Unit unit, Type result, Type[] parameters, Func<Expression, Type, Func<object?>> prepare)
    {
        var translator = new QueryTranslator(unit, new QueryParameters(prepare));
        ParameterExpression[] inputs = [.. parameters.Select((type, i) => Query.Parameter(type, unit.Main.Parameters[i].Name))];
        for (int i = 0; i < inputs.Length; i++)
            translator.inputs[unit.Main.Parameters[i]] = inputs[i];
        Query body = translator.Translate(unit.Formula!);
        body = QueryForms.As(body.Type == typeof(string) ? QueryForms.OrEmpty(body) : body, result);
        var counter = new NodeCounter();
        counter.Visit(body);
        return counter.Count <= MostNodes ? (body, inputs) : throw translator.Refuse(unit.Formula!.Span, "it is too large");
    }

    public Query Translate(Expression expression)
    {
        if (++depth > DeepestNesting)
            throw Refuse(expression.Span, $"it lies more than {DeepestNesting} operations deep");
        Query query = expression switch
        {
            NilConstant => Query.Constant(null),
            OrdinalConstant constant => Query.Constant(Datum.Boxing(QueryForms.TypeOf(constant.Type))(Datum.Of(constant.Value))),
            _ when Parameters.IsFixed(expression) => Parameters.Of(expression),
            VariableAccess access => inputs[access.Variable],
            BoundValue value => bound[value.Name],
            HostField field => Query.Field(Translate(field.Owner), field.Field),
            Binary binary => operators.Translate(binary),
            Unary unary => operators.Translate(unary),
            Conditional choice =>
                Choose(Translate(choice.Condition), Translate(choice.WhenTrue), Translate(choice.WhenFalse), choice),
            Let let => With([let.Binding], _ => Translate(let.Body)),
            Lifted lifted => With(lifted.Operands, areThere => Lift(lifted, areThere)),
            NativeCall call => calls.Translate(call),
            ListOperation operation => lists.Translate(operation),
            _ => throw Refuse(expression.Span, QueryCalls.NoCounterpart),
        };
        depth--;
        return query;
    }

    public Query Translate(Expression expression, params ReadOnlySpan<(BoundName Name, Query Value)> names)
    {
        foreach ((BoundName name, Query value) in names)
            bound[name] = value;
        return Translate(expression);
    }

    public UntranslatableException Refuse(TextSpan span, string reason)
    {
        ReadOnlySpan<char> text = unit.Source[span];
        int nameLength = 0;
        while (nameLength < text.Length && (char.IsLetterOrDigit(text[nameLength]) || text[nameLength] == '_'))
            nameLength++;
        bool isCall = nameLength > 0 && text[nameLength..].TrimStart() is ['(', .., ')'];
        string name = isCall ? $"{text[..nameLength]}" : text.Length <= LongestName ? $"{text}" : $"{text[..LongestName]}...";
        return new UntranslatableException(span, $"'{name.ReplaceLineEndings(" ")}' cannot be part of a query: {reason}");
    }

    private static ConditionalExpression Choose(Query condition, Query whenTrue, Query whenFalse, Expression whole)
    {
        Type type = QueryForms.TypeOf(whole.Type);
        return Query.Condition(condition, QueryForms.As(whenTrue, type), QueryForms.As(whenFalse, type));
    }

    /// <summary>SQL has no variables, so each name stands for its whole value. The body gets the tests for nil.</summary>
    private Query With(IReadOnlyList<Binding> bindings, Func<List<Query>, Query> body)
    {
        List<Query> areThere = [];
        int mark = Parameters.NameCount;
        foreach (Binding binding in bindings)
        {
            (BoundName name, Expression operand) = binding;
            bool isFixed = Parameters.IsFixed(operand);
            bool isUnwrapped = operand.Type is NullableType && name.Type is not NullableType;
            if (isFixed && !isUnwrapped)
            {
                Parameters.Name(binding);
                continue;
            }
            Query value = bound[name] = Translate(operand);
            if (!isUnwrapped)
                continue;
            areThere.Add(Query.NotEqual(value, Query.Constant(null, value.Type)));

            // A provider computes a fixed value before it sees the test for nil.
            Type plain = Nullable.GetUnderlyingType(value.Type)!;
            bound[name] = isFixed ? Query.Coalesce(value, Query.Default(plain)) : Query.Convert(value, plain);
        }
        Query query = body(areThere);
        Parameters.ForgetNames(mark);
        return query;
    }

    private Query Lift(Lifted lifted, List<Query> areThere)
    {
        Query all = QueryForms.Join(ExpressionType.AndAlso, areThere), operation = Translate(lifted.Operation);
        Query whenNil = Translate(lifted.WhenNil);
        if (lifted.WhenBothNil is { } both)
            whenNil = Choose(QueryForms.Join(ExpressionType.OrElse, areThere), whenNil, Translate(both), lifted);
        return whenNil switch
        {
            ConstantExpression { Value: false } when lifted.Type.IsBoolean => Query.AndAlso(all, operation),
            ConstantExpression { Value: true } when lifted.Type.IsBoolean => Query.OrElse(Query.Not(all), operation),
            _ => Choose(all, operation, whenNil, lifted),
        };
    }

    private sealed class NodeCounter : ExpressionVisitor
    {
        public int Count { get; private set; }

        public override Query? Visit(Query? node) => ++Count > MostNodes ? node : base.Visit(node);
    }
}
