using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// How the values of a type lie in memory. An array, however many dimensions it has, is one run of leaves; any other type is
/// one leaf. The address of a value is always a managed reference to its first leaf.
/// </summary>
internal sealed class Shape
{
    public required PascalType LeafType { get; init; }

    public required ClrType Leaf { get; init; }

    /// <summary>The type, if it is an array.</summary>
    public ArrayType? Array { get; init; }

    public int Count { get; init; } = 1;

    /// <summary>The bytes of one leaf. Exact, unless it holds references: then .NET chooses the layout.</summary>
    public required int LeafSize { get; init; }

    public required int Alignment { get; init; }

    /// <summary>The bytes of one leaf together with the arrays that it owns on the heap.</summary>
    public required long DeepLeafSize { get; init; }

    public bool HoldsReferences { get; init; }

    /// <summary>
    /// True when a record has a field so large that it is a separate array, which must be allocated and copied.
    /// </summary>
    public bool OwnsArrays { get; init; }

    public bool HoldsShareables { get; init; }

    public long Size => (long)LeafSize * Count;

    public long DeepSize => DeepLeafSize * Count;

    /// <summary>True when copying the bytes copies the value.</summary>
    public bool IsPlain => !OwnsArrays && !HoldsShareables;

    public Shape Repeated(ArrayType array) => new()
    {
        Array = array,
        LeafType = LeafType,
        Leaf = Leaf,
        Count = checked((int)(Count * array.Length)),
        LeafSize = LeafSize,
        Alignment = Alignment,
        DeepLeafSize = DeepLeafSize,
        HoldsReferences = HoldsReferences,
        OwnsArrays = OwnsArrays,
        HoldsShareables = HoldsShareables,
    };
}

/// <summary>A field that holds a Pascal value: in itself, or, if that is too large, in an array that it refers to.</summary>
internal sealed record Slot(DefinedField Field, Shape Shape, bool IsInline);

/// <summary>The class of the variables that pointers to one type point at.</summary>
internal sealed class CellClass(DefinedType type)
{
    public DefinedType Type { get; } = type;

    public Slot? Value { get; set; }
}
