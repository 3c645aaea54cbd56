using System.Reflection;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// Tells the JIT how much effort a routine is worth. Hints, unlike settings, hold in whatever process loads the code.
/// </summary>
internal static class Tiering
{
    private const int SmallRoutine = 80;

    // Optimizing this many nodes takes the JIT some tenths of a second.
    private const int SmallProgram = 13_000;

    public static MethodImplAttributes HintsFor(IrBody body, ProgramFacts facts)
    {
        (int weight, Traits traits) = body.Summary;
        bool loops = (traits & Traits.Loops) != 0, calls = (traits & Traits.Calls) != 0;
        if (!loops && !calls && weight <= SmallRoutine && body.Routine.Parent is not null)
            return MethodImplAttributes.AggressiveInlining;

        // Left alone, the JIT runs a method unoptimized for the first tenth of a second, which is much of a short run.
        bool mayBeHot = loops || facts[body.Routine].IsRepeated || (calls && facts[body.Routine].Calls > 1);
        return mayBeHot && facts.Weight <= SmallProgram ? MethodImplAttributes.AggressiveOptimization : 0;
    }
}
