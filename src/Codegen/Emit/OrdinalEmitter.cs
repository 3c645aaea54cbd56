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
internal sealed class OrdinalEmitter(IlWriter il, ITreeEmitter tree, SiteWriter sites)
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

    public bool Load(IrBinary chain)
    {
        ReadOnlySpan<IrBinary> links = chain.Left is IrBinary ? chain.Links() : new ReadOnlySpan<IrBinary>(in chain);
        bool isWide = IsWide(links[0]);
        tree.LoadOrdinal(links[0].Left, isWide);
        foreach (IrBinary link in links)
        {
            bool wasWide = isWide;
            isWide = IsWide(link);
            il.Resize(wasWide, isWide, link.Left.Range);
            tree.LoadOrdinal(link.Right, isWide && link.Operator is not (Operator.ShiftLeft or Operator.ShiftRight));
            Apply(link);
        }
        return isWide;
    }

    private static bool IsWide(IrBinary link) => link.CheckedAt is not null || !link.Range.FitsInt32 || link.Operator switch
    {
        // The low bits of these results depend only on the low bits of the operands.
        Operator.Add or Operator.Subtract or Operator.Multiply or Operator.And or Operator.Or or Operator.Xor => false,
        Operator.ShiftLeft or Operator.ShiftRight => true,

        // Dividing the least number by -1 overflows, and the processor traps even when only the remainder is wanted.
        _ => !link.Left.Range.FitsInt32 || !link.Right.Range.FitsInt32
            || (link.Left.Range.Contains(int.MinValue) && link.Right.Range.Contains(-1)),
    };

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
                Operator.Quotient => nameof(Integers.Divide),
                Operator.Remainder => nameof(Integers.Remainder),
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
