using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>The functions that give one of their arguments: <c>ifthen</c>, <c>coalesce</c>, <c>min</c> and <c>max</c>.</summary>
internal sealed class Choices(Reporter reporter, Coercions coercions, CommonTypes commonTypes, OperatorRules operations)
{
    public Expression IfThen(Expression condition, Expression whenTrue, Expression whenFalse, TextSpan span)
    {
        // In ifthen(x = nil, 0, x), a null in the data must not make the result nullable.
        if (condition is OrdinalConstant known && (IsNullInData(whenTrue) || IsNullInData(whenFalse)))
            return known.Value != 0 ? whenTrue : whenFalse;
        if (IsNullInData(whenTrue) && whenFalse is NilConstant)
            return whenTrue;
        (whenTrue, whenFalse) = CommonTypes.Balance(whenTrue, whenFalse);
        if (commonTypes.Of(whenTrue.Type, whenFalse.Type, span) is not { } type)
        {
            reporter.Unwanted(whenTrue, "a number, an ordinal value or a string");
            return new ErrorExpression(span);
        }
        return new Conditional(condition, coercions.To(type, whenTrue), coercions.To(type, whenFalse), type, span);
    }

    /// <summary>The first value that is not nil. Those after it are not evaluated.</summary>
    public Expression Coalesce(Expression[] values, TextSpan span)
    {
        Expression rest = values[^1];
        for (int i = values.Length - 2; i >= 0; i--)
            rest = Coalesce(values[i], rest, span);
        return rest;
    }

    /// <summary><c>min</c> or <c>max</c> of two values, or null if they have no order.</summary>
    public Expression? Extreme(bool isMax, Expression a, Expression b, TextSpan span)
    {
        if (a.Type.IsError || b.Type.IsError || IsNullInData(a) || IsNullInData(b))
            return a.Type.IsError || (IsNullInData(a) && !b.Type.IsError) ? a : b;
        (a, b) = CommonTypes.Balance(a, b);
        if (Lifting.IsNeeded(a) || Lifting.IsNeeded(b))
            return Lifting.Apply([a, b], span, present => Extreme(isMax, present[0], present[1], span));
        if (a.Type.IsNumber && b.Type.IsNumber)
        {
            PascalType type = commonTypes.Of(a.Type, b.Type, span)!;
            return (isMax ? Natives.Max : Natives.Min).Call(span, coercions.To(type, a), coercions.To(type, b));
        }
        var (first, second) = (new BoundName("first", a.Type), new BoundName("second", b.Type));
        Operator beats = isMax ? Operator.Greater : Operator.Less;
        if (a.Type is not (HostType or OrdinalType or StringType)
            || operations.TryApply(beats, second.At(b.Span), first.At(a.Span), span) is not { Type.IsBoolean: true } isSecond)
        {
            return null;
        }
        Expression choice = IfThen(isSecond, second.At(b.Span), first.At(a.Span), span);
        return new Let(new Binding(first, a), new Let(new Binding(second, b), choice, span), span);
    }

    private static bool IsNullInData(Expression value) => value is NilConstant { Origin: not null };

    private Expression Coalesce(Expression value, Expression fallback, TextSpan span)
    {
        if (value is NilConstant || fallback.Type.IsError)
            return fallback;
        (value, fallback) = CommonTypes.Balance(value, fallback);
        if (commonTypes.Of(value.Type.WithoutNil, fallback.Type, span) is not { } type)
            return reporter.Unwanted(value, "a value that may be nil");
        if (value.Type is NullableType)
        {
            List<Binding> bindings = Lifting.Bind([value], out Expression[] present);
            return new Lifted(bindings, coercions.To(type, present[0]), coercions.To(type, fallback), span);
        }

        // A value that cannot be nil is allowed, since in data the same name is null at one time and not at another.
        if (Lifting.IsNil(value, span) is null)
            return coercions.To(type, fallback).Type.IsError ? value : coercions.To(type.WithoutNil, value);
        return Let.Of(value, span, first =>
            new Conditional(Lifting.IsNil(first, span)!, coercions.To(type, fallback), coercions.To(type, first), type, span));
    }
}
