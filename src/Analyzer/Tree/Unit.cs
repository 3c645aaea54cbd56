using PascalMinus.Analyzer.Symbols;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A whole program or formula, analyzed. A formula is a main routine with parameters and a result.</summary>
internal sealed class Unit(SourceText source, Dialect dialect, IReadOnlyList<Routine> routines) : Meaning
{
    public SourceText Source { get; } = source;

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
}
