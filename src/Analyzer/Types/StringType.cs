namespace PascalMinus.Analyzer.Types;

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
