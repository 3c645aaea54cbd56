using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Programs;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Calls of the program's own routines. <see cref="RoutinePlan"/> gives the convention.</summary>
internal sealed class Calls(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;

    // Any local whose address tells how deep the stack is.
    private Local? probe;

    public void Reset() => probe = null;

    /// <param name="call">The call.</param>
    /// <param name="result">Holds the address for a result that is an array or a record.</param>
    public void Emit(Call call, Local? result)
    {
        GuardStack(call.Span);
        emitter.LoadRun();
        Routine? routine = (call.Callee as RoutineValue)?.Routine;
        if (routine is null)
            LoadClosurePart(call.Callee, 1);
        else if (emitter.Program[routine].HasLinkArgument)
            LoadLink(routine);
        if (result is not null)
            il.Load(result);
        for (int i = 0; i < call.Arguments.Length; i++)
            LoadArgument(call.Signature.Parameters[i], call.Arguments[i]);

        if (routine is not null)
            il.Call(emitter.Program[routine].Method);
        else
            CallClosure(call);

        // The way back from a deep recursion can be long too, and passes no loop and no guard.
        emitter.Checks.Interruption(call.Span);
    }

    public void LoadClosure(Routine routine)
    {
        DefinedType type = emitter.Layouts.Closure;
        Local closure = emitter.Temporaries.Take(type);
        il.LoadAddress(closure);
        il.Emit(OpCodes.Ldftn, emitter.Program[routine].Method);
        il.Emit(OpCodes.Stfld, type.Fields[0]);
        il.LoadAddress(closure);
        LoadLink(routine);
        il.Emit(OpCodes.Conv_U);
        il.Emit(OpCodes.Stfld, type.Fields[1]);
        il.Load(closure);
    }

    /// <summary>
    /// A stack overflow would kill the process, so the first call on each path through a routine compares a local's address
    /// with the run's watermark. Paths without a call, such as the base case of a recursion, pay nothing.
    /// </summary>
    public void GuardStack(TextSpan span)
    {
        if (il.IsStackChecked)
            return;
        Local mark = probe ??= il.Declare(ClrType.Boolean);
        var resume = new IlLabel();
        LoadDepth(mark);
        emitter.LoadRun();

        // Another thread raises the mark to interrupt a script.
        if (emitter.Program.Options.IsHosted)
            il.Emit(OpCodes.Volatile);
        emitter.Field(OpCodes.Ldfld, typeof(Run), nameof(Run.StackMark));
        il.Branch(OpCodes.Bge_Un, resume);
        emitter.LoadRun();
        LoadDepth(mark);
        emitter.CallAt(span, typeof(Run), nameof(Run.CheckStack));
        il.Mark(resume);
        il.IsStackChecked = true;
    }

    public void LoadLink(Routine routine)
    {
        if (emitter.Program.Facts.TakesLink(routine))
        {
            emitter.Variables.LoadFrame(routine.Parent!);
            return;
        }
        il.Int32(0);
        il.Emit(OpCodes.Conv_U);
    }

    private void CallClosure(Call call)
    {
        LoadClosurePart(call.Callee, 0);
        (ClrType result, ClrParameter[] parameters) = emitter.Program.SignatureOf(call.Signature, ClrType.Address, null);
        int signature = emitter.Program.Module.CallSignature(result, parameters);
        il.CallIndirect(signature, parameters.Length, hasResult: !result.Equals(ClrType.Void));
    }

    private void LoadDepth(Local mark)
    {
        il.LoadAddress(mark);
        il.Emit(OpCodes.Conv_U);
    }

    private void LoadClosurePart(Expression closure, int part)
    {
        emitter.Addresses.Load(closure, Purpose.Read);
        il.Emit(OpCodes.Ldfld, emitter.Layouts.Closure.Fields[part]);
    }

    private void LoadArgument(Parameter parameter, Expression argument)
    {
        if (parameter.Mode == ParameterMode.Var || parameter.Type.IsAggregate)
            emitter.Addresses.Load(argument, parameter.Mode == ParameterMode.Var ? Purpose.Write : Purpose.Read);
        else if (parameter.Type is StringType)
            emitter.Values.Load(argument);
        else
            emitter.Values.LoadFor(parameter.Type, argument);
    }
}
