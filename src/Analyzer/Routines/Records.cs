using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

internal sealed class Records(Context context, TypeDenoters types)
{
    // One for each variant part that is open.
    private readonly Stack<LabelValues> labels = [];

    public FieldList NoFields() => new() { Opened = context.Scopes.Clock };

    public void AddFields(FieldList list, NameList names, PascalType type)
    {
        foreach (Token name in names.Names)
            Add(list, name, type);
    }

    public void OpenVariantPart(FieldList list, PascalType type, Token tag)
    {
        if (type is not (OrdinalType or { IsError: true }))
            type = context.Fail(tag.Span, Messages.Expected("an ordinal tag type", type)).Type;
        (list.Tag, list.TagType, list.TagSpan) = (Add(list, tag, type), type, tag.Span);
        labels.Push(new LabelValues(context, type));
    }

    public void AddVariant(FieldList list, CaseLabels written, FieldList variant)
    {
        variant.Parent = list;
        variant.Labels.AddRange(labels.Peek().Add(written));
        list.Variants.Add(variant);
    }

    public void CloseVariantPart(FieldList list)
    {
        LabelValues values = labels.Pop();
        values.RequireDistinct();
        if (context.IsIso && list.TagType is OrdinalType type)
            values.RequireExactly(type, list.TagSpan);
    }

    public PascalType Record(FieldList body, Token opening)
    {
        Dictionary<int, Field> fields = [];
        var lists = new Stack<(FieldList List, int Depth)>([(body, 0)]);
        while (lists.TryPop(out (FieldList List, int Depth) next))
        {
            if (next.Depth > Limits.TypeDepth)
                return context.TooLarge(next.List.Parent!.TagSpan, "variants nested in each other", Limits.TypeDepth);
            foreach (Field field in next.List.Fixed)
                Declare(field, fields, body, opening);
            for (int i = next.List.Variants.Count - 1; i >= 0; i--)
                lists.Push((next.List.Variants[i], next.Depth + 1));
        }
        if (fields.Count > Limits.Fields)
            return context.TooLarge(opening.Span, "fields in one record", Limits.Fields);
        return types.WithinDepth(new RecordType(body, fields, opening.Kind == TokenKind.Packed), opening);
    }

    private Field? Add(FieldList list, Token name, PascalType type)
    {
        if (name.Kind != TokenKind.Name)
            return null;
        list.Fixed.Add(new Field(context.Names.Spell(name), name.Value, name.Span, type, list));
        return list.Fixed[^1];
    }

    private void Declare(Field field, Dictionary<int, Field> fields, FieldList body, Token opening)
    {
        if (!fields.TryAdd(field.Number, field))
            context.Report(field.Span, Messages.AlreadyDeclared(field.Name, context.LineOf(fields[field.Number].Span)));
        context.Names.RequireUnusedSince(body.Opened, field.Number, field.Span, field.Name);
        if (!context.IsIso)
            return;

        // The domain of a pointer is a use too, though it is looked up only later.
        for (int i = types.Unresolved.Count - 1; i >= 0 && types.Unresolved[i].Domain.Start > opening.Start; i--)
        {
            if (types.Unresolved[i].Domain is { Kind: TokenKind.Name } domain && domain.Value == field.Number)
                context.Report(field.Span, Messages.UsedBeforeDefinition(field.Name));
        }
    }
}
