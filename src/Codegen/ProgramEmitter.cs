using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen;

/// <summary>Turns a lowered program into an assembly: its routines, the class of its run, and the ways into it.</summary>
internal sealed class ProgramEmitter
{
    private const MethodAttributes Override = MethodAttributes.Family | MethodAttributes.Virtual;

    private readonly Unit unit;
    private readonly LoweredProgram lowered;
    private readonly IrProgram program;
    private readonly EmitOptions options;
    private readonly SourceTable sources;
    private readonly IlWriter il;
    private readonly Layouts layouts;
    private readonly ProgramPlan plan;
    private readonly MethodQueue queue;
    private readonly HeapEmitter heap;
    private readonly RoutineEmitter routines;

    public ProgramEmitter(Unit unit, LoweredProgram lowered, EmitOptions options)
    {
        (this.unit, this.lowered, this.options, program) = (unit, lowered, options, lowered.Program);
        sources = new SourceTable(unit.Sources, options.FileName, options.IsForDisk);
        var module = new ClrModule(options.IsForDisk)
        {
            IsForDebugger = options.Debugs,
            DefinesEnums = options.Debugs && !options.IsHosted,
            CellBase = options.IsStrict ? typeof(StrictCell) : typeof(HeapCell),
        };
        il = new IlWriter(module.References) { StopsAtEachPoint = options.Debugs };
        layouts = new Layouts(module);
        plan = new ProgramPlan(program, lowered.Facts, module, layouts, options.IsHosted);
        queue = new MethodQueue(module, il);
        var sites = new SiteWriter(il, sources);
        var walks = new Walks(il, queue, layouts);
        heap = new HeapEmitter(il, sites, new Allocators(il, queue, plan, layouts, walks));
        routines = new RoutineEmitter(il, plan, layouts, sites, walks, heap, options.Optimizes);
    }

    private IrRoutine Main => program.Main.Routine;

    public EmittedProgram Emit()
    {
        var mapper = new ProgramMapper(lowered.Written, sources);
        foreach (IrBody body in program.Bodies)
        {
            DefinedMethod method = plan[body.Routine].Method;
            method.Hints = options.Optimizes ? Tiering.HintsFor(body, plan.Facts) : 0;
            mapper.Add(body, method, keepsFrames: options.Debugs || options.IsStrict);
            queue.Defer(method, () => routines.Emit(body));
        }
        queue.Defer(plan.Class.AddMethod("Initialize", Override, ClrType.Void), Initialize);
        queue.Defer(plan.Class.AddMethod("Main", Override, ClrType.Void), () =>
        {
            routines.EmitCalls(Main, Main);
            il.Emit(OpCodes.Ret);
        });
        DefinedMethod constructor = plan.Class.AddConstructor();
        if (options.Target == Target.Library)
            new LibraryFacade(il, plan, queue).Define(unit.Name ?? options.AssemblyName, program.Exports, constructor);
        else if (!options.Exports)
            DefineEntryPoint(constructor);
        queue.WriteAll();

        // Only now is the size of the largest stack frame known.
        queue.Defer(constructor, Construct);
        queue.WriteAll();
        if (options.IsHosted)
            plan.Module.WaiveAccessChecks();
        var writer = new AssemblyWriter(plan.Module, options.AssemblyName, sources, mapper);
        (byte[] image, byte[]? symbols) = writer.Write(withSymbols: options.IsForDisk || options.Debugs);
        return new EmittedProgram(image, symbols, program, plan) { Marks = lowered.Marks };
    }

    private void Construct()
    {
        il.LoadArgument(0);
        il.Int32((int)(unit.Dialect switch { Dialect.Minus => Rules.Minus, Dialect.Iso => Rules.Iso, _ => Rules.Extended }));

        // The next check comes only in the callee, or never if that calls nothing.
        il.Int32(queue.LargestFrame);
        il.Call(typeof(Run).GetConstructors(BindingFlags.NonPublic | BindingFlags.Instance)[0]);

        // A debugger cannot look into a type that is not loaded, and code that only holds references to one does not load it.
        foreach (DefinedType type in options.Debugs ? plan.Module.Types.FindAll(type => type.IsStruct) : [])
        {
            il.Emit(OpCodes.Sizeof, type);
            il.Emit(OpCodes.Pop);
        }
        il.Emit(OpCodes.Ret);
    }

    private void Initialize()
    {
        foreach (IrVariable global in program.Main.Variables)
        {
            if (plan.CapturedHomes.GetValueOrDefault(global) is not { Holding: Holding.Array, Field: { } field })
                continue;
            il.Emit(OpCodes.Ldarg_0);
            heap.NewArray(layouts.Of(global.Type), global.Span);
            il.Emit(OpCodes.Stfld, field);
        }
        if (program.Initializer is { } initializer)
            routines.EmitCalls(Main, options.Target == Target.Library ? [initializer, Main] : [initializer]);
        il.Emit(OpCodes.Ret);
    }

    private void DefineEntryPoint(DefinedMethod constructor)
    {
        DefinedMethod create = queue.AddHelper("Create", ClrType.Of(typeof(Run)), [], () =>
        {
            il.New(constructor);
            il.Emit(OpCodes.Ret);
        });

        // Public, so that a project's generated Main can call it.
        const TypeAttributes StaticClass = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;
        plan.Module.EntryPoint = plan.Module.AddType("PascalProgram", typeof(object), StaticClass).AddMethod(
            "Start", MethodAttributes.Public | MethodAttributes.Static, ClrType.Int32,
            new ClrParameter("arguments", ClrType.Of(typeof(string[]))));
        queue.Defer(plan.Module.EntryPoint, () =>
        {
            il.Emit(OpCodes.Ldnull);
            il.Emit(OpCodes.Ldftn, create);
            il.New(typeof(Func<Run>).GetConstructors()[0]);
            il.LoadArgument(0);
            il.String(options.FileName);
            il.Call(typeof(Assembly), nameof(Assembly.GetExecutingAssembly));
            Type[] parameters = [typeof(Func<Run>), typeof(string[]), typeof(string), typeof(Assembly)];
            il.Call(typeof(Launcher).GetMethod(nameof(Launcher.Launch), parameters)!);
            il.Emit(OpCodes.Ret);
        });
    }
}
