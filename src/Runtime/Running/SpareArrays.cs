using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>Zeroed arrays that a run keeps between calls of a routine, numbered by the local variable that they serve.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SpareArrays
{
    // As deep as a recursion that halves its work can go.
    private const int MostKept = 40;

    /// <summary>Null if there is none.</summary>
    public static Array? Take(Run run, int variable) =>
        variable < run.Spares.Count && run.Spares[variable].TryPop(out Array? array) ? array : null;

    /// <summary>Takes back an array without references, in which only the bytes between two offsets may be set.</summary>
    public static void Give(Run run, int variable, Array array, nint from, nint to)
    {
        while (run.Spares.Count <= variable)
            run.Spares.Add([]);
        if (run.Spares[variable].Count == MostKept)
            return;
        ref byte first = ref MemoryMarshal.GetArrayDataReference(array);
        if (from < to)
            MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, from), (int)(to - from)).Clear();
        run.Spares[variable].Push(array);
    }
}
