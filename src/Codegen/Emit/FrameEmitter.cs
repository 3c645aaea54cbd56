using System.Reflection.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;

namespace PascalMinus.Codegen.Emit;

/// <summary>Reaches the frames of one routine and of those around it. The program's frame is the run.</summary>
internal sealed class FrameEmitter(IlWriter il, ProgramPlan program, IrRoutine current)
{
    private Local? own;

    /// <summary>Makes the routine's own frame, if it has one, and links it to its parent's.</summary>
    public void Open()
    {
        RoutinePlan plan = program[current];
        if (plan.Frame is null)
            return;
        own = il.Declare(plan.Frame, "<shared>");
        if (plan.Link is null)
            return;
        il.LoadAddress(own);
        il.LoadArgument(RoutinePlan.LinkArgument);
        il.Emit(OpCodes.Conv_U);
        il.Emit(OpCodes.Stfld, plan.Link);
    }

    public Home HomeOf(IrVariable captured) => program.CapturedHomes[captured];

    public void Load(IrRoutine owner)
    {
        if (owner.Parent is null)
        {
            il.Emit(OpCodes.Ldarg_0);
        }
        else if (owner == current)
        {
            il.LoadAddress(own!);
        }
        else
        {
            il.LoadArgument(RoutinePlan.LinkArgument);
            for (IrRoutine routine = current.Parent!; routine != owner; routine = routine.Parent!)
                il.Emit(OpCodes.Ldfld, program[routine].Link!);
        }
    }

    /// <summary>Loads the address of a frame as a number, or zero for none.</summary>
    public void LoadAsNumber(IrRoutine? owner)
    {
        if (owner?.Parent is null)
            il.Int32(0);
        else
            Load(owner);
        il.Emit(OpCodes.Conv_U);
    }
}
