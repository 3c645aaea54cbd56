using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Programs;

/// <summary>
/// Makes a program's top-level routines callable from .NET. A library also gets a static class with one shared run.
/// </summary>
internal sealed class Exports
{
    private const MethodAttributes PublicStatic = MethodAttributes.Public | MethodAttributes.Static;
    private const TypeAttributes StaticClass = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;
    private const FieldAttributes SharedField = FieldAttributes.Private | FieldAttributes.Static | FieldAttributes.InitOnly;
    private const MethodAttributes TypeInitializer =
        MethodAttributes.Private | MethodAttributes.Static | MethodAttributes.SpecialName | MethodAttributes.RTSpecialName;

    private readonly Emitter emitter;
    private readonly List<(Routine Routine, DefinedMethod Method)> entries = [];

    public Exports(Emitter emitter, Unit unit, DefinedMethod constructor)
    {
        this.emitter = emitter;
        foreach (Routine routine in unit.Routines)
        {
            if (routine.Level != 1 || routine.IsSynthetic)
                continue;
            if (ExportStub.Define(emitter, routine) is { } method)
                entries.Add((routine, method));
            else
                Omitted.Add(routine);
        }
        if (emitter.Program.Options.Target == Target.Library)
            DefineFacade(unit.Name ?? Identifier(emitter.Program.Options.AssemblyName), constructor);
    }

    public List<Routine> Omitted { get; } = [];

    public IEnumerable<ExportedRoutine> Routines =>
        entries.Select(entry => new ExportedRoutine(entry.Routine.Name, entry.Method.Token));

    /// <summary>The .NET type that stands for a Pascal one in a signature or for a global, or null if none does.</summary>
    public static Type? ClrTypeOf(PascalType type) => type switch
    {
        OrdinalType { IsBoolean: true } => typeof(bool),
        OrdinalType { IsChar: true } => typeof(char),
        OrdinalType ordinal => ordinal.Host.Clr ?? (ordinal.Values.FitsInt32 ? typeof(int) : typeof(long)),
        StringType => typeof(string),
        { IsReal: true } => typeof(double),
        _ => type == PascalType.Void ? typeof(void) : null,
    };

    private static string Identifier(string name) =>
        string.Concat((char.IsDigit(name[0]) ? $"_{name}" : name).Select(c => char.IsLetterOrDigit(c) ? c : '_'));

    private void DefineFacade(string name, DefinedMethod constructor)
    {
        (ProgramPlan program, IlWriter il) = (emitter.Program, emitter.Il);
        DefinedType facade = program.Module.AddType(name, typeof(object), StaticClass);
        DefinedField run = facade.AddField("<run>", program.Class, SharedField);
        program.Defer(facade.AddMethod(".cctor", TypeInitializer, ClrType.Void), () =>
        {
            il.New(constructor);
            il.Emit(OpCodes.Stsfld, run);
            il.Emit(OpCodes.Ret);
        });
        foreach ((Routine routine, DefinedMethod stub) in entries)
        {
            program.Defer(facade.AddMethod(routine.Name, PublicStatic, stub.Result, stub.Parameters[1..]), () =>
            {
                il.Emit(OpCodes.Ldsfld, run);
                for (int i = 0; i < routine.Parameters.Count; i++)
                    il.LoadArgument(i);
                il.Call(stub);
                il.Emit(OpCodes.Ret);
            });
        }
    }
}
