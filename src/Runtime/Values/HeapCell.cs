namespace PascalMinus.Runtime;

/// <summary>The base of the class that is generated for each type that a pointer points to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class HeapCell
{
    /// <summary>The compiler's number for the list of variant tags given to <c>new</c>, or 0.</summary>
    public short Tags;

    public bool Disposed;
}
