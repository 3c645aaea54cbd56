namespace PascalMinus.Codegen.Il;

/// <summary>The target of branches.</summary>
internal sealed class IlLabel
{
    public int Offset { get; set; } = -1;

    /// <summary>What holds on every branch to it so far, or null before the first.</summary>
    public FlowState? Arrival { get; set; }

    /// <summary>The number of source points that the method had at the first branch to it.</summary>
    public int? FirstBranchPoint { get; set; }
}

/// <param name="Depth">The number of values on the evaluation stack.</param>
/// <param name="IsStackChecked">True when each path to here has made sure that there is room for a call.</param>
internal readonly record struct FlowState(int Depth, bool IsStackChecked);
