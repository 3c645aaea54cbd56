using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>fillchar</c> and <c>move</c>. They reach a <i>stretch</i>: the leaves of a variable, or those from an element to the end of
/// the outermost array or the string that it is in. Only numbers are set byte by byte; all else is set as whole values.
/// <code>
/// fillchar(a[i], n, v) of integers   =>   Slices.Fill(ref a[i], Slices.RequireRoom(n, ...), v)
/// fillchar(r, n, 0) of records       =>   let zero: R; for each of Slices.Cover(n, ...) records { r[k] := copy zero }
/// </code>
/// </summary>
internal sealed class ByteLowering(
    ITreeLowerer lowerer, RuntimeCalls runtime, SliceLowering slices, CharacterLowering characters, StringLowering strings)
{
    private const long EachByte = 0x0101010101010101;

    private readonly ByteLayout layout = new();

    public static IrExpression Lower(ZeroValue zero)
    {
        IrLet fresh = Ir.Scratch(zero.Type, span: zero.Span);
        return new IrSequence([fresh], fresh.Variable.Access);
    }

    public IrStatement Lower(FillBytes fill)
    {
        var spiller = new Spiller();
        TextSpan span = fill.Span;
        Stretch stretch = Reach(fill.Target, Purpose.Write, spiller);
        IrExpression count = lowerer.Lower(fill.Count);
        IrExpression bytes =
            spiller.Spill(fill.Unit == 1 ? count : IrBinary.Checked(Operator.Multiply, count, new IrInteger(fill.Unit), span));
        IrExpression value = spiller.Spill(lowerer.Lower(fill.Value), "value");
        PascalType leaf = stretch.Leaf;
        if (ByteLayout.IsRaw(leaf))
            return spiller.Then(
                FillPlain(stretch, Measure(nameof(Slices.RequireRoom), stretch, bytes, span), value, fill.Unit, span), span);

        count = spiller.Spill(Measure(nameof(Slices.Cover), stretch, bytes, span), "count");
        bool isZero = value is IrInteger { Value: 0 };
        if ((leaf.IsChar || (leaf is StringType && fill.Unit == 1)) && !fill.Value.Type.IsChar)
            value = spiller.Spill(new IrUnary(IrUnaryOperator.Wrap, value, OrdinalType.Byte));
        if (stretch.Slice is not null && (leaf.IsChar || (isZero && Slice.IsPlain(leaf))))
        {
            bytes = SliceLowering.Compute(count, Operator.Multiply, new IrSizeOf(leaf));
            return spiller.Then(FillPlain(stretch, bytes, value, unit: leaf.IsChar ? sizeof(char) : 1, span), span);
        }
        if (!isZero && fill.Unit == 1 && leaf is StringType { Capacity: { } capacity })
            return spiller.Then(slices.Each(count, span, k => FillShortString(stretch.At(k), value, capacity, span)), span);
        IrExpression model = leaf.IsChar ? value : spiller.Declare(Ir.Scratch(leaf, name: "model", span: span)).Access;
        if (!isZero && leaf.Contents != Contents.None)
            spiller.Add(new IrIf(
                new IrCompare(Operator.NotEqual, value, Ir.Zero), runtime.Fault(fill.Value.Span, nameof(Faults.Forgery), value)));
        else if (!isZero && !leaf.IsChar)
            spiller.Add(Pattern(model, value, span));
        return spiller.Then(slices.Each(count, span, k => new IrAssign(stretch.At(k), model)), span);
    }

    public IrStatement Lower(MoveBytes move)
    {
        var spiller = new Spiller();
        TextSpan span = move.Span;
        Stretch source = Reach(move.Source, Purpose.Read, spiller), target = Reach(move.Target, Purpose.Write, spiller);
        IrExpression bytes = spiller.Spill(lowerer.Lower(move.Count), "bytes");
        bool isRaw = ByteLayout.IsRaw(source.Leaf) && ByteLayout.IsRaw(target.Leaf);
        string measure = isRaw ? nameof(Slices.RequireRoom) : nameof(Slices.Cover);
        spiller.Add(new IrEvaluate(Measure(measure, source, bytes, span)));
        IrExpression count = spiller.Spill(Measure(measure, target, bytes, span), "count");
        if (isRaw)
            return spiller.Then(slices.MoveBytes(target.At(Ir.Zero), source.At(Ir.Zero), count, span), span);
        if (source.Slice is { } from && target.Slice is { } to && Slice.IsPlain(to.Element)
            && from.Element.Size == to.Element.Size)
        {
            return spiller.Then(slices.Copy(to, target.Offset, from, source.Offset, count, span), span);
        }

        // The stretchs may overlap, so the values go through a buffer.
        Slice buffer = slices.New(new DynamicArrayType(source.Leaf), count, count, spiller, span).Elements;
        spiller.Add(
            slices.Each(count, span, k => new IrAssign(slices.At(buffer, k, Purpose.Write), strings.Owned(source.At(k)))));
        return spiller.Then(
            slices.Each(count, span, k => new IrAssign(target.At(k), AsByte(slices.At(buffer, k, Purpose.Read)))), span);

        IrExpression AsByte(IrExpression value) =>
            source.Leaf.IsChar == target.Leaf.IsChar ? value : new IrUnary(IrUnaryOperator.Wrap, value, OrdinalType.Byte);
    }

    private static long LeavesIn(PascalType type) => type is ArrayType array ? array.Length * LeavesIn(array.Element) : 1;

    private IrNativeCall Measure(string method, Stretch stretch, IrExpression bytes, TextSpan span)
    {
        // An empty record has no bytes to count, and a string checks each of its characters itself.
        var size = new IrInteger(Math.Max(1, layout.SizeOf(stretch.Leaf)));
        return runtime.Call(
            span, typeof(Slices), method, bytes, size, stretch.Offset, stretch.Slice?.Count ?? new IrInteger(int.MaxValue));
    }

    private IrBlock FillPlain(Stretch stretch, IrExpression bytes, IrExpression value, int unit, TextSpan span) => new(
    [
        new IrEvaluate(runtime.Call(
            span, typeof(Slices), nameof(Slices.Fill), Ir.Lend(stretch.At(Ir.Zero)), bytes, value, new IrInteger(unit))),
        runtime.Poll(span),
    ]);

    private IrEvaluate FillShortString(IrExpression place, IrExpression value, int capacity, TextSpan span) =>
        new(runtime.Call(span, typeof(ShortStrings), nameof(ShortStrings.Fill), Ir.Lend(place), value, new IrInteger(capacity)));

    /// <summary>Gives each number in a place the value that it has if all its bytes are the same.</summary>
    private IrStatement Pattern(IrExpression place, IrExpression value, TextSpan span)
    {
        switch (place.Type)
        {
            case RecordType record:
                return new IrBlock([.. record.Fields.Select(field => Pattern(new IrField(place, field), value, span))]);
            case ArrayType array:
                var spiller = new Spiller();
                Slice elements = slices.Of(place, array, Purpose.Write, spiller);
                return spiller.Then(
                    slices.Each(elements.Count, span, k => Pattern(slices.At(elements, k, Purpose.Write), value, span)), default);
            case OrdinalType type:
                IrExpression bits = new IrUnary(IrUnaryOperator.Wrap, value, OrdinalType.Byte);
                bits = type.IsChar ? bits : new IrBinary(Operator.Multiply, bits, new IrInteger(EachByte), checkedAt: null);
                return new IrAssign(place, new IrUnary(IrUnaryOperator.Wrap, bits, type.Storage));
            default:
                return new IrEvaluate(runtime.Call(
                    span, typeof(Slices), nameof(Slices.Fill), Ir.Lend(place), new IrInteger(sizeof(double)), value, Ir.One));
        }
    }

    private Stretch Reach(Expression variable, Purpose purpose, Spiller spiller)
    {
        if (variable is ElementAccess { Whole.Type: StringType } character)
        {
            IrExpression text = spiller.Pin(Ir.AddressOf(lowerer.LowerPlace(character.Whole, purpose)).Place);
            IrExpression index = spiller.Spill(lowerer.Lower(character.Index), "index");
            return new Stretch(OrdinalType.Char, null, Ir.Zero, k =>
                characters.At(character, text, IrBinary.Checked(Operator.Add, index, k, character.Span), purpose));
        }
        (Slice slice, IrExpression offset) = Leaves(variable, purpose, spiller);
        offset = spiller.Spill(offset, "offset");
        return new Stretch(
            slice.Element, slice, offset, k => slices.At(slice, SliceLowering.Compute(offset, Operator.Add, k), purpose));
    }

    /// <summary>
    /// All leaves of the outermost array that a variable is an element of, and the offset of its own first leaf.
    /// </summary>
    private (Slice, IrExpression) Leaves(Expression variable, Purpose purpose, Spiller spiller)
    {
        PascalType leaf = ByteLayout.LeafOf(variable.Type);
        if (variable is ElementAccess { Whole.Type: ArrayType array } row)
        {
            (Slice all, IrExpression start) = Leaves(row.Whole, purpose, spiller);
            IrExpression index = spiller.Spill(IrRangeCheck.OfIndex(lowerer.Lower(row.Index), array.Index, row.Index.Span));
            IrExpression rows = SliceLowering.Compute(index, Operator.Subtract, new IrInteger(array.Index.Low));
            return (all, SliceLowering.Compute(start, Operator.Add, InLeaves(rows, array.Element)));
        }

        // The index into an array that may be empty matters only if there is something to do, so it is checked with the count.
        if (variable is ElementAccess { Whole.Type: DynamicArrayType or OpenArrayType { IsConformant: false } } element)
        {
            Slice elements = AllOf(element.Whole);
            IrExpression index = IrRangeCheck.OfIndex(lowerer.Lower(element.Index), OrdinalType.Integer, element.Index.Span);
            return (elements, InLeaves(spiller.Spill(index), element.Type));
        }
        if (variable.Type is OpenArrayType)
            return (AllOf(variable), Ir.Zero);
        IrExpression place = spiller.Bind(Ir.AddressOf(lowerer.LowerPlace(variable, purpose)).Place, purpose);
        return (new Slice(place, new IrInteger(LeavesIn(variable.Type)), leaf), Ir.Zero);

        Slice AllOf(Expression whole)
        {
            IrExpression lowered = whole.Type is DynamicArrayType ? lowerer.Lower(whole) : lowerer.LowerPlace(whole, purpose);
            Slice slice = slices.Of(lowered, whole.Type, purpose, spiller);
            return new Slice(slice.First, InLeaves(slice.Count, slice.Element), leaf);
        }

        static IrExpression InLeaves(IrExpression count, PascalType each) =>
            SliceLowering.Compute(count, Operator.Multiply, new IrInteger(LeavesIn(each)));
    }

    /// <param name="Leaf">The type of its leaves.</param>
    /// <param name="Slice">The leaves that it is part of; null in a string.</param>
    /// <param name="Offset">Where in the slice it starts.</param>
    /// <param name="At">Gives its first leaf, its second, and so on.</param>
    private sealed record Stretch(PascalType Leaf, Slice? Slice, IrExpression Offset, Func<IrExpression, IrExpression> At);
}
