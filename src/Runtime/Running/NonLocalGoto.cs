using System.Diagnostics.CodeAnalysis;

namespace PascalMinus.Runtime;

/// <summary>Carries a <c>goto</c> out of a routine, to the activation whose frame has the given address.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Naming", "CA1710", Justification = "It is a jump, not an error, and no user sees it.")]
public sealed class NonLocalGoto(nuint frame, int label) : Exception
{
    public readonly nuint Frame = frame;

    public readonly int Label = label;
}
