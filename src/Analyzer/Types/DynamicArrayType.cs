namespace PascalMinus.Analyzer.Types;

/// <summary><c>array of T</c> as a type. Its index starts at 0, and assigning it shares the elements.</summary>
internal sealed class DynamicArrayType(PascalType element) : PascalType
{
    /// <summary>Set later if it is the record that this array is a part of.</summary>
    public PascalType Element { get; set; } = element;

    public override long Size => 8;

    public override int Depth { get; } = element.Depth + 1;

    public override Contents Contents => Contents.Handles;

    protected override string Describe() => $"array of {Element}";
}
