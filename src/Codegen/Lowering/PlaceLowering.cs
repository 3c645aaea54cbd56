using System.Diagnostics;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Variables and their parts. A part is found after its index has been evaluated, so a call there cannot leave it dangling.
/// <code>
/// a[i].x     =>   a[check(i, 1..9)].x
/// p^.a[f]    =>   let c = check(p, alive); let i = check(f(), 1..9); check(c, alive)^.a[i]
/// </code>
/// </summary>
internal sealed class PlaceLowering(
    ITreeLowerer lowerer, LoweredSymbols symbols, RuntimeCalls runtime, CharacterLowering characters, SliceLowering slices,
    FileLowering files, Dialect dialect)
{
    public static IrExpression Element(IrExpression array, IrExpression index, TextSpan span)
    {
        index = IrRangeCheck.OfIndex(index, ((ArrayType)array.Type).Index, span);
        if (!index.HasCall || IrPlace.IsFixed(array))
            return new IrElement(array, index);
        var spiller = new Spiller();
        return spiller.Then(new IrElement(spiller.Pin(array), spiller.Spill(index)));
    }

    public IrExpression Lower(Access access, Purpose purpose) => access switch
    {
        VariableAccess { Variable: { Kind: VariableKind.Alias } alias }
            when symbols.Repeated.TryGetValue(alias, out var record) => lowerer.LowerPlace(record, purpose),
        VariableAccess variable => symbols[variable.Variable],
        ElementAccess { Whole.Type: ArrayType, Index: var index } element =>
            Element(lowerer.LowerPlace(element.Whole, purpose), lowerer.Lower(index), index.Span),
        ElementAccess { Whole.Type: StringType } character => characters.Lower(character, purpose),
        ElementAccess element => slices.Element(element, purpose),
        FieldAccess part => Lower(part, purpose),
        PointerTarget target => Lower(target),
        StandardFile file => files.Standard(file),
        FileBuffer buffer => files.Buffer(buffer),
        _ => throw new UnreachableException($"Lowering does not know the access {access.GetType().Name}."),
    };

    // In ISO Pascal a field can be read only while each tag above it selects its variant.
    private IrExpression Lower(FieldAccess access, Purpose purpose)
    {
        IrExpression record = lowerer.LowerPlace(access.Whole, purpose);
        if (dialect != Dialect.Iso || purpose == Purpose.Write || access.Field.Owner.Parent is null)
            return new IrField(record, access.Field);
        var spiller = new Spiller();
        record = spiller.Pin(record);
        for (FieldList variant = access.Field.Owner; variant.Parent is { } parent; variant = parent)
        {
            if (parent.Tag is not { Type: OrdinalType } tag)
                continue;
            IrExpression value = spiller.Spill(new IrField(record, tag), "tag");
            IrExpression isActive = Ir.Any(variant.Labels.ConvertAll(IrExpression (label) => new IrWithin(value, label)));
            IrThrow fault = runtime.Fault(access.Span, nameof(Faults.InactiveVariant), new IrText(access.Field.Name));
            spiller.Add(new IrIf(Ir.Not(isActive), fault));
        }
        return spiller.Then(new IrField(record, access.Field));
    }

    private IrExpression Lower(PointerTarget target)
    {
        IrExpression pointer = new IrCheck(Requirement.Alive, lowerer.Lower(target.Pointer), target.Span);
        if (!target.RefusesTags)
            return new IrCellValue(pointer);
        var spiller = new Spiller();
        pointer = spiller.Spill(pointer);
        IrExpression hasTags = new IrCompare(Operator.NotEqual, HeapLowering.TagsOf(pointer), Ir.Zero);
        spiller.Add(new IrIf(hasTags, runtime.Fault(target.Span, nameof(Faults.WholeTaggedRecord))));
        return spiller.Then(new IrCellValue(pointer));
    }
}
