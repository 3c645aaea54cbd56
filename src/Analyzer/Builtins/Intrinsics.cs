using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;
using Kind = PascalMinus.Analyzer.Symbols.IntrinsicKind;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>Checks the call of an intrinsic, and makes its node.</summary>
internal sealed class Intrinsics(
    FeatureGate gate, Reporter reporter, IHostScope? host, BlockNesting nesting, Operands operands, Coercions coercions,
    Invocations invocations, Transfers transfers, HeapIntrinsics heap, OrdinalIntrinsics ordinals, StringIntrinsics strings,
    Packing packing, Choices choices, ListIntrinsics lists, ArrayIntrinsics arrays, ByteIntrinsics bytes, Formatting formatting,
    ArrayArguments arrayArguments, Directions directions)
{
    private const int Many = int.MaxValue;

    public Expression Call(Intrinsic intrinsic, List<Argument> arguments, TextSpan span)
    {
        Kind kind = intrinsic.Kind;
        if (kind is Kind.Write or Kind.WriteLn)
            return Procedure(transfers.Write(arguments, endsLine: kind == Kind.WriteLn, span), span);
        if (kind == Kind.WriteStr && arguments is [{ Width: null } text, _, ..])
            return Procedure(strings.WriteStr(text.Value, arguments[1..], span), span);
        List<Argument> plain = kind == Kind.Str && arguments.Count > 0 ? [new(arguments[0].Value), .. arguments[1..]] : arguments;
        (int least, int most) = Arity(kind);
        if (!invocations.Fit(intrinsic.Name, plain, least, most, span))
            return new ErrorExpression(span);

        var a = new Expression[arguments.Count];
        for (int i = 0; i < a.Length; i++)
            a[i] = arguments[i].Value;
        return kind switch
        {
            Kind.Eof => transfers.OnFile(Natives.Eof, arguments, isOutput: false, span),
            Kind.Eoln => transfers.OnFile(Natives.Eoln, arguments, isOutput: false, span),
            Kind.SeekEof => transfers.OnFile(Natives.SeekEof, arguments, isOutput: false, span),
            Kind.SeekEoln => transfers.OnFile(Natives.SeekEoln, arguments, isOutput: false, span),
            Kind.Page => transfers.OnFile(Natives.Page, arguments, isOutput: true, span),
            Kind.Assigned => heap.Assigned(a[0], span),
            Kind.Ord => ordinals.Ord(a[0]),
            Kind.Chr => ordinals.Chr(a[0]),
            Kind.Succ or Kind.Pred => ordinals.Step(ordinals.Steppable(a[0]), kind == Kind.Succ, null, span),
            Kind.Trunc => ordinals.Round(Natives.Trunc, a, span),
            Kind.Round => ordinals.Round(gate.IsIso ? Natives.RoundAway : Natives.RoundToEven, a, span),
            Kind.Low or Kind.High => ordinals.Bound(a[0], isHigh: kind == Kind.High, span),
            Kind.IfThen => IfThen(a, span),
            Kind.Coalesce => choices.Coalesce(Array.ConvertAll(a, operands.Value), span),
            Kind.Min or Kind.Max => MinOrMax(intrinsic, a, span),
            Kind.Sum or Kind.Count or Kind.Any or Kind.All or Kind.Average or Kind.Filter =>
                lists.Call(intrinsic, a[0], a.ElementAtOrDefault(1), span),
            Kind.Date => Date(arguments, span),
            Kind.Now => host!.Clock(nameof(HostClock.Now)).Call(span),
            Kind.Today => host!.Clock(nameof(HostClock.Today)).Call(span),
            Kind.Length => strings.Length(a[0], span),
            Kind.Concat when Array.Find(a, part => part.Type is DynamicArrayType) is { Type: var type } =>
                arrays.Concat(coercions.To(type, a[0]), a.AsSpan(1), span),
            Kind.Slice => arrayArguments.Slice(a[0], a[1], span),
            Kind.New when gate.IsExtended && a is [NameOf { Symbol: TypeSymbol { Type: PointerType pointer } }] =>
                new NewCell(pointer, 0, span),
            Kind.Concat => strings.Concat(a, span),
            Kind.Copy => Copy(arguments, a, span),
            Kind.SizeOf => bytes.SizeOf(a[0], span),
            Kind.Lo or Kind.Hi => bytes.Half(a[0], isHigh: kind == Kind.Hi, span),
            Kind.Default => bytes.Default(a[0], span),
            Kind.Format => formatting.Format(a[0], a[1], span),
            _ => Procedure(Statement(intrinsic, arguments, a, span), span),
        };
    }

    private static Effect Procedure(Statement? statement, TextSpan span) => new(statement ?? new Block([]), span);

    private (int Least, int Most) Arity(Kind kind) => kind switch
    {
        Kind.Break or Kind.Continue or Kind.Now or Kind.Today => (0, 0),
        Kind.Eof or Kind.Eoln or Kind.SeekEof or Kind.SeekEoln or Kind.Page or Kind.Exit => (0, 1),
        Kind.Read or Kind.ReadLn => (0, Many),
        Kind.New or Kind.Dispose or Kind.Concat or Kind.Min or Kind.Max => (1, Many),
        Kind.Coalesce or Kind.ReadStr or Kind.WriteStr => (2, Many),
        Kind.Date => (1, 6),
        Kind.Round when gate.IsExtended => (1, 2),
        Kind.Sum or Kind.Count or Kind.Any or Kind.All or Kind.Average or Kind.Filter => (1, 2),
        Kind.Inc or Kind.Dec or Kind.Assert => (1, 2),
        Kind.Copy or Kind.Hint => (1, 3),
        Kind.SetLength => (2, Many),
        Kind.Str or Kind.Format or Kind.Slice or Kind.Include or Kind.Exclude => (2, 2),
        Kind.Val => (2, 3),
        Kind.IfThen when host is null => (2, 3),
        Kind.FillChar or Kind.FillWord or Kind.FillDWord or Kind.FillQWord or Kind.Move => (3, 3),
        Kind.Pack or Kind.Unpack or Kind.IfThen or Kind.Insert or Kind.Delete => (3, 3),
        _ => (1, 1),
    };

    /// <summary>Null after an error.</summary>
    private Statement? Statement(Intrinsic intrinsic, List<Argument> arguments, Expression[] a, TextSpan span) =>
        intrinsic.Kind switch
        {
            Kind.Read or Kind.ReadLn => transfers.Read(arguments, endsLine: intrinsic.Kind == Kind.ReadLn, span),
            Kind.Put => transfers.Put(a[0], span),
            Kind.ReadStr => transfers.ReadStr(a[0], arguments[1..], span),
            Kind.Finalize => Empty(a[0], span),
            Kind.New => heap.New(a[0], a.AsSpan(1), span),
            Kind.Dispose => heap.Dispose(a[0], a.AsSpan(1), span),
            Kind.Pack => packing.Check(unpacked: a[0], start: a[1], packed: a[2], isPacking: true, span),
            Kind.Unpack => packing.Check(unpacked: a[1], start: a[2], packed: a[0], isPacking: false, span),
            Kind.Inc or Kind.Dec => ordinals.Increment(a[0], intrinsic.Kind == Kind.Inc, a.Length > 1 ? a[1] : null, span),
            Kind.Include => ordinals.Include(a[0], a[1], Operator.Add, span),
            Kind.Exclude => ordinals.Include(a[0], a[1], Operator.Subtract, span),
            Kind.Val => strings.Val(a[0], a[1], a.Length > 2 ? a[2] : null, span),
            Kind.Str => strings.Str(arguments[0], a[1], span),
            Kind.Insert or Kind.Delete or Kind.SetLength => Edit(intrinsic, a, span),
            >= Kind.FillChar and <= Kind.FillQWord => bytes.Fill(a, unit: 1 << (intrinsic.Kind - Kind.FillChar), span),
            Kind.Move => bytes.Move(a, span),
            Kind.Assert => Assert(arguments, span),
            Kind.Hint => Hint(a),
            Kind.Exit => Leave(a, span),
            _ => LeaveLoop(intrinsic, span),
        };

    // Without a third argument, it is the empty string or zero.
    private Expression IfThen(Expression[] a, TextSpan span)
    {
        Expression condition = operands.Condition(a[0]), whenTrue = operands.Value(a[1]);
        Expression whenFalse = a.Length > 2 ? operands.Value(a[2])
            : Compatibility.IsText(whenTrue.Type) ? new StringConstant("", span)
            : OrdinalConstant.Integer(0, span);
        return choices.IfThen(condition, whenTrue, whenFalse, span);
    }

    private Statement? Empty(Expression variable, TextSpan span) => operands.Target(variable) switch
    {
        null => null,
        { Type: DynamicArrayType or StringType { Capacity: null } } target =>
            new Assignment(target, new ZeroValue(target.Type, span), span),
        var other => new Evaluation(reporter.Unwanted(other, "a string or a dynamic array")),
    };

    private Expression Copy(List<Argument> arguments, Expression[] a, TextSpan span)
    {
        Expression whole = operands.Value(a[0]);
        return whole.Type is DynamicArrayType or OpenArrayType { IsConformant: false }
            ? arrays.Copy(whole, a.AsSpan(1), span)
            : invocations.Call(Natives.Copy, [new Argument(whole), .. arguments[1..]], span);
    }

    /// <summary>The routines that change a string or a dynamic array in place.</summary>
    private Statement? Edit(Intrinsic intrinsic, Expression[] a, TextSpan span)
    {
        int changed = intrinsic.Kind == Kind.Insert ? 1 : 0;
        if (operands.Target(a[changed]) is not { } target)
            return null;
        return (intrinsic.Kind, target.Type) switch
        {
            (Kind.Insert, DynamicArrayType) => arrays.Insert(a[0], target, a[2], span),
            (Kind.Delete, DynamicArrayType) => arrays.Delete(target, a[1], a[2], span),
            (_, DynamicArrayType) => arrays.SetLength(target, a.AsSpan(1), span),
            (Kind.Insert, _) => strings.Change(Natives.Insert, target, a, changed, span),
            (Kind.Delete, _) => strings.Change(Natives.Delete, target, a, changed, span),
            _ when a.Length > 2 =>
                new Evaluation(reporter.Fail(span, Messages.ArgumentCount(intrinsic.Name, "2 arguments", a.Length))),
            _ => strings.Change(Natives.SetLength, target, a, changed, span),
        };
    }

    // As in Free Pascal, an assertion is compiled but does nothing unless a directive asks for it.
    private Evaluation? Assert(List<Argument> arguments, TextSpan span) =>
        invocations.Call(Natives.Assert, arguments, span) is var call && directions.ChecksAssertions(span)
            ? new Evaluation(call)
            : null;

    // settextbuf, uniquestring and initialize ask for what the runtime sees to by itself.
    private Block Hint(Expression[] arguments)
    {
        foreach (Expression argument in arguments)
            Usage.Mention(operands.Resolve(argument));
        return new Block([]);
    }

    private Statement? Leave(Expression[] values, TextSpan span)
    {
        var exit = new Jump(JumpKind.Exit, span);
        if (values.Length == 0)
            return exit;
        if (nesting.Current.Result is not { } result)
        {
            reporter.Report(span, Messages.ArgumentCount("exit", "no arguments outside a function", 1));
            return null;
        }
        Expression value = coercions.To(result.Type, values[0]);
        result.History.IsAssigned = true;
        return new Block([new Assignment(new VariableAccess(result, span), value, span), exit]);
    }

    private Jump LeaveLoop(Intrinsic intrinsic, TextSpan span)
    {
        if (nesting.LoopDepth == 0)
            reporter.Report(span, Messages.OutsideLoop(intrinsic.Name));
        return new Jump(intrinsic.Kind == Kind.Break ? JumpKind.Break : JumpKind.Continue, span);
    }

    // Given a list they are functions over it, and otherwise they choose among their arguments.
    private Expression MinOrMax(Intrinsic intrinsic, Expression[] a, TextSpan span)
    {
        Expression result = a[0] is FilteredList ? a[0] : operands.Value(a[0]);
        if (a.Length <= 2 && (a[^1] is PendingLambda || ListSource.Of(result) is not null))
            return lists.Call(intrinsic, result, a.ElementAtOrDefault(1), span);
        if (a.Length == 1)
            return result.Type.IsError ? result : reporter.Fail(span, Messages.ArgumentCount(intrinsic.Name, "2 arguments", 1));
        bool isMax = intrinsic.Kind == Kind.Max;
        result = operands.Value(result);
        foreach (Expression other in a.Skip(1).Select(operands.Value))
        {
            result = choices.Extreme(isMax, result, other, span)
                ?? choices.Extreme(isMax, operands.PreferBuiltIn(result), operands.PreferBuiltIn(other), span)
                ?? reporter.Misfit(span, Messages.NoOverload(intrinsic.Name, $"{result.Type} and {other.Type}"), result, other);
        }
        return result is Access ? new Bracketed(result, span) : result;
    }

    private Expression Date(List<Argument> arguments, TextSpan span)
    {
        if (arguments is not [var only])
            return invocations.Call(Natives.Date, arguments, span);

        // In data the same name may be a date at one time, and the text of one or null at another.
        Expression value = operands.Value(only.Value);
        return DateTypes.RankOf(value.Type.WithoutNil) > 0 || value is NilConstant { Origin: not null }
            ? value
            : invocations.Call(Natives.Date, [new Argument(value)], span);
    }
}
