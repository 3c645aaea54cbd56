using PascalMinus.Analyzer.Tree;
using PascalMinus.Runtime;
using PascalMinus.Text;
using Query = System.Linq.Expressions.Expression;

namespace PascalMinus.Codegen.Linq;

/// <summary>
/// The parts of a formula that are the same for every row, such as a string or <c>today - days(30)</c>. The formula's own code
/// computes them whenever the query runs, and the database gets them as parameters.
/// </summary>
internal sealed class QueryParameters(Func<Expression, Type, Func<object?>> prepare)
{
    private readonly Dictionary<Expression, bool> known = [];
    private readonly List<Binding> names = [];

    public int NameCount => names.Count;

    /// <summary>Notes that a name stands for a fixed value.</summary>
    public void Name(Binding binding) => names.Add(binding);

    public void ForgetNames(int keep) => names.RemoveRange(keep, names.Count - keep);

    public bool IsFixed(Expression expression)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack(expression, IsFixed);
        if (known.TryGetValue(expression, out bool isFixed))
            return isFixed;
        return known[expression] = expression switch
        {
            Constant => true,
            BoundValue value => names.Exists(binding => binding.Name == value.Name),
            Unary unary => IsFixed(unary.Operand),
            Binary binary => IsFixed(binary.Right) && IsFixed(binary.Left),
            Conditional choice => IsFixed(choice.Condition) && IsFixed(choice.WhenTrue) && IsFixed(choice.WhenFalse),
            HostField field => IsFixed(field.Owner),
            SetConstructor set => set.Members.All(member => IsFixed(member.First) && IsFixed(member.Last ?? member.First)),
            NativeCall call => call.Method.Info.DeclaringType != typeof(Randoms) && call.Arguments.All(IsFixed),
            _ => false,
        };
    }

    /// <summary>For an expression that <see cref="IsFixed"/>.</summary>
    public Query Of(Expression expression)
    {
        Type type = QueryForms.TypeOf(expression.Type);
        object holder = Activator.CreateInstance(typeof(QueryParameter<>).MakeGenericType(type), Prepare(expression, type))!;
        return Query.Property(Query.Constant(holder), nameof(QueryParameter<>.Value));
    }

    /// <inheritdoc cref="Of(Expression)"/>
    public QueryParameter<T> Of<T>(Expression expression) => new(Prepare(expression, typeof(T)));

    private Func<object?> Prepare(Expression expression, Type type)
    {
        if (expression is StringConstant { Value: var text })
            return () => text;
        for (int i = names.Count - 1; i >= 0 && expression is not Constant; i--)
            expression = new Let(names[i], expression, expression.Span);
        return prepare(expression, type);
    }
}

/// <summary>A provider takes a property of a constant for a captured variable, and reads it at each run of the query.</summary>
internal sealed class QueryParameter<T>(Func<object?> compute)
{
    public T Value => (T)compute()!;

    /// <summary>A parameter that is derived from this one.</summary>
    public Query Then<TResult>(Func<T, TResult> derive) =>
        Query.Property(Query.Constant(new QueryParameter<TResult>(() => derive(Value))), nameof(Value));

    public override string ToString() => "parameter";
}
