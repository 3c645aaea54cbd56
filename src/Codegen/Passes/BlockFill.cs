using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Replaces a fast loop that only fills or copies a run of numbers with one call, which uses vector instructions. Short runs
/// keep the loop.
/// <code>
/// for i := f to l { a[i] := 0 }   =>   if l - f >= 32 { Runs.Fill(ref a[f], l - f + 1, 4, 0); i := l } else for ...
/// </code>
/// </summary>
internal static class BlockFill
{
    private const int ShortestRun = 32;

    public static IrStatement Of(IrStatement loop, LoopBounds bounds)
    {
        List<IrStatement> round = [];
        AddSteps((loop as IrFor)?.Body ?? ((IrLoop)loop).Body, round);
        switch (loop, round)
        {
            case (IrFor { Control: IrVariableAccess counter, IsDown: false } counted, [IrAssign store]):
                return Replace(loop, store, counter, counted.First, counted.Last, bounds, new IrAssign(counter, counted.Last));

            // VariableCaching has the loop store its counter too.
            case (IrFor { Control: IrVariableAccess counter, IsDown: false } counted,
                [IrAssign { Target: IrVariableAccess } copy, IrAssign store])
                when copy.Value.IsLike(counter):
                IrStatement finish = new IrBlock([new IrAssign(counter, counted.Last), copy]);
                return Replace(loop, store, counter, counted.First, counted.Last, bounds, finish);

            // The loop stays, to make its last round and leave.
            case (IrLoop, [IrIf { Branches: [{ Body: IrLeave } exit], Else: null }, IrAssign store, IrAssign step])
                when exit.Condition is IrUnary { Operand: IrCompare { Relation: Operator.LessOrEqual or Operator.Less } test }
                    && test.Left is IrVariableAccess counter && bounds.IsInvariant(test.Right) && IsIncrement(step, counter):
                IrExpression last = new IrBinary(Operator.Subtract, test.Right, Ir.One, null);
                IrStatement skip =
                    Replace(IrBlock.Empty, store, counter, counter, last, bounds, new IrAssign(counter, test.Right));
                return skip == IrBlock.Empty || !counter.Range.Contains(test.Right.Range) ? loop : new IrBlock([skip, loop]);
            default:
                return loop;
        }
    }

    private static void AddSteps(IrStatement statement, List<IrStatement> steps)
    {
        if (statement is not IrBlock { End: null } block)
            steps.Add(statement);
        else
            Array.ForEach(block.Statements, inner => AddSteps(inner, steps));
    }

    private static IrExpression Plain(IrExpression value) => value is IrBounded bounded ? bounded.Value : value;

    private static bool IsIncrement(IrAssign step, IrExpression counter) => step.Target.IsLike(counter)
        && Plain(step.Value) is IrBinary { Operator: Operator.Add, Right: IrInteger { Value: 1 } } sum
        && sum.Left.IsLike(counter);

    private static IrStatement Replace(
        IrStatement loop, IrAssign store, IrVariableAccess counter, IrExpression first, IrExpression last, LoopBounds bounds,
        IrStatement finish)
    {
        if (store.Target.Type is not (OrdinalType or { IsReal: true }) || Start(store.Target) is not { } target
            || IntervalArithmetic.Apply(Operator.Subtract, last.Range, first.Range) is not { High: < long.MaxValue })
        {
            return loop;
        }
        IrExpression count = new IrBinary(Operator.Add, new IrBinary(Operator.Subtract, last, first, null), Ir.One, null);
        var size = new IrInteger(target.Type.Size);
        IrExpression? call = store.Value switch
        {
            IrReal real => Fill(new IrInteger(BitConverter.DoubleToInt64Bits(real.Value))),
            IrUnary { Operator: IrUnaryOperator.ToReal, Operand: IrInteger whole } =>
                Fill(new IrInteger(BitConverter.DoubleToInt64Bits(whole.Value))),
            { Type: OrdinalType } value when bounds.IsInvariant(value) => Fill(value),
            var value when value.Type == target.Type && Start(value) is { } source =>
                Ir.Call(typeof(Runs), nameof(Runs.Copy), Ir.Lend(target), count, size, Ir.AddressOf(source)),
            _ => null,
        };
        var isLong = new IrCompare(Operator.GreaterOrEqual, count, new IrInteger(ShortestRun));
        return call is null ? loop : new IrIf([new IrBranch(isLong, new IrBlock([new IrEvaluate(call), finish]))], loop);

        IrExpression Fill(IrExpression bits) => Ir.Call(typeof(Runs), nameof(Runs.Fill), Ir.Lend(target), count, size, bits);

        // The element of the first round, if each round takes the next one.
        IrElement? Start(IrExpression place) => place is IrElement { IsQuiet: true } element && bounds.StaysInPlace(element.Array)
            && FirstIndex(Plain(element.Index)) is { } index
                ? new IrElement(element.Array, index)
                : null;

        IrExpression? FirstIndex(IrExpression index) => index switch
        {
            IrBinary { Operator: Operator.Add or Operator.Subtract } sum
                when sum.Left.IsLike(counter) && bounds.IsInvariant(sum.Right) =>
                new IrBinary(sum.Operator, first, sum.Right, null),
            _ => index.IsLike(counter) ? first : null,
        };
    }
}
