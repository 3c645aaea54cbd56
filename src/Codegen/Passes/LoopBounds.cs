using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// The least and the greatest value that an ordinal has in any round of a loop, as expressions that can be evaluated ahead of
/// the loop and cannot fault. Either is null if it is not known.
/// </summary>
internal sealed record Extremes(IrExpression? Low, IrExpression? High)
{
    public static readonly Extremes Unknown = new(null, null);
}

/// <summary>
/// Knows what does not change in a loop, and the <see cref="Extremes"/> of what does, at one point of its body.
/// </summary>
internal sealed class LoopBounds(Stores stores)
{
    private const int LargestBound = 24;

    private readonly Dictionary<IrVariable, Extremes> variables = [];

    /// <summary>True for a value that is the same in each round, and can be evaluated ahead of the loop.</summary>
    public bool IsInvariant(IrExpression value) => value.IsQuiet && value switch
    {
        IrInteger or IrReal or IrSizeOf => true,
        { Type: DynamicArrayType } when stores.MayResize => false,
        IrVariableAccess or IrField or IrElement or IrIndirect => StaysInPlace(value) && !stores.MayChange(value),
        IrBounded bounded => IsInvariant(bounded.Value),
        IrBinary { Operator: Operator.Quotient or Operator.Remainder, Right: { Type: OrdinalType, Range.Low: <= 0 } } => false,
        IrBinary link => IsInvariant(link.Left) && IsInvariant(link.Right),
        IrUnary { Operator: IrUnaryOperator.Wrap or IrUnaryOperator.ToReal } unary => IsInvariant(unary.Operand),
        IrAddress { IsWritable: false } address => IsInvariant(address.Place),
        IrNativeCall { Primitive: Primitive.Span or Primitive.Length or Primitive.Min or Primitive.Max } call =>
            Array.TrueForAll(call.Arguments, IsInvariant),
        _ => false,
    };

    /// <summary>True for a place whose address is invariant.</summary>
    public bool StaysInPlace(IrExpression place) => place switch
    {
        IrVariableAccess access => !stores.Declares(access.Variable),
        IrIndirect { Address: IrVariableAccess pointer } => !stores.Assigns(pointer.Variable),
        IrField part => StaysInPlace(part.Record),
        IrElement element => StaysInPlace(element.Array) && IsInvariant(element.Index),
        _ => false,
    };

    /// <summary>A variable that only ever rises, or only falls, is bounded by the value that it starts with.</summary>
    public void FindCounters(Preheader preheader)
    {
        foreach (IrAssign first in stores.Assignments)
        {
            IrVariable counter = ((IrVariableAccess)first.Target).Variable;
            if (counter.Type is not OrdinalType || stores.Declares(counter) || variables.ContainsKey(counter))
                continue;
            List<IrBinary?> steps = [.. stores.Assignments.Where(other => other.Target.IsLike(first.Target)).Select(StepOf)];
            if (!steps.TrueForAll(step => step is not null && step.Operator == steps[0]!.Operator))
                continue;
            steps.ForEach(step => preheader.Require(Ir.Zero, step!.Right));
            Set(counter, steps[0]!.Operator == Operator.Add ? new(counter.Access, null) : new(null, counter.Access));
        }
    }

    public void Set(IrVariable variable, Extremes extremes) =>
        variables[variable] = stores.MayChangeIndirectly(variable.Access) ? Extremes.Unknown : extremes;

    /// <summary>Notes that a comparison holds from here on.</summary>
    public void Assume(IrExpression left, Operator relation, IrExpression right)
    {
        Limit(left, relation, Of(right));
        Limit(right, IntervalArithmetic.Mirror(relation), Of(left));
    }

    /// <summary>For an expression that has just been evaluated.</summary>
    public Extremes Of(IrExpression value) => value switch
    {
        { Type: not OrdinalType } => Extremes.Unknown,
        _ when IsInvariant(value) => new Extremes(value, value),
        IrVariableAccess access => variables.GetValueOrDefault(access.Variable, Extremes.Unknown),
        IrBounded bounded => Of(bounded.Value),
        IrRangeCheck check => Of(check.Value),
        IrSequence sequence => Of(sequence.Value),

        // Nothing wraps around between two extremes that do not.
        IrBinary link when !link.Right.Has(Traits.Assigns) && Of(link) is var ends && (ends is ({ }, { }) || !MayWrap(link)) =>
            ends,
        _ => Extremes.Unknown,
    };

    private static bool MayWrap(IrBinary link) =>
        link.CheckedAt is null && IntervalArithmetic.Apply(link.Operator, link.Left.Range, link.Right.Range) is null;

    private static IrExpression? Apply(Operator op, IrExpression? a, IrExpression? b)
    {
        if (a is null || b is null || a.Weight + b.Weight > LargestBound || IntervalArithmetic.MayFault(op, a.Range, b.Range))
            return null;
        var result = new IrBinary(op, a, b, null);
        return result.Range.Low == result.Range.High ? new IrInteger(result.Range.Low) : result;
    }

    private Extremes Of(IrBinary link)
    {
        (Extremes a, Extremes b, Operator op) = (Of(link.Left), Of(link.Right), link.Operator);
        return op switch
        {
            Operator.Add => new(Apply(op, a.Low, b.Low), Apply(op, a.High, b.High)),
            Operator.Subtract => new(Apply(op, a.Low, b.High), Apply(op, a.High, b.Low)),
            Operator.Multiply or Operator.Quotient when link.Right is IrInteger { Value: > 0 } factor => Scaled(a, factor),
            Operator.Multiply when link.Left is IrInteger { Value: > 0 } factor => Scaled(b, factor),
            Operator.Multiply when IsInvariant(link.Right) => Unordered(Scaled(a, link.Right)),
            Operator.Multiply when IsInvariant(link.Left) => Unordered(Scaled(b, link.Left)),
            _ => Extremes.Unknown,
        };

        Extremes Scaled(Extremes ends, IrExpression factor) => new(Apply(op, ends.Low, factor), Apply(op, ends.High, factor));

        // A negative factor swaps the ends.
        static Extremes Unordered(Extremes ends) => ends is ({ } x, { } y)
            ? new(Ir.Call(typeof(Runtime.Integers), nameof(Runtime.Integers.Min), x, y),
                Ir.Call(typeof(Runtime.Integers), nameof(Runtime.Integers.Max), x, y))
            : Extremes.Unknown;
    }

    /// <summary>The sum, if the assignment adds an invariant to its variable or subtracts one, and cannot wrap around.</summary>
    private IrBinary? StepOf(IrAssign assign) =>
        ((assign.Value as IrRangeCheck)?.Value ?? assign.Value) is IrBinary { Operator: Operator.Add or Operator.Subtract } sum
        && sum.Left.IsLike(assign.Target) && IsInvariant(sum.Right) && sum.Right.Range.High >= 0
        && assign.Target.Range.Contains(assign.Value.Range) && !MayWrap(sum)
            ? sum
            : null;

    private void Limit(IrExpression value, Operator relation, Extremes other)
    {
        if (value is not IrVariableAccess { Type: OrdinalType, Variable: var variable } || IsInvariant(value))
            return;
        Extremes known = Of(value);
        Set(variable, relation switch
        {
            Operator.Less => known with { High = known.High ?? Apply(Operator.Subtract, other.High, Ir.One) },
            Operator.LessOrEqual => known with { High = known.High ?? other.High },
            Operator.Greater => known with { Low = known.Low ?? Apply(Operator.Add, other.Low, Ir.One) },
            Operator.GreaterOrEqual => known with { Low = known.Low ?? other.Low },
            _ => known,
        });
    }
}
