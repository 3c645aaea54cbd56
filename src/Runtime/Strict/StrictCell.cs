using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>A variable on the heap of a strict program.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class StrictCell : HeapCell, IHeld
{
    private byte[]? marks;

    int IHeld.Holds { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte MarksOf(StrictCell cell, int count, Run run, Site site) =>
        ref MemoryMarshal.GetArrayDataReference(cell.marks ??= Allocation.Array<byte>(count, run, site));

    public static void Dispose(StrictCell cell, Site site)
    {
        if (((IHeld)cell).Holds > 0)
            throw Faults.DisposedWhileHeld(site);
        cell.Disposed = true;

        // A var parameter or a with statement reaches the variable without looking at the cell.
        cell.marks.AsSpan().Fill((byte)ValueMark.Disposed);
    }

    /// <summary>In ISO Pascal, a pointer has no value once its variable has been disposed.</summary>
    public static void RequireValue(StrictCell? cell, Site site)
    {
        if (cell is { Disposed: true })
            throw Faults.BadPointer(cell, site);
    }
}
