using System.Linq.Expressions;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;
using Expression = PascalMinus.Analyzer.Tree.Expression;
using Query = System.Linq.Expressions.Expression;

namespace PascalMinus.Codegen.Linq;

/// <summary>Operators and conversions in a query.</summary>
internal sealed class QueryOperators(IQueryTranslator translator)
{
    public Query Translate(Binary binary) => binary switch
    {
        { IsLogical: true } => QueryForms.Join(
            binary.Operator == Operator.And ? ExpressionType.AndAlso : ExpressionType.OrElse,
            binary.Operands().ConvertAll(translator.Translate)),
        { Operator: Operator.In, Right: SetConstructor set } =>
            QueryForms.Join(ExpressionType.OrElse, [.. set.Members.Select(member => Matches(binary, member))]),
        { Operator: Operator.In } or { Left.Type: SetType } =>
            throw translator.Refuse(binary.OperatorSpan, "a database has no sets; only 'x in [...]' is translated"),
        { IsRelation: true } => Compare(binary.Operator, binary.Left, binary.Right, binary.OperatorSpan),
        { Operator: Operator.Xor, Type.IsBoolean: true } =>
            Compare(Operator.NotEqual, binary.Left, binary.Right, binary.OperatorSpan),
        { Type: StringType } => QueryForms.Concat(Text(binary.Left), Text(binary.Right)),
        _ => Arithmetic(binary),
    };

    public Query Translate(Unary unary)
    {
        Query operand = translator.Translate(unary.Operand);
        Type type = QueryForms.TypeOf(unary.Type);
        return unary.Operator switch
        {
            UnaryOperator.Not => Query.Not(operand),
            UnaryOperator.Negate => Query.Negate(QueryForms.As(operand, type)),
            UnaryOperator.ToReal or UnaryOperator.ToNullable => QueryForms.As(operand, type),
            UnaryOperator.ToDecimal when unary.Operand.Type.IsInteger => QueryForms.As(operand, type),
            UnaryOperator.ToDecimal => throw translator.Refuse(unary.Span, "a database makes a decimal of a real in its own way"),
            UnaryOperator.Check or UnaryOperator.Retype when unary.Type.IsNumber && unary.Operand.Type.IsNumber => operand,
            UnaryOperator.Check or UnaryOperator.Retype when operand.Type == type => operand,
            UnaryOperator.Retype when unary.Type.IsInteger && operand.Type == typeof(bool) => Bit(operand),
            UnaryOperator.Retype when unary.Type.IsInteger && operand.Type.IsEnum => Number(operand),
            _ => throw translator.Refuse(unary.Span, "a database converts it in another way"),
        };
    }

    public Query Text(Expression text) => QueryForms.OrEmpty(translator.Translate(text));

    public Query Compare(Operator relation, Expression left, Expression right, TextSpan at)
    {
        bool isEquality = relation is Operator.Equal or Operator.NotEqual;
        if (!isEquality && left.Type is StringType or { IsChar: true })
            throw translator.Refuse(at, "a database orders text by its collation");
        if (left.Type is StringType)
            return Relate(relation, Comparand(left, right), Comparand(right, left));
        if (!isEquality && left.Type is OrdinalType { IsInteger: false } type)
            return OrderByName(relation, left, right, type, at);
        if (DayOf(left) is { } day && translator.Parameters.IsFixed(right))
            return CompareDay(relation, translator.Translate(day), right);
        if (DayOf(right) is { } other && translator.Parameters.IsFixed(left))
            return CompareDay(Mirror(relation), translator.Translate(other), left);
        return Relate(relation, translator.Translate(left), translator.Translate(right));
    }

    private static Query Relate(Operator relation, Query left, Query right)
    {
        Type type = left switch
        {
            _ when left.Type == right.Type || right is ConstantExpression { Value: null } => left.Type,
            ConstantExpression { Value: null } => right.Type,
            _ when left.Type == typeof(float) || right.Type == typeof(float) => typeof(double),
            { Type.IsValueType: true } => typeof(long),
            _ => typeof(object),
        };
        if (type.IsEnum)
            return Relate(relation, Number(left), Number(right));

        // Entity Framework writes a = (b in (1, 2)) without its brackets, which SQLite reads as (a = b) in (1, 2).
        if (type == typeof(bool) && right is not (ConstantExpression or MemberExpression))
            return Relate(relation, Bit(left), Bit(right));
        (left, right) = (QueryForms.As(left, type), QueryForms.As(right, type));

        // SQLite keeps these as text, in which one value has many spellings. Ordering them is right there, or is an error.
        if (relation is Operator.Equal or Operator.NotEqual && (type == typeof(decimal) || type == typeof(DateTimeOffset)))
        {
            Query isEqual = Query.AndAlso(Query.GreaterThanOrEqual(left, right), Query.LessThanOrEqual(left, right));
            return relation == Operator.Equal ? isEqual : Query.Not(isEqual);
        }
        bool isIdentity = !type.IsValueType && type != typeof(string);
        return relation switch
        {
            Operator.Equal => isIdentity ? Query.ReferenceEqual(left, right) : Query.Equal(left, right),
            Operator.NotEqual => isIdentity ? Query.ReferenceNotEqual(left, right) : Query.NotEqual(left, right),
            Operator.Less => Query.LessThan(left, right),
            Operator.LessOrEqual => Query.LessThanOrEqual(left, right),
            Operator.Greater => Query.GreaterThan(left, right),
            _ => Query.GreaterThanOrEqual(left, right),
        };
    }

