using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Collects the temporaries that fix the order of evaluation. Operands go from the left, and each keeps the value that it had
/// then. A number does so by itself, but an array, a record, a set or a string is handed over by its address, and a call
/// further right could change it before it is used.
/// <code>
/// Show(s, Next)   =>   let t1 = snapshot(s); let t2 = Next(); Show(t1, t2)
/// </code>
/// </summary>
internal sealed class Spiller
{
    private List<IrStatement>? statements;

    public bool IsEmpty => statements is null;

    public void Add(IrStatement statement) => (statements ??= []).Add(statement);

    public IrVariable Declare(IrLet let)
    {
        Add(let);
        return let.Variable;
    }

    /// <summary>Evaluates a scalar now, and returns what gives its value any number of times.</summary>
    public IrExpression Spill(IrExpression value, string name = "t") =>
        value is IrConstant or IrVariableAccess { Variable.Kind: IrVariableKind.Fixed }
            ? value
            : Declare(Ir.Let(value, name)).Access;

    /// <summary>Takes the address of a place now, and returns the place that is there.</summary>
    public IrExpression Bind(IrExpression place, Purpose purpose, string name = "t") =>
        IrPlace.IsFixed(place) ? place : Declare(Ir.Let(new IrAddress(place, purpose == Purpose.Write), name)).Place;

    /// <summary>
    /// Evaluates the indices and pointers of a place now, and returns a place that can be used any number of times. Unlike an
    /// address, it notices if a call has since disposed its cell or moved the characters of its string.
    /// </summary>
    public IrExpression Pin(IrExpression place)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, place), static s => s.self.Pin(s.place));
        switch (place)
        {
            case var _ when IrPlace.IsFixed(place):
                return place;
            case IrField part:
                return new IrField(Pin(part.Record), part.Field);
            case IrElement part:
                return new IrElement(Pin(part.Array), Spill(part.Index));
            case IrNativeElement part:
                return new IrNativeElement(Spill(part.Array), Spill(part.Index), part.Type);
            case IrNativeField part:
                return new IrNativeField(Operand(part.Owner), part.Field);
            case IrCellValue { Pointer: IrCheck check }:
                return new IrCellValue(new IrCheck(Requirement.Alive, Spill(check), check.Span));
            case IrCellValue cell:
                return new IrCellValue(Spill(cell.Pointer));
            case IrBuffer buffer:
                return new IrBuffer(Spill(buffer.File), buffer.Type, buffer.Span);
            case IrIndirect { Address: IrNativeCall call }:
                // Calling it now as well puts its fault before whatever comes next.
                var again = new IrNativeCall(call.Method, Array.ConvertAll(call.Arguments, Operand));
                Add(new IrEvaluate(again));
                return new IrIndirect(again, place.Type);
            case IrSequence sequence:
                Array.ForEach(sequence.Statements, Add);
                return Pin(sequence.Value);
            default:
                throw place.Unexpected();
        }
    }

    /// <summary>Evaluates an operand now, and returns what has its present value whatever is called meanwhile.</summary>
    public IrExpression Capture(IrExpression operand, TextSpan span) => operand switch
    {
        { IsPlace: true, Type: StringType or DynamicArrayType or { IsAggregate: true } } =>
            Declare(Ir.Let(new IrSnapshot(operand, span))).Place,
        _ => Operand(operand),
    };

    /// <summary>Replaces operands with temporaries, if a call in one of them could change another that comes before it.</summary>
    public void KeepOrder(Span<IrExpression> operands, TextSpan span)
    {
        int last = LastCall(operands);
        for (int i = 0; i < last; i++)
        {
            if (IsReadLate(operands[i]))
            {
                HoistCalls(operands, span);
                return;
            }
        }
    }

    /// <summary>Evaluates now all operands up to the last that has a call.</summary>
    public void HoistCalls(Span<IrExpression> operands, TextSpan span)
    {
        int last = LastCall(operands);
        for (int i = 0; i < last; i++)
            operands[i] = Capture(operands[i], span);
        if (last >= 0)
            operands[last] = IsReadLate(operands[last]) && operands[last].IsPlace ? Pin(operands[last]) : Operand(operands[last]);
    }

    /// <summary>The value or place, after all that was collected.</summary>
    public IrExpression Then(IrExpression value) => statements is null ? value : new IrSequence([.. statements], value);

    public IrStatement Then(IrStatement statement, TextSpan span) =>
        statements is null ? Ir.At(span, statement) : new IrBlock([.. statements, statement], null, span);

    /// <summary>Hands over what was collected, and starts afresh.</summary>
    public IrStatement[] Take()
    {
        IrStatement[] taken = [.. statements ?? []];
        statements = null;
        return taken;
    }

    private static int LastCall(Span<IrExpression> operands)
    {
        int last = operands.Length - 1;
        while (last >= 0 && !operands[last].HasCall)
            last--;
        return last;
    }

    private static bool IsReadLate(IrExpression operand) => operand is IrAddress address
        ? !IrPlace.IsFixed(address.Place)
        : operand is { IsPlace: true, Type: StringType or DynamicArrayType or SetType or { IsAggregate: true } };

    private IrExpression Operand(IrExpression operand) =>
        operand is IrAddress address ? new IrAddress(Pin(address.Place), address.IsWritable) : Spill(operand);
}
