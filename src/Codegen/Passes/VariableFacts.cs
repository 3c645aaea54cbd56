namespace PascalMinus.Codegen.Passes;

internal sealed class VariableFacts
{
    /// <summary>True when a routine other than its owner uses it.</summary>
    public bool IsCaptured { get; set; }

    public bool IsChanged { get; set; }

    /// <summary>True when it is passed as a var parameter.</summary>
    public bool IsLent { get; set; }

    public int Uses { get; set; }

    /// <summary>True when only the assignments in its owner's own body can change it.</summary>
    public bool IsPrivate => !IsCaptured && !IsLent;
}
