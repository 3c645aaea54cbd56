using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>Runs the passes. Each makes a new tree, and none changes what a program prints or where it faults.</summary>
internal static class Optimizer
{
    // The costlier passes get only so many nodes, so that they add little to the build of a large program.
    private const int HotBudget = 10_000, LargeProgram = 50_000, HotBudgetIfLarge = 3_000;

    /// <param name="program">The lowered program.</param>
    /// <param name="limitsMemory">True when memory that the program merely keeps at hand would count against a limit.</param>
    /// <returns>The better program, and the facts about it.</returns>
    public static (IrProgram Program, ProgramFacts Facts) Optimize(IrProgram program, bool limitsMemory)
    {
        // A pass that only drops, repeats or inlines code leaves the facts true, if less sharp.
        var facts = new ProgramFacts(program);
        IrProgram original = program;
        EffectAnalysis? effects = null;
        Func<EffectAnalysis> analysis = () => effects ??= new EffectAnalysis(original);
        HashSet<IrRoutine> hot = HotRoutines(program, facts);

        program = SnapshotElision.Run(program, facts, analysis);
        if (hot.Count > 0 && facts.Weight > LargeProgram)
            program = Inliner.Run(program, hot, facts);
        else if (hot.Count > 0)
            Replace(Inliner.Run(program, hot, facts));
        program = program.Map(body => hot.Contains(body.Routine) ? Hot(body) : RangeAnalysis.Run(body, facts));
        Replace(Outliner.Run(program));
        return (limitsMemory ? program : program.Map(body => ArrayRecycling.Run(body, facts)), facts);

        IrBody Hot(IrBody body)
        {
            body = new BranchRemoval().Rewrite(body);
            body = new VariableCaching(body.Routine, facts, analysis).Rewrite(body);
            body = LoopVersioning.Run(body, facts);
            body = RangeAnalysis.RunThoroughly(body, facts);
            body = Widening.Run(body, facts);
            body = new EagerConditions().Rewrite(new ComparisonSharing().Rewrite(body));
            return FinitenessGrouping.Run(body, facts) is { Summary.Weight: <= Outliner.Limit } grouped ? grouped : body;
        }

        void Replace(IrProgram changed)
        {
            if (changed != program)
                (program, facts) = (changed, new ProgramFacts(changed) { Weight = facts.Weight });
        }
    }

    /// <summary>The routines where a program may spend its time. If they are too many, those with the deepest loops.</summary>
    private static HashSet<IrRoutine> HotRoutines(IrProgram program, ProgramFacts facts)
    {
        List<IrBody> candidates = [.. program.Bodies];
        candidates.RemoveAll(body =>
            facts[body.Routine] is { LoopDepth: 0, IsRepeated: false } || body.Summary.Weight > Outliner.Limit);
        if (facts.Weight > HotBudget)
            candidates = [.. candidates.OrderByDescending(Heat)];
        HashSet<IrRoutine> hot = [];
        int room = facts.Weight > LargeProgram ? HotBudgetIfLarge : HotBudget;
        foreach (IrBody body in candidates)
        {
            if ((room -= body.Summary.Weight) >= 0)
                hot.Add(body.Routine);
        }
        return hot;

        int Heat(IrBody body) => facts[body.Routine].LoopDepth + (facts[body.Routine].IsRepeated ? 1 : 0);
    }
}
