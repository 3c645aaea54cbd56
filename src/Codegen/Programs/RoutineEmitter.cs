using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Passes;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Programs;

/// <summary>Writes the method of one routine: it gives the variables their homes, runs the body and returns the result.</summary>
internal sealed class RoutineEmitter(Emitter emitter, Routine routine)
{
    private readonly IlWriter il = emitter.Il;
    private readonly Variables variables = emitter.Variables;
    private readonly ProgramPlan program = emitter.Program;
    private readonly RoutinePlan plan = emitter.Program[routine];
    private readonly RoutineFacts facts = emitter.Program.Facts[routine];

    public void Emit()
    {
        emitter.Routine = routine;
        new RangeAnalysis(routine, program.Facts).Visit(routine.Body!);
        OpenFrame();
        int argument = plan.Method.Parameters.Length - routine.Parameters.Count;
        foreach (Variable variable in routine.Variables)
        {
            if (program.IsBorrowed(variable))
                Receive(variable, argument - 1);
            else if (variable == routine.Result || variable == routine.ResultIsSet || program.Facts[variable].Uses > 0)
                Create(variable);
        }
        foreach (Variable parameter in routine.Parameters)
            Receive(parameter, argument++);
        if (facts.HasLoop)
            facts.OuterAggregates.ForEach(KeepAtHand);

        emitter.Statements.Jumps.Body(routine.Body!);
        Return();
    }

    private void OpenFrame()
    {
        if (plan.Frame is null)
            return;
        variables.Frame = il.Declare(plan.Frame, "shared");
        if (plan.Link is null)
            return;
        il.LoadAddress(variables.Frame);
        il.LoadArgument(RoutinePlan.LinkArgument);
        il.Emit(OpCodes.Conv_U);
        il.Emit(OpCodes.Stfld, plan.Link);
    }

    private void Create(Variable variable)
    {
        if (!program.CapturedHomes.ContainsKey(variable))
        {
            (Holding holding, ClrType type) = program.PlaceOnStack(variable, plan);
            variables[variable] = new Home(holding, il.Declare(type, variable.Name));
        }
        if (variables[variable].Holding != Holding.Address)
            return;
        Shape shape = emitter.Layouts.Of(variable.Type);
        variables.BeginFill(variable);
        if (emitter.RecycledArrays.Suits(variable))
            emitter.RecycledArrays.Take(variable);
        else
            emitter.Allocators.NewArray(shape, variable.Span);
        emitter.Addresses.FirstLeaf(shape);
        variables.EndFill(variable);
    }

    private void Receive(Variable parameter, int argument)
    {
        bool isBorrowed = program.IsBorrowed(parameter);
        if (parameter.Type.IsAggregate && !isBorrowed)
        {
            Create(parameter);
            variables.LoadAddress(parameter);
            il.LoadArgument(argument);
            emitter.Walks.Emit(Walk.Copy, emitter.Layouts.Of(parameter.Type));
            return;
        }

        // The caller's string is marked as shared only if it, or this copy, could change in place meanwhile.
        bool mayChange = program.Facts[parameter].IsChanged || facts.Effects.HasFlag(Effects.ChangesStrings);
        if (parameter.Type is StringType && !isBorrowed && mayChange)
        {
            il.LoadArgumentAddress(argument);
            emitter.Call(typeof(PascalString), nameof(PascalString.Share));
            il.Emit(OpCodes.Pop);
        }
        if (!program.CapturedHomes.ContainsKey(parameter))
        {
            variables[parameter] = new Home(isBorrowed ? Holding.Address : Holding.Value, Argument: argument);
            return;
        }
        variables.BeginFill(parameter);
        il.LoadArgument(argument);
        variables.EndFill(parameter);
    }

    // The JIT cannot know that the field which refers to an outer array never changes, so it would load it again in each round.
    private void KeepAtHand(Variable outer)
    {
        if (variables[outer].Holding == Holding.Value)
            return;
        Local address = il.Declare(emitter.Layouts.Of(outer.Type).Leaf.ByRef, outer.Name);
        variables.LoadAddress(outer);
        il.Store(address);
        variables[outer] = new Home(Holding.Address, address);
    }

    private void Return()
    {
        emitter.RecycledArrays.GiveBack();
        if (routine.ResultIsSet is { } flag)
        {
            variables.Load(flag);
            IlLabel fault = emitter.Checks.Fault(nameof(Faults.ResultNotSet), routine.Span, () => il.String(routine.Name));
            il.Branch(OpCodes.Brfalse, fault);
        }
        if (routine.Result is { Type.IsAggregate: false } result)
            variables.Load(result);
        il.Emit(OpCodes.Ret);
    }
}
