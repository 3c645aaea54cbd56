using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Whatever makes an array.
/// <code>
/// setlength(a, n)   =>   if not DynamicArray.TryResize(ref a, n) { let new = room for n; copy what a has; a := new }
/// [x, y]            =>   let new = room for 2; new[0] := x; new[1] := y; new
/// </code>
/// </summary>
internal sealed class DynamicArrayLowering(
    ITreeLowerer lowerer, RuntimeCalls runtime, SliceLowering slices, StringLowering strings)
{
    public IrStatement Lower(Resize resize)
    {
        var spiller = new Spiller();
        IrExpression array = spiller.Pin(lowerer.LowerPlace(resize.Array, Purpose.Write));
        IrExpression[] lengths = [.. resize.Lengths.Select(length => spiller.Spill(lowerer.Lower(length), "length"))];
        return spiller.Then(SetLength(array, lengths, resize.Span), resize.Span);
    }

    public IrExpression Lower(ArrayValue value)
    {
        if (value.Elements.Count == 0)
            return new IrNull(value.Type);
        var spiller = new Spiller();
        var count = new IrInteger(value.Elements.Count);
        Slice? elements = null;
        IrExpression array;
        if (value.Type is DynamicArrayType type)
            (array, elements) = slices.New(type, count, count, spiller, value.Span);
        else
            array = spiller.Declare(Ir.Scratch(value.Type, span: value.Span)).Access;
        for (int i = 0; i < count.Value; i++)
        {
            IrExpression element = elements is null
                ? new IrElement(array, new IrInteger(((ArrayType)value.Type).Index.Low + i))
                : slices.At(elements, new IrInteger(i), Purpose.Write);
            spiller.Add(new IrAssign(element, strings.Owned(lowerer.Lower(value.Elements[i]))));
        }
        return spiller.Then(array);
    }

    public IrExpression Lower(ArrayCopy copy)
    {
        var spiller = new Spiller();
        IrExpression[] operands = [lowerer.Lower(copy.Array), lowerer.Lower(copy.From), lowerer.Lower(copy.Count)];
        if (copy.Array.Type is DynamicArrayType)
            spiller.KeepOrder(operands, copy.Span);
        Slice source = slices.Of(operands[0], copy.Array.Type, Purpose.Read, spiller);
        (IrExpression from, IrExpression count) = (spiller.Spill(Clamp(operands[1])), spiller.Spill(Clamp(operands[2])));
        IrExpression first = spiller.Spill(Within(from, Ir.Zero, source.Count), "first");
        IrExpression end = Within(SliceLowering.Compute(from, Operator.Add, count), first, source.Count);
        return Join((DynamicArrayType)copy.Type, [(source, first, spiller.Spill(Minus(end, first)))], spiller, copy.Span);
    }

    public IrExpression Lower(ArraySplice splice)
    {
        var spiller = new Spiller();
        IrExpression[] operands =
            [.. ((Expression[])[splice.Array, splice.At, splice.Removed, splice.Inserted]).Select(lowerer.Lower)];
        spiller.KeepOrder(operands, splice.Span);
        Slice old = slices.Of(operands[0], splice.Type, Purpose.Read, spiller);
        (IrExpression index, IrExpression removed) = (spiller.Spill(Clamp(operands[1])), spiller.Spill(Clamp(operands[2])));
        Slice inserted = slices.Of(operands[3], splice.Type, Purpose.Read, spiller);
        IrExpression at = spiller.Spill(Within(index, Ir.Zero, old.Count), "at");
        IrExpression rest = Within(SliceLowering.Compute(at, Operator.Add, removed), at, old.Count);
        rest =
            spiller.Spill(new IrConditional(new IrCompare(Operator.Less, index, Ir.Zero), at, rest, OrdinalType.Int64), "rest");
        Piece[] pieces =
            [(old, Ir.Zero, at), (inserted, Ir.Zero, inserted.Count), (old, rest, spiller.Spill(Minus(old.Count, rest)))];
        return Join((DynamicArrayType)splice.Type, pieces, spiller, splice.Span);
    }

    private static IrExpression Minus(IrExpression left, IrExpression right) =>
        SliceLowering.Compute(left, Operator.Subtract, right);

    private IrStatement SetLength(IrExpression array, IrExpression[] lengths, TextSpan span)
    {
        var type = (DynamicArrayType)array.Type;
        IrExpression length = lengths[0], canClear = Slice.OwnsNothing(type.Element) ? Ir.One : Ir.Zero;
        var anew = new Spiller();
        IrExpression room =
            anew.Spill(runtime.Call(span, typeof(DynamicArray), nameof(DynamicArray.Room), array, length), "room");
        Slice old = slices.Of(array, type, Purpose.Read, anew);
        (IrExpression made, Slice elements) = slices.New(type, length, room, anew, span);
        anew.Add(
            slices.Copy(elements, Ir.Zero, old, Ir.Zero, anew.Spill(Extreme(nameof(Integers.Min), old.Count, length)), span));
        IrExpression isDone =
            runtime.Call(span, typeof(DynamicArray), nameof(DynamicArray.TryResize), Ir.Lend(array), length, canClear);
        var whole = new Spiller();
        whole.Add(new IrIf(Ir.Not(isDone), anew.Then(new IrAssign(array, made), default)));
        if (lengths.Length == 1)
            return whole.Then(runtime.Poll(span), default);
        Slice rows = slices.Of(array, type, Purpose.Write, whole);
        return whole.Then(
            slices.Each(length, span, k => SetLength(slices.At(rows, k, Purpose.Write), lengths[1..], span)), default);
    }

    private IrExpression Join(DynamicArrayType type, Piece[] pieces, Spiller spiller, TextSpan span)
    {
        IrExpression total = spiller.Spill(
            pieces.Aggregate((IrExpression)Ir.Zero, (sum, piece) => SliceLowering.Compute(sum, Operator.Add, piece.Count)));
        (IrExpression array, Slice elements) = slices.New(type, total, total, spiller, span);
        IrExpression filled = Ir.Zero;
        foreach ((Slice source, IrExpression from, IrExpression count) in pieces)
        {
            spiller.Add(slices.Copy(elements, filled, source, from, count, span));
            filled = SliceLowering.Compute(filled, Operator.Add, count);
        }
        return spiller.Then(array);
    }

    // No array is this long, and sums of such numbers cannot overflow.
    private IrExpression Clamp(IrExpression number) =>
        number.Range.FitsInt32 ? number : Within(number, new IrInteger(-uint.MaxValue), new IrInteger(uint.MaxValue));

    private IrNativeCall Within(IrExpression number, IrExpression least, IrExpression greatest) =>
        Extreme(nameof(Integers.Min), Extreme(nameof(Integers.Max), number, least), greatest);

    private IrNativeCall Extreme(string name, IrExpression a, IrExpression b) =>
        runtime.Overload(default, typeof(Integers), name, [typeof(long), typeof(long)], a, b);

    /// <summary>Some elements of a slice, all of which exist.</summary>
    private sealed record Piece(Slice Source, IrExpression From, IrExpression Count)
    {
        public static implicit operator Piece((Slice Source, IrExpression From, IrExpression Count) piece) =>
            new(piece.Source, piece.From, piece.Count);
    }
}
