namespace PascalMinus.Analyzer.Types;

internal sealed class ArrayType(OrdinalType index, PascalType element, bool isPacked) : PascalType
{
    public OrdinalType Index { get; } = index;

    public PascalType Element { get; } = element;

    public bool IsPacked { get; } = isPacked;

    public long Length { get; } = Saturate(index.Values.Count);

    // Even an empty record takes a byte, which keeps the number of elements within the limit on size.
    public override long Size { get; } = Saturate(Saturate(index.Values.Count) * (Int128)Math.Max(1, element.Size));

    public override long StoredSize { get; } = Saturate(Saturate(index.Values.Count) * (Int128)element.StoredSize);

    public override int Depth { get; } = element.Depth + 1;

    public override bool HasFile { get; } = element.HasFile;

    /// <summary>True for what ISO 7185 calls a string type.</summary>
    public bool IsIsoString => IsPacked && Element == OrdinalType.Char && Index is { IsInteger: true, Low: 1, High: > 1 };

    protected override string Describe() => $"{(IsPacked ? "packed " : "")}array [{Index}] of {Element}";
}

/// <summary>The extended dialect's <c>string</c>, or <c>string[n]</c> when it has a capacity.</summary>
internal sealed class StringType(int? capacity) : PascalType
{
    public static readonly StringType Unbounded = new(null) { Name = "string" };

    public int? Capacity { get; } = capacity;

    /// <summary>The characters that a typed file has room for. A plain string gets as many as Turbo Pascal gave it.</summary>
    public int StoredCapacity => Capacity ?? 255;

    public override long Size => 16;

    public override long StoredSize => 2 + (2 * StoredCapacity);

    protected override string Describe() => $"string[{Capacity}]";
}

/// <param name="element">Null for <c>[]</c>, which belongs to every set type.</param>
/// <param name="isPacked">Null for a set constructor, which is packed or not as its context wants.</param>
internal sealed class SetType(OrdinalType? element, bool? isPacked) : PascalType
{
    public OrdinalType? Element { get; } = element;

    public bool? IsPacked { get; } = isPacked;

    public override long Size => 40;

    public override long StoredSize => Saturate(((Element?.Values.Count ?? 0) + 7) / 8);

    protected override string Describe() => Element is null ? "[]" : $"{(IsPacked == true ? "packed " : "")}set of {Element}";
}

internal sealed class PointerType(string domainName) : PascalType
{
    /// <summary>Set at the end of the type section, since the domain may be defined later in it.</summary>
    public PascalType Domain { get; set; } = Error;

    public override long Size => 8;

    protected override string Describe() => $"^{domainName}";
}

internal sealed class FileType(PascalType component) : PascalType
{
    public static readonly FileType Text = new(OrdinalType.Char) { Name = "text" };

    public PascalType Component { get; } = component;

    public bool IsText => this == Text;

    public override long Size => 8;

    public override int Depth { get; } = component.Depth + 1;

    public override bool HasFile => true;

    protected override string Describe() => $"file of {Component}";
}
