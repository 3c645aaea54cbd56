using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Codegen.Passes;

namespace PascalMinus.Codegen.Programs;

/// <summary>
/// Tells the JIT how much effort a routine is worth. Hints, unlike settings, hold in whatever process loads the code.
/// </summary>
internal static class Tiering
{
    private const int SmallRoutine = 60;

    // Optimizing this many nodes takes the JIT some tenths of a second.
    private const int SmallProgram = 10_000;

    public static MethodImplAttributes HintsFor(Routine routine, Facts facts) => facts[routine] switch
    {
        { IsLeaf: true, HasLoop: false, Weight: <= SmallRoutine } when routine.Parent is not null =>
            MethodImplAttributes.AggressiveInlining,

        // Left alone, the JIT runs a method unoptimized for the first tenth of a second, which is much of a short run.
        { HasLoop: true } or { IsLeaf: false, Callers.Count: > 1 } when facts.Weight <= SmallProgram =>
            MethodImplAttributes.AggressiveOptimization,
        _ => 0,
    };
}
