using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// What all kinds of array have in common: each is a <see cref="Slice"/>. An open array is the address of its first element, and
/// its bounds are parameters of their own.
/// <code>
/// a[i] of an open array     =>   Slices.Advance(in a^, Slices.Offset(i, 0, high), size(T))^
/// a[i] of a dynamic array   =>   DynamicArray.Element(a, i, size(T))^
/// </code>
/// </summary>
internal sealed class SliceLowering(ITreeLowerer lowerer, LoweredSymbols symbols, RuntimeCalls runtime, StringLowering strings)
{
    /// <summary>Arithmetic on counts and offsets, which are far too small to overflow.</summary>
    public static IrExpression Compute(IrExpression left, Operator op, IrExpression right) => (left, op, right) switch
    {
        (_, Operator.Add or Operator.Subtract, IrInteger { Value: 0 }) or (_, Operator.Multiply, IrInteger { Value: 1 }) => left,
        (IrInteger { Value: 0 }, Operator.Add, _) or (IrInteger { Value: 1 }, Operator.Multiply, _) => right,
        _ => new IrBinary(op, left, right, checkedAt: null),
    };

    /// <summary>The number of elements in a value of a type, below all its open dimensions.</summary>
    public static IrExpression CountOf(PascalType type, LoweredSymbols symbols)
    {
        IrExpression count = Ir.One;
        foreach (OpenArrayType dimension in (type as OpenArrayType)?.Dimensions() ?? [])
        {
            (IrExpression low, IrExpression high) = symbols[dimension];
            count = Compute(count, Operator.Multiply, Compute(Compute(high, Operator.Subtract, low), Operator.Add, Ir.One));
        }
        return count;
    }

    /// <summary>Those of a static or an open array.</summary>
    public Bounds BoundsOf(PascalType array) => array is ArrayType { Index: var index }
        ? new Bounds(new IrInteger(index.Low), new IrInteger(index.High))
        : symbols[(OpenArrayType)array];

    /// <summary><c>a := b</c>, for two conformant arrays that share their bounds.</summary>
    public IrStatement Assign(Assignment assignment)
    {
        var spiller = new Spiller();
        Slice target = Of(lowerer.LowerPlace(assignment.Target, Purpose.Write), assignment.Target.Type, Purpose.Write, spiller);
        Slice source = Of(lowerer.Lower(assignment.Value), assignment.Value.Type, Purpose.Read, spiller);
        return spiller.Then(Copy(target, Ir.Zero, source, Ir.Zero, target.Count, assignment.Span), assignment.Span);
    }

    public IrExpression Element(ElementAccess access, Purpose purpose)
    {
        var spiller = new Spiller();
        TextSpan span = access.Index.Span;
        bool isDynamic = access.Whole.Type is DynamicArrayType;
        IrExpression array = isDynamic ? lowerer.Lower(access.Whole) : lowerer.LowerPlace(access.Whole, purpose);
        IrExpression index = lowerer.Lower(access.Index);

        // As with a static array, the element is found after its index has been evaluated.
        if (index.HasCall)
            (array, index) = (array.IsPlace ? spiller.Pin(array) : spiller.Spill(array), spiller.Spill(index));
        if (isDynamic)
        {
            var size = new IrSizeOf(access.Type);
            return spiller.Then(new IrIndirect(
                runtime.Call(span, typeof(DynamicArray), nameof(DynamicArray.Element), array, index, size), access.Type));
        }
        var type = (OpenArrayType)access.Whole.Type;
        (IrExpression low, IrExpression high) = symbols[type];
        IrExpression offset = runtime.Call(span, typeof(Slices), nameof(Slices.Offset), index, low, high);
        offset = Compute(offset, Operator.Multiply, CountOf(type.Element, symbols));
        return spiller.Then(At(new Slice(array, Ir.One, type.FixedElement), offset, purpose));
    }

    public IrExpression Length(IrExpression dynamicArray) =>
        runtime.Call(default, typeof(DynamicArray), nameof(DynamicArray.Length), dynamicArray);

