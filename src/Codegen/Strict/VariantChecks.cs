using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// Follows which variants of a record are active. In ISO Pascal the tag selects one or, without a tag, a write to its fields
/// does. The other dialects may read what another variant wrote.
/// </summary>
internal sealed class VariantChecks(StrictContext context)
{
    /// <summary>Adds what is due when a field is reached, for each variant around it, the outermost first.</summary>
    public void Enter(Field field, PascalType record, MarkAddress marks, Purpose purpose, TextSpan span, Spiller spiller)
    {
        Stack<FieldList> variants = [];
        for (FieldList list = field.Owner; list.Parent is not null; list = list.Parent)
            variants.Push(list);
        foreach (FieldList variant in variants)
        {
            MarkLayout.Extent own = context.Layout.Of(variant, record), around = context.Layout.Of(variant.Parent!, record);
            IrExpression part = context.Code.AddressOf(marks.Plus(around.Part));
            IrInteger number = new(MarkLayout.NumberOf(variant)), count = new(around.PartCount);
            bool writes = purpose == Purpose.Write;
            if (context.IsIso && writes && variant.Parent!.Tag is null)
                Add(nameof(VariantMarks.Select), part, count, number);
            else if (context.IsIso)
                Add(nameof(VariantMarks.Require), part, number, writes ? Ir.Zero : Ir.One, new IrText(field.Name));
            else if (writes)
                Add(nameof(VariantMarks.Overlay), part, count, number, Offset(own.Start), Offset(own.End));

            IrInteger Offset(long inRecord) => new(inRecord - around.Part);
        }

        void Add(string method, params ReadOnlySpan<IrExpression> arguments) =>
            spiller.Add(context.Code.Do(span, typeof(VariantMarks), method, arguments));
    }

    /// <summary>
    /// Adds a call of a method of <see cref="VariantMarks"/> for each variant that <c>new</c> or <c>dispose</c> names.
    /// </summary>
    public void ForEachNamed(
        FieldList innermost, PascalType record, IrExpression cell, string method, TextSpan span, Spiller spiller)
    {
        MarkAddress? marks = context.Code.OfCell(cell, context.Layout.CountOf(record), span);
        for (FieldList variant = innermost; variant.Parent is { } parent; variant = parent)
        {
            IrExpression part = context.Code.AddressOf(marks?.Plus(context.Layout.Of(parent, record).Part));
            spiller.Add(context.Code.Do(span, typeof(VariantMarks), method, part, new IrInteger(MarkLayout.NumberOf(variant))));
        }
    }

    /// <summary>Adds what is due once a tag has been assigned. The marks are those of its record.</summary>
    public void FollowTag(IrField tag, MarkAddress marks, TextSpan span, Spiller spiller)
    {
        FieldList list = tag.Field.Owner;
        if (!context.IsIso || list.Variants.Count == 0)
            return;
        MarkLayout.Extent extent = context.Layout.Of(list, tag.Record.Type);
        IrExpression part = context.Code.AddressOf(marks.Plus(extent.Part)), count = new IrInteger(extent.PartCount);
        spiller.Add(new IrSwitch(
            tag, [.. list.Variants.Select(variant => new IrArm(variant.Labels, Select(variant)))], IrBlock.Empty));

        IrStatement Select(FieldList variant) => context.Code.Do(
            span, typeof(VariantMarks), nameof(VariantMarks.Select), part, count, new IrInteger(MarkLayout.NumberOf(variant)));
    }
}
