using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Codegen.Passes;

namespace PascalMinus.Codegen.Programs;

/// <summary>Tells the JIT how much effort a routine is worth.</summary>
internal static class Tiering
{
    private const int SmallRoutine = 60;

    public static MethodImplAttributes HintsFor(Routine routine, RoutineFacts facts) =>
        facts is { IsLeaf: true, Weight: <= SmallRoutine } && routine.Parent is not null ? MethodImplAttributes.AggressiveInlining : 0;
}
