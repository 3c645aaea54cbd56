using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Calls of .NET methods: the runtime's, and the host's.
/// <code>
/// delete(s, 1, n)   =>   Strings.Delete(ref s, 1, n)
/// host(s)           =>   let t = PascalString.ToString(in s); site := here; let r = Host(t); site := nowhere; r
/// </code>
/// </summary>
internal sealed class NativeCallLowering(
    ITreeLowerer lowerer, RuntimeCalls runtime, StringLowering strings, Marshalling marshalling, SliceLowering slices,
    HostAccess host)
{
    /// <summary>The first call of a routine that the host registered, through which a formula could recurse.</summary>
    public TextSpan? FirstRegisteredCall { get; private set; }

    /// <param name="call">The call.</param>
    /// <param name="before">If given, it takes the calls within the arguments, so that the result has none of them.</param>
    public IrExpression Lower(NativeCall call, Spiller? before = null)
    {
        var spiller = new Spiller();
        IrExpression[] operands = Operands(call);
        before?.HoistCalls(operands, call.Span);
        spiller.KeepOrder(operands, call.Span);

        // A short string keeps the characters past its length, so its setlength must know the capacity.
        if (operands is [IrAddress { Place.Type: StringType { Capacity: { } room } } text, var length]
            && call.Method is { IsOfHost: false, Info.Name: nameof(Strings.SetLength) })
            return spiller.Then(
                runtime.Call(call.Span, typeof(ShortStrings), nameof(ShortStrings.SetLength), text, length, new IrInteger(room)));

        List<IrStatement> after = [];
        IrExpression[] arguments = Arguments(call, operands, spiller, after);
        bool isOfHost = call.Method.IsOfHost;
        if (isOfHost)
        {
            for (int i = 0; i < arguments.Length; i++)
                arguments[i] = spiller.Capture(arguments[i], call.Span);
            spiller.Add(new IrAssign(host.CallSite, new IrSite(call.Span)));
            after.Insert(0, new IrAssign(host.CallSite, new IrSite(default)));
        }
        if (call.Method.IsRoutineOfHost)
        {
            FirstRegisteredCall ??= call.Span;
            after.Add(runtime.Poll(call.Span));
        }
        IrExpression result = new IrNativeCall(call.Method.Info, arguments, isOfHost);
        if (after.Count > 0 && result.Type == PascalType.Void)
        {
            spiller.Add(new IrEvaluate(result));
            result = Ir.Nothing;
        }
        else if (after.Count > 0)
        {
            result = spiller.Spill(result);
        }
        foreach (IrStatement statement in after)
            spiller.Add(statement);
        return spiller.Then(marshalling.Receive(result, call.Span));
    }

    private IrExpression[] Operands(NativeCall call)
    {
        var operands = new IrExpression[call.Arguments.Count];
        for (int i = 0; i < operands.Length; i++)
        {
            operands[i] = call.Method.Parameters[i] switch
            {
                { Type: OpenArrayType } => AsSpan(call.Arguments[i]),
                { IsVar: true } => Ir.Lend(lowerer.LowerPlace(call.Arguments[i], Purpose.Write)),
                { Clr: var type } when type == IrTypes.Span.Clr => strings.Text(call.Arguments[i]),
                { Clr: var type } when type == typeof(string) && call.Arguments[i] is StringConstant text =>
                    new IrText(text.Value),
                { Clr: var type } when type == typeof(string) && call.Arguments[i] is NilConstant => new IrNull(IrTypes.String),
                _ => lowerer.Lower(call.Arguments[i]),
            };
        }
        return operands;
    }

    /// <summary>One argument for each of the .NET method's parameters, after its object if it has one.</summary>
    private IrExpression[] Arguments(NativeCall call, IrExpression[] operands, Spiller spiller, List<IrStatement> after)
    {
        NativeMethod method = call.Method;

        // A string that is changed is used again afterwards. Pinning it evaluates its indices, so all before it goes first.
        int lastString = Array.FindLastIndex(operands, static operand => operand is IrAddress { Place.Type: StringType });
        if (lastString >= 0 && (method.IsOfHost || !IrPlace.IsFixed(((IrAddress)operands[lastString]).Place)))
        {
            for (int i = 0; i <= lastString; i++)
                operands[i] = spiller.Capture(operands[i], call.Span);
        }

        var arguments = new IrExpression[(method.Info.IsStatic ? 0 : 1) + method.Declared.Length];
        int next = 0, filled = 0;
        if (method.TargetSlot is { } slot)
            arguments[filled++] = Target(slot, method.Info.DeclaringType!);
        else if (!method.Info.IsStatic)
            arguments[filled++] = Receiver(operands[next], call.Arguments[next++].Type, call.Span);
        foreach (Type type in method.Declared)
        {
            if (!method.IsOfHost && runtime.Implicit(type, call.Span) is { } supplied)
                arguments[filled++] = supplied;
            else if (method.Parameters[next].IsVar)
                arguments[filled++] = Lend((IrAddress)operands[next++], type.GetElementType()!, spiller, after, call.Span);
            else
                arguments[filled++] = marshalling.ToClr(type, operands[next++], call.Span);
        }
        return arguments;
    }

    private IrAddress Lend(IrAddress variable, Type wanted, Spiller spiller, List<IrStatement> after, TextSpan span)
    {
        IrExpression place = variable.Place;
        if (place.Type is not StringType type)
            return variable;
        if (wanted != typeof(string))
        {
            if (type.Capacity is not null)
                after.Add(new IrAssign(place, strings.Clipped(place, type)));
            return variable;
        }
        IrExpression copy = spiller.Declare(Ir.Scratch(IrTypes.String, marshalling.ToClr(wanted, place, span))).Access;
        after.Add(new IrAssign(place, strings.Clipped(marshalling.Receive(copy, span), type)));
        return Ir.Lend(copy);
    }

    private IrExpression AsSpan(Expression array)
    {
        var spiller = new Spiller();
        Expression whole = (array as ArrayPart)?.Array ?? array;
        Slice slice = slices.Of(lowerer.Lower(whole), whole.Type, Purpose.Read, spiller);
        if (array is ArrayPart part)
            slice = slices.Part(slice, part, lowerer.Lower(part.First), lowerer.Lower(part.Last), Purpose.Read, spiller);
        MethodInfo asSpan = typeof(Slices).GetMethod(nameof(Slices.AsSpan))!.MakeGenericMethod(IrTypes.ClrOf(slice.Element)!);
        return spiller.Then(new IrNativeCall(asSpan, [Ir.AddressOf(slice.First), slice.Count]));
    }

    private IrUnary Target(int slot, Type type) =>
        new(IrUnaryOperator.Cast, new IrNativeElement(host.Targets, new IrInteger(slot), IrTypes.Object), IrTypes.Of(type));

    private static IrExpression Receiver(IrExpression value, PascalType type, TextSpan span) =>
        IrTypes.ClrOf(type)!.IsValueType ? Ir.AddressOf(value) : new IrCheck(Requirement.NotNull, value, span);
}