    /// <summary>An array of any kind, which is evaluated now. Any other variable is an array of one.</summary>
    public Slice Of(IrExpression array, PascalType type, Purpose purpose, Spiller spiller)
    {
        switch (type)
        {
            case DynamicArrayType dynamic:
                array = spiller.Spill(array, "array");
                IrExpression start = runtime.Call(default, typeof(DynamicArray), nameof(DynamicArray.Start), array);
                IrExpression first = spiller.Bind(new IrIndirect(start, dynamic.Element), purpose, "first");
                return new Slice(first, spiller.Spill(Length(array), "count"), dynamic.Element);
            case OpenArrayType open:
                return new Slice(spiller.Bind(array, purpose), spiller.Spill(CountOf(open, symbols), "count"), open.FixedElement);
            case ArrayType whole:
                return new Slice(spiller.Bind(array, purpose), new IrInteger(whole.Length), whole.Element);
            default:
                return new Slice(spiller.Bind(array, purpose), Ir.One, type);
        }
    }

    /// <summary>The elements from one index to another. It is a fault unless the slice has them.</summary>
    public Slice Part(Slice whole, ArrayPart part, IrExpression first, IrExpression last, Purpose purpose, Spiller spiller)
    {
        (first, last) = (spiller.Spill(first, "first"), spiller.Spill(last, "last"));
        var low = new IrInteger((part.Array.Type as ArrayType)?.Index.Low ?? 0);
        IrExpression offset =
            spiller.Spill(runtime.Call(part.Span, typeof(Slices), nameof(Slices.StartOfPart), first, last, low, whole.Count));
        IrExpression count = spiller.Spill(Compute(Compute(last, Operator.Subtract, first), Operator.Add, Ir.One), "count");
        return new Slice(spiller.Bind(At(whole, offset, purpose), purpose), count, whole.Element);
    }

    /// <summary>The element at an offset that is known to lie within the slice.</summary>
    public IrExpression At(Slice slice, IrExpression offset, Purpose purpose)
    {
        IrExpression[] arguments = [new IrAddress(slice.First, purpose == Purpose.Write), offset, new IrSizeOf(slice.Element)];
        return new IrIndirect(runtime.Call(default, typeof(Slices), nameof(Slices.Advance), arguments), slice.Element);
    }

    /// <summary>Runs a statement for each offset below a count.</summary>
    public IrStatement Each(IrExpression count, TextSpan span, Func<IrExpression, IrStatement> round)
    {
        IrLet offset = Ir.Scratch(OrdinalType.Int64, name: "k");
        IrStatement body = new IrBlock([runtime.Poll(span), round(offset.Variable.Access)]);
        return new IrBlock([offset,
            new IrFor(offset.Variable.Access, Ir.Zero, Compute(count, Operator.Subtract, Ir.One), false, body, default)]);
    }

    /// <summary>
    /// Copies elements that are known to exist. Unless they are plain, the runs are the same or do not overlap.
    /// </summary>
    public IrStatement Copy(Slice target, IrExpression to, Slice source, IrExpression from, IrExpression count, TextSpan span)
    {
        if (!Slice.IsPlain(target.Element))
        {
            return Each(count, span, k => new IrAssign(
                At(target, Compute(to, Operator.Add, k), Purpose.Write),
                strings.Owned(At(source, Compute(from, Operator.Add, k), Purpose.Read))));
        }
        IrExpression bytes = Compute(count, Operator.Multiply, new IrSizeOf(target.Element));
        return MoveBytes(At(target, to, Purpose.Write), At(source, from, Purpose.Read), bytes, span);
    }

    public IrStatement MoveBytes(IrExpression target, IrExpression source, IrExpression bytes, TextSpan span) => new IrBlock(
    [
        new IrEvaluate(runtime.Call(span, typeof(Slices), nameof(Slices.Move), Ir.Lend(target), Ir.AddressOf(source), bytes)),
        runtime.Poll(span),
    ]);

    /// <summary>Makes a dynamic array of elements that start as zero.</summary>
    public (IrExpression Array, Slice Elements) New(
        DynamicArrayType type, IrExpression length, IrExpression capacity, Spiller spiller, TextSpan span)
    {
        IrExpression leaves = new IrNewArray(type.Element, capacity, span);
        IrExpression made = runtime.Call(span, typeof(DynamicArray), nameof(DynamicArray.Of), leaves, length, capacity);
        IrExpression array = spiller.Declare(Ir.Scratch(type, made, "new")).Access;
        return (array, Of(array, type, Purpose.Write, spiller));
    }
}
