using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>A run of elements whose number is known only at run time. Its parts can be evaluated any number of times.</summary>
/// <param name="First">A place at whose address the run starts. It is never read itself.</param>
/// <param name="Count">The number of elements.</param>
/// <param name="Element">Their type.</param>
internal sealed record Slice(IrExpression First, IrExpression Count, PascalType Element)
{
    // Padding cannot make a record of this size so large that it keeps a field in an array of its own.
    private const int LargestPlain = 2 << 10;

    /// <summary>True when a value is all there is in its bytes, so that zero bytes are its first value.</summary>
    public static bool OwnsNothing(PascalType type) => ByteLayout.LeafOf(type) is not RecordType { Size: > LargestPlain };

    /// <summary>True when copying the bytes copies the value, and the collector need not know.</summary>
    public static bool IsPlain(PascalType type) => type.Contents == Contents.None && !type.HasFile && OwnsNothing(type);
}
