using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Passes;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Programs;

/// <summary>Turns the typed tree of a program into an assembly. It changes the tree, which can be emitted only once.</summary>
internal sealed class ProgramEmitter
{
    private const MethodAttributes Override = MethodAttributes.Family | MethodAttributes.Virtual;

    private readonly Unit unit;
    private readonly EmitOptions options;
    private readonly Statement? initialValues;
    private readonly ProgramPlan plan;
    private readonly Emitter emitter;
    private readonly IlWriter il;
    private int largestFrame;

    private ProgramEmitter(Unit unit, EmitOptions options)
    {
        this.unit = unit;
        this.options = options;

        // A host sets globals after they have their initial values, and before the main block runs.
        if (options.Exports)
            initialValues = Outliner.Extract(unit.Routines, unit.Main, TakePrologue(unit.Main), []);
        plan = new ProgramPlan(unit, Prepare(), options);
        emitter = new Emitter(plan.Module.References, unit.Source, unit.Dialect, plan);
        il = emitter.Il;
    }

    public static EmittedProgram Emit(Unit unit, EmitOptions options) => new ProgramEmitter(unit, options).Emit();

    private static List<Statement> TakePrologue(Routine routine)
    {
        List<Statement> prologue = [.. routine.Prologue];
        routine.Prologue.Clear();
        return prologue;
    }

    private Facts Prepare()
    {
        foreach (Routine routine in unit.Routines)
        {
            if (routine.Prologue.Count > 0)
                routine.Body = new Block([.. TakePrologue(routine), routine.Body!]);
        }
        var facts = new Facts(unit.Routines, options.Exports);
        List<Routine> heavy = unit.Routines.FindAll(routine => facts[routine].Weight > Outliner.Limit);
        heavy.ForEach(routine => new Outliner(unit.Routines, routine).Run());
        return heavy.Count == 0 ? facts : new Facts(unit.Routines, options.Exports);
    }

    private EmittedProgram Emit()
    {
        foreach (Routine routine in unit.Routines)
            plan.Defer(plan[routine].Method, new RoutineEmitter(emitter, routine).Emit);
        plan.Defer(plan.Class.AddMethod("Initialize", Override, ClrType.Void), Initialize);
        plan.Defer(plan.Class.AddMethod("Main", Override, ClrType.Void), () =>
        {
            CallMain();
            il.Emit(OpCodes.Ret);
        });
        DefinedMethod constructor = plan.Class.AddConstructor();
        Exports? exports = options.Exports ? new Exports(emitter, unit, constructor) : null;
        if (!options.Exports)
            DefineEntryPoint(constructor);
        WriteDeferred();

        // Only now is the size of the largest stack frame known.
        plan.Defer(constructor, Construct);
        WriteDeferred();
        if (options.IsHosted)
            plan.Module.WaiveAccessChecks();
        var writer = new AssemblyWriter(plan.Module, options.AssemblyName, unit.Source);
        (byte[] image, byte[]? symbols) = writer.Write(withSymbols: options.IsForDisk);
        return new EmittedProgram(image, symbols, plan, exports);
    }

    private void WriteDeferred()
    {
        while (plan.Deferred.TryDequeue(out DeferredMethod? next))
        {
            next.Write();
            next.Method.Body = emitter.Finish();
            largestFrame = Math.Max(largestFrame, FrameSize.Estimate(next.Method.Body));
        }
    }

    private void Construct()
    {
        il.LoadArgument(0);
        il.Int32((int)(unit.Dialect switch { Dialect.Minus => Rules.Minus, Dialect.Iso => Rules.Iso, _ => Rules.Extended }));

        // The next check comes only in the callee, or never if that calls nothing.
        il.Int32(largestFrame);
        il.Call(typeof(Run).GetConstructors(BindingFlags.NonPublic | BindingFlags.Instance)[0]);
        il.Emit(OpCodes.Ret);
    }

    private void Initialize()
    {
        emitter.Routine = unit.Main;
        foreach (Variable global in unit.Main.Variables)
        {
            if (plan.CapturedHomes.GetValueOrDefault(global) is not { Holding: Holding.Array })
                continue;
            emitter.Variables.BeginFill(global);
            emitter.Allocators.NewArray(plan.Layouts.Of(global.Type), global.Span);
            emitter.Variables.EndFill(global);
        }
        if (initialValues is not null)
            emitter.Statements.Emit(initialValues);
        if (options.Target == Target.Library)
            CallMain();
        il.Emit(OpCodes.Ret);
    }

    private void CallMain()
    {
        emitter.Calls.GuardStack(default);
        emitter.LoadRun();
        il.Call(plan[unit.Main].Method);
    }

    private void DefineEntryPoint(DefinedMethod constructor)
    {
        DefinedMethod create = plan.AddHelper("Create", ClrType.Of(typeof(Run)), [], () =>
        {
            il.New(constructor);
            il.Emit(OpCodes.Ret);
        });
        plan.Module.EntryPoint = plan.AddHelper("Start", ClrType.Int32, [new("arguments", ClrType.Of(typeof(string[])))], () =>
        {
            il.Emit(OpCodes.Ldnull);
            il.Emit(OpCodes.Ldftn, create);
            il.New(typeof(Func<Run>).GetConstructors()[0]);
            il.LoadArgument(0);
            il.String(options.FileName);
            emitter.Call(typeof(Assembly), nameof(Assembly.GetExecutingAssembly));
            Type[] parameters = [typeof(Func<Run>), typeof(string[]), typeof(string), typeof(Assembly)];
            emitter.Call(typeof(Launcher), nameof(Launcher.Launch), parameters);
            il.Emit(OpCodes.Ret);
        });
    }
}
