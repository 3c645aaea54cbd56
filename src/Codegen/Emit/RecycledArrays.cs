using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Large local arrays that are used again by the next call. Variables start as zero, and a merge sort with a local buffer would
/// clear all of it for each pair that it merges. So the code notes which part it writes, and clears only that when it returns.
/// </summary>
internal sealed class RecycledArrays(Emitter emitter)
{
    private static readonly ClrType Offset = ClrType.Of(typeof(nint));

    private readonly IlWriter il = emitter.Il;
    private readonly List<Recycled> arrays = [];
    private int count;

    /// <summary>Not in a script, where spare arrays would count against the memory limit.</summary>
    public bool Suits(Variable variable) =>
        variable is { Kind: VariableKind.Declared, Type: ArrayType, Owner.Parent: not null }
        && !emitter.Program.Options.IsHosted
        && !emitter.Program.Facts[variable].IsCaptured
        && emitter.Layouts.Of(variable.Type) is { HoldsReferences: false, Size: <= int.MaxValue };

    /// <summary>Loads a zeroed array for the variable.</summary>
    public void Take(Variable variable)
    {
        Shape shape = emitter.Layouts.Of(variable.Type);
        var array = new Recycled(variable, count++, il.Declare(shape.Leaf.Array), il.Declare(Offset), il.Declare(Offset));
        arrays.Add(array);
        Set(array.First, shape.Size);
        Set(array.Last, -shape.Size);

        var found = new IlLabel();
        emitter.LoadRun();
        il.Int32(array.Number);
        emitter.Call(typeof(SpareArrays), nameof(SpareArrays.Take));
        il.Emit(OpCodes.Castclass, shape.Leaf.Array);
        il.Emit(OpCodes.Dup);
        il.Branch(OpCodes.Brtrue, found);
        il.Emit(OpCodes.Pop);
        emitter.Allocators.NewArray(shape, variable.Span);
        il.Mark(found);
        il.Emit(OpCodes.Dup);
        il.Store(array.Array);
    }

    /// <summary>Notes that any part of a variable may be written.</summary>
    public void TouchAll(Variable variable)
    {
        if (Find(variable) is not { } array)
            return;
        Set(array.First, 0);
        Set(array.Last, emitter.Layouts.Of(variable.Type).Size - ElementSize(variable));
    }

    /// <summary>Notes that the element whose offset is on the stack may be written, and leaves the offset there.</summary>
    public void Touch(Variable variable)
    {
        if (Find(variable) is not { } array)
            return;
        Stretch(array.First, nameof(Math.Min));
        Stretch(array.Last, nameof(Math.Max));
    }

    /// <summary>Comes where the routine returns. After a fault or a goto out of it, the arrays are simply not used again.</summary>
    public void GiveBack()
    {
        foreach (Recycled array in arrays)
        {
            emitter.LoadRun();
            il.Int32(array.Number);
            il.Load(array.Array);
            il.Load(array.First);
            il.Load(array.Last);
            il.Int32((int)ElementSize(array.Variable));
            il.Emit(OpCodes.Add);
            emitter.Call(typeof(SpareArrays), nameof(SpareArrays.Give));
        }
        arrays.Clear();
    }

    private Recycled? Find(Variable variable)
    {
        foreach (Recycled array in arrays)
        {
            if (array.Variable == variable)
                return array;
        }
        return null;
    }

    private long ElementSize(Variable variable) => emitter.Layouts.Of(((ArrayType)variable.Type).Element).Size;

    private void Set(Local bound, long offset)
    {
        il.Int32((int)offset);
        il.Emit(OpCodes.Conv_I);
        il.Store(bound);
    }

    private void Stretch(Local bound, string extreme)
    {
        il.Emit(OpCodes.Dup);
        il.Load(bound);
        emitter.Call(typeof(Math), extreme, typeof(nint), typeof(nint));
        il.Store(bound);
    }

    /// <summary>First and Last hold the byte offsets of the outermost elements that have been written.</summary>
    private sealed record Recycled(Variable Variable, int Number, Local Array, Local First, Local Last);
}
