using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Calls of the program's own routines. <see cref="RoutinePlan"/> gives the convention.</summary>
internal sealed class CallEmitter(
    IlWriter il, ITreeEmitter tree, ProgramPlan program, Layouts layouts, SiteWriter sites, FrameEmitter frames,
    Temporaries temporaries)
{
    // Any local whose address tells how deep the stack is.
    private Local? probe;

    public void Load(IrExpression value)
    {
        switch (value)
        {
            case IrCall call:
                Emit(call);
                break;
            case IrIndirectCall call:
                Emit(call);
                break;
            case IrClosure closure:
                Load(closure.Routine);
                break;
            case IrNull:
                il.Load(temporaries.TakeZeroed(layouts.Closure));
                break;
            case IrUnary { Operator: IrUnaryOperator.Code } code:
                tree.Load(code.Operand);
                il.Emit(OpCodes.Ldfld, layouts.Closure.Fields[0]);
                break;
            case IrActivation activation:
                frames.LoadAsNumber(activation.Routine);
                break;
            default:
                throw value.Unexpected();
        }
    }

    private void Emit(IrCall call)
    {
        IrRoutine routine = call.Routine;
        GuardStack(call.Span);
        il.Emit(OpCodes.Ldarg_0);
        if (program.Facts.TakesLink(routine))
            frames.Load(routine.Parent!);
        else if (program[routine].HasLinkArgument)
            frames.LoadAsNumber(null);
        for (int i = 0; i < call.Arguments.Length; i++)
            tree.Load(call.Arguments[i], routine.Parameters[i].Type);
        il.Call(program[routine].Method);
    }

    private void Emit(IrIndirectCall call)
    {
        DefinedType type = layouts.Closure;
        GuardStack(call.Span);
        tree.Load(call.Closure);
        Local closure = temporaries.Store(type);
        il.Emit(OpCodes.Ldarg_0);
        il.LoadAddress(closure);
        il.Emit(OpCodes.Ldfld, type.Fields[1]);
        for (int i = 0; i < call.Arguments.Length; i++)
            tree.Load(call.Arguments[i], call.Parameters[i]);
        il.LoadAddress(closure);
        il.Emit(OpCodes.Ldfld, type.Fields[0]);

        ClrParameter[] parameters =
            [new("run", program.Class), new("outer", ClrType.Address), .. call.Parameters.Select(
                p => new ClrParameter("", layouts.TypeOf(p)))];
        int signature = program.Module.CallSignature(layouts.TypeOf(call.Type), parameters);
        il.CallIndirect(signature, parameters.Length, hasResult: call.Type != PascalType.Void);
    }

    private void Load(IrRoutine routine)
    {
        DefinedType type = layouts.Closure;
        Local closure = temporaries.Take(type);
        il.LoadAddress(closure);
        il.Emit(OpCodes.Ldftn, program[routine].Method);
        il.Emit(OpCodes.Stfld, type.Fields[0]);
        il.LoadAddress(closure);
        frames.LoadAsNumber(program.Facts.TakesLink(routine) ? routine.Parent : null);
        il.Emit(OpCodes.Stfld, type.Fields[1]);
        il.Load(closure);
    }

    /// <summary>
    /// A stack overflow would kill the process, so the first call on each path through a routine compares a local's address
    /// with the run's watermark. Paths without a call, such as the base case of a recursion, pay nothing.
    /// </summary>
    private void GuardStack(TextSpan span)
    {
        if (il.IsStackChecked)
            return;
        Local mark = probe ??= il.Declare(ClrType.Boolean);
        var resume = new IlLabel();
        LoadDepth(mark);
        il.Emit(OpCodes.Ldarg_0);

        // Another thread raises the mark to interrupt a script.
        if (program.IsHosted)
            il.Emit(OpCodes.Volatile);
        il.Emit(OpCodes.Ldfld, typeof(Run), nameof(Run.StackMark));
        il.Branch(OpCodes.Bge_Un, resume);
        il.Emit(OpCodes.Ldarg_0);
        LoadDepth(mark);
        sites.Call(span, typeof(Run), nameof(Run.CheckStack));
        il.Mark(resume);
        il.IsStackChecked = true;
    }

    private void LoadDepth(Local mark)
    {
        il.LoadAddress(mark);
        il.Emit(OpCodes.Conv_U);
    }
}
