using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Emit;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Programs;

/// <summary>
/// The method through which .NET code calls one routine. It enters the run, and checks and converts the arguments.
/// </summary>
internal sealed class ExportStub(Emitter emitter, Routine routine, Type result, Type[] parameters)
{
    private readonly IlWriter il = emitter.Il;

    /// <summary>Null if a parameter or the result has no .NET type.</summary>
    public static DefinedMethod? Define(Emitter emitter, Routine routine)
    {
        Type?[] types = [.. routine.Parameters.Select(parameter => ParameterType(emitter, parameter))];
        if (Exports.ClrTypeOf(routine.Signature.Result) is not { } result || types.Contains(null))
            return null;
        ClrParameter[] parameters =
        [
            new("run", emitter.Program.Class),
            .. routine.Parameters.Select((parameter, i) => new ClrParameter(parameter.Name, ClrType.Of(types[i]!))),
        ];
        var stub = new ExportStub(emitter, routine, result, types!);
        return emitter.Program.AddHelper($"Call {routine.Name}", ClrType.Of(result), parameters, stub.Emit);
    }

    private static Type? ParameterType(Emitter emitter, Variable parameter)
    {
        if (parameter.Type is not ArrayType)
        {
            Type? type = Exports.ClrTypeOf(parameter.Type);
            return parameter.IsReference ? type?.MakeByRefType() : type;
        }

        // An array of numbers is used where it is, so it must have the very elements that Pascal stores.
        Shape shape = emitter.Layouts.Of(parameter.Type);
        return shape is { HoldsReferences: false, Leaf: ImportedType leaf } ? leaf.Type.MakeArrayType() : null;
    }

    private void Emit()
    {
        var end = new IlLabel();
        Local? value = result == typeof(void) ? null : il.Declare(ClrType.Of(result));
        emitter.LoadRun();
        emitter.Call(typeof(Run), nameof(Run.Enter));
        emitter.Handlers.TryFinally(
            body: () =>
            {
                emitter.Handlers.TryReplacing(() => CallRoutine(value), exception =>
                {
                    emitter.LoadRun();
                    il.Load(exception);
                    emitter.Call(typeof(Run), nameof(Run.Explain));
                });
                il.Branch(OpCodes.Leave, end);
            },
            handler: () =>
            {
                emitter.LoadRun();
                emitter.Call(typeof(Run), nameof(Run.Leave));
            });
        il.Mark(end);
        if (value is not null)
            il.Load(value);
        il.Emit(OpCodes.Ret);
    }

    private void CallRoutine(Local? value)
    {
        Local[] arguments = [.. routine.Parameters.Select(Receive)];
        emitter.Calls.GuardStack(routine.Span);
        emitter.LoadRun();
        if (emitter.Program[routine].HasLinkArgument)
            emitter.Calls.LoadLink(routine);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (parameters[i].IsByRef)
                il.LoadAddress(arguments[i]);
            else
                il.Load(arguments[i]);
        }
        il.Call(emitter.Program[routine].Method);
        if (value is not null)
        {
            Hand(routine.Signature.Result, result);
            il.Store(value);
        }
        for (int i = 0; i < arguments.Length; i++)
        {
            if (parameters[i].GetElementType() is not { } type || !parameters[i].IsByRef)
                continue;
            il.LoadArgument(i + 1);
            il.Load(arguments[i]);
            Hand(routine.Parameters[i].Type, type);
            il.Emit(OpCodes.Stobj, ClrType.Of(type));
        }
    }

    /// <summary>Puts an argument into a local, in Pascal's form.</summary>
    private Local Receive(Variable parameter, int index)
    {
        Type type = parameters[index];
        il.LoadArgument(index + 1);
        if (type.IsArray)
        {
            Shape shape = emitter.Layouts.Of(parameter.Type);
            il.Emit(OpCodes.Dup);
            il.Int32(shape.Count);
            emitter.CallAt(parameter.Span, typeof(Blocks), nameof(Blocks.RequireLength));
            emitter.Addresses.FirstLeaf(shape);
            return emitter.Temporaries.Store(shape.Leaf.ByRef);
        }
        if (type.IsByRef)
        {
            type = type.GetElementType()!;
            il.Emit(OpCodes.Ldobj, ClrType.Of(type));
        }
        emitter.NativeCalls.FromClr(type);
        if (parameter.Type is OrdinalType { Host.Clr: null, IsBoolean: false } ordinal)
        {
            bool isWide = type == typeof(long);
            emitter.Checks.Value((isWide ? OrdinalType.Int64 : OrdinalType.Integer).Values, isWide, ordinal, parameter.Span);
            Ordinals.Convert(il, isWide, toWide: ordinal.Size == 8, ordinal.Values);
        }
        else if (parameter.Type is StringType { Capacity: { } capacity })
        {
            il.Int64(capacity);
            emitter.Call(typeof(PascalString), nameof(PascalString.Truncate));
        }
        return emitter.Temporaries.Store(emitter.TypeOf(parameter.Type));
    }

    /// <summary>Turns the value on the stack into the form that the caller gets.</summary>
    private void Hand(PascalType type, Type clr)
    {
        if (type is OrdinalType ordinal && clr == typeof(long))
            Ordinals.FromStorage(il, ordinal);
        emitter.NativeCalls.ToClr(clr, routine.Span);
    }
}
