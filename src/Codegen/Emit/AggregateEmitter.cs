using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Emit;

/// <summary>Arrays, records and heap cells: the addresses of their parts, their copies, and their memory.</summary>
internal sealed class AggregateEmitter(
    IlWriter il,
    ITreeEmitter tree,
    Layouts layouts,
    Walks walks,
    HeapEmitter heap,
    VariableEmitter variables,
    Temporaries temporaries,
    RoutinePlan plan)
{
    private const int LargestStackTemporary = 256;

    public void LoadAddress(IrExpression place)
    {
        switch (place)
        {
            case IrField part:
                tree.LoadAddress(part.Record);
                il.Enter(layouts.Of(part.Field, part.Record.Type));
                break;
            case IrCellValue cell:
                tree.Load(cell.Pointer);
                il.Enter(layouts.TargetOf((PointerType)cell.Pointer.Type));
                break;
            case IrBuffer buffer:
                il.Emit(OpCodes.Ldarg_0);
                tree.Load(buffer.File);
                heap.Buffer(layouts.Of(buffer.Type), buffer.Span);
                break;
            default:
                throw place.Unexpected();
        }
    }

    public void Load(IrExpression value)
    {
        switch (value)
        {
            case IrNew cell:
                heap.NewCell(cell);
                break;
            case IrSizeOf size:
                LoadSize(layouts.Of(size.Element));
                break;
            case IrNewArray array:
                il.Emit(OpCodes.Ldarg_0);
                tree.LoadOrdinal(array.Count, isWide: true);
                heap.NewRun(layouts.Of(array.Element), array.Span);
                break;
            case IrSnapshot { Count: { } count } run:
                CopyRun(run, count);
                break;
            case IrSnapshot snapshot:
                Copy(snapshot);
                break;
            default:
                throw value.Unexpected();
        }
    }

    private void LoadSize(Shape shape)
    {
        il.Emit(OpCodes.Sizeof, shape.Leaf);
        il.Emit(OpCodes.Conv_I8);
        il.Int64(shape.Count);
        il.Emit(OpCodes.Mul);
    }

    private void CopyRun(IrSnapshot run, IrExpression count)
    {
        Shape shape = layouts.Of(run.Place.Type);
        var end = new IlLabel();
        il.Emit(OpCodes.Ldarg_0);
        tree.LoadOrdinal(count, isWide: true);
        heap.NewRun(shape, run.Span);
        il.FirstLeaf(shape);
        tree.LoadOrdinal(count, isWide: false);
        il.Branch(OpCodes.Brfalse, end);
        il.Emit(OpCodes.Dup);
        tree.LoadAddress(run.Place);
        walks.CopyRun(shape, () => tree.LoadOrdinal(
            new IrBinary(Operator.Multiply, count, new IrInteger(shape.Count), null), isWide: false));
        il.Mark(end);
    }

    private void Copy(IrSnapshot snapshot)
    {
        Shape shape = layouts.Of(snapshot.Place.Type);
        if (plan.TakeStackRoom(shape))
        {
            il.LoadAddress(temporaries.Take(layouts.Inline(shape)));
        }
        else
        {
            heap.NewArray(shape, snapshot.Span);
            il.FirstLeaf(shape);
        }
        il.Emit(OpCodes.Dup);
        tree.LoadAddress(snapshot.Place);
        walks.Copy(shape);
    }

    public Home NewTemporary(IrVariable variable)
    {
        Shape shape = layouts.Of(variable.Type);
        if (shape.Size <= LargestStackTemporary && !shape.OwnsArrays)
            return new Home(Holding.Value, temporaries.TakeZeroed(layouts.Inline(shape)));
        heap.NewArray(shape, variable.Span);
        il.FirstLeaf(shape);
        return new Home(Holding.Address, temporaries.Store(shape.Leaf.ByRef));
    }

    public void Copy(IrAssign copy)
    {
        tree.LoadAddress(copy.Target);
        tree.LoadAddress(copy.Value);
        walks.Copy(layouts.Of(copy.Target.Type));
    }

    public void Emit(IrTranscode transcode)
    {
        tree.LoadAddress(transcode.Place);
        tree.Load(transcode.Component);
        walks.Transcode(layouts.Of(transcode.Place.Type), transcode.IsEncoding);
    }

    // After a fault or a goto out of the routine, the array is simply not used again.
    public void Emit(IrRecycle recycle)
    {
        var type = (ArrayType)recycle.Array.Type;
        Shape shape = layouts.Of(type);
        int number = heap.TakeSpare(shape, recycle.Array.Span);
        Local array = temporaries.Store(shape.Leaf.Array), address = il.Declare(shape.Leaf.ByRef, recycle.Array.Name);
        il.Load(array);
        il.FirstLeaf(shape);
        il.Store(address);
        variables[recycle.Array] = new Home(Holding.Address, address);

        tree.Emit(recycle.Body);

        il.Emit(OpCodes.Ldarg_0);
        il.Int32(number);
        il.Load(array);
        LoadOffset(type, recycle.FirstWritten.Access);
        LoadOffset(type, recycle.LastWritten.Access);
        il.Int32((int)layouts.Of(type.Element).Size);
        il.Emit(OpCodes.Add);
        il.Call(typeof(SpareArrays), nameof(SpareArrays.Give));
    }

    // The index is within the bounds of the type, so no length is loaded.
    private void LoadOffset(ArrayType array, IrExpression index)
    {
        Shape element = layouts.Of(array.Element);
        tree.LoadOrdinal(index, isWide: true);
        if (array.Index.Low != 0)
        {
            il.Int64(array.Index.Low);
            il.Emit(OpCodes.Sub);
        }
        il.Emit(OpCodes.Conv_I);
        if (element.Count > 1)
        {
            il.Int32(element.Count);
            il.Emit(OpCodes.Mul);
        }
        il.Emit(OpCodes.Sizeof, element.Leaf);
        il.Emit(OpCodes.Mul);
    }
}
