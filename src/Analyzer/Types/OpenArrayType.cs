using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Types;

/// <summary>
/// The type of a parameter that takes arrays of any length: an open array, whose index starts at 0, or one dimension of ISO's
/// conformant array. All variables of one such type have the same bounds.
/// </summary>
internal sealed class OpenArrayType(OrdinalType index, PascalType element, bool isPacked = false) : PascalType
{
    /// <summary>The type that the bounds lie in.</summary>
    public OrdinalType Index { get; } = index;

    public PascalType Element { get; } = element;

    public override bool IsPacked { get; } = isPacked;

    /// <summary>The names of a conformant array's bounds. Null for an open array.</summary>
    public (Token Low, Token High)? BoundNames { get; init; }

    public bool IsConformant => BoundNames is not null;

    /// <summary>The element, below any further conformant dimensions.</summary>
    public PascalType FixedElement => Element is OpenArrayType inner ? inner.FixedElement : Element;

    public override long Size => 16;

    public override int Depth { get; } = element.Depth + 1;

    public override bool HasFile { get; } = element.HasFile;

    public override Contents Contents { get; } = element.Contents;

    /// <summary>This type, and each conformant dimension below it.</summary>
    public IEnumerable<OpenArrayType> Dimensions()
    {
        for (OpenArrayType? dimension = this; dimension is not null; dimension = dimension.Element as OpenArrayType)
            yield return dimension;
    }

    protected override string Describe() =>
        IsConformant ? $"{(IsPacked ? "packed " : "")}array [any range of {Index}] of {Element}" : $"open array of {Element}";
}
