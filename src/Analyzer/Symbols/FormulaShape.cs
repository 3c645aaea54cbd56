using PascalMinus.Analyzer.Types;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>The parameters of a formula, and its type if the host wants a particular one.</summary>
internal sealed record FormulaShape(IReadOnlyList<(string Name, PascalType Type)> Parameters, PascalType? Result);
