using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Run-time checks. Each is a comparison and a branch past code that throws, which the JIT moves out of the way.
/// </summary>
internal sealed class CheckEmitter(IlWriter il, ITreeEmitter tree, Layouts layouts, SiteWriter sites, Temporaries temporaries)
{
    /// <summary>Tells whether the result is wide.</summary>
    public bool Load(IrRangeCheck check)
    {
        // For x + 1 it is x that is tested, so that the sum need not be computed in 64 bits.
        (IrExpression tested, long offset) = check.Value switch
        {
            IrBinary { Operator: Operator.Add or Operator.Subtract, Right: IrInteger { Range.FitsInt32: true } step } sum
                when sum.Left.Range.FitsInt32 && check.Bounds.FitsInt32 =>
                (sum.Left, sum.Operator == Operator.Add ? step.Value : -step.Value),
            _ => (check.Value, 0),
        };
        var good = new IlLabel();
        bool isWide = tree.LoadOrdinal(tested);
        Local value = temporaries.Store(Numbers.TypeOf(isWide));
        il.BranchOnRange(
            value, tested.Range, IntervalArithmetic.Operands(Operator.Add, offset, check.Bounds), whenInside: true, good);
        il.Load(value);
        il.Emit(OpCodes.Conv_I8);
        Add(offset, isWide: true);
        il.Int64(check.Bounds.Low);
        il.Int64(check.Bounds.High);
        Throw(check.Fault, check.Span, good);
        il.Load(value);
        Add(offset, isWide);
        return isWide;
    }

    public void Load(IrCheck check)
    {
        var good = new IlLabel();
        tree.Load(check.Value);
        switch (check.Requirement)
        {
            case Requirement.Finite:
                // Only for a finite x is x - x a number. A call, even of Math.Abs, would slow the JIT down on a formula.
                il.Emit(OpCodes.Dup);
                il.Emit(OpCodes.Dup);
                il.Emit(OpCodes.Sub);
                il.Double(0);
                il.Branch(OpCodes.Bge, good);
                Throw(nameof(Faults.NotFinite), check.Span, good);
                break;
            case Requirement.Alive:
                var bad = new IlLabel();
                Local cell = temporaries.Store(layouts.TypeOf(check.Type));
                il.Load(cell);
                il.Branch(OpCodes.Brfalse, bad);
                il.Load(cell);
                il.Emit(OpCodes.Ldfld, typeof(HeapCell), nameof(HeapCell.Disposed));
                il.Branch(OpCodes.Brfalse, good);
                il.Mark(bad);
                il.Load(cell);
                Throw(nameof(Faults.BadPointer), check.Span, good);
                il.Load(cell);
                break;
            case Requirement.NotNull:
                il.Emit(OpCodes.Dup);
                il.Branch(OpCodes.Brtrue, good);
                Throw(nameof(Faults.NullHostValue), check.Span, good);
                break;
            default:
                throw check.Unexpected();
        }
    }

    /// <summary>Makes sure that the second of two reals on the stack is not zero, and leaves both there.</summary>
    public void Divisor(TextSpan span)
    {
        var good = new IlLabel();
        il.Emit(OpCodes.Dup);
        il.Double(0);
        il.Branch(OpCodes.Bne_Un, good);
        il.Emit(OpCodes.Pop);
        Throw(nameof(Faults.RealDivisionByZero), span, good);
    }

    private void Add(long offset, bool isWide)
    {
        if (offset == 0)
            return;
        il.Integer(offset, isWide);
        il.Emit(OpCodes.Add);
    }

    private void Throw(string fault, TextSpan span, IlLabel good)
    {
        sites.Call(span, typeof(Faults), fault);
        il.Emit(OpCodes.Throw);
        il.Mark(good);
    }
}
