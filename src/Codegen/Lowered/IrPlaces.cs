using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <param name="variable">The variable.</param>
/// <param name="range">What a pass has found out about its value at this point.</param>
internal sealed class IrVariableAccess(IrVariable variable, Interval? range) : IrLeaf(variable.Type, range)
{
    public IrVariable Variable { get; } = variable;

    public override bool IsPlace => true;
}

internal abstract class IrPlace(PascalType type, Summary below) : IrExpression(type, below)
{
    public sealed override bool IsPlace => true;

    /// <summary>
    /// The variable that a place is part of, or whose address leads to it. Null for a place on the heap, such as <c>p^</c>.
    /// </summary>
    public static IrVariable? RootOf(IrExpression place)
    {
        while (true)
        {
            switch (place)
            {
                case IrVariableAccess { Variable: var variable }:
                    return variable;
                case IrIndirect { Address: IrVariableAccess { Variable: var pointer } }:
                    if (pointer.Referent is null)
                        return pointer;
                    place = pointer.Referent;
                    break;
                case IrIndirect { Address: IrNativeCall { Arguments: [IrAddress whole, ..] } }:
                    place = whole.Place;
                    break;
                case IrField part:
                    place = part.Record;
                    break;
                case IrElement part:
                    place = part.Array;
                    break;
                case IrSequence sequence:
                    place = sequence.Value;
                    break;
                default:
                    return null;
            }
        }
    }

    /// <summary>True for a variable or a field of one: finding it evaluates nothing, and no call can move it.</summary>
    public static bool IsFixed(IrExpression place)
    {
        while (place is IrField part)
            place = part.Record;
        return place is IrVariableAccess or IrIndirect { Address: IrVariableAccess };
    }
}

internal sealed class IrField(IrExpression record, Field field) : IrPlace(field.Type, record.Summary)
{
    public IrExpression Record { get; } = record;

    public Field Field { get; } = field;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Record) is var record && record == Record ? this : new IrField(record, Field);
}

/// <summary>An element of an array, by an index that is known to lie within its bounds.</summary>
internal sealed class IrElement(IrExpression array, IrExpression index)
    : IrPlace(((ArrayType)array.Type).Element, array.Summary + index.Summary)
{
    public IrExpression Array { get; } = array;

    public IrExpression Index { get; } = index;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrExpression array = rewriter.Rewrite(Array), index = rewriter.Rewrite(Index);
        return array == Array && index == Index ? this : new IrElement(array, index);
    }
}

/// <summary>The variable in a heap cell, by a pointer that is known to be good.</summary>
internal sealed class IrCellValue(IrExpression pointer) : IrPlace(((PointerType)pointer.Type).Domain, pointer.Summary)
{
    public IrExpression Pointer { get; } = pointer;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Pointer) is var pointer && pointer == Pointer ? this : new IrCellValue(pointer);
}

/// <summary>What is at an address. If a call gives the address, calling it again with the same arguments does no harm.</summary>
internal sealed class IrIndirect(IrExpression address, PascalType? type = null)
    : IrPlace(type ?? ((AddressType)address.Type).Target, address.Summary)
{
    public IrExpression Address { get; } = address;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Address) is var address && address == Address ? this : new IrIndirect(address, Type);
}

/// <summary>A field of a .NET object that is known not to be null, or of a struct.</summary>
internal sealed class IrNativeField(IrExpression owner, FieldInfo field) : IrPlace(IrTypes.Of(field.FieldType), owner.Summary)
{
    public IrExpression Owner { get; } = owner;

    public FieldInfo Field { get; } = field;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Owner) is var owner && owner == Owner ? this : new IrNativeField(owner, Field);
}

/// <summary>An element of a .NET array that is known to have it.</summary>
internal sealed class IrNativeElement(IrExpression array, IrExpression index, PascalType type)
    : IrPlace(type, array.Summary + index.Summary)
{
    public IrExpression Array { get; } = array;

    public IrExpression Index { get; } = index;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrExpression array = rewriter.Rewrite(Array), index = rewriter.Rewrite(Index);
        return array == Array && index == Index ? this : new IrNativeElement(array, index, Type);
    }
}

/// <summary>The buffer variable of a typed file, as it is. Its first use allocates it.</summary>
internal sealed class IrBuffer(IrExpression file, PascalType component, TextSpan span)
    : IrPlace(component, file.Summary + Traits.Acts)
{
    public IrExpression File { get; } = file;

    public TextSpan Span { get; } = span;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(File) is var file && file == File ? this : new IrBuffer(file, Type, Span);
}

internal sealed class IrAddress(IrExpression place, bool isWritable) : IrExpression(new AddressType(place.Type), place.Summary)
{
    public IrExpression Place { get; } = place;

    /// <summary>False when whoever gets the address only reads through it.</summary>
    public bool IsWritable { get; } = isWritable;

    public override IrExpression RewriteChildren(IrRewriter rewriter) =>
        rewriter.Rewrite(Place) is var place && place == Place ? this : new IrAddress(place, IsWritable);
}

/// <summary>
/// The value that a place has now, safe from later changes to it: the address of a copy of an array or a record, or a string
/// or a dynamic array that is marked as shared. It is only ever stored in a variable.
/// </summary>
internal sealed class IrSnapshot(IrExpression place, TextSpan span, IrExpression? count = null) : IrExpression(
    place.Type.IsAggregate || count is not null ? new AddressType(place.Type) : place.Type,
    Summary.Of(place, count) + Traits.Snapshots)
{
    public IrExpression Place { get; } = place;

    /// <summary>For an open array, whose first element the place is: the number of its elements.</summary>
    public IrExpression? Count { get; } = count;

    /// <summary>Where a lack of memory for the copy is shown.</summary>
    public TextSpan Span { get; } = span;

    public override IrExpression RewriteChildren(IrRewriter rewriter)
    {
        IrExpression place = rewriter.Rewrite(Place);
        IrExpression? count = Count is null ? null : rewriter.Rewrite(Count);
        return place == Place && count == Count ? this : new IrSnapshot(place, Span, count);
    }
}
