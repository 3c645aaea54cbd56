using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Arithmetic on ordinals, which is narrow where the ranges prove that exact. Each method tells whether its result is wide.
/// </summary>
internal sealed class OrdinalEmitter(IlWriter il, ITreeEmitter tree, SiteWriter sites, Temporaries temporaries)
{
    public bool Load(IrInteger constant)
    {
        il.Integer(constant.Value, isWide: !constant.Range.FitsInt32);
        return !constant.Range.FitsInt32;
    }

    public bool Load(IrUnary unary)
    {
        switch (unary.Operator)
        {
            case IrUnaryOperator.Wrap:
                return Wrap(unary.Operand, (OrdinalType)unary.Type);
            case IrUnaryOperator.Length:
                tree.Load(unary.Operand);
                il.Emit(OpCodes.Ldlen);
                il.Emit(OpCodes.Conv_I4);
                return false;
            default:
                throw unary.Unexpected();
        }
    }

    /// <param name="chain">The operations.</param>
    /// <param name="wantsWide">Whether the user wants 64 bits or only the low 32, if it matters. That saves conversions.</param>
    public bool Load(IrBinary chain, bool? wantsWide)
    {
        ReadOnlySpan<IrBinary> links = chain.Left is IrBinary ? chain.Links() : new ReadOnlySpan<IrBinary>(in chain);

        // The last links can all be done in the wanted width.
        int firstFree = links.Length;
        while (wantsWide is not null && firstFree > 0 && KeepsLowBits(links[firstFree - 1]))
            firstFree--;
        bool isWide = firstFree == 0 ? wantsWide is true : IsWide(links[0]);
        tree.LoadOrdinal(links[0].Left, isWide);
        for (int i = 0; i < links.Length; i++)
        {
            (IrBinary link, bool wasWide) = (links[i], isWide);
            isWide = i >= firstFree ? wantsWide is true : IsWide(link);
            il.Resize(wasWide, isWide, link.Left.Range);
            if (link is { CheckedAt: not null, Right: IrInteger constant }
                && SafeOperands(link.Operator, constant.Value) is { } safe)
                link = TestOperand(link, safe);
            tree.LoadOrdinal(link.Right, isWide && link.Operator is not (Operator.ShiftLeft or Operator.ShiftRight));
            Apply(link);
            isWide |= link.CheckedAt is not null;
        }
        return isWide;
    }

    /// <summary>True when the low bits of the result depend only on the low bits of the operands.</summary>
    private static bool KeepsLowBits(IrBinary link) => link is
    {
        CheckedAt: null,
        Operator: Operator.Add or Operator.Subtract or Operator.Multiply or Operator.And or Operator.Or or Operator.Xor,
    };

    private static bool IsNarrowDivision(IrBinary link) =>
        link.Operator is Operator.Quotient or Operator.Remainder && link.Left.Range.FitsInt32 && link.Right.Range.FitsInt32;

    /// <summary>Whether the operands are wide.</summary>
    private static bool IsWide(IrBinary link) => link switch
    {
        { CheckedAt: not null } => !IsNarrowDivision(link),
        { Range.FitsInt32: false } or { Operator: Operator.ShiftLeft or Operator.ShiftRight } => true,
        _ when KeepsLowBits(link) => Numbers.ComesWide(link),

        // Dividing the least number by -1 overflows, and the processor traps even when only the remainder is wanted.
        _ => !link.Left.Range.FitsInt32 || !link.Right.Range.FitsInt32
            || (link.Left.Range.Contains(int.MinValue) && link.Right.Range.Contains(-1)),
    };

    /// <summary>The left operands with which an operation on a constant does not overflow.</summary>
    private static Interval? SafeOperands(Operator op, long constant) => op switch
    {
        Operator.Add or Operator.Subtract => IntervalArithmetic.Operands(op, constant, Interval.All),
        Operator.Multiply when constant > 0 => new Interval(long.MinValue / constant, long.MaxValue / constant),
        _ => null,
    };

    /// <summary>
    /// Tests the left operand on the stack in place of the result, and returns the operation that is then left.
    /// </summary>
    private IrBinary TestOperand(IrBinary link, Interval safe)
    {
        var good = new IlLabel();
        int mark = temporaries.Count;
        Local left = temporaries.Store(ClrType.Int64);
        il.BranchOnRange(left, link.Left.Range, safe, whenInside: true, good);

        // The runtime's method reports the fault. The throw tells the JIT that it does not return.
        il.Load(left);
        tree.LoadOrdinal(link.Right, isWide: true);
        Apply(link);
        il.Emit(OpCodes.Pop);
        il.Emit(OpCodes.Ldnull);
        il.Emit(OpCodes.Throw);
        il.Mark(good);
        il.Load(left);
        temporaries.ReleaseTo(mark);
        return new IrBinary(link.Operator, link.Left, link.Right, null);
    }

    private bool Wrap(IrExpression value, OrdinalType type)
    {
        bool isWide = tree.LoadOrdinal(value);
        if (type.Storage.Values.Contains(value.Range))
            return isWide;
        il.Emit((type.Size, type.Storage.Low < 0) switch
        {
            (1, true) => OpCodes.Conv_I1,
            (1, false) => OpCodes.Conv_U1,
            (2, true) => OpCodes.Conv_I2,
            (2, false) => OpCodes.Conv_U2,
            _ => OpCodes.Conv_I4,
        });
        return il.FromStorage(type);
    }

    private void Apply(IrBinary link)
    {
        if (link.CheckedAt is { } span)
        {
            sites.Call(span, typeof(Integers), link.Operator switch
            {
                Operator.Add => nameof(Integers.Add),
                Operator.Subtract => nameof(Integers.Subtract),
                Operator.Multiply => nameof(Integers.Multiply),
                Operator.Quotient => IsNarrowDivision(link) ? nameof(Integers.Divide32) : nameof(Integers.Divide),
                Operator.Remainder => IsNarrowDivision(link) ? nameof(Integers.Remainder32) : nameof(Integers.Remainder),
                Operator.Modulo => nameof(Integers.Modulo),
                _ => throw link.Unexpected(),
            });
            return;
        }
        bool isUnsigned = link.Left.Range.Low >= 0 && link.Right.Range.Low >= 0;
        il.Emit(link.Operator switch
        {
            Operator.Add => OpCodes.Add,
            Operator.Subtract => OpCodes.Sub,
            Operator.Multiply => OpCodes.Mul,
            Operator.Quotient => isUnsigned ? OpCodes.Div_Un : OpCodes.Div,
            Operator.Remainder or Operator.Modulo => isUnsigned ? OpCodes.Rem_Un : OpCodes.Rem,
            Operator.And => OpCodes.And,
            Operator.Or => OpCodes.Or,
            Operator.Xor => OpCodes.Xor,
            Operator.ShiftLeft => OpCodes.Shl,
            Operator.ShiftRight => OpCodes.Shr_Un,
            _ => throw link.Unexpected(),
        });
    }
}
