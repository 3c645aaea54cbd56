using System.Numerics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;

namespace PascalMinus.Codegen.Lowered;

/// <summary>Bounds for the result of an integer operation, from bounds for its operands.</summary>
internal static class IntervalArithmetic
{
    /// <summary>Null if the result may need more than 64 bits. A division by zero has no result, and so does not count.</summary>
    public static Interval? Apply(Operator op, Interval a, Interval b) => op switch
    {
        Operator.Add => Fit((Int128)a.Low + b.Low, (Int128)a.High + b.High),
        Operator.Subtract => Fit((Int128)a.Low - b.High, (Int128)a.High - b.Low),
        Operator.Multiply => Corners(
            Math.BigMul(a.Low, b.Low), Math.BigMul(a.Low, b.High), Math.BigMul(a.High, b.Low), Math.BigMul(a.High, b.High)),
        Operator.Quotient when b.Low > 0 => Corners(a.Low / b.Low, a.Low / b.High, a.High / b.Low, a.High / b.High),
        Operator.Quotient => Fit(-Magnitude(a), Magnitude(a)),
        Operator.Remainder => new Interval(Math.Max(Math.Min(a.Low, 0), -Below(b)), Math.Min(Math.Max(a.High, 0), Below(b))),
        Operator.Modulo => new Interval(0, Math.Max(b.High, 1) - 1),
        Operator.And when a.Low >= 0 || b.Low >= 0 =>
            new Interval(0, Math.Min(a.Low >= 0 ? a.High : long.MaxValue, b.Low >= 0 ? b.High : long.MaxValue)),
        Operator.And or Operator.Or or Operator.Xor => Bits(a.Hull(b)),
        Operator.ShiftRight when a.Low >= 0 => new Interval(0, IsShiftCount(b) ? a.High >> (int)b.Low : a.High),
        Operator.ShiftLeft when a.Low >= 0 && IsShiftCount(b) => Fit(a.Low, (Int128)a.High << (int)b.High) ?? Interval.All,
        _ => Interval.All,
    };

    /// <summary>Past 64 bits a result faults if it is checked, so that what is left keeps its sign. Otherwise it wraps.</summary>
    public static Interval Result(Operator op, Interval a, Interval b, bool isChecked) => Apply(op, a, b) ?? op switch
    {
        Operator.Add when isChecked => new Interval(Clamp((Int128)a.Low + b.Low), Clamp((Int128)a.High + b.High)),
        Operator.Subtract when isChecked => new Interval(Clamp((Int128)a.Low - b.High), Clamp((Int128)a.High - b.Low)),
        Operator.Multiply when isChecked && a.Low >= 0 && b.Low >= 0 => new Interval(0, long.MaxValue),
        _ => Interval.All,
    };

    /// <summary>What is left of a range that lies within bounds. If nothing is, that code is never reached.</summary>
    public static Interval Within(Interval range, Interval bounds) =>
        range.Intersect(bounds) is { IsEmpty: false } both ? both : bounds;

    /// <summary>Whether <c>a op b</c> holds, if the bounds alone decide that.</summary>
    public static bool? Decide(Interval a, Operator op, Interval b) => op switch
    {
        Operator.Less => a.High < b.Low ? true : a.Low >= b.High ? false : null,
        Operator.Equal => a.Intersect(b).IsEmpty ? false : a.Low == a.High && a == b ? true : null,
        Operator.Greater => Decide(b, Operator.Less, a),
        _ => !Decide(a, Negation(op), b),
    };

    /// <summary>
    /// The values of <c>x</c> for which <c>x op constant</c> lies within bounds, for an addition or a subtraction.
    /// </summary>
    public static Interval Operands(Operator op, long constant, Interval bounds)
    {
        Int128 shift = op == Operator.Add ? -(Int128)constant : constant, low = bounds.Low + shift, high = bounds.High + shift;
        return low > long.MaxValue || high < long.MinValue ? new Interval(1, 0) : new Interval(Clamp(low), Clamp(high));
    }

    /// <summary>True unless the bounds rule out an overflow of 64 bits and a bad divisor.</summary>
    public static bool MayFault(Operator op, Interval a, Interval b) => op switch
    {
        Operator.Quotient or Operator.Remainder => b.Contains(0) || (a.Contains(long.MinValue) && b.Contains(-1)),
        Operator.Modulo => b.Low <= 0 || a.Low < 0,
        _ => Apply(op, a, b) is null,
    };

    /// <summary>What is left of <paramref name="a"/> once <c>a op b</c> is known to hold. It may be empty.</summary>
    public static Interval Given(Interval a, Operator op, Interval b) => op switch
    {
        Operator.Equal => a.Intersect(b),
        Operator.Less when b.High > long.MinValue => a with { High = Math.Min(a.High, b.High - 1) },
        Operator.LessOrEqual => a with { High = Math.Min(a.High, b.High) },
        Operator.Greater when b.Low < long.MaxValue => a with { Low = Math.Max(a.Low, b.Low + 1) },
        Operator.GreaterOrEqual => a with { Low = Math.Max(a.Low, b.Low) },
        Operator.NotEqual when b.Low == b.High && b.Low == a.Low && a.Low < a.High => a with { Low = a.Low + 1 },
        Operator.NotEqual when b.Low == b.High && b.Low == a.High && a.Low < a.High => a with { High = a.High - 1 },
        _ => a,
    };

    /// <summary>The relation that holds when this one does not.</summary>
    public static Operator Negation(Operator op) => op switch
    {
        Operator.Equal => Operator.NotEqual,
        Operator.NotEqual => Operator.Equal,
        Operator.Less => Operator.GreaterOrEqual,
        Operator.LessOrEqual => Operator.Greater,
        Operator.Greater => Operator.LessOrEqual,
        _ => Operator.Less,
    };

    /// <summary>The same relation with its operands swapped.</summary>
    public static Operator Mirror(Operator op) => op switch
    {
        Operator.Less => Operator.Greater,
        Operator.LessOrEqual => Operator.GreaterOrEqual,
        Operator.Greater => Operator.Less,
        Operator.GreaterOrEqual => Operator.LessOrEqual,
        _ => op,
    };

    private static long Clamp(Int128 value) =>
        value < long.MinValue ? long.MinValue : value > long.MaxValue ? long.MaxValue : (long)value;

    private static bool IsShiftCount(Interval count) => count is { Low: >= 0, High: < 64 };

    private static Int128 Magnitude(Interval a) => Int128.Max(Int128.Abs(a.Low), Int128.Abs(a.High));

    private static long Below(Interval divisor) => (long)Int128.Max(Magnitude(divisor) - 1, 0);

    private static Interval Bits(Interval a)
    {
        ulong widest = (ulong)(Math.Max(a.High, 0) | ~Math.Min(a.Low, -1));
        long mask = widest == 0 ? 0 : -1L >>> BitOperations.LeadingZeroCount(widest);
        return new Interval(a.Low >= 0 ? 0 : ~mask, mask);
    }

    private static Interval? Corners(Int128 p, Int128 q, Int128 r, Int128 s) =>
        Fit(Int128.Min(Int128.Min(p, q), Int128.Min(r, s)), Int128.Max(Int128.Max(p, q), Int128.Max(r, s)));

    private static Interval? Fit(Int128 low, Int128 high) =>
        low >= long.MinValue && high <= long.MaxValue ? new Interval((long)low, (long)high) : null;
}
