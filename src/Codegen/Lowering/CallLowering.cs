using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Calls of the program's routines. An array or a record is passed by its address, and the callee copies it if it is a value
/// parameter. Such a result is built in a temporary, whose address comes first. The bounds of an open array follow its address.
/// <code>
/// f(n, v, a)   =>   let t: R; f(ref t, n, ref v, in a); t
/// </code>
/// </summary>
internal sealed class CallLowering(ITreeLowerer lowerer, LoweredSymbols symbols, RuntimeCalls runtime, SliceLowering slices)
{
    public static PascalType TypeOf(Parameter parameter) => parameter.Type switch
    {
        OpenArrayType array => new AddressType(array.FixedElement),
        var type => parameter.Mode == ParameterMode.Var || type.IsAggregate ? new AddressType(type) : type,
    };

    /// <summary>The bounds that are passed after a parameter. An open array's lower bound is always zero.</summary>
    public static IEnumerable<(OpenArrayType Dimension, bool IsHigh)> BoundsAfter(PascalType parameter)
    {
        foreach (OpenArrayType dimension in (parameter as OpenArrayType)?.Dimensions() ?? [])
        {
            if (dimension.IsConformant)
                yield return (dimension, false);
            yield return (dimension, true);
        }
    }

    public static IrUnary CodeOf(IrExpression closure) => new(IrUnaryOperator.Code, closure, IrTypes.Of(typeof(nuint)));

    public static PascalType ResultOf(Signature signature) => signature.Result.IsAggregate ? PascalType.Void : signature.Result;

    public IrExpression Lower(RoutineValue value) => new IrClosure(symbols[value.Routine], value.Routine.Signature);

    /// <summary>Nil or a routine as a value of a procedural type, or such a value as a routine to call.</summary>
    public IrExpression Convert(Unary conversion)
    {
        if (conversion.Type is ProceduralType type)
            return conversion.Operand is NilConstant ? new IrNull(type.Signature) : lowerer.Lower(conversion.Operand);
        var spiller = new Spiller();
        IrExpression closure = spiller.Spill(lowerer.Lower(conversion.Operand), "routine");
        var isNil = new IrCompare(Operator.Equal, CodeOf(closure), CodeOf(new IrNull(conversion.Type)));
        spiller.Add(new IrIf(isNil, runtime.Fault(conversion.Span, nameof(Faults.NilRoutine))));
        return spiller.Then(closure);
    }

    public IrExpression Lower(Call call)
    {
        var spiller = new Spiller();
        IrExpression? closure = call.Callee is RoutineValue ? null : spiller.Spill(lowerer.Lower(call.Callee), "routine");
        IrExpression[] arguments = Arguments(call, spiller);
        IrExpression? result = null;
        if (call.Type.IsAggregate)
        {
            result = spiller.Declare(Ir.Scratch(call.Type, span: call.Span)).Access;
            arguments = [Ir.Lend(result), .. arguments];
        }
        IrExpression invocation = call.Callee is RoutineValue callee
            ? new IrCall(symbols[callee.Routine], arguments, call.Span)
            : new IrIndirectCall(closure!, ParameterTypes(call.Signature), arguments, ResultOf(call.Signature), call.Span);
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

    private static Expression WholeOf(Expression argument) => (argument as ArrayPart)?.Array ?? argument;

    private static PascalType[] ParameterTypes(Signature signature)
    {
        IEnumerable<PascalType> types = signature.Parameters.SelectMany(
            parameter =>
                BoundsAfter(parameter.Type).Select(PascalType (bound) => bound.Dimension.Index).Prepend(TypeOf(parameter)));
        return [.. signature.Result.IsAggregate ? types.Prepend(new AddressType(signature.Result)) : types];
    }

    private IrExpression[] Arguments(Call call, Spiller spiller)
    {
        IReadOnlyList<Parameter> parameters = call.Signature.Parameters;
        var operands = new IrExpression[parameters.Count + (2 * call.Arguments.Count(argument => argument is ArrayPart))];
        bool hasOpenArray = false;
        for (int i = 0, next = 0; i < parameters.Count; i++)
        {
            Expression argument = WholeOf(call.Arguments[i]);
            hasOpenArray |= parameters[i].Type is OpenArrayType;
            if (parameters[i].Mode == ParameterMode.Var)
                operands[next++] = Ir.Lend(lowerer.LowerPlace(argument, Purpose.Write));
            else
                operands[next++] = ByAddressIfOpen(lowerer.Lower(argument), argument.Type);
            if (call.Arguments[i] is ArrayPart part)
                (operands[next++], operands[next++]) = (lowerer.Lower(part.First), lowerer.Lower(part.Last));
        }
        spiller.KeepOrder(operands, call.Span);
        if (!hasOpenArray)
            return Array.ConvertAll(operands, ByAddressIfLarge);

        // A dynamic array is measured only after all calls, which may resize it.
        spiller.HoistCalls(operands, call.Span);
        List<IrExpression> arguments = [];
        var rest = new Queue<IrExpression>(operands);
        for (int i = 0; i < parameters.Count; i++)
        {
            if (parameters[i].Type is OpenArrayType wanted)
                AddOpenArray(arguments, wanted, rest, call.Arguments[i], spiller);
            else
                arguments.Add(IsScalar(rest.Peek().Type) ? spiller.Spill(rest.Dequeue()) : ByAddressIfLarge(rest.Dequeue()));
        }
        return [.. arguments];

        static IrExpression ByAddressIfOpen(IrExpression value, PascalType type) =>
            type is OpenArrayType ? Ir.AddressOf(value) : value;

        static bool IsScalar(PascalType type) => type is OrdinalType or { IsReal: true };

        static IrExpression ByAddressIfLarge(IrExpression operand) => operand.Type.IsAggregate ? Ir.AddressOf(operand) : operand;
    }

    private void AddOpenArray(
        List<IrExpression> arguments, OpenArrayType wanted, Queue<IrExpression> operands, Expression given, Spiller spiller)
    {
        IrExpression operand = operands.Dequeue();
        Purpose purpose = operand is IrAddress { IsWritable: true } ? Purpose.Write : Purpose.Read;
        Slice slice = slices.Of((operand as IrAddress)?.Place ?? operand, WholeOf(given).Type, purpose, spiller);
        if (given is ArrayPart part)
            slice = slices.Part(slice, part, operands.Dequeue(), operands.Dequeue(), purpose, spiller);
        arguments.Add(new IrAddress(slice.First, purpose == Purpose.Write));
        if (!wanted.IsConformant)
        {
            arguments.Add(SliceLowering.Compute(slice.Count, Operator.Subtract, Ir.One));
            return;
        }
        PascalType type = given.Type;
        foreach (OpenArrayType dimension in wanted.Dimensions())
        {
            (IrExpression low, IrExpression high) = slices.BoundsOf(type);
            arguments.AddRange(
                IrRangeCheck.OfValue(low, dimension.Index, given.Span), IrRangeCheck.OfValue(high, dimension.Index, given.Span));
            type = ArrayType.ElementOf(type)!;
        }
    }
}
