using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>Whether a value is set and, if not, why.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ValueMark : byte
{
    Unset,
    AfterLoop,
    Disposed,
    VariantChanged,
    PastEnd,
    Set = byte.MaxValue,
}

/// <summary>
/// A strict program keeps a <see cref="ValueMark"/> for each simple value in its variables. Generated code vouches for each
/// address and count. The null address stands for values that are set for good, such as those of the host.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Marks
{
    private const byte Set = (byte)ValueMark.Set;

    public static ref byte None() => ref Unsafe.NullRef<byte>();

    [MethodImpl(AggressiveInlining)]
    public static ref byte At(ref byte first, long offset) =>
        ref Unsafe.IsNullRef(ref first) ? ref first : ref Unsafe.Add(ref first, (nint)offset);

    [MethodImpl(AggressiveInlining)]
    public static ValueMark Get(ref byte first, long offset) =>
        Unsafe.IsNullRef(ref first) ? ValueMark.Set : (ValueMark)Unsafe.Add(ref first, (nint)offset);

    [MethodImpl(AggressiveInlining)]
    public static void Put(ref byte first, long offset, ValueMark mark)
    {
        if (!Unsafe.IsNullRef(ref first))
            Unsafe.Add(ref first, (nint)offset) = (byte)mark;
    }

    public static void Fill(ref byte first, long count, ValueMark mark) => Span(ref first, count).Fill((byte)mark);

    /// <summary>The two runs may overlap.</summary>
    public static void Copy(ref byte target, ref byte source, long count)
    {
        if (Unsafe.IsNullRef(ref source))
            Fill(ref target, count, ValueMark.Set);
        else if (!Unsafe.IsNullRef(ref target))
            Span(ref source, count).CopyTo(Span(ref target, count));
    }

    /// <summary>The marks for a copy of a value.</summary>
    public static ref byte Clone(ref byte source, long count, Run run, Site site)
    {
        if (FindUnset(ref source, count) < 0)
            return ref None();
        ref byte copy = ref Allocation.Array<byte>((int)count, run, site)[0];
        Copy(ref copy, ref source, count);
        return ref copy;
    }

    /// <summary>Sets what each of a routine's own marks for an <c>out</c> parameter says is set.</summary>
    public static void Merge(ref byte target, ref byte source, long count)
    {
        Span<byte> targets = Span(ref target, count), sources = Span(ref source, count);
        for (int i = 0; i < targets.Length; i++)
            targets[i] = Math.Max(targets[i], sources[i]);
    }

    /// <summary>The offset of the first value that is not set, or -1.</summary>
    public static int FindUnset(ref byte first, long count) => Span(ref first, count).IndexOfAnyExcept(Set);

    /// <summary>The same for characters that end at a zero.</summary>
    public static int FindUnsetToZero(ref byte first, ref char characters, int length) =>
        FindUnset(ref first, Math.Min(Blocks.CharsToZero(ref characters, length).Length + 1L, length));

    /// <summary>Sets the values that some bytes touch. Each value has a size and a number of marks.</summary>
    public static void FillBytes(ref byte first, long bytes, long size, long each) =>
        Fill(ref first, (bytes + size - 1) / size * each, ValueMark.Set);

    /// <summary>Follows a move of bytes between two runs of such values. One that is changed in part counts as set.</summary>
    public static void MoveBytes(ref byte target, ref byte source, long bytes, long size, long each)
    {
        long whole = bytes / size * each;
        Copy(ref target, ref source, whole);
        FillBytes(ref At(ref target, whole), bytes % size, size, each);
    }

    /// <summary>Adds an index to the name of a variable.</summary>
    /// <param name="before">The name so far.</param>
    /// <param name="index">The index, or the place of its name.</param>
    /// <param name="names">The names of an enumeration's values, or a quote for a char, or nothing for an integer.</param>
    /// <param name="after">What follows, up to the next index.</param>
    public static string Indexed(string before, long index, string names, string after) => before + names switch
    {
        "" => index.ToString(System.Globalization.CultureInfo.InvariantCulture),
        "'" => Faults.Char(index),
        _ => names.Split(' ')[index],
    } + after;

    private static Span<byte> Span(ref byte first, long count) =>
        MemoryMarshal.CreateSpan(ref first, Unsafe.IsNullRef(ref first) ? 0 : (int)count);
}
