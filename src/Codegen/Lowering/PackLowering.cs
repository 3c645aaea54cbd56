using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>pack</c> and <c>unpack</c>, as the loops by which ISO 7185 defines them.
/// <code>
/// pack(a, i, z)   =>   let start = i; for step := 0 to length(z) - 1 { z[low(z) + step] := a[check(start + step)] }
/// </code>
/// </summary>
internal sealed class PackLowering(ITreeLowerer lowerer, AssignmentLowering assignments)
{
    public IrStatement Lower(Pack pack)
    {
        var spiller = new Spiller();
        IrExpression wide, start, narrow;
        if (pack.IsPacking)
            (wide, start, narrow) = (Array(pack.Unpacked, Purpose.Read), Start(), Array(pack.Packed, Purpose.Write));
        else
            (narrow, wide, start) = (Array(pack.Packed, Purpose.Read), Array(pack.Unpacked, Purpose.Write), Start());

        var type = (ArrayType)narrow.Type;
        var steps = new Interval(0, type.Length - 1);
        var step = new IrVariable("step", OrdinalType.Int64, IrVariableKind.Scratch) { Range = steps };
        IrExpression inWide = Element(wide, start), inNarrow = Element(narrow, new IrInteger(type.Index.Low));
        (IrExpression target, IrExpression source) = pack.IsPacking ? (inNarrow, inWide) : (inWide, inNarrow);
        spiller.Add(new IrLet(step, null));
        IrStatement copy = assignments.Store(target, source, default);
        var loop = new IrFor(step.Access, Ir.Zero, new IrInteger(steps.High), isDown: false, copy, default);
        return spiller.Then(loop, pack.Span);

        IrExpression Array(Access array, Purpose purpose) => spiller.Pin(lowerer.LowerPlace(array, purpose));

        IrExpression Start() => spiller.Spill(lowerer.Lower(pack.Start), "start");

        IrExpression Element(IrExpression array, IrExpression offset) =>
            PlaceLowering.Element(array, IrBinary.Checked(Operator.Add, offset, step.Access, pack.Span), pack.Span);
    }
}
