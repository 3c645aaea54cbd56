using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>Runs of elements whose number is known only at run time. Generated code vouches for each address and size.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Slices
{
    // A span holds less than 2 GB, and an array may hold more.
    private const int Piece = 1 << 30;

    /// <summary>The address so many elements further on.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref byte Advance(ref byte first, long count, long size) => ref Unsafe.Add(ref first, (nint)(count * size));

    /// <summary>How far an index is from the lower bound. One outside the bounds is a fault.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Offset(long index, long low, long high, Site site) =>
        (ulong)(index - low) < (ulong)(high - low + 1) ? index - low : throw Faults.Index(index, low, high, site);

    /// <summary>The offset of <c>a[first..last]</c>. It is empty if it ends just before it starts, wherever that is.</summary>
    public static long StartOfPart(long first, long last, long low, long count, Site site)
    {
        if ((Int128)last + 1 == first)
            return 0;
        long high = low + count - 1, offset = Offset(first, low, high, site);
        Offset(last, last < first ? first : low, high, site);
        return offset;
    }

    /// <summary>The length of the .NET array for some elements, each of so many leaves. It is never empty.</summary>
    public static int Leaves(long count, int each, Site site) =>
        Math.Max(count, 1) * each is var leaves && leaves <= Array.MaxLength
        ? (int)leaves
        : throw Faults.TooLong("dynamic array", count, Array.MaxLength / each, site);

    /// <summary>
    /// The number of elements that some bytes cover, from an offset into a run. It is a fault if they pass its end or split one.
    /// </summary>
    public static long Cover(long bytes, long size, long offset, long count, Site site)
    {
        if (RequireRoom(bytes, size, offset, count, site) % size != 0)
            throw Faults.PartOfValue(bytes, size, site);
        return Math.Max(bytes, 0) / size;
    }

    /// <summary>The same for numbers, which may be split. It gives the bytes, or zero for fewer.</summary>
    public static long RequireRoom(long bytes, long size, long offset, long count, Site site)
    {
        if (bytes <= 0)
            return 0;
        if (offset < 0 || offset >= count)
            throw Faults.DynamicIndex(offset, count, site);
        return bytes <= (Int128)(count - offset) * size ? bytes : throw Faults.PastVariable(bytes, (count - offset) * size, site);
    }

    /// <summary>Fills memory that holds no references with the low 1, 2, 4 or 8 bytes of a pattern.</summary>
    public static void Fill(ref byte first, long bytes, long pattern, int unit)
    {
        for (long done = 0; done < bytes; done += Piece)
        {
            Span<byte> piece =
                MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, (nint)done), (int)Math.Min(bytes - done, Piece));
            if (unit == sizeof(byte))
                piece.Fill((byte)pattern);
            else if (unit == sizeof(ushort))
                MemoryMarshal.Cast<byte, ushort>(piece).Fill((ushort)pattern);
            else if (unit == sizeof(uint))
                MemoryMarshal.Cast<byte, uint>(piece).Fill((uint)pattern);
            else
                MemoryMarshal.Cast<byte, long>(piece).Fill(pattern);
        }
    }

    /// <summary>Copies memory that holds no references. The two runs may overlap.</summary>
    public static void Move(ref byte target, ref byte source, long bytes)
    {
        bool goesBackward = Unsafe.IsAddressGreaterThan(ref target, ref source);
        for (long done = 0; done < bytes; done += Piece)
        {
            int length = (int)Math.Min(bytes - done, Piece);
            nint at = (nint)(goesBackward ? bytes - done - length : done);
            Blocks.Copy(ref Unsafe.Add(ref target, at), ref Unsafe.Add(ref source, at), length);
        }
    }

    /// <summary>For a routine of the runtime that takes an open array.</summary>
    public static ReadOnlySpan<T> AsSpan<T>(ref T first, int count) => MemoryMarshal.CreateReadOnlySpan(ref first, count);
}
