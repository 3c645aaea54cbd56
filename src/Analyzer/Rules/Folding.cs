using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Computes operations on constants. One that would be a fault is left for the program to meet.</summary>
internal static class Folding
{
    // Joining constants that were themselves joined could double a text on each line of the source.
    private const int LongestFoldedString = 1 << 16;

    public static Expression Fold(Binary binary) => (binary.Left, binary.Right) switch
    {
        (OrdinalConstant a, OrdinalConstant b) when binary.IsRelation => Relate(binary, a.Value.CompareTo(b.Value)),
        (RealConstant a, RealConstant b) when binary.IsRelation => Relate(binary, a.Value.CompareTo(b.Value)),
        (DecimalConstant a, DecimalConstant b) when binary.IsRelation => Relate(binary, a.Value.CompareTo(b.Value)),
        (StringConstant a, StringConstant b) when binary.IsRelation => Relate(binary, string.CompareOrdinal(a.Value, b.Value)),
        (OrdinalConstant a, OrdinalConstant b) when Compute(binary.Operator, a.Value, b.Value) is { } n
            && (n == (long)n || binary.Wraps) =>
            binary.Type.IsBoolean ? OrdinalConstant.Boolean(n != 0, binary.Span) : OrdinalConstant.Integer((long)n, binary.Span),
        (RealConstant a, RealConstant b) when Compute(binary.Operator, a.Value, b.Value) is var x && double.IsFinite(x) =>
            new RealConstant(x, binary.Span) { AsDecimal = Compute(binary.Operator, a.AsDecimal, b.AsDecimal) },
        (DecimalConstant a, DecimalConstant b) when Compute(binary.Operator, a.Value, b.Value) is { } x =>
            new DecimalConstant(x, binary.Span),
        (StringConstant a, StringConstant b) when a.Value.Length + b.Value.Length <= LongestFoldedString =>
            new StringConstant(a.Value + b.Value, binary.Span),
        _ => binary,
    };

    public static Expression Fold(Unary unary) => (unary.Operator, unary.Operand, unary.Type) switch
    {
        (UnaryOperator.Negate, RealConstant x, _) => new RealConstant(-x.Value, unary.Span) { AsDecimal = -x.AsDecimal },
        (UnaryOperator.Negate, DecimalConstant x, _) => new DecimalConstant(-x.Value, unary.Span),
        (UnaryOperator.Not, OrdinalConstant b, _) => OrdinalConstant.Boolean(b.Value == 0, unary.Span),
        (UnaryOperator.ToReal, Constant n, _) => Coercions.ToReal(n),
        (UnaryOperator.ToDecimal, OrdinalConstant n, _) => new DecimalConstant(n.Value, unary.Span),
        (UnaryOperator.ToDecimal, RealConstant x, _) when Math.Abs(x.Value) < (double)decimal.MaxValue =>
            new DecimalConstant((decimal)x.Value, unary.Span),
        (UnaryOperator.ToString, OrdinalConstant c, _) => Coercions.ToString(c),
        (UnaryOperator.Wrap, OrdinalConstant n, OrdinalType type) =>
            new OrdinalConstant(Wrap(n.Value, type.Storage), type, unary.Span),
        (UnaryOperator.Retype, OrdinalConstant n, OrdinalType type) => new OrdinalConstant(n.Value, type, unary.Span),
        (UnaryOperator.Check, OrdinalConstant n, OrdinalType type) when type.Values.Contains(n.Value) =>
            new OrdinalConstant(n.Value, type, unary.Span),
        (UnaryOperator.Check, RealConstant x, _) => x,
        _ => unary,
    };

    /// <summary>
    /// Where a constant is needed, also runs built-in functions and set operations. Null if that is not enough.
    /// </summary>
    public static Expression? Evaluate(Expression expression, out string? fault)
    {
        fault = null;
        if (expression is Constant or SetConstructor { IsConstant: true })
            return expression;
        var evaluator = new ConstantEvaluator();
        Expression? result = evaluator.Evaluate(expression);
        fault = evaluator.Fault;
        return result;
    }

    private static long Wrap(long value, OrdinalType storage)
    {
        int unused = 64 - (8 * (int)storage.Size);
        return storage.Low < 0 ? value << unused >> unused : value << unused >>> unused;
    }

    private static OrdinalConstant Relate(Binary relation, int order) => OrdinalConstant.Boolean(
        relation.Operator switch
        {
            Operator.Equal => order == 0,
            Operator.NotEqual => order != 0,
            Operator.Less => order < 0,
            Operator.LessOrEqual => order <= 0,
            Operator.Greater => order > 0,
            _ => order >= 0,
        },
        relation.Span);

    private static Int128? Compute(Operator op, long a, long b) => op switch
    {
        Operator.Add => (Int128)a + b,
        Operator.Subtract => (Int128)a - b,
        Operator.Multiply => (Int128)a * b,
        Operator.Quotient when b != 0 => (Int128)a / b,
        Operator.Remainder when b != 0 => (Int128)a % b,
        Operator.Modulo when b > 0 => ((a % b) + (Int128)b) % b,
        Operator.And => a & b,
        Operator.Or => a | b,
        Operator.Xor => a ^ b,
        Operator.ShiftLeft => a << (int)b,
        Operator.ShiftRight => a >>> (int)b,
        _ => null,
    };

    private static decimal? Compute(Operator op, decimal? a, decimal? b)
    {
        try
        {
            return op switch
            {
                Operator.Add => a + b,
                Operator.Subtract => a - b,
                Operator.Multiply => a * b,
                _ when b == 0 => null,
                _ => op == Operator.Divide ? a / b : a % b,
            };
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static double Compute(Operator op, double a, double b) => op switch
    {
        Operator.Add => a + b,
        Operator.Subtract => a - b,
        Operator.Multiply => a * b,
        _ => a / b,
    };
}
