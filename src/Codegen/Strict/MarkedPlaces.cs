using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <param name="Place">If it has marks, its indices and pointers have been evaluated. If not, it must be used only once.</param>
/// <param name="Marks">Null if it is always set.</param>
internal sealed record MarkedPlace(IrExpression Place, MarkAddress? Marks = null)
{
    public PlaceName? Name { get; init; }

    /// <summary>The access in the source, or null for a place that a lowering reaches of its own accord.</summary>
    public Access? Source { get; init; }

    /// <summary>The pointer or the file whose variable it is part of.</summary>
    public IrExpression? Holder { get; init; }
}

/// <summary>
/// Finds the marks of a place, by going the same way through them as the place goes through its variable.
/// <code>
/// p^.a[i]   =>   let c = check(p, alive); let k = check(i, 1..9); c^.a[k], with the marks at MarksOf(c) + offset(a) + k - 1
/// </code>
/// </summary>
internal sealed class MarkedPlaces(StrictContext context, IStrictRewriter rewriter)
{
    private const int LongestName = 60;

    private readonly Dictionary<IrVariable, MarkedPlace> referents = [];
    private readonly VariantChecks variants = new(context);

    /// <summary>Notes what a temporary holds the address of.</summary>
    public void Bind(IrVariable address, MarkedPlace referent) => referents[address] = referent;

    /// <summary>The place, after statements that evaluate its parts and that select its variants.</summary>
    public MarkedPlace Find(IrExpression place, Purpose purpose, Spiller spiller) =>
        Find(place, new Search(purpose, spiller, spiller, default));

    /// <summary>
    /// The target of an assignment. Its variants are selected apart, since the value may still need the old ones.
    /// </summary>
    public MarkedPlace FindTarget(IrExpression place, Spiller spiller, Spiller selections)
    {
        MarkedPlace target = Find(place, new Search(Purpose.Write, spiller, selections, default));
        if (target is { Place: IrField { Field.IsTag: true } tag, Marks: { } marks, Source: { } source })
            variants.FollowTag(tag, marks.Plus(-context.Layout.OffsetOf(tag.Field, tag.Record.Type)), source.Span, selections);
        return target;
    }

    /// <summary>
    /// Adds the checks for a use of a simple value. An array or a record is copied with its marks, and is never at fault.
    /// </summary>
    public MarkedPlace Use(MarkedPlace used, Spiller spiller)
    {
        if (used.Source is not { } source || !IsSimple(used))
            return used;
        if (used is { Marks: { } marks, Name: { } name } && MarkLayout.IsMarked(used.Place.Type))
            spiller.Add(context.Code.Require(marks, name, source.Span));
        if (!context.IsIso || used.Place.Type is not PointerType)
            return used;
        IrExpression pointer = spiller.Bind(used.Place, Purpose.Read);
        spiller.Add(context.Code.Do(source.Span, typeof(StrictCell), nameof(StrictCell.RequireValue), pointer));
        return used with { Place = pointer };
    }

    /// <summary>The place of an open array is that of its first element, which need not exist.</summary>
    public static bool IsSimple(MarkedPlace place) => !place.Place.Type.IsAggregate && place.Source?.Type is not OpenArrayType;

    public static bool IsAdvance(IrExpression address) =>
        address is IrNativeCall { Method: { Name: nameof(Slices.Advance) } method } && method.DeclaringType == typeof(Slices);

    /// <summary>The name of the element at an offset from the start of an array, if its bounds tell the index.</summary>
    public static PlaceName? NameOfElement(MarkedPlace array, PascalType element, IrExpression offset)
    {
        OrdinalType? index = array.Source?.Type switch
        {
            ArrayType type when type.Element == element => type.Index,
            OpenArrayType { IsConformant: false } type when type.Element == element => type.Index.Subrange(0, type.Index.High),
            _ => null,
        };
        return index is null ? null : array.Name?.Element(MarkAddress.Sum(offset, new IrInteger(index.Low)), index);
    }

