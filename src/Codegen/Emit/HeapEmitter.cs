using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Calls the generated methods that allocate, for one program.</summary>
internal sealed class HeapEmitter(IlWriter il, SiteWriter sites, Allocators allocators)
{
    private int recycled;

    /// <summary>Loads a new array that holds one value of a shape.</summary>
    public void NewArray(Shape shape, TextSpan span) => Call(allocators.NewArray(shape), span);

    /// <summary>Takes the run and a count from the stack, and loads a new array that holds so many values of a shape.</summary>
    public void NewRun(Shape shape, TextSpan span)
    {
        sites.Load(span);
        il.Call(allocators.NewRun(shape));
    }

    public void NewCell(IrNew cell) => Call(allocators.NewCell((PointerType)cell.Type), cell.Span);

    /// <summary>Takes the run and a typed file from the stack, and loads the address of the file's buffer.</summary>
    public void Buffer(Shape shape, TextSpan span)
    {
        sites.Load(span);
        il.Call(allocators.Buffer(shape));
    }

    /// <summary>
    /// Loads a zeroed array, which is a spare one if the run has any. Returns the number to give it back under.
    /// </summary>
    public int TakeSpare(Shape shape, TextSpan span)
    {
        var found = new IlLabel();
        il.Emit(OpCodes.Ldarg_0);
        il.Int32(recycled);
        il.Call(typeof(SpareArrays), nameof(SpareArrays.Take));
        il.Emit(OpCodes.Castclass, shape.Leaf.Array);
        il.Emit(OpCodes.Dup);
        il.Branch(OpCodes.Brtrue, found);
        il.Emit(OpCodes.Pop);
        NewArray(shape, span);
        il.Mark(found);
        return recycled++;
    }

    private void Call(DefinedMethod allocator, TextSpan span)
    {
        il.Emit(OpCodes.Ldarg_0);
        sites.Load(span);
        il.Call(allocator);
    }
}
