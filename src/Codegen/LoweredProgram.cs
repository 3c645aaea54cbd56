using PascalMinus.Analyzer.Symbols;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen;

/// <param name="Program">The tree that the emitter gets.</param>
/// <param name="Facts">The facts about it.</param>
/// <param name="Written">The tree before any pass, which has the routines and the calls of the source.</param>
internal sealed record LoweredProgram(IrProgram Program, ProgramFacts Facts, IrProgram Written)
{
    /// <summary>In a strict program: the variables that tell which of the source's are set.</summary>
    public IReadOnlyDictionary<Variable, IrVariable>? Marks { get; init; }
}
