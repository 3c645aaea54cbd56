using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// The address of an array's element, as <c>array + (i * rowSize + j + constant) * leafSize</c>. The JIT makes one operand of
/// most of that. Each index is within the bounds of its type, so no length is loaded.
/// </summary>
internal sealed class ElementEmitter(IlWriter il, ITreeEmitter tree, Layouts layouts)
{
    private const int SmallElement = 64;

    public void LoadAddress(IrElement element)
    {
        IrExpression array = element.Array;
        while (array is IrElement outer)
            array = outer.Array;

        // An address that waits on the stack while an index is checked would take a register.
        bool isArrayLast = element.Weight <= SmallElement && IrPlace.IsFixed(array);
        if (!isArrayLast)
            tree.LoadAddress(array);
        ClrType leaf = layouts.Of(element.Type).Leaf;
        long constant = LoadIndices(element, leaf);
        if (constant != 0)
        {
            il.Int64(constant);
            Scale(leaf);
            il.Emit(OpCodes.Add);
        }
        if (isArrayLast)
            tree.LoadAddress(array);
        il.Emit(OpCodes.Add);
    }

    /// <summary>
    /// Loads the bytes that the indices' variable parts stand for, and returns the leaves that are still to add.
    /// </summary>
    private long LoadIndices(IrElement element, ClrType leaf)
    {
        long constant = element.Array is IrElement outer ? LoadIndices(outer, leaf) : 0;
        IrExpression index = element.Index is IrBounded bounded ? bounded.Value : element.Index;
        long shift = -((ArrayType)element.Array.Type).Index.Low;
        if (index is IrBinary { Operator: Operator.Add or Operator.Subtract, CheckedAt: null, Right: IrInteger step } sum)
            (index, shift) = (sum.Left, sum.Operator == Operator.Add ? shift + step.Value : shift - step.Value);
        int count = layouts.Of(element.Type).Count;
        tree.LoadOrdinal(index, isWide: true);
        if (count > 1)
        {
            il.Int64(count);
            il.Emit(OpCodes.Mul);
        }
        Scale(leaf);
        if (element.Array is IrElement)
            il.Emit(OpCodes.Add);
        return constant + (shift * count);
    }

    private void Scale(ClrType leaf)
    {
        il.Emit(OpCodes.Conv_I);
        il.Emit(OpCodes.Sizeof, leaf);
        il.Emit(OpCodes.Mul);
    }
}
