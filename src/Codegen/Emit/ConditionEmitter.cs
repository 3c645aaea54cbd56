using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Emit;

/// <summary>Boolean expressions, as branches.</summary>
internal sealed class ConditionEmitter(IlWriter il, ITreeEmitter tree, Temporaries temporaries)
{
    /// <summary>Loads 0 or 1, and tells that this is not wide.</summary>
    public bool Load(IrExpression condition)
    {
        // The JIT keeps any branch that is in a loop, so a single comparison is done without one.
        switch (condition)
        {
            case IrCompare compare when compare.Left.Type is OrdinalType || compare.Relation is Operator.Less or Operator.Greater:
                LoadOperands(compare);
                il.Compare(compare.Relation);
                return false;
            case IrWithin { Bounds.IsEmpty: false } within when within.Bounds.Contains(within.Value.Range) && within.IsQuiet:
                il.Int32(1);
                return false;
            case IrWithin { Bounds.IsEmpty: false } within:
                tree.LoadOrdinal(within.Value, isWide: true);
                il.Int64(within.Bounds.Low);
                il.Emit(OpCodes.Sub);
                il.Int64(unchecked(within.Bounds.High - within.Bounds.Low));
                il.Emit(OpCodes.Cgt_Un);
                il.Int32(0);
                il.Emit(OpCodes.Ceq);
                return false;
            default:
                return LoadOrdinal(new IrConditional(condition, Ir.One, Ir.Zero, condition.Type));
        }
    }

    /// <summary>Tells whether the result is wide.</summary>
    public bool LoadOrdinal(IrConditional choice)
    {
        Choose(choice, choice.Range.FitsInt32 ? OrdinalType.Integer : OrdinalType.Int64);
        return !choice.Range.FitsInt32;
    }

    public void LoadValue(IrConditional choice) => Choose(choice, choice.Type);

    public void Branch(IrExpression condition, bool when, IlLabel target)
    {
        switch (condition)
        {
            case IrCompare compare:
                Branch(compare, when, target);
                break;
            case IrUnary { Operator: IrUnaryOperator.Not } not:
                tree.Branch(not.Operand, !when, target);
                break;
            case IrLogical { IsEager: true, IsAnd: false, Operands.Length: > 1 } chain:
                BranchOnAny(chain.Operands, when, target);
                break;
            case IrLogical chain:
                Branch(chain, when, target);
                break;
            case IrConditional choice:
                Branch(choice, when, target);
                break;
            case IrWithin within:
                Local value = temporaries.Store(Numbers.TypeOf(tree.LoadOrdinal(within.Value)));
                il.BranchOnRange(value, within.Value.Range, within.Bounds, whenInside: when, target);
                break;
            default:
                tree.LoadOrdinal(condition);
                il.Branch(when ? OpCodes.Brtrue : OpCodes.Brfalse, target);
                break;
        }
    }

    private static OpCode BranchUnordered(Operator relation) => relation switch
    {
        Operator.Less => OpCodes.Blt_Un,
        Operator.LessOrEqual => OpCodes.Ble_Un,
        Operator.Greater => OpCodes.Bgt_Un,
        _ => OpCodes.Bge_Un,
    };

    private void Choose(IrConditional choice, PascalType type)
    {
        IlLabel otherwise = new(), end = new();
        tree.Branch(choice.Condition, when: false, otherwise);
        tree.Load(choice.WhenTrue, type);
        il.Branch(OpCodes.Br, end);
        il.Mark(otherwise);
        tree.Load(choice.WhenFalse, type);
        il.Mark(end);
    }

    private void Branch(IrLogical chain, bool when, IlLabel target)
    {
        // One false operand decides an and; one true operand decides an or.
        bool decisive = !chain.IsAnd;
        IlLabel decided = when == decisive ? target : new IlLabel();
        for (int i = 0; i < chain.Operands.Length - 1; i++)
            tree.Branch(chain.Operands[i], decisive, decided);
        tree.Branch(chain.Operands[^1], when, target);
        if (decided != target)
            il.Mark(decided);
    }

    private void Branch(IrConditional choice, bool when, IlLabel target)
    {
        IlLabel otherwise = new(), end = new();
        tree.Branch(choice.Condition, when: false, otherwise);
        tree.Branch(choice.WhenTrue, when, target);
        il.Branch(OpCodes.Br, end);
        il.Mark(otherwise);
        tree.Branch(choice.WhenFalse, when, target);
        il.Mark(end);
    }

    // Each condition gives a number that is negative if it holds.
    private void BranchOnAny(IrExpression[] conditions, bool when, IlLabel target)
    {
        for (int i = 0; i < conditions.Length; i++)
        {
            IrBinary sign = conditions[i] is IrCompare { Relation: Operator.Greater } test
                && !IntervalArithmetic.MayFault(Operator.Subtract, test.Right.Range, test.Left.Range)
                    ? new IrBinary(Operator.Subtract, test.Right, test.Left, null)
                    : new IrBinary(Operator.Subtract, Ir.Zero, conditions[i], null);
            tree.LoadOrdinal(sign, isWide: true);
            if (i > 0)
                il.Emit(OpCodes.Or);
        }
        il.Int64(0);
        il.Branch(when ? OpCodes.Blt : OpCodes.Bge, target);
    }

    private void LoadOperands(IrCompare compare)
    {
        bool fits = compare.Left.Range.FitsInt32 && compare.Right.Range.FitsInt32;
        bool comesWide = Numbers.ComesWide(compare.Left) && (compare.Right is IrInteger || Numbers.ComesWide(compare.Right));
        OrdinalType width = fits && !comesWide ? OrdinalType.Integer : OrdinalType.Int64;
        tree.Load(compare.Left, width);
        tree.Load(compare.Right, width);
    }

    private void Branch(IrCompare compare, bool when, IlLabel target)
    {
        Operator relation = when ? compare.Relation : IntervalArithmetic.Negation(compare.Relation);
        LoadOperands(compare);

        // A host can pass a NaN, for which no ordering holds.
        if (compare.Left.Type.IsReal && !when && relation is not (Operator.Equal or Operator.NotEqual))
            il.Branch(BranchUnordered(relation), target);
        else
            il.BranchOn(relation, target);
    }
}
