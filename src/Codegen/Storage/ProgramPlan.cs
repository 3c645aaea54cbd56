using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// What is settled before any body is written: a method for each routine, and a field for each shared variable.
/// </summary>
internal sealed class ProgramPlan
{
    // Beyond these the JIT stops tracking locals, and one object's fields get unwieldy.
    private const int MostMainLocals = 400;
    private const long InlineGlobalBytes = 256 << 10;

    private readonly Dictionary<IrRoutine, RoutinePlan> plans = [];
    private readonly Layouts layouts;

    /// <param name="program">The program.</param>
    /// <param name="facts">The facts about it.</param>
    /// <param name="module">Where its types and methods go.</param>
    /// <param name="layouts">The layouts of that module.</param>
    /// <param name="isHosted">True for a script, whose host reads and sets its globals and may interrupt it.</param>
    public ProgramPlan(IrProgram program, ProgramFacts facts, ClrModule module, Layouts layouts, bool isHosted)
    {
        (Facts, Module, this.layouts, IsHosted) = (facts, module, layouts, isHosted);
        Class = module.AddClass("Program", typeof(Run));
        foreach (IrBody body in program.Bodies)
            plans[body.Routine] = Declare(body);
        PlaceGlobals(program.Main);
    }

    public ProgramFacts Facts { get; }

    public ClrModule Module { get; }

    public bool IsHosted { get; }

    /// <summary>The class of a run. Its fields are the globals.</summary>
    public DefinedType Class { get; }

    public Dictionary<IrVariable, Home> CapturedHomes { get; } = [];

    public RoutinePlan this[IrRoutine routine] => plans[routine];

    /// <summary>What the home of a variable on the stack holds, and its type. Ask once for each variable.</summary>
    public (Holding Holding, ClrType Type) PlaceOnStack(IrVariable variable, RoutinePlan plan)
    {
        if (!variable.Type.IsAggregate)
            return (Holding.Value, layouts.TypeOf(variable.Type));
        Shape shape = layouts.Of(variable.Type);
        return plan.TakeStackRoom(shape) ? (Holding.Value, layouts.Inline(shape)) : (Holding.Address, shape.Leaf.ByRef);
    }

    private RoutinePlan Declare(IrBody body)
    {
        IrRoutine routine = body.Routine;
        List<ClrParameter> parameters = [new("run", Class)];
        if (Facts.TakesLink(routine))
            parameters.Add(new ClrParameter("outer", plans[routine.Parent!].Frame!.ByRef));
        else if (Facts[routine].IsPassed)
            parameters.Add(new ClrParameter("outer", ClrType.Address));
        bool hasLink = parameters.Count > 1;
        for (int i = 0; i < routine.Parameters.Count; i++)
            parameters.Add(new ClrParameter(routine.Parameters[i].Name,
                TypeOf(routine.Parameters[i].Type, routine.ClrSignature?.Parameters[i])));

        string name = routine.Level > 1 ? $"{plans[routine.Parent!].Method.Name}.{routine.Name}" : routine.Name;
        var plan = new RoutinePlan(
            Module.AddMethod(name, TypeOf(routine.Result, routine.ClrSignature?.Result), [.. parameters]), hasLink);
        if (Facts[routine].HasFrame && routine.Parent is not null)
            DefineFrame(body, plan);
        return plan;

        ClrType TypeOf(PascalType type, Type? exact) => exact is null ? layouts.TypeOf(type) : ClrType.Of(exact);
    }

    private void DefineFrame(IrBody body, RoutinePlan plan)
    {
        DefinedType frame = plan.Frame = Module.AddStruct($"{body.Routine.Name}Frame");
        frame.IsStackOnly = true;
        if (Facts.TakesLink(body.Routine))
            plan.Link = frame.AddField("<outer>", ClrType.Address);
        foreach (IrVariable variable in (IrVariable[])[.. body.Routine.Parameters, .. body.Variables])
        {
            if (!Facts[variable].IsCaptured)
                continue;
            (Holding holding, ClrType type) = PlaceOnStack(variable, plan);
            CapturedHomes[variable] = new Home(holding, Field: frame.AddField(variable.Name, type));
        }
    }

    // A global that only the main block uses is simply a local of it.
    private void PlaceGlobals(IrBody main)
    {
        (long room, int locals) = (InlineGlobalBytes, 0);
        foreach (IrVariable variable in main.Variables)
        {
            if (!Facts[variable].IsCaptured && (Facts[variable].Uses == 0 || ++locals <= MostMainLocals))
                continue;
            Shape shape = layouts.Of(variable.Type);

            // A host reads and sets whole arrays, which is simple when they are .NET arrays.
            bool isSeparate = shape.OwnsArrays || (IsHosted && variable.Type is ArrayType);
            Slot slot = layouts.AddSlot(Class, variable.Name, shape, isSeparate ? -1 : Math.Min(room, Layouts.LargestInline));
            room -= slot.IsInline && variable.Type.IsAggregate ? shape.Size : 0;
            CapturedHomes[variable] = new Home(slot.IsInline ? Holding.Value : Holding.Array, Field: slot.Field);
        }
    }
}
