using System.Runtime.CompilerServices;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>Calls of .NET methods: the arguments are boxed from the left, and lent variables are stored back.</summary>
internal static class CallSteps
{
    public static Step Make(IrNativeCall call, IStepMaker maker)
    {
        var callee = Callee.Of(call.Method);
        var arguments = new Argument[call.Arguments.Length];
        List<Loan>? loans = null;
        bool isConstant = call.Method is { IsConstructor: true, DeclaringType.IsValueType: true } && !call.IsOfHost;
        for (int i = 0; i < arguments.Length; i++)
        {
            IrExpression argument = call.Arguments[i];
            Func<Datum, object?> box = callee.Boxings[i];
            arguments[i] = argument is IrConstant constant
                ? new Argument(null, box, box(ExpressionSteps.ValueOf(constant, maker)))
                : new Argument(maker.Make(argument), box, null);
            isConstant &= argument is IrConstant;
            if (argument is IrAddress { IsWritable: true } lent)
                (loans ??= []).Add(new Loan(i, maker.SlotOf(lent.Place), Datum.Unboxing(callee.Types[i])));
        }
        Step step = Call(callee, arguments, loans is null ? [] : [.. loans]);

        // This is how the tree writes a decimal or a date.
        return isConstant ? ExpressionSteps.Constant(step([])) : step;
    }

    private static Step Call(Callee callee, Argument[] arguments, Loan[] loans) => frame =>
    {
        Room room = default;
        Span<object?> values = arguments.Length <= Room.Length ? room[..arguments.Length] : new object?[arguments.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = arguments[i] is { Step: { } step, Box: var box } ? box(step(frame)) : arguments[i].Constant;
        object? result = callee.Invoke(values);
        foreach ((int index, int slot, Func<object?, Datum> unbox) in loans)
            frame[slot] = unbox(values[index]);
        return callee.Unboxing(result);
    };

    private readonly record struct Argument(Step? Step, Func<Datum, object?> Box, object? Constant);

    private readonly record struct Loan(int Index, int Slot, Func<object?, Datum> Unbox);

    [InlineArray(Length)]
    private struct Room
    {
        public const int Length = 6;

        private object? first;
    }
}
