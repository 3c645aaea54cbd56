using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Operators on the host's values: those that their types define, and their own equality and order.</summary>
internal sealed class HostOperators(FormulaShape? formula, Coercions coercions, Invocations invocations)
{
    public Expression? Negate(Expression value, TextSpan span) => Call("op_UnaryNegation", nameof(Dates.Negate), [value], span);

    /// <summary>Null if the operator does not apply.</summary>
    public Expression? Apply(Operator op, Expression left, Expression right, TextSpan at)
    {
        if (op == Operator.Subtract || op >= Operator.Equal)
            (left, right) = AsSameKindOfDate(left, right);
        TextSpan span = left.Span.To(right.Span);
        if (left.Type.IsError || right.Type.IsError)
            return new ErrorExpression(span);
        if (MethodsFor(op) is var (own, ofDates) && Call(own, ofDates, [left, right], span) is { } result)
            return result;
        if (op < Operator.Equal || left.Type is not HostType a || right.Type is not HostType b)
            return null;
        return op is Operator.Equal or Operator.NotEqual ? Equality(op, left, a, right, b, at) : Order(op, left, a, right, b, at);
    }

    private static (string Own, string? OfDates)? MethodsFor(Operator op) => op switch
    {
        Operator.Add => ("op_Addition", nameof(Dates.Add)),
        Operator.Subtract => ("op_Subtraction", nameof(Dates.Subtract)),
        Operator.Multiply => ("op_Multiply", nameof(Dates.Multiply)),
        Operator.Divide => ("op_Division", nameof(Dates.Divide)),
        Operator.Remainder or Operator.Modulo => ("op_Modulus", null),
        Operator.Equal => ("op_Equality", null),
        Operator.NotEqual => ("op_Inequality", null),
        Operator.Less => ("op_LessThan", null),
        Operator.LessOrEqual => ("op_LessThanOrEqual", null),
        Operator.Greater => ("op_GreaterThan", null),
        Operator.GreaterOrEqual => ("op_GreaterThanOrEqual", null),
        _ => null,
    };

    private static IEnumerable<NativeMethod> OwnOperators(HostType type, string name) =>
        type.Clr.GetMember(name, MemberTypes.Method, BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy)
            .Cast<MethodInfo>().Where(method => !method.IsAbstract).Select(method => HostSignatures.Of(method, type.Types))
            .OfType<NativeMethod>();

    private static Expression? Equality(Operator op, Expression left, HostType a, Expression right, HostType b, TextSpan at)
    {
        if (!a.Clr.IsValueType && !b.Clr.IsValueType)
        {
            bool mayBeOne = a.Clr.IsInterface || b.Clr.IsInterface || a.Includes(b) || b.Includes(a);

            // Trimming may have removed the type's own operator, whose answer could be another.
            return mayBeOne && !Trimming.MayHaveCut(a.Clr) && !Trimming.MayHaveCut(b.Clr)
                ? new Binary(op, left, right, OrdinalType.Boolean, at)
                : null;
        }
        if (a.Clr != b.Clr)
            return null;
        TextSpan span = left.Span.To(right.Span);
        Expression equal =
            NativeMethod.Call(typeof(HostValues), nameof(HostValues.AreEqual), [a.Clr], OrdinalType.Boolean, span, left, right);
        return op == Operator.Equal ? equal : Lifting.Not(equal);
    }

    private static Binary? Order(Operator op, Expression left, HostType a, Expression right, HostType b, TextSpan at)
    {
        Type comparable = typeof(IComparable<>).MakeGenericType(a.Clr);
        if (a.Clr != b.Clr || !a.Clr.IsAssignableTo(comparable))
            return null;
        var operand = new NativeParameter(a.Clr, a, IsVar: false);
        var compare = new NativeMethod(comparable.GetMethods()[0], [operand, operand], OrdinalType.Integer);
        var order = new NativeCall(compare, [left, right], compare.Result, left.Span.To(right.Span));
        return new Binary(op, order, OrdinalConstant.Integer(0, order.Span), OrdinalType.Boolean, at);
    }

    // The runtime's versions for dates come first. They report an overflow as one, and they let a DateOnly take part.
    private Expression? Call(string own, string? ofDates, Expression[] values, TextSpan span)
    {
        List<NativeMethod> methods = [];
        if (ofDates is not null && values.Any(value => value.Type == DateTypes.Duration || value.Type == DateTypes.Day))
            methods.AddRange(new NativeRoutine(own, [typeof(Dates)], [ofDates]).Overloads);
        foreach (HostType type in values.Select(value => value.Type).OfType<HostType>().Distinct())
            methods.AddRange(OwnOperators(type, own));
        return new NativeRoutine(own, [.. methods]).Choose(values) is { } method ? invocations.Call(method, values, span) : null;
    }

    private (Expression, Expression) AsSameKindOfDate(Expression left, Expression right)
    {
        PascalType finer = DateTypes.RankOf(left.Type) >= DateTypes.RankOf(right.Type) ? left.Type : right.Type;
        if (DateTypes.RankOf(finer) == 0 || !IsDate(left) || !IsDate(right))
            return (left, right);

        // A text may have a time of day, which a mere day could not hold.
        if (finer == DateTypes.Day && left.Type != right.Type)
            finer = DateTypes.Moment;
        return (coercions.ToDate(finer, left), coercions.ToDate(finer, right));

        bool IsDate(Expression value) => DateTypes.RankOf(value.Type) > 0 || value is StringConstant
            || (value.Type is StringType && formula is { HasJsonTypes: true });
    }
}
