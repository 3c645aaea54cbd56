using System.Linq.Expressions;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using Query = System.Linq.Expressions.Expression;

namespace PascalMinus.Codegen.Linq;

/// <summary>Small expressions, in the forms that the C# compiler writes and that providers therefore know.</summary>
internal static class QueryForms
{
    /// <summary>The .NET type for a value of a Pascal type.</summary>
    public static Type TypeOf(PascalType type) => IrTypes.ExportedAs(type) ?? IrTypes.ClrOf(type) ?? typeof(object);

    public static Query As(Query value, Type type) => value switch
    {
        _ when value.Type == type => value,
        ConstantExpression { Value: null } => Query.Constant(null, type),
        ConstantExpression { Value: int number } when type == typeof(long) => Query.Constant((long)number),
        _ when Nullable.GetUnderlyingType(type) is { } plain && Nullable.GetUnderlyingType(value.Type) is null =>
            Query.Convert(As(value, plain), type),
        _ => Query.Convert(value, type),
    };

    /// <summary>A formula reads a null string as an empty one.</summary>
    public static Query OrEmpty(Query text) => text switch
    {
        BinaryExpression { NodeType: ExpressionType.Add } => text,
        MemberExpression { Expression: ConstantExpression { Value: QueryParameter<string> parameter } } =>
            parameter.Then(value => value ?? ""),
        _ => Query.Coalesce(As(text, typeof(string)), Query.Constant("")),
    };

    public static Query Concat(Query left, Query right) =>
        Query.Add(left, right, typeof(string).GetMethod(nameof(string.Concat), [typeof(string), typeof(string)]));

    /// <summary>An <c>and</c> or an <c>or</c> of any number of conditions, as a tree that is no deeper than it must be.</summary>
    public static Query Join(ExpressionType logic, List<Query> conditions) => conditions.Count switch
    {
        0 => Query.Constant(logic == ExpressionType.AndAlso),
        1 => conditions[0],
        int count => Query.MakeBinary(logic, Join(logic, conditions[..(count / 2)]), Join(logic, conditions[(count / 2)..])),
    };
}
