using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Loops.
/// <code>
/// while c do X           =>   block break { loop { if not c leave break; block continue { X } } }
/// repeat X until c       =>   block break { loop { block continue { X }; if c leave break } }
/// for i := a to b do X   =>   let f = a; let l = b; if f &lt;= l { check(f); check(l) }; for i := f to l X
/// </code>
/// </summary>
internal sealed class LoopLowering(ITreeLowerer lowerer, RuntimeCalls runtime, JumpLowering jumps)
{
    public IrStatement Lower(While loop)
    {
        var end = new IrLabel("break");
        var test = new IrIf(Ir.Not(lowerer.Lower(loop.Condition)), new IrLeave(end), loop.Span);
        return new IrBlock([new IrLoop(new IrBlock([test, Body(loop, end)]))], end);
    }

    public IrStatement Lower(Repeat loop)
    {
        var end = new IrLabel("break");
        IrStatement body = Body(loop, end);
        var test = new IrIf(lowerer.Lower(loop.Condition), new IrLeave(end), loop.Span);
        return new IrBlock([new IrLoop(new IrBlock([body, test]))], end);
    }

    public IrStatement Lower(For loop)
    {
        IrExpression control = lowerer.LowerPlace(loop.Control, Purpose.Write);
        (IrExpression first, IrExpression last) = (lowerer.Lower(loop.First), lowerer.Lower(loop.Last));
        var declared = (OrdinalType)loop.Control.Type;
        OrdinalType type = declared switch
        {
            { IsQWord: true } => OrdinalType.Int64.Subrange(0, long.MaxValue),
            { IsChar: false } when !loop.KeepsToType => declared.Storage,
            _ => declared,
        };
        var spiller = new Spiller();

        // The bounds matter only if the loop runs, and then each is limited by the other.
        Interval values = loop.IsDown ? new(last.Range.Low, first.Range.High) : new(first.Range.Low, last.Range.High);
        if (!values.IsEmpty && !type.Values.Contains(values))
        {
            (first, last) = (spiller.Spill(first, "first"), spiller.Spill(last, "last"));
            var runs = new IrCompare(loop.IsDown ? Operator.GreaterOrEqual : Operator.LessOrEqual, first, last);
            spiller.Add(new IrIf(runs, new IrBlock([Check(first, loop.First.Span), Check(last, loop.Last.Span)])));
        }
        var end = new IrLabel("break");
        IrStatement counted = loop.IsSteered || !declared.Values.Contains(type.Values)
            ? Steered(loop, control, spiller.Spill(first, "first"), spiller.Spill(last, "last"), end)
            : new IrFor(control, first, last, loop.IsDown, Body(loop, end), loop.Span);
        return new IrBlock([.. spiller.Take(), counted], end, loop.Span);

        IrStatement Check(IrExpression bound, TextSpan span) => type.Values.Contains(bound.Range.Intersect(values))
            ? IrBlock.Empty
            : new IrEvaluate(IrRangeCheck.OfValue(bound, type, span));
    }

    // A loop whose variable may take other values than a counted one would give it.
    private IrIf Steered(For loop, IrExpression control, IrExpression first, IrExpression last, IrLabel end)
    {
        (Operator notPast, Operator step) = loop.IsDown
            ? (Operator.GreaterOrEqual, Operator.Subtract)
            : (Operator.LessOrEqual, Operator.Add);
        var stop = new IrIf(new IrCompare(notPast, last, control), new IrLeave(end), loop.Span);
        var round =
            new IrBlock([Body(loop, end), stop, new IrAssign(control, new IrBinary(step, control, Ir.One, checkedAt: null))]);
        return new IrIf(new IrCompare(notPast, first, last), new IrBlock([new IrAssign(control, first), new IrLoop(round)]));
    }

    private IrStatement Body(Loop loop, IrLabel end)
    {
        IrStatement body = jumps.InLoop(end, loop.Body);
        return runtime.IsInterruptible ? new IrBlock([runtime.Poll(loop.Span), body]) : body;
    }
}
