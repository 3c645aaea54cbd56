using PascalMinus.Analyzer.Symbols;

namespace PascalMinus.Codegen.Passes;

[Flags]
internal enum Effects
{
    None = 0,

    /// <summary>May change an array or a record that is not its own local.</summary>
    ChangesAggregates = 1,

    /// <summary>May change the characters of a string in place.</summary>
    ChangesStrings = 2,
    All = ChangesAggregates | ChangesStrings,
}

internal sealed class RoutineFacts
{
    /// <summary>The number of nodes in its body.</summary>
    public int Weight { get; set; }

    public bool HasLoop { get; set; }

    public bool IsLeaf { get; set; } = true;

    /// <summary>True when it is passed as an argument.</summary>
    public bool IsPassed { get; set; }

    /// <summary>True when it keeps a struct for its nested routines.</summary>
    public bool HasFrame { get; set; }

    /// <summary>What it may do, itself or through the routines that it calls.</summary>
    public Effects Effects { get; set; }

    /// <summary>The first few arrays and records of other routines that it uses.</summary>
    public List<Variable> OuterAggregates { get; } = [];

    public List<Routine> Callers { get; } = [];
}
