namespace PascalMinus.Analyzer.Types;

internal sealed class ArrayType(OrdinalType index, PascalType element, bool isPacked) : PascalType
{
    public OrdinalType Index { get; } = index;

    public PascalType Element { get; } = element;

    public override bool IsPacked { get; } = isPacked;

    public override Contents Contents { get; } = element.Contents;

    public long Length { get; } = Saturate(index.Values.Count);

    // Even an empty record takes a byte, which keeps the number of elements within the limit on size.
    public override long Size { get; } = Saturate(Saturate(index.Values.Count) * (Int128)Math.Max(1, element.Size));

    public override long StoredSize { get; } = Saturate(Saturate(index.Values.Count) * (Int128)element.StoredSize);

    public override int Depth { get; } = element.Depth + 1;

    public override bool HasFile { get; } = element.HasFile;

    /// <summary>True for what ISO 7185 calls a string type.</summary>
    public bool IsIsoString => IsPacked && Element == OrdinalType.Char && Index is { IsInteger: true, Low: 1, High: > 1 };

    /// <summary>The element of any kind of array, or null for another type.</summary>
    public static PascalType? ElementOf(PascalType type) => type switch
    {
        ArrayType array => array.Element,
        DynamicArrayType array => array.Element,
        OpenArrayType array => array.Element,
        _ => null,
    };

    protected override string Describe() => $"{(IsPacked ? "packed " : "")}array [{Index}] of {Element}";
}
