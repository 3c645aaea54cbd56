using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Assignments. As in Free Pascal, a call in the value comes before the target's indices and pointers, which it may change.
/// <code>
/// a[i] := f      =>   let t = f(); a[check(i)] := t
/// a[i] += f      =>   let k = check(i); let t = a[k] + f(); a[k] := t
/// s := s + 'x'   =>   PascalString.Append(ref s, 'x')
/// </code>
/// </summary>
internal sealed class AssignmentLowering(
    ITreeLowerer lowerer, LoweredSymbols symbols, RuntimeCalls runtime, StringLowering strings)
{
    // Copying more than this many bytes takes long enough for a script to notice a time-out.
    private const int LargeCopy = 16 << 10;

    public IrStatement Lower(Assignment assignment)
    {
        (Access access, Expression value, TextSpan span) = (assignment.Target, assignment.Value, assignment.Span);
        IrExpression target = lowerer.LowerPlace(access, Purpose.Write);
        if (Concatenation(value) is { } chain && chain.Operands() is var parts && IsSamePlace(access, parts[0]))
            return Ir.At(span, Append(target, parts[1..].ConvertAll(strings.Text), chain.OperatorSpan));
        if (value is Unary { Operator: UnaryOperator.ToCharArray } conversion)
            return Fill(target, strings.Text(conversion.Operand), span);
        IrStatement store = Store(target, lowerer.Lower(value), span);
        return access is VariableAccess { Variable: { Kind: VariableKind.Result } result } && symbols.FlagOf(result) is { } flag
            ? new IrBlock([store, new IrAssign(flag.Access, Ir.One)])
            : store;
    }

    public IrStatement Lower(Update update)
    {
        var spiller = new Spiller();
        IrExpression target = spiller.Pin(lowerer.LowerPlace(update.Target, Purpose.Write));
        IrStatement store = Concatenation(update.Value) is { Left: Placeholder } chain
            ? Append(target, [strings.Text(chain.Right)], chain.OperatorSpan)
            : Store(target, lowerer.Lower(update.Value, target), default);
        return spiller.Then(store, update.Span);
    }

    /// <summary><c>val</c>, which is an assignment of the number and then one of the place of any error.</summary>
    public IrStatement Lower(Val val)
    {
        IrLet code = Ir.Scratch(OrdinalType.Integer, name: "errorPosition");
        (Type owner, string parse) = val.Number.Target.Type switch
        {
            { IsDecimal: true } => (typeof(DecimalText), nameof(DecimalText.Val)),
            { IsQWord: true } => (typeof(Conversions), nameof(Conversions.ValUnsigned)),
            { IsReal: true } => (typeof(Conversions), nameof(Conversions.ValReal)),
            _ => (typeof(Conversions), nameof(Conversions.ValInteger)),
        };
        IrExpression text = strings.Span(strings.Text(val.Text));
        IrLet number = Ir.Let(runtime.Call(val.Span, owner, parse, text, Ir.Lend(code.Variable.Access)));
        IrStatement report = val.Code is null ? IrBlock.Empty : Supply(val.Code, code.Variable.Access);
        return new IrBlock([code, number, Supply(val.Number, number.Variable.Access), report], null, val.Span);
    }

    /// <summary>Stores a value that has been converted to the target's type.</summary>
    public IrStatement Store(IrExpression target, IrExpression value, TextSpan span)
    {
        value = strings.Owned(value);
        bool isLarge = runtime.IsInterruptible && target.Type.Size > LargeCopy;
        if (!isLarge && (!value.HasCall || IrPlace.IsFixed(target)))
            return new IrAssign(target, value, span);
        var spiller = new Spiller();
        if (value.HasCall)
            value = value.Type.IsAggregate && !target.HasCall ? spiller.Bind(value, Purpose.Read) : spiller.Capture(value, span);
        spiller.Add(new IrAssign(target, value));
        return spiller.Then(isLarge ? runtime.Poll(span) : IrBlock.Empty, span);
    }

    private static Binary? Concatenation(Expression value) => value switch
    {
        Unary { Operator: UnaryOperator.ToString, Operand: Binary { Type: StringType } clipped } => clipped,
        _ => value is Binary { Type: StringType } chain ? chain : null,
    };

    /// <summary>True for two accesses that plainly name one place, and evaluate nothing that could change it.</summary>
    private static bool IsSamePlace(Expression a, Expression b)
    {
        while (true)
        {
            switch (a, b)
            {
                case (VariableAccess x, VariableAccess y):
                    return x.Variable == y.Variable;
                case (OrdinalConstant x, OrdinalConstant y):
                    return x.Value == y.Value;
                case (FieldAccess x, FieldAccess y) when x.Field == y.Field:
                    (a, b) = (x.Whole, y.Whole);
                    break;
                case (ElementAccess { Index: VariableAccess or OrdinalConstant } x, ElementAccess y)
                    when IsSamePlace(x.Index, y.Index):
                    (a, b) = (x.Whole, y.Whole);
                    break;
                case (PointerTarget x, PointerTarget y):
                    (a, b) = (x.Pointer, y.Pointer);
                    break;
                default:
                    return false;
            }
        }
    }

    private IrStatement Supply(Assignment assignment, IrExpression value) =>
        Store(lowerer.LowerPlace(assignment.Target, Purpose.Write), lowerer.Lower(assignment.Value, value), default);

    private IrStatement Fill(IrExpression target, IrExpression text, TextSpan span)
    {
        var spiller = new Spiller();
        if (text.HasCall)
            text = spiller.Capture(text, span);
        return spiller.Then(strings.Fill(target, text), span);
    }

    // The later texts may read the variable, so it changes only once they are all known.
    private IrStatement Append(IrExpression target, List<IrExpression> texts, TextSpan span)
    {
        IrExpression added = strings.Join(texts, span);
        if (!added.HasCall)
            return strings.Append(target, added, span);

        // The call may change the variable, whose old value is the first operand. So that value is put back first. If the call
        // may also change which variable is meant, two of them then hold the value.
        var spiller = new Spiller();
        IrExpression old = spiller.Capture(target, span);
        added = spiller.Capture(added, span);
        spiller.Add(new IrAssign(target, IrPlace.IsFixed(target) ? old : strings.Owned(old)));
        return spiller.Then(strings.Append(target, added, span), default);
    }
}
