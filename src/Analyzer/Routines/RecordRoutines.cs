using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class RecordRoutines(FeatureGate gate, Reporter reporter, Scopes scopes, Names names, PointerDomains domains)
{
    // One for each variant part that is open.
    private readonly Stack<LabelValues> labels = [];

    public FieldList NoFields() => new() { Opened = scopes.Clock };

    public void AddFields(FieldList list, NameList group, PascalType type)
    {
        foreach (Token name in group.Names)
            Add(list, name, type);
    }

    public void OpenVariantPart(FieldList list, PascalType type, Token tag)
    {
        if (type is not (OrdinalType or { IsError: true }))
            type = reporter.Fail(tag.Span, Messages.Expected("an ordinal tag type", type)).Type;
        (list.Tag, list.TagType, list.TagSpan) = (Add(list, tag, type), type, tag.Span);
        labels.Push(new LabelValues(reporter, type));
    }

    public void AddVariant(FieldList list, CaseLabels written, FieldList variant)
    {
        variant.Parent = list;
        variant.Labels.AddRange(labels.Peek().Add(written.Labels));
        list.Variants.Add(variant);
    }

    public void CloseVariantPart(FieldList list)
    {
        LabelValues values = labels.Pop();
        values.RequireDistinct();
        if (gate.IsIso && list.TagType is OrdinalType type)
            values.RequireExactly(type, list.TagSpan);
    }

    public PascalType Record(FieldList body, Token opening)
    {
        Dictionary<int, Field> fields = [];
        var lists = new Stack<(FieldList List, int Depth)>([(body, 0)]);
        while (lists.TryPop(out (FieldList List, int Depth) next))
        {
            if (next.Depth > SizeLimits.TypeDepth)
                return reporter.TooLarge(next.List.Parent!.TagSpan, "variants nested in each other", SizeLimits.TypeDepth);
            foreach (Field field in next.List.Fixed)
                Declare(field, fields, body, opening);
            for (int i = next.List.Variants.Count - 1; i >= 0; i--)
                lists.Push((next.List.Variants[i], next.Depth + 1));
        }
        if (fields.Count > SizeLimits.Fields)
            return reporter.TooLarge(opening.Span, "fields in one record", SizeLimits.Fields);
        return reporter.RequireShallow(new RecordType(body, fields, opening.Kind == TokenKind.Packed), opening.Span);
    }

    private Field? Add(FieldList list, Token name, PascalType type)
    {
        if (name.Kind != TokenKind.Name)
            return null;
        list.Fixed.Add(new Field(names.Spell(name), name.Value, name.Span, type, list));
        names.Index?.Note(name.Span, list.Fixed[^1]);
        return list.Fixed[^1];
    }

    private void Declare(Field field, Dictionary<int, Field> fields, FieldList body, Token opening)
    {
        if (!fields.TryAdd(field.Number, field))
            reporter.Report(field.Span, Messages.AlreadyDeclared(field.Name, reporter.LineOf(fields[field.Number].Span)));
        names.RequireUnusedSince(body.Opened, field.Number, field.Span, field.Name);

        // The domain of a pointer is a use too, though it is looked up only later.
        if (gate.IsIso && domains.IsNamedAfter(opening.Start, field.Number))
            reporter.Report(field.Span, Messages.UsedBeforeDefinition(field.Name));
    }
}
