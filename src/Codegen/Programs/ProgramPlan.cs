using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Passes;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Programs;

/// <summary>
/// What is settled before any body is written: a method for each routine, and a field for each shared variable.
/// </summary>
internal sealed class ProgramPlan
{
    // Beyond these the JIT stops tracking locals, and one object's fields get unwieldy.
    private const int MostMainLocals = 400;
    private const long InlineGlobalBytes = 256 << 10;

    private readonly Dictionary<Routine, RoutinePlan> plans = [];

    public ProgramPlan(Unit unit, Facts facts, EmitOptions options)
    {
        Options = options;
        Facts = facts;
        Module = new ClrModule(options.IsForDisk);
        Layouts = new Layouts(Module);
        Class = Module.AddClass("Program", typeof(Run));
        foreach (Routine routine in unit.Routines)
            plans[routine] = Declare(routine);
        PlaceGlobals(unit.Main);
    }

    public EmitOptions Options { get; }

    public Facts Facts { get; }

    public ClrModule Module { get; }

    public Layouts Layouts { get; }

    /// <summary>The class of a run. Its fields are the globals.</summary>
    public DefinedType Class { get; }

    public Dictionary<Variable, Home> CapturedHomes { get; } = [];

    /// <summary>The methods that are declared but not yet written, each with the code that writes it.</summary>
    public Queue<DeferredMethod> Deferred { get; } = [];

    public RoutinePlan this[Routine routine] => plans[routine];

    public void Defer(DefinedMethod method, Action write) => Deferred.Enqueue(new DeferredMethod(method, write));

    public DefinedMethod AddHelper(string name, ClrType result, ClrParameter[] parameters, Action write)
    {
        DefinedMethod method = Module.AddMethod($"<{name}>", result, parameters);
        Defer(method, write);
        return method;
    }

    /// <summary>The .NET signature of a routine, with its parameters' names if it is a particular one.</summary>
    public (ClrType Result, ClrParameter[] Parameters) SignatureOf(Signature signature, ClrType? link, Routine? routine)
    {
        List<ClrParameter> parameters = [new("run", Class)];
        if (link is not null)
            parameters.Add(new ClrParameter("outer", link));
        ClrType result = Layouts.Of(signature.Result).Leaf;
        if (signature.Result.IsAggregate)
            parameters.Add(new ClrParameter("result", result.ByRef));
        for (int i = 0; i < signature.Parameters.Count; i++)
        {
            (_, PascalType type, ParameterMode mode, _) = signature.Parameters[i];
            ClrType leaf = Layouts.Of(type).Leaf;
            bool byAddress = mode == ParameterMode.Var || type.IsAggregate;
            parameters.Add(new ClrParameter(routine?.Parameters[i].Name ?? "", byAddress ? leaf.ByRef : leaf));
        }
        return (signature.Result.IsAggregate ? ClrType.Void : result, [.. parameters]);
    }

    /// <summary>
    /// True when a variable uses memory that the caller passes. A value parameter may, if nothing can change that.
    /// </summary>
    public bool IsBorrowed(Variable variable) => variable.IsReference || (variable.Type.IsAggregate && variable.Kind switch
    {
        VariableKind.Result or VariableKind.ConstParameter => true,
        VariableKind.ValueParameter =>
            !Facts[variable].IsChanged && !Facts[variable.Owner].Effects.HasFlag(Effects.ChangesAggregates),
        _ => false,
    });

    /// <summary>What the home of a variable on the stack holds, and its type. Ask once for each variable.</summary>
    public (Holding Holding, ClrType Type) PlaceOnStack(Variable variable, RoutinePlan plan)
    {
        Shape shape = Layouts.Of(variable.Type);
        if (IsBorrowed(variable) || (variable.Type.IsAggregate && (shape.OwnsArrays || shape.Size > plan.StackRoom)))
            return (Holding.Address, shape.Leaf.ByRef);
        plan.StackRoom -= variable.Type.IsAggregate ? shape.Size : 0;
        return (Holding.Value, Layouts.Inline(shape));
    }

    private RoutinePlan Declare(Routine routine)
    {
        RoutineFacts facts = Facts[routine];
        ClrType? link = null;
        if (Facts.TakesLink(routine))
            link = plans[routine.Parent!].Frame!.ByRef;
        else if (facts.IsPassed)
            link = ClrType.Address;
        (ClrType result, ClrParameter[] parameters) = SignatureOf(routine.Signature, link, routine);
        string name = routine.Level > 1 ? $"{plans[routine.Parent!].Method.Name}.{routine.Name}" : routine.Name;
        var plan = new RoutinePlan(Module.AddMethod(name, result, parameters), link is not null);
        plan.Method.Hints = Tiering.HintsFor(routine, Facts);
        if (facts.HasFrame && routine.Parent is not null)
            DefineFrame(routine, plan);
        return plan;
    }

    private void DefineFrame(Routine routine, RoutinePlan plan)
    {
        DefinedType frame = plan.Frame = Module.AddStruct($"{routine.Name}Frame");
        frame.IsStackOnly = true;
        if (Facts.TakesLink(routine))
            plan.Link = frame.AddField("<outer>", ClrType.Address);
        foreach (Variable variable in (Variable[])[.. routine.Parameters, .. routine.Variables])
        {
            if (!Facts[variable].IsCaptured)
                continue;
            (Holding holding, ClrType type) = PlaceOnStack(variable, plan);
            CapturedHomes[variable] = new Home(holding, Field: frame.AddField(variable.Name, type));
        }
    }

    // A global that only the main block uses is simply a local of it.
    private void PlaceGlobals(Routine main)
    {
        (long room, int locals) = (InlineGlobalBytes, 0);
        foreach (Variable variable in main.Variables)
        {
            if (!Facts[variable].IsCaptured && (Facts[variable].Uses == 0 || ++locals <= MostMainLocals))
                continue;
            Shape shape = Layouts.Of(variable.Type);

            // A host reads and sets whole arrays, which is simple when they are .NET arrays.
            bool isSeparate = shape.OwnsArrays || (Options.IsHosted && variable.Type is ArrayType);
            Slot slot = Layouts.AddSlot(Class, variable.Name, shape, isSeparate ? -1 : Math.Min(room, Layouts.LargestInline));
            room -= slot.IsInline && variable.Type.IsAggregate ? shape.Size : 0;
            CapturedHomes[variable] = new Home(slot.IsInline ? Holding.Value : Holding.Array, Field: slot.Field);
        }
    }
}

internal sealed record DeferredMethod(DefinedMethod Method, Action Write);
