using PascalMinus.Analyzer.Types;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>The parameters of a formula, and its type if the host wants a particular one.</summary>
internal sealed record FormulaShape(IReadOnlyList<(string Name, PascalType Type)> Parameters, PascalType? Result)
{
    /// <summary>True when the one parameter has no name, and the formula uses its members as if by <c>with</c>.</summary>
    public bool OpensParameter { get; init; }

    /// <summary>JSON does not tell 3 from 3.0, or a date from a string: numbers are exact, and text can be a date.</summary>
    public bool HasJsonTypes { get; init; }

    /// <summary>The elements that its list operations may visit in one call.</summary>
    public long StepLimit { get; init; } = long.MaxValue;
}
