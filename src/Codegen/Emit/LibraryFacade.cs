using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// The static classes through which .NET code calls a library's routines: one for each unit, on one shared run.
/// </summary>
internal sealed class LibraryFacade(IlWriter il, ProgramPlan program, MethodQueue queue)
{
    private const MethodAttributes PublicStatic = MethodAttributes.Public | MethodAttributes.Static;
    private const TypeAttributes StaticClass = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;
    private const FieldAttributes SharedField = FieldAttributes.Assembly | FieldAttributes.Static | FieldAttributes.InitOnly;

    private const MethodAttributes TypeInitializer =
        MethodAttributes.Private | MethodAttributes.Static | MethodAttributes.SpecialName | MethodAttributes.RTSpecialName;

    public void Define(string name, IReadOnlyList<IrExport> exports, DefinedMethod constructor)
    {
        DefinedType library = program.Module.AddClass("Library", typeof(object));
        DefinedField run = library.AddField("<run>", program.Class, SharedField);
        queue.Defer(library.AddMethod(".cctor", TypeInitializer, ClrType.Void), () =>
        {
            il.New(constructor);
            il.Emit(OpCodes.Stsfld, run);
            il.Emit(OpCodes.Ret);
        });
        if (exports.Count == 0)
            DefineClass(name, [], run);
        foreach (IGrouping<string, IrExport> owner in exports.GroupBy(export => export.Unit ?? name))
            DefineClass(owner.Key, owner, run);
    }

    private void DefineClass(string name, IEnumerable<IrExport> exports, DefinedField run)
    {
        DefinedType facade = program.Module.AddType(Identifier(name), typeof(object), StaticClass);
        foreach (IrExport export in exports)
        {
            DefinedMethod stub = program[export.Routine].Method;
            queue.Defer(facade.AddMethod(export.Name, PublicStatic, stub.Result, stub.Parameters[1..]), () =>
            {
                il.Emit(OpCodes.Ldsfld, run);
                for (int i = 0; i < export.Routine.Parameters.Count; i++)
                    il.LoadArgument(i);
                il.Call(stub);
                il.Emit(OpCodes.Ret);
            });
        }
    }

    private static string Identifier(string name) =>
        string.Concat((char.IsDigit(name[0]) ? $"_{name}" : name).Select(c => char.IsLetterOrDigit(c) ? c : '_'));
}
