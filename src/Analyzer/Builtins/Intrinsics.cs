using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;
using static PascalMinus.Analyzer.Symbols.IntrinsicKind;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>Turns the call of an intrinsic into the plain nodes that it stands for.</summary>
internal sealed class Intrinsics(Context context)
{
    private const int Many = int.MaxValue;

    private readonly Transfers transfers = new(context);
    private readonly HeapIntrinsics heap = new(context);
    private readonly OrdinalIntrinsics ordinals = new(context);
    private readonly StringIntrinsics strings = new(context);

    public Expression Call(Intrinsic intrinsic, List<Argument> arguments, TextSpan span)
    {
        IntrinsicKind kind = intrinsic.Kind;
        if (kind is Write or WriteLn)
            return Procedure(transfers.Write(arguments, endsLine: kind == WriteLn, span), span);
        List<Argument> plain = kind == Str && arguments.Count > 0 ? [new(arguments[0].Value), .. arguments[1..]] : arguments;
        (int least, int most) = Arity(kind);
        if (!context.Invocations.Fit(intrinsic.Name, plain, least, most, span))
            return new ErrorExpression(span);

        var a = new Expression[arguments.Count];
        for (int i = 0; i < a.Length; i++)
            a[i] = arguments[i].Value;
        return kind switch
        {
            Eof => transfers.OnFile(Natives.Eof, arguments, isOutput: false, span),
            Eoln => transfers.OnFile(Natives.Eoln, arguments, isOutput: false, span),
            SeekEof => transfers.OnFile(Natives.SeekEof, arguments, isOutput: false, span),
            SeekEoln => transfers.OnFile(Natives.SeekEoln, arguments, isOutput: false, span),
            Page => transfers.OnFile(Natives.Page, arguments, isOutput: true, span),
            Assigned => heap.Assigned(a[0], span),
            Ord => ordinals.Ord(a[0]),
            Chr => ordinals.Chr(a[0]),
            Succ or Pred => ordinals.Step(context.Operands.Ordinal(a[0]), kind == Succ, null, span),
            Trunc => ordinals.ToInteger(Natives.Trunc, a[0], span),
            Round => ordinals.ToInteger(context.IsIso ? Natives.RoundAway : Natives.RoundToEven, a[0], span),
            Low or High => ordinals.Bound(a[0], isHigh: kind == High, span),
            IfThen => Choose(context.Operands.Condition(a[0]), context.Operands.Value(a[1]), context.Operands.Value(a[2]), span),
            Length => strings.Length(a[0], span),
            Concat => strings.Concat(a, span),
            _ => Procedure(Statement(intrinsic, arguments, a, span), span),
        };
    }

    private static Effect Procedure(Statement? statement, TextSpan span) => new(statement ?? new Block([]), span);

    private static (int Least, int Most) Arity(IntrinsicKind kind) => kind switch
    {
        Break or Continue => (0, 0),
        Eof or Eoln or SeekEof or SeekEoln or Page or Exit => (0, 1),
        Read or ReadLn => (0, Many),
        New or IntrinsicKind.Dispose or Concat => (1, Many),
        Inc or Dec => (1, 2),
        Str or SetLength or Include or Exclude => (2, 2),
        Val => (2, 3),
        Pack or Unpack or IfThen or Insert or Delete => (3, 3),
        _ => (1, 1),
    };

    /// <summary>Null after an error.</summary>
    private Statement? Statement(Intrinsic intrinsic, List<Argument> arguments, Expression[] a, TextSpan span) =>
        intrinsic.Kind switch
        {
            Read or ReadLn => transfers.Read(arguments, endsLine: intrinsic.Kind == ReadLn, span),
            IntrinsicKind.Put => transfers.Put(a[0], span),
            New => heap.New(a[0], a.AsSpan(1), span),
            IntrinsicKind.Dispose => heap.Dispose(a[0], a.AsSpan(1), span),
            Pack => new Packing(context).Copy(unpacked: a[0], start: a[1], packed: a[2], isPacking: true, span),
            Unpack => new Packing(context).Copy(unpacked: a[1], start: a[2], packed: a[0], isPacking: false, span),
            Inc or Dec => ordinals.Increment(a[0], intrinsic.Kind == Inc, a.Length > 1 ? a[1] : null, span),
            Include => ordinals.Include(a[0], a[1], Operator.Add, span),
            Exclude => ordinals.Include(a[0], a[1], Operator.Subtract, span),
            Val => strings.Val(a[0], a[1], a.Length > 2 ? a[2] : null, span),
            Str => strings.Str(arguments[0], a[1], span),
            Insert => strings.Change(Natives.Insert, a, changed: 1, span),
            Delete => strings.Change(Natives.Delete, a, changed: 0, span),
            SetLength => strings.Change(Natives.SetLength, a, changed: 0, span),
            Exit => Leave(a, span),
            _ => LeaveLoop(intrinsic, span),
        };

    private Statement? Leave(Expression[] values, TextSpan span)
    {
        var exit = new Jump(JumpKind.Exit, span);
        if (values.Length == 0)
            return exit;
        if (context.Current.Result is not { } result)
        {
            context.Report(span, Messages.ArgumentCount("exit", "no arguments outside a function", 1));
            return null;
        }
        Expression value = context.Coercions.To(result.Type, values[0]);
        result.History.IsAssigned = true;
        return new Block([new Assignment(new VariableAccess(result, span), value, span), exit]);
    }

    private Jump LeaveLoop(Intrinsic intrinsic, TextSpan span)
    {
        if (context.LoopDepth == 0)
            context.Report(span, Messages.OutsideLoop(intrinsic.Name));
        return new Jump(intrinsic.Kind == Break ? JumpKind.Break : JumpKind.Continue, span);
    }

    private Expression Choose(Expression condition, Expression whenTrue, Expression whenFalse, TextSpan span)
    {
        PascalType type = (whenTrue.Type, whenFalse.Type) switch
        {
            ({ IsInteger: true }, { IsInteger: true }) => OrdinalType.Exact,
            ({ IsNumber: true }, { IsNumber: true }) => PascalType.Real,
            (OrdinalType a, OrdinalType) => a.Host,
            (var a, _) when Compatibility.IsText(a) => StringType.Unbounded,
            ({ IsNumber: true } or OrdinalType, _) => whenTrue.Type,
            _ => context.Unwanted(whenTrue, "a number, an ordinal value or a string").Type,
        };
        return type.IsError
            ? new ErrorExpression(span)
            : new Conditional(condition, context.Coercions.To(type, whenTrue), context.Coercions.To(type, whenFalse), type, span);
    }
}
