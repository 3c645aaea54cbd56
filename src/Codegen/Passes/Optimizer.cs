using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>Runs the passes. Each makes a new tree, and none changes what a program prints or where it faults.</summary>
internal static class Optimizer
{
    /// <param name="program">The lowered program.</param>
    /// <param name="limitsMemory">True when memory that the program merely keeps at hand would count against a limit.</param>
    /// <returns>The better program, and the facts about it.</returns>
    public static (IrProgram Program, ProgramFacts Facts) Optimize(IrProgram program, bool limitsMemory)
    {
        // A pass that only drops or repeats code leaves the facts true, if less sharp.
        var facts = new ProgramFacts(program);
        program = SnapshotElision.Run(program, facts);
        program = program.Map(body => RangeAnalysis.Run(body, facts));
        if (Outliner.Run(program) is var outlined && outlined != program)
            (program, facts) = (outlined, new ProgramFacts(outlined));
        return (limitsMemory ? program : program.Map(body => ArrayRecycling.Run(body, facts)), facts);
    }
}
