using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Calls of the program's routines. An array or a record is passed by its address, and the callee copies it if it is a value
/// parameter. Such a result is built in a temporary, whose address comes first.
/// <code>
/// f(n, v, a)   =>   let t: R; f(ref t, n, ref v, in a); t
/// </code>
/// </summary>
internal sealed class CallLowering(ITreeLowerer lowerer, LoweredSymbols symbols, RuntimeCalls runtime)
{
    public static PascalType TypeOf(Parameter parameter) =>
        parameter.Mode == ParameterMode.Var || parameter.Type.IsAggregate ? new AddressType(parameter.Type) : parameter.Type;

    public static PascalType ResultOf(Signature signature) => signature.Result.IsAggregate ? PascalType.Void : signature.Result;

    public IrExpression Lower(RoutineValue value) => new IrClosure(symbols[value.Routine], value.Routine.Signature);

    public IrExpression Lower(Call call)
    {
        var spiller = new Spiller();
        IrExpression[] arguments = Arguments(call, spiller);
        IrExpression? result = null;
        if (call.Type.IsAggregate)
        {
            result = spiller.Declare(Ir.Scratch(call.Type, span: call.Span)).Access;
            arguments = [Ir.Lend(result), .. arguments];
        }
        IrExpression invocation = call.Callee is RoutineValue callee
            ? new IrCall(symbols[callee.Routine], arguments, call.Span)
            : new IrIndirectCall(
                lowerer.Lower(call.Callee), ParameterTypes(call.Signature), arguments, ResultOf(call.Signature), call.Span);
        if (result is null && !runtime.IsInterruptible)
            return spiller.Then(invocation);
        if (invocation.Type == PascalType.Void)
            spiller.Add(new IrEvaluate(invocation));
        else
            result = spiller.Spill(invocation);

        // The way back from a deep recursion can be long too, and passes no loop and no check of the stack.
        spiller.Add(runtime.Poll(call.Span));
        return spiller.Then(result ?? Ir.Nothing);
    }

    private static PascalType[] ParameterTypes(Signature signature)
    {
        IEnumerable<PascalType> types = signature.Parameters.Select(TypeOf);
        return [.. signature.Result.IsAggregate ? types.Prepend(new AddressType(signature.Result)) : types];
    }

    private IrExpression[] Arguments(Call call, Spiller spiller)
    {
        var arguments = new IrExpression[call.Arguments.Count];
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = call.Signature.Parameters[i].Mode == ParameterMode.Var
                ? Ir.Lend(lowerer.LowerPlace(call.Arguments[i], Purpose.Write))
                : lowerer.Lower(call.Arguments[i]);
        }
        spiller.KeepOrder(arguments, call.Span);
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = arguments[i].Type.IsAggregate ? Ir.AddressOf(arguments[i]) : arguments[i];
        return arguments;
    }
}
