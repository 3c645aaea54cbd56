using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Makes the routine through which .NET code calls one of the program's. It enters the run, and checks and converts arguments.
/// <code>
/// Run.Enter(); try { try { result := f(check(n), ...) } catch e when explained { throw explanation } } finally { Run.Leave() }
/// </code>
/// </summary>
internal sealed class ExportLowering(RuntimeCalls runtime, Marshalling marshalling, StringLowering strings)
{
    /// <summary>Runs a statement, and throws what the callback makes of its exception instead, unless that is null.</summary>
    public static IrStatement Replacing(IrStatement body, Func<IrExpression, IrExpression> replace)
    {
        var exception = new IrVariable("exception", IrTypes.Exception, IrVariableKind.Scratch);
        var isReplaced =
            new IrSequence([new IrAssign(exception.Access, replace(exception.Access))], Ir.IsNotNull(exception.Access));
        return new IrTry(body, exception, isReplaced, new IrThrow(exception.Access));
    }

    /// <summary>Null if a parameter or the result has no .NET type.</summary>
    public IrBody? Lower(Routine routine, IrRoutine callee)
    {
        Type?[] types = [.. routine.Parameters.Select(ParameterType)];
        if (IrTypes.ExportedAs(routine.Signature.Result) is not { } resultType || types.Contains(null))
            return null;
        var stub = new IrRoutine($"<Call {routine.Name}>", routine.Span, callee.Parent, IrTypes.Of(resultType))
        {
            ClrSignature = (resultType, [.. types.OfType<Type>()]),
        };
        var spiller = new Spiller();
        List<IrStatement> after = [];
        var arguments = new IrExpression[types.Length];
        for (int i = 0; i < types.Length; i++)
        {
            Variable parameter = routine.Parameters[i];
            IrExpression given = stub.AddParameter(parameter.Name, IrTypes.Of(types[i]!), IrVariableKind.SharedParameter).Place;
            if (parameter.Type is ArrayType)
            {
                arguments[i] = ReceiveArray(given, parameter, spiller);
                continue;
            }
            arguments[i] = spiller.Declare(Ir.Scratch(parameter.Type, Receive(given, parameter))).Access;
            if (!parameter.IsReference)
                continue;
            after.Add(new IrAssign(given, marshalling.ToClr(types[i]!.GetElementType()!, arguments[i], routine.Span)));
            arguments[i] = Ir.Lend(arguments[i]);
        }

        IrExpression call = new IrCall(callee, arguments, routine.Span);
        IrVariable? result =
            resultType == typeof(void) ? null : new IrVariable("result", stub.Result, IrVariableKind.Local, stub);
        spiller.Add(result is null
            ? new IrEvaluate(call)
            : new IrAssign(result.Access, marshalling.ToClr(resultType, call, routine.Span)));
        IrStatement explained =
            Replacing(new IrBlock([.. spiller.Take(), .. after]), exception => OfRun(nameof(Run.Explain), exception));
        IrStatement whole = new IrFinally(explained, new IrEvaluate(OfRun(nameof(Run.Leave))));
        return new IrBody(
            stub, result is null ? [] : [result], new IrBlock([new IrEvaluate(OfRun(nameof(Run.Enter))), whole]), result?.Access);
    }

    private static (PascalType Leaf, long Count) Flatten(PascalType type)
    {
        long count = 1;
        for (; type is ArrayType array; type = array.Element)
            count *= array.Length;
        return (type, count);
    }

    private static Type? ParameterType(Variable parameter)
    {
        // An array of numbers is used where it is, so it must have the very elements that Pascal stores.
        if (parameter.Type is ArrayType && Flatten(parameter.Type).Leaf is var leaf)
            return leaf is OrdinalType or { IsReal: true } ? IrTypes.ClrOf(leaf)!.MakeArrayType() : null;
        Type? type = IrTypes.ExportedAs(parameter.Type);
        return parameter.IsReference ? type?.MakeByRefType() : type;
    }

    private IrAddress ReceiveArray(IrExpression array, Variable parameter, Spiller spiller)
    {
        (PascalType leaf, long count) = Flatten(parameter.Type);
        spiller.Add(new IrEvaluate(
            runtime.Call(parameter.Span, typeof(Blocks), nameof(Blocks.RequireLength), array, new IrInteger(count))));
        return new IrAddress(new IrNativeElement(array, Ir.Zero, leaf), parameter.IsReference);
    }

    private IrExpression Receive(IrExpression given, Variable parameter) => parameter.Type switch
    {
        OrdinalType { Host.Clr: null, IsBoolean: false } ordinal => IrRangeCheck.OfValue(given, ordinal, parameter.Span),
        StringType type => strings.Clipped(marshalling.FromClr(given), type),
        _ => marshalling.FromClr(given),
    };

    private IrNativeCall OfRun(string method, params ReadOnlySpan<IrExpression> arguments) =>
        runtime.Call(default, typeof(Run), method, [runtime.Run, .. arguments]);
}
