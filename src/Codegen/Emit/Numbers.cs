using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Instructions on ordinals that are on the stack. There a number is either narrow, in 32 bits, or wide, in 64.
/// </summary>
internal static class Numbers
{
    public static ClrType TypeOf(bool isWide) => isWide ? ClrType.Int64 : ClrType.Int32;

    /// <summary>
    /// True when a value starts from a variable of 64 bits, so that to compute it in 32 would add a conversion.
    /// </summary>
    public static bool ComesWide(IrExpression value) => value.Weight <= 16 && value switch
    {
        IrVariableAccess { Type: OrdinalType { Size: 8 } } => true,
        IrBinary { Operator: Operator.Add or Operator.Subtract or Operator.Multiply } link =>
            ComesWide(link.Left) || ComesWide(link.Right),
        IrBounded bounded => ComesWide(bounded.Value),
        IrRangeCheck check => ComesWide(check.Value),
        _ => false,
    };

    public static void Resize(this IlWriter il, bool isWide, bool toWide, Interval range)
    {
        if (isWide && !toWide)
            il.Emit(OpCodes.Conv_I4);
        else if (toWide && !isWide)
            il.Emit(range.Low >= 0 ? OpCodes.Conv_U8 : OpCodes.Conv_I8);
    }

    /// <summary>Takes a value from the form of its type's storage to one of the two, and tells whether that is wide.</summary>
    public static bool FromStorage(this IlWriter il, OrdinalType type)
    {
        if (type.Storage == OrdinalType.Cardinal)
            il.Emit(OpCodes.Conv_U8);
        return !type.Storage.Values.FitsInt32;
    }

    /// <summary>Replaces the two values on the stack with 1 if the relation holds, and else with 0.</summary>
    public static void Compare(this IlWriter il, Operator relation)
    {
        bool isNegated = relation is Operator.NotEqual or Operator.LessOrEqual or Operator.GreaterOrEqual;
        il.Emit((isNegated ? IntervalArithmetic.Negation(relation) : relation) switch
        {
            Operator.Equal => OpCodes.Ceq,
            Operator.Less => OpCodes.Clt,
            _ => OpCodes.Cgt,
        });
        if (!isNegated)
            return;
        il.Int32(0);
        il.Emit(OpCodes.Ceq);
    }

    /// <summary>Compares the two values on the stack.</summary>
    public static void BranchOn(this IlWriter il, Operator relation, IlLabel target) => il.Branch(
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
    public static void BranchOnRange(
        this IlWriter il, Local value, Interval actual, Interval range, bool whenInside, IlLabel target)
    {
        bool isWide = value.Type.Equals(ClrType.Int64);
        Interval part = range.Intersect(actual);
        if (part.IsEmpty || part == actual)
        {
            // Still a conditional branch, so that the code after it keeps its stack.
            il.Int32(part.IsEmpty ? 0 : 1);
            il.Branch(whenInside ? OpCodes.Brtrue : OpCodes.Brfalse, target);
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
            il.BranchOn(whenInside ? inside : IntervalArithmetic.Negation(inside), target);
        }
        else if (part == OrdinalType.Integer.Values)
        {
            il.Emit(OpCodes.Conv_I4);
            il.Emit(OpCodes.Conv_I8);
            il.Load(value);
            il.BranchOn(whenInside ? Operator.Equal : Operator.NotEqual, target);
        }
        else
        {
            // Subtracting the lower bound turns whatever lies below it into a large unsigned number.
            if (part.Low != 0)
            {
                il.Integer(part.Low, isWide);
                il.Emit(OpCodes.Sub);
            }
            il.Integer(unchecked(part.High - part.Low), isWide);
            il.Branch(whenInside ? OpCodes.Ble_Un : OpCodes.Bgt_Un, target);
        }
    }
}
