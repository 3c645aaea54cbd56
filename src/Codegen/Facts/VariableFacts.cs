namespace PascalMinus.Codegen.Facts;

internal sealed class VariableFacts
{
    /// <summary>True when a routine other than its owner uses it.</summary>
    public bool IsCaptured { get; set; }

    /// <summary>True when its address is taken, to change it through that.</summary>
    public bool IsLent { get; set; }

    public int Uses { get; set; }

    /// <summary>True when only the assignments in its owner's own body can change it.</summary>
    public bool IsPrivate => !IsCaptured && !IsLent;
}
