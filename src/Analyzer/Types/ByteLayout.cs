namespace PascalMinus.Analyzer.Types;

/// <summary>
/// The bytes that a value takes in Free Pascal on a 64-bit machine. <c>sizeof</c> gives these, and <c>fillchar</c> and
/// <c>move</c> count in them, whatever .NET makes of the value.
/// </summary>
internal sealed class ByteLayout
{
    private readonly Dictionary<RecordType, Extent> records = [];

    /// <summary>True for a number that has the same bytes in both, so that they can be set one by one.</summary>
    public static bool IsRaw(PascalType type) =>
        type.IsReal || type is OrdinalType { Kind: not (OrdinalKind.Char or OrdinalKind.Enumeration) };

    /// <summary>What an array consists of below all its dimensions; any other type is its own leaf.</summary>
    public static PascalType LeafOf(PascalType type) => type switch
    {
        ArrayType array => LeafOf(array.Element),
        OpenArrayType array => LeafOf(array.Element),
        _ => type,
    };

    public long SizeOf(PascalType type) => Of(type).Size;

    /// <summary>The number of fields in a value, those of nested records too, but of an array's elements only once.</summary>
    public long FieldsIn(PascalType type) => Of(type).Fields;

    private static long Align(long offset, int alignment) => (offset + alignment - 1) / alignment * alignment;

    private static long Bounded(Int128 size) => (long)Int128.Min(size, long.MaxValue / 4096);

    private Extent Of(PascalType type) => type switch
    {
        OrdinalType { Kind: OrdinalKind.Char } => new(1, 1),
        OrdinalType { Kind: OrdinalKind.Enumeration } => new(4, 4),
        OrdinalType => new(type.Size, (int)type.Size),
        StringType { Capacity: { } capacity } => new(capacity + 1, 1),
        SetType set => set.Element is null or { Low: >= 0, High: < 32 } ? new(4, 4) : new(32, 8),
        ArrayType array when Of(array.Element) is var each => each with { Size = Bounded((Int128)each.Size * array.Length) },
        RecordType record => records.TryGetValue(record, out Extent known) ? known : records[record] = Of(record),
        { IsDecimal: true } => new(16, 8),
        _ => new(8, 8),
    };

    private Extent Of(RecordType record)
    {
        int alignment = record.IsPacked ? 1 : record.Fields.Select(field => Of(field.Type).Alignment).DefaultIfEmpty(1).Max();
        long fields = Bounded(record.Fields.Sum(field => Of(field.Type).Fields));
        return new Extent(Bounded(Align(EndOf(record.Body, 0), alignment)), alignment, fields);

        // All variants start together, where the most demanding of their fields could.
        long EndOf(FieldList list, long offset)
        {
            foreach (Field field in list.Fixed)
                offset = Align(offset, AlignmentOf(field)) + Of(field.Type).Size;
            long start = list.Variants.SelectMany(variant => variant.Fixed).Aggregate(
                offset, (at, field) => Align(at, AlignmentOf(field)));
            return list.Variants.Select(variant => EndOf(variant, start)).DefaultIfEmpty(offset).Max();
        }

        int AlignmentOf(Field field) => record.IsPacked ? 1 : Of(field.Type).Alignment;
    }

    private readonly record struct Extent(long Size, int Alignment, long Fields = 1);
}
