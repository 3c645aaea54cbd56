using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Strict;

/// <summary>Where the marks of a value's parts lie: one for each simple value, in the order of the elements and fields.</summary>
internal sealed class MarkLayout
{
    private readonly Dictionary<Field, long> fields = [];
    private readonly Dictionary<FieldList, Extent> lists = [];

    /// <summary>
    /// A file has faults of its own, a dynamic array is empty at first and its new elements are zero, and a host's struct may be
    /// set member by member.
    /// </summary>
    public static bool IsMarked(PascalType type) =>
        type is not (FileType or DynamicArrayType or Signature or HostType { Clr.IsValueType: true })
            || DateTypes.RankOf(type) > 0;

    public static int NumberOf(FieldList variant) => VariantMarks.NumberOf(variant.Parent!.Variants.IndexOf(variant));

    public long CountOf(PascalType type) => type switch
    {
        ArrayType array => array.Length * CountOf(array.Element),
        RecordType record => Of(record).End,
        _ => IsMarked(type) ? 1 : 0,
    };

    public long OffsetOf(Field field, PascalType record)
    {
        Of((RecordType)record);
        return fields[field];
    }

    /// <summary>The offsets in a record of its body or of one of its variants.</summary>
    public Extent Of(FieldList list, PascalType record)
    {
        Of((RecordType)record);
        return lists[list];
    }

    private Extent Of(RecordType record) => lists.GetValueOrDefault(record.Body) ?? Place(record.Body, 0);

    private Extent Place(FieldList list, long start)
    {
        long end = start;
        foreach (Field field in list.Fixed)
            end = (fields[field] = end) + CountOf(field.Type);
        long part = end;
        end += list.Variants.Count > 0 ? VariantMarks.Header : 0;
        foreach (FieldList variant in list.Variants)
            end = Place(variant, end).End;
        return lists[list] = new Extent(start, part, end);
    }

    /// <summary>A list of fields, whose variant part runs from an offset of its own to the end.</summary>
    internal sealed record Extent(long Start, long Part, long End)
    {
        public long PartCount => End - Part;
    }
}
