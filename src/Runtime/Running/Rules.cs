namespace PascalMinus.Runtime;

/// <summary>The dialect whose rules for files and numbers hold in a run.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Rules
{
    Minus,
    Iso,
    Extended,
}
