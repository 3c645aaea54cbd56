using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Facts;

internal sealed class RoutineFacts
{
    /// <summary>True when it is passed as an argument.</summary>
    public bool IsPassed { get; set; }

    /// <summary>True when it keeps a struct for its nested routines.</summary>
    public bool HasFrame { get; set; }

    /// <summary>The number of places that call it.</summary>
    public int Calls { get; set; }

    /// <summary>The routines that it calls or passes on, once for each place.</summary>
    public List<IrRoutine> Callees { get; } = [];

    /// <summary>True when a loop or a recursion leads to it, so that it may run very often.</summary>
    public bool IsRepeated { get; set; }

    /// <summary>How deeply its loops nest.</summary>
    public int LoopDepth { get; set; }

    /// <summary>The first few arrays and records of other routines that it uses.</summary>
    public List<IrVariable> OuterAggregates { get; } = [];
}
