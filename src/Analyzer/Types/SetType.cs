namespace PascalMinus.Analyzer.Types;

/// <param name="element">Null for <c>[]</c>, which belongs to every set type.</param>
/// <param name="isPacked">Null for a set constructor, which is packed or not as its context wants.</param>
internal sealed class SetType(OrdinalType? element, bool? isPacked) : PascalType
{
    public OrdinalType? Element { get; } = element;

    public new bool? IsPacked { get; } = isPacked;

    public override long Size => 40;

    public override long StoredSize => Saturate(((Element?.Values.Count ?? 0) + 7) / 8);

    protected override string Describe() => Element is null ? "[]" : $"{(IsPacked == true ? "packed " : "")}set of {Element}";
}