    private static ConditionalExpression Bit(Query truth) => Query.Condition(truth, Query.Constant(1), Query.Constant(0));

    private static UnaryExpression Number(Query member) =>
        Query.Convert(member, Type.GetTypeCode(member.Type) > TypeCode.Int32 ? member.Type.GetEnumUnderlyingType() : typeof(int));

    private static Operator Mirror(Operator relation) => relation switch
    {
        Operator.Less => Operator.Greater,
        Operator.LessOrEqual => Operator.GreaterOrEqual,
        Operator.Greater => Operator.Less,
        Operator.GreaterOrEqual => Operator.LessOrEqual,
        _ => relation,
    };

    private Expression? DayOf(Expression moment) =>
        moment is NativeCall { Method: { IsOfHost: false, Info.Name: nameof(Dates.ToMidnight) }, Arguments: [var day] }
            && !translator.Parameters.IsFixed(day) ? day : null;

    // Against a text that is not empty, null compares as the empty string does, and the bare column can use an index.
    private Query Comparand(Expression text, Expression other) =>
        other is StringConstant { Value: not "" } ? translator.Translate(text) : Text(text);

    /// <summary>A column of days stays as it is, and the moment becomes the day before or after it.</summary>
    private Query CompareDay(Operator relation, Query day, Expression moment)
    {
        QueryParameter<DateTime> value = translator.Parameters.Of<DateTime>(moment);
        Query floor = value.Then(DateOnly.FromDateTime);
        Query isMidnight = value.Then(time => time == time.Date);
        return relation switch
        {
            Operator.Greater or Operator.LessOrEqual => Relate(relation, day, floor),
            Operator.Equal => Query.AndAlso(isMidnight, Query.Equal(day, floor)),
            Operator.GreaterOrEqual => Query.OrElse(Query.GreaterThan(day, floor), CompareDay(Operator.Equal, day, moment)),
            _ => Query.Not(CompareDay(relation == Operator.Less ? Operator.GreaterOrEqual : Operator.Equal, day, moment)),
        };
    }

    /// <summary>A database may hold an enum's names, which have another order, so this lists the members that qualify.</summary>
    private Query OrderByName(Operator relation, Expression left, Expression right, OrdinalType type, TextSpan at)
    {
        if (left is OrdinalConstant && right is not OrdinalConstant)
            return OrderByName(Mirror(relation), right, left, type, at);
        if (right is not OrdinalConstant { Value: var bound } || type.Host.Clr is not { } clr
            || clr.IsDefined(typeof(FlagsAttribute), inherit: false))
        {
            throw translator.Refuse(at, "a database may order them otherwise; compare them with 'ord' if it holds numbers");
        }
        Query value = translator.Translate(left);
        IEnumerable<object> members = Enum.GetValuesAsUnderlyingType(clr).Cast<object>().Distinct().Where(member =>
            Convert.ToInt64(member, null).CompareTo(bound) switch
            {
                < 0 => relation is Operator.Less or Operator.LessOrEqual,
                0 => relation is Operator.LessOrEqual or Operator.GreaterOrEqual,
                _ => relation is Operator.Greater or Operator.GreaterOrEqual,
            });
        IEnumerable<Query> constants = members.Select(member => Query.Constant(Enum.ToObject(clr, member)));
        return QueryForms.Join(ExpressionType.OrElse, [.. constants.Select(member => Relate(Operator.Equal, value, member))]);
    }

    private Query Matches(Binary membership, SetMember member) => member.Last is null
        ? Compare(Operator.Equal, membership.Left, member.First, membership.OperatorSpan)
        : Query.AndAlso(
            Compare(Operator.GreaterOrEqual, membership.Left, member.First, membership.OperatorSpan),
            Compare(Operator.LessOrEqual, membership.Left, member.Last, membership.OperatorSpan));

    // Integers are widened first, since a formula computes in 64 bits.
    private BinaryExpression Arithmetic(Binary binary)
    {
        ExpressionType operation = binary.Operator switch
        {
            _ when binary.Wraps => throw translator.Refuse(binary.OperatorSpan, QueryCalls.NoCounterpart),
            Operator.Add => ExpressionType.Add,
            Operator.Subtract => ExpressionType.Subtract,
            Operator.Multiply => ExpressionType.Multiply,
            Operator.Divide or Operator.Quotient => ExpressionType.Divide,
            Operator.Remainder => ExpressionType.Modulo,
            Operator.And => ExpressionType.And,
            Operator.Or => ExpressionType.Or,
            _ => throw translator.Refuse(binary.OperatorSpan, QueryCalls.NoCounterpart),
        };
        Type type = binary.Type.IsInteger ? typeof(long) : QueryForms.TypeOf(binary.Type);
        (Query left, Query right) = (translator.Translate(binary.Left), translator.Translate(binary.Right));
        return Query.MakeBinary(operation, QueryForms.As(left, type), QueryForms.As(right, type));
    }
}