    private MarkedPlace Find(IrExpression place, Search search)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, place, search), static s => s.self.Find(s.place, s.search));
        switch (place)
        {
            case IrIndirect { Address: var call } when SourceNotes.Read(call) is var (inner, source):
                return Named(Find(inner, search with { Span = source.Span }), source);
            case IrVariableAccess { Type: not AddressType } access:
                return new MarkedPlace(place, context.Variables.MarksOf(access.Variable));
            case IrIndirect { Address: IrVariableAccess { Variable: var address } }:
                return referents.TryGetValue(address, out MarkedPlace? referent)
                    ? referent with { Place = place }
                    : new MarkedPlace(place, context.Variables.MarksOf(address));
            case IrField part:
                return Field(Find(part.Record, search), part.Field, search);
            case IrElement part:
                return Element(Find(part.Array, search), rewriter.Rewrite(part.Index), search.Spiller);
            case IrIndirect { Address: IrNativeCall { Arguments: [IrAddress first, var offset, IrSizeOf size] } call }
                when IsAdvance(call):
                return Advance(place, call, Find(first.Place, search), rewriter.Rewrite(offset), size, search.Spiller);
            case IrCellValue cell:
                IrExpression pointer = search.Spiller.Spill(rewriter.Rewrite(cell.Pointer));
                MarkAddress? marks = context.Code.OfCell(pointer, context.Layout.CountOf(cell.Type), search.Span);
                return new MarkedPlace(new IrCellValue(pointer), marks) { Holder = pointer };
            case IrBuffer buffer when context.IsIso:
                IrExpression file = search.Spiller.Spill(rewriter.Rewrite(buffer.File));
                return Buffer(new IrBuffer(file, buffer.Type, buffer.Span), file, search.Span);
            case IrIndirect { Address: IrNativeCall { Method.Name: nameof(TextFile.Buffer), Arguments: [var of, var site] } call }
                when context.IsIso:
                IrExpression text = search.Spiller.Spill(rewriter.Rewrite(of));
                IrExpression fetched = rewriter.Rewrite(new IrNativeCall(call.Method, [text, site]));
                return Buffer(search.Spiller.Bind(new IrIndirect(fetched), search.Purpose), text, search.Span);
            case IrSequence sequence:
                rewriter.Expand(sequence.Statements, search.Spiller);
                return Find(sequence.Value, search);
            default:
                return new MarkedPlace(place.RewriteChildren((IrRewriter)rewriter));
        }
    }

    private MarkedPlace Named(MarkedPlace found, Access source) => found with
    {
        Source = source,
        Name = source switch
        {
            VariableAccess { Variable: { Kind: not VariableKind.Alias } variable } => new PlaceName(variable.Name),
            VariableAccess or Component when found.Name is not null => found.Name,
            _ => new PlaceName(TextOf(source.Span)),
        },
    };

    private string TextOf(TextSpan span)
    {
        ReadOnlySpan<char> text = context.Sources[span];
        string end = text.Length > LongestName ? $"...{text[^LongestName..]}" : text.ToString();
        return string.Join(' ', end.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
    }

    private MarkedPlace Field(MarkedPlace record, Field field, Search search)
    {
        if (record.Marks is { } marks)
            variants.Enter(field, record.Place.Type, marks, search.Purpose, search.Span, search.Selections);
        long offset = context.Layout.OffsetOf(field, record.Place.Type);
        return new MarkedPlace(new IrField(record.Place, field), record.Marks?.Plus(offset))
        {
            Name = record.Name?.Field(field.Name),
            Holder = record.Holder,
        };
    }

    private MarkedPlace Element(MarkedPlace array, IrExpression index, Spiller spiller)
    {
        if (array.Marks is null)
            return new MarkedPlace(new IrElement(array.Place, index)) { Holder = array.Holder };
        var type = (ArrayType)array.Place.Type;
        index = spiller.Spill(index);
        IrExpression steps = MarkAddress.Sum(index, new IrInteger(-type.Index.Low));
        return array with
        {
            Place = new IrElement(array.Place, index),
            Marks = array.Marks.Plus(MarkAddress.Times(steps, context.Layout.CountOf(type.Element))),
            Name = array.Name?.Element(index, type.Index),
            Source = null,
        };
    }

    /// <summary>An element of an open array, or of any array that is taken as a run of elements.</summary>
    private MarkedPlace Advance(
        IrExpression place, IrNativeCall call, MarkedPlace first, IrExpression offset, IrSizeOf size, Spiller spiller)
    {
        offset = first.Marks is null ? offset : spiller.Spill(offset);
        var address = new IrAddress(first.Place, ((IrAddress)call.Arguments[0]).IsWritable);
        MarkAddress? marks = first.Marks?.Plus(MarkAddress.Times(offset, context.Layout.CountOf(size.Element)));
        return new MarkedPlace(new IrIndirect(new IrNativeCall(call.Method, [address, offset, size]), place.Type), marks)
        {
            Name = NameOfElement(first, size.Element, offset),
            Holder = first.Holder,
        };
    }

    private MarkedPlace Buffer(IrExpression place, IrExpression file, TextSpan span) =>
        new(place, context.Code.OfBuffer(file, context.Layout.CountOf(place.Type), span)) { Holder = file };

    /// <param name="Purpose">Whether the place may be changed.</param>
    /// <param name="Spiller">Takes the evaluation of indices and pointers.</param>
    /// <param name="Selections">Takes what concerns variants.</param>
    /// <param name="Span">The innermost access so far.</param>
    private sealed record Search(Purpose Purpose, Spiller Spiller, Spiller Selections, TextSpan Span);
}
