using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;

namespace PascalMinus.Codegen.Emit;

/// <summary>The static class through which .NET code calls a library's routines, on one shared run.</summary>
internal sealed class LibraryFacade(IlWriter il, ProgramPlan program, MethodQueue queue)
{
    private const MethodAttributes PublicStatic = MethodAttributes.Public | MethodAttributes.Static;
    private const TypeAttributes StaticClass = TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed;
    private const FieldAttributes SharedField = FieldAttributes.Private | FieldAttributes.Static | FieldAttributes.InitOnly;

    private const MethodAttributes TypeInitializer =
        MethodAttributes.Private | MethodAttributes.Static | MethodAttributes.SpecialName | MethodAttributes.RTSpecialName;

    public void Define(string name, IReadOnlyList<IrExport> exports, DefinedMethod constructor)
    {
        DefinedType facade = program.Module.AddType(Identifier(name), typeof(object), StaticClass);
        DefinedField run = facade.AddField("<run>", program.Class, SharedField);
        queue.Defer(facade.AddMethod(".cctor", TypeInitializer, ClrType.Void), () =>
        {
            il.New(constructor);
            il.Emit(OpCodes.Stsfld, run);
            il.Emit(OpCodes.Ret);
        });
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
