using System.Reflection.Emit;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Storage;

/// <summary>The instructions that lead from where a value is kept to its address, which is that of its first leaf.</summary>
internal static class Leaves
{
    /// <summary>Takes an array of leaves from the stack.</summary>
    public static void FirstLeaf(this IlWriter il, Shape shape)
    {
        il.Int32(0);
        il.Emit(OpCodes.Ldelema, shape.Leaf);
    }

    /// <summary>Takes the address of a record, or a cell, from the stack.</summary>
    public static void Enter(this IlWriter il, Slot slot)
    {
        il.Emit(slot.IsInline ? OpCodes.Ldflda : OpCodes.Ldfld, slot.Field);
        if (!slot.IsInline)
            il.FirstLeaf(slot.Shape);
    }
}
