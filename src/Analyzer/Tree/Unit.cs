using PascalMinus.Analyzer.Symbols;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A whole program or formula, analyzed. A formula is a main routine with parameters and a result.</summary>
internal sealed class Unit(SourceSet sources, Dialect dialect, IReadOnlyList<Routine> routines) : Meaning
{
    public SourceSet Sources { get; } = sources;

    public SourceText Source => Sources.First.Source;

    public Dialect Dialect { get; } = dialect;

    /// <summary>Every routine, each after its parent.</summary>
    public IReadOnlyList<Routine> Routines { get; } = routines;

    public Routine Main => Routines[0];

    /// <summary>The name in the program heading, if there is one.</summary>
    public string? Name { get; init; }

    /// <summary>The expression, if this is a formula.</summary>
    public Expression? Formula { get; init; }

    /// <inheritdoc cref="FormulaShape.StepLimit"/>
    public long StepLimit { get; init; } = long.MaxValue;

    /// <summary>True when the source is a Pascal unit, which has no main block to run.</summary>
    public bool IsUnit { get; init; }

    /// <summary>The routines that .NET code may call: a program's own outermost ones, or those of a unit's interface.</summary>
    public IReadOnlyList<Routine> Exports { get; init; } = [];

    /// <summary>The Pascal units, in the order of their initialization.</summary>
    public IReadOnlyList<UnitSymbol> Units { get; init; } = [];
}
