using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Turns small choices between numbers into arithmetic. Processors guess such branches badly, and within a loop the JIT never
/// makes a conditional move. A running extreme keeps its branch, which is seldom taken.
/// <code>
/// if c then x := 0 else x := 1       =>   x := 1 + (0 - 1) * ord(c)
/// if c then n := n + 1               =>   n := n + ord(c)
/// if a &lt; b then x := a else x := b   =>   x := Integers.Lesser(a, b)
/// </code>
/// </summary>
internal sealed class BranchRemoval : IrRewriter
{
    /// <summary>The variables that the present round has set, and whose values so do not wait for the round before.</summary>
    private List<IrVariable> fresh = [];
    private IrExpression? target;

    protected override IrStatement Visit(IrStatement statement)
    {
        (List<IrVariable> outerFresh, IrExpression? outerTarget) = (fresh, target);
        if (statement is IrLoop or IrFor)
            fresh = [];
        int count = fresh.Count;
        target = (statement as IrAssign)?.Target;
        statement = base.Visit(statement);
        if (statement is IrIf or IrSwitch)
            fresh.RemoveRange(count, fresh.Count - count);
        (fresh, target) = (outerFresh, outerTarget);
        if (statement is IrAssign { Target: IrVariableAccess set })
            fresh.Add(set.Variable);
        return statement is IrIf { Branches: [{ Condition: IrCompare test } branch] } choice
            && !test.Has(Traits.Calls | Traits.Assigns)
            && branch.Body.Unwrapped() is IrAssign { Target: IrVariableAccess { Type: OrdinalType } } then
            && (choice.Else is null ? Update(test, then) : Choice(test, then, choice.Else.Unwrapped() as IrAssign)) is { } value
                ? new IrAssign(then.Target, value, branch.Span)
                : statement;
    }

    protected override IrExpression Visit(IrExpression expression)
    {
        switch (expression = base.Visit(expression))
        {
            case IrNativeCall { Primitive: Primitive.Min or Primitive.Max, Arguments: [var a, var b] } call
                when !IsRunning(a) && !IsRunning(b):
                return Extreme(call.Primitive == Primitive.Min, a, b) ?? call;
            case IrNativeCall { Primitive: Primitive.Sqr, Arguments: [var operand, IrSite site] }:
                // As a product, it loses its check wherever the operand's range allows.
                IrLet let = Ir.Let(operand);
                return new IrSequence(
                    [let], IrBinary.Checked(Operator.Multiply, let.Variable.Access, let.Variable.Access, site.Span));
            default:
                return expression;
        }
    }

    private static IrNativeCall? Extreme(bool isMin, IrExpression a, IrExpression b) =>
        IntervalArithmetic.Apply(Operator.Subtract, a.Range, b.Range) is null
            ? null
            : Ir.Call(typeof(Integers), isMin ? nameof(Integers.Lesser) : nameof(Integers.Greater), a, b);

    /// <summary>The value, if the test compares the two that it chooses from.</summary>
    private static IrNativeCall? Extreme(IrCompare test, IrExpression whenTrue, IrExpression whenFalse)
    {
        bool isStraight = test.Left.IsLike(whenTrue) && test.Right.IsLike(whenFalse);
        if (test.Relation is Operator.Equal or Operator.NotEqual
            || !(isStraight || (test.Left.IsLike(whenFalse) && test.Right.IsLike(whenTrue))))
            return null;
        return Extreme(isStraight == test.Relation is Operator.Less or Operator.LessOrEqual, test.Left, test.Right);
    }

    private static IrExpression Times(IrCompare test, long factor) =>
        factor == 1 ? test : new IrBinary(Operator.Multiply, test, new IrInteger(factor), null);

    private static IrExpression? Choice(IrCompare test, IrAssign then, IrAssign? otherwise)
    {
        if (otherwise is null || !otherwise.Target.IsLike(then.Target))
            return null;
        return (then.Value, otherwise.Value) is (IrInteger { Range.FitsInt32: true } yes, IrInteger { Range.FitsInt32: true } no)
            ? new IrBinary(Operator.Add, Times(test, yes.Value - no.Value), no, null)
            : Extreme(test, then.Value, otherwise.Value);
    }

    // The check now also sees the old value, so that must be sure to pass.
    private IrExpression? Update(IrCompare test, IrAssign then)
    {
        var check = then.Value as IrRangeCheck;
        if (check is not null && !check.Bounds.Contains(then.Target.Range))
            return null;
        IrExpression value = check?.Value ?? then.Value;
        if (value is IrBinary { Operator: Operator.Add or Operator.Subtract, Right: IrInteger step } sum
            && sum.Left.IsLike(then.Target))
        {
            // If the next test needs this result, as in a search, a branch lets the processor fetch ahead.
            if (new UseCounts(new IrEvaluate(test)).MostUsed(used => used.Access.IsLike(then.Target)).Count > 0)
                return null;
            IrLet amount = Ir.Let(Times(test, step.Value), "step");
            return new IrSequence([amount], Checked(sum.With(sum.Left, amount.Variable.Access)));
        }
        return !IsRunning(then.Target, then.Target) && Extreme(test, value, then.Target) is { } extreme ? Checked(extreme) : null;

        IrExpression Checked(IrExpression result) =>
            check is null ? result : IrRangeCheck.Of(result, check.Bounds, check.Fault, check.Span);
    }

    private bool IsRunning(IrExpression operand) => target is not null && IsRunning(operand, target);

    private bool IsRunning(IrExpression operand, IrExpression assigned) =>
        operand is IrVariableAccess access && operand.IsLike(assigned) && !fresh.Contains(access.Variable);
}
