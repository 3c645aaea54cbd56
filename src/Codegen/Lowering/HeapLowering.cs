using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// <c>new</c> and <c>dispose</c>. The garbage collector frees the memory; a mark in the cell makes each later use a fault.
/// <code>
/// dispose(p)   =>   check(p, alive).Disposed := 1
/// </code>
/// </summary>
internal sealed class HeapLowering(ITreeLowerer lowerer, RuntimeCalls runtime)
{
    public static IrExpression TagsOf(IrExpression cell) => RuntimeCalls.FieldOf(cell, typeof(HeapCell), nameof(HeapCell.Tags));

    public static IrExpression Lower(NewCell creation)
    {
        IrExpression cell = new IrNew((PointerType)creation.Type, creation.Span);
        if (creation.Tags == 0)
            return cell;
        var spiller = new Spiller();
        cell = spiller.Spill(cell);
        spiller.Add(new IrAssign(TagsOf(cell), new IrInteger(creation.Tags)));
        return spiller.Then(cell);
    }

    public IrStatement Lower(Dispose dispose)
    {
        var spiller = new Spiller();
        IrExpression cell = new IrCheck(Requirement.Alive, lowerer.Lower(dispose.Pointer), dispose.Pointer.Span);
        if (dispose.Tags is { } tags)
        {
            // A cell that new made without tags has room for any variant.
            cell = spiller.Spill(cell);
            IrExpression fits =
                Ir.Any([new IrWithin(TagsOf(cell), default), new IrWithin(TagsOf(cell), new Interval(tags, tags))]);
            spiller.Add(new IrIf(Ir.Not(fits), runtime.Fault(dispose.Span, nameof(Faults.WrongDisposeTags))));
        }
        return spiller.Then(
            new IrAssign(RuntimeCalls.FieldOf(cell, typeof(HeapCell), nameof(HeapCell.Disposed)), Ir.One), dispose.Span);
    }
}
