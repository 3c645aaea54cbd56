using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Passes;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Boolean expressions, as branches.</summary>
internal sealed class Conditions(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;

    public void Load(Expression condition)
    {
        IlLabel isFalse = new(), end = new();
        Branch(condition, when: false, isFalse);
        il.Int32(1);
        il.Branch(OpCodes.Br, end);
        il.Mark(isFalse);
        il.Int32(0);
        il.Mark(end);
    }

    /// <summary>Jumps if the condition has the given truth, and otherwise falls through.</summary>
    public void Branch(Expression condition, bool when, IlLabel target)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack(
                (self: this, condition, when, target), static s => s.self.Branch(s.condition, s.when, s.target));
            return;
        }
        int mark = emitter.Temporaries.Count;
        switch (condition)
        {
            case Unary { Operator: UnaryOperator.Not } not:
                Branch(not.Operand, !when, target);
                break;
            case Binary { IsLogical: true } chain:
                BranchOnChain(chain, when, target);
                break;
            case Binary { Operator: Operator.In } membership:
                emitter.Sets.BranchOnMember(membership, when, target);
                break;
            case Binary relation:
                BranchOnRelation(relation, when, target);
                break;
            default:
                emitter.Ordinals.Load(condition);
                BranchOnStack(when, target);
                break;
        }
        emitter.Temporaries.ReleaseTo(mark);
    }

    public void BranchOnStack(bool when, IlLabel target) => il.Branch(when ? OpCodes.Brtrue : OpCodes.Brfalse, target);

    /// <summary>Compares the two numbers on the stack.</summary>
    public void BranchOn(Operator relation, IlLabel target) => il.Branch(
        relation switch
        {
            Operator.Equal => OpCodes.Beq,
            Operator.NotEqual => OpCodes.Bne_Un,
            Operator.Less => OpCodes.Blt,
            Operator.LessOrEqual => OpCodes.Ble,
            Operator.Greater => OpCodes.Bgt,
            _ => OpCodes.Bge,
        },
        target);

    /// <summary>
    /// Tests with one comparison whether a local, which is known to lie in <paramref name="actual"/>, lies in a range.
    /// </summary>
    public void BranchOnRange(Local value, Interval actual, Interval range, bool whenInside, IlLabel target)
    {
        bool isWide = value.Type.Equals(ClrType.Int64);
        Interval part = range.Intersect(actual);
        if (part.IsEmpty || part == actual)
        {
            // Still a conditional branch, so that the code after it keeps its stack.
            il.Int32(part.IsEmpty ? 0 : 1);
            BranchOnStack(whenInside, target);
            return;
        }
        il.Load(value);
        if (part.Low == part.High || part.Low == actual.Low || part.High == actual.High)
        {
            Operator inside = part switch
            {
                _ when part.Low == part.High => Operator.Equal,
                _ when part.Low == actual.Low => Operator.LessOrEqual,
                _ => Operator.GreaterOrEqual,
            };
            il.Integer(inside == Operator.LessOrEqual ? part.High : part.Low, isWide);
            BranchOn(whenInside ? inside : IntervalArithmetic.Negation(inside), target);
        }
        else if (part == OrdinalType.Integer.Values)
        {
            il.Emit(OpCodes.Conv_I4);
            il.Emit(OpCodes.Conv_I8);
            il.Load(value);
            BranchOn(whenInside ? Operator.Equal : Operator.NotEqual, target);
        }
        else
        {
            if (part.Low != 0)
            {
                il.Integer(part.Low, isWide);
                il.Emit(OpCodes.Sub);
            }
            il.Integer(unchecked(part.High - part.Low), isWide);
            il.Branch(whenInside ? OpCodes.Ble_Un : OpCodes.Bgt_Un, target);
        }
    }

    private static OpCode BranchUnordered(Operator relation) => relation switch
    {
        Operator.Less => OpCodes.Blt_Un,
        Operator.LessOrEqual => OpCodes.Ble_Un,
        Operator.Greater => OpCodes.Bgt_Un,
        _ => OpCodes.Bge_Un,
    };

    private void BranchOnChain(Binary chain, bool when, IlLabel target)
    {
        // One false operand decides an and; one true operand decides an or.
        bool decisive = chain.Operator == Operator.Or;
        IlLabel decided = when == decisive ? target : new IlLabel();
        List<Expression> operands = chain.Operands();
        for (int i = 0; i < operands.Count - 1; i++)
            Branch(operands[i], decisive, decided);
        Branch(operands[^1], when, target);
        if (decided != target)
            il.Mark(decided);
    }

    private void BranchOnRelation(Binary relation, bool when, IlLabel target)
    {
        (Expression left, Expression right) = (relation.Left, relation.Right);
        Operator op = when ? relation.Operator : IntervalArithmetic.Negation(relation.Operator);
        switch (left.Type)
        {
            case SetType:
                emitter.Sets.LoadRelation(relation);
                BranchOnStack(when != (relation.Operator == Operator.NotEqual), target);
                return;
            case StringType:
                emitter.Strings.BranchOnRelation(left, op, right, target);
                return;
            case OrdinalType:
                bool isWide = !left.Range.FitsInt32 || !right.Range.FitsInt32;
                emitter.Ordinals.Load(left, isWide);
                emitter.Ordinals.Load(right, isWide);
                break;
            case { IsReal: true } when op is not (Operator.Equal or Operator.NotEqual) && !when:
                // A host can pass a NaN, for which no ordering holds.
                emitter.Values.Load(left);
                emitter.Values.Load(right);
                il.Branch(BranchUnordered(op), target);
                return;
            default:
                emitter.Values.Load(left);
                emitter.Values.Load(right);
                break;
        }
        BranchOn(op, target);
    }
}
