using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>pack</c> and <c>unpack</c>, as the loops by which ISO 7185 defines them.
/// <code>
/// pack(a, i, z)   =>   let start = i; for k := 0 to count(z) - 1 { z[low(z) + k] := a[check(start + k)] }
/// </code>
/// </summary>
internal sealed class PackLowering(
    ITreeLowerer lowerer, RuntimeCalls runtime, SliceLowering slices, AssignmentLowering assignments)
{
    public IrStatement Lower(Pack pack)
    {
        var spiller = new Spiller();
        Slice wide, narrow;
        IrExpression start;
        if (pack.IsPacking)
            (wide, start, narrow) = (Elements(pack.Unpacked, Purpose.Read), Start(), Elements(pack.Packed, Purpose.Write));
        else
            (narrow, wide, start) = (Elements(pack.Packed, Purpose.Read), Elements(pack.Unpacked, Purpose.Write), Start());
        (IrExpression low, IrExpression high) = slices.BoundsOf(pack.Unpacked.Type);
        return spiller.Then(slices.Each(narrow.Count, pack.Span, Copy), pack.Span);

        Slice Elements(Access array, Purpose purpose) =>
            slices.Of(lowerer.LowerPlace(array, purpose), array.Type, purpose, spiller);

        IrExpression Start() => spiller.Spill(lowerer.Lower(pack.Start), "start");

        IrStatement Copy(IrExpression k)
        {
            IrExpression index = IrBinary.Checked(Operator.Add, start, k, pack.Span);
            IrExpression offset = runtime.Call(pack.Span, typeof(Slices), nameof(Slices.Offset), index, low, high);
            return pack.IsPacking
                ? assignments.Store(slices.At(narrow, k, Purpose.Write), slices.At(wide, offset, Purpose.Read), default)
                : assignments.Store(slices.At(wide, offset, Purpose.Write), slices.At(narrow, k, Purpose.Read), default);
        }
    }
}
