namespace PascalMinus.Analyzer.Types;

/// <summary>
/// The type of a variable that holds a routine, or nil. Unlike a parameter of a <see cref="Types.Signature"/>, it may outlive
/// any call, so it holds no nested routine.
/// </summary>
internal sealed class ProceduralType(Signature signature) : PascalType
{
    public Signature Signature { get; } = signature;

    /// <summary>With <c>is nested</c>, a value parameter of the type is a <see cref="Types.Signature"/> instead.</summary>
    public bool IsNested { get; init; }

    public override long Size => 16;

    public override int Depth { get; } = signature.Depth + 1;

    public override Contents Contents => Contents.Handles;

    protected override string Describe() => Signature.ToString();
}
