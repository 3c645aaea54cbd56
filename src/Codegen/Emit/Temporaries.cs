using System.Reflection.Emit;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Locals that hold a value for a while and are then used again, so that a long method does not need thousands.
/// </summary>
internal sealed class Temporaries(IlWriter il)
{
    // The JIT allocates registers better when a local has one job, so a small method reuses none.
    private const int FreshLocals = 48;

    private readonly List<Local> taken = [];
    private readonly List<Local> free = [];

    /// <summary>Marks the present state, for <see cref="ReleaseTo"/>.</summary>
    public int Count => taken.Count;

    public Local Take(ClrType type)
    {
        int index = free.Count < FreshLocals ? -1 : free.FindIndex(local => local.Type.Equals(type));
        taken.Add(index < 0 ? il.Declare(type) : free[index]);
        if (index >= 0)
            free.RemoveAt(index);
        return taken[^1];
    }

    public Local TakeZeroed(ClrType type)
    {
        Local local = Take(type);
        il.LoadAddress(local);
        il.Emit(OpCodes.Initobj, type);
        return local;
    }

    /// <summary>Takes a local, and moves the top of the stack into it.</summary>
    public Local Store(ClrType type)
    {
        Local local = Take(type);
        il.Store(local);
        return local;
    }

    public void ReleaseTo(int count)
    {
        for (int i = count; i < taken.Count; i++)
            free.Add(taken[i]);
        taken.RemoveRange(count, taken.Count - count);
    }
}
