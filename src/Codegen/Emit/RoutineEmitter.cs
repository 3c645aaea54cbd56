using System.Reflection.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Writes the methods of a program's routines: it gives the variables their homes, and has the body translated.
/// </summary>
internal sealed class RoutineEmitter(
    IlWriter il, ProgramPlan program, Layouts layouts, SiteWriter sites, Walks walks, HeapEmitter heap, bool optimizes)
{
    public void Emit(IrBody body)
    {
        IrRoutine routine = body.Routine;
        RoutinePlan plan = program[routine];
        var frames = new FrameEmitter(il, program, routine);
        var variables = new VariableEmitter(il, layouts, frames);
        frames.Open();
        int argument = plan.Method.Parameters.Length - routine.Parameters.Count;
        foreach (IrVariable parameter in routine.Parameters)
            Receive(parameter, argument++, variables);
        foreach (IrVariable variable in body.Variables)
        {
            if (program.Facts[variable].Uses > 0)
                Create(variable, plan, variables);
        }
        if (optimizes && body.Statement.Has(Traits.Loops))
            program.Facts[routine].OuterAggregates.ForEach(outer => KeepAtHand(outer, variables));

        TreeEmitter tree = NewTreeEmitter(plan, frames, variables);
        tree.Emit(body.Statement);
        if (body.Result is not null)
            tree.Load(body.Result, routine.Result);
        il.Emit(OpCodes.Ret);
    }

    /// <summary>Writes calls of routines without parameters into a method of the run itself.</summary>
    public void EmitCalls(IrRoutine main, params IrRoutine[] routines)
    {
        var frames = new FrameEmitter(il, program, main);
        TreeEmitter tree = NewTreeEmitter(program[main], frames, new VariableEmitter(il, layouts, frames));
        foreach (IrRoutine routine in routines)
            tree.Emit(new IrEvaluate(new IrCall(routine, [], default)));
    }

    private TreeEmitter NewTreeEmitter(RoutinePlan plan, FrameEmitter frames, VariableEmitter variables) =>
        new(il, layouts, sites, variables, (tree, temporaries) => new ProgramParts(
            new AggregateEmitter(il, tree, layouts, walks, heap, variables, temporaries, plan),
            new CallEmitter(il, tree, program, layouts, sites, frames, temporaries)));

    private void Receive(IrVariable parameter, int argument, VariableEmitter variables)
    {
        if (!program.CapturedHomes.ContainsKey(parameter))
        {
            variables[parameter] = new Home(Holding.Value, Argument: argument);
            return;
        }
        variables.Reach(parameter);
        il.LoadArgument(argument);
        variables.Fill(parameter);
    }

    private void Create(IrVariable variable, RoutinePlan plan, VariableEmitter variables)
    {
        if (!program.CapturedHomes.ContainsKey(variable))
        {
            (Holding holding, ClrType type) = program.PlaceOnStack(variable, plan);
            variables[variable] = new Home(holding, il.Declare(type, variable.Name));
        }
        if (variables[variable].Holding != Holding.Address)
            return;
        Shape shape = layouts.Of(variable.Type);
        variables.Reach(variable);
        heap.NewArray(shape, variable.Span);
        il.FirstLeaf(shape);
        variables.Fill(variable);
    }

    // The JIT cannot know that the field which refers to an outer array never changes, so it would load it again in each round.
    private void KeepAtHand(IrVariable outer, VariableEmitter variables)
    {
        bool isAddress = outer.Type is AddressType;
        if (!isAddress && variables[outer].Holding == Holding.Value)
            return;
        Local address = il.Declare(layouts.TypeOf(outer.Place.Type).ByRef, outer.Name);
        if (isAddress)
            variables.Load(outer);
        else
            variables.LoadAddress(outer);
        il.Store(address);
        variables[outer] = new Home(isAddress ? Holding.Value : Holding.Address, address);
    }
}
