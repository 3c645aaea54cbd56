using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>The value of a dynamic array that is not empty; an empty one is null. Variables share its elements.</summary>
/// <remarks>
/// <c>setlength</c> gives its variable an array that no other has. It resizes in place if <see cref="Share"/> has never marked
/// the array, so adding elements one by one takes linear time in all. Otherwise generated code makes a new one.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DynamicArray
{
    // An array that has shrunk to less than a quarter of this many elements or more gives its memory back.
    private const int WorthShrinking = 256;

    /// <summary>An element that is itself a static array takes several of these.</summary>
    private readonly Array leaves;
    private readonly int capacity;
    private int length;
    private bool isShared;

    private DynamicArray(Array leaves, int length, int capacity) =>
        (this.leaves, this.length, this.capacity) = (leaves, length, capacity);

    public static DynamicArray? Of(Array leaves, long length, long capacity) =>
        length == 0 ? null : new DynamicArray(leaves, (int)length, (int)capacity);

    [MethodImpl(AggressiveInlining)]
    public static int Length(DynamicArray? array) => array is null ? 0 : array.length;

    /// <summary>The address of an element, given the bytes that each takes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref byte Element(DynamicArray? array, long index, long size, Site site)
    {
        if (array is null || (ulong)index >= (uint)array.length)
            throw Faults.DynamicIndex(index, Length(array), site);
        return ref Unsafe.Add(ref array.First, (nint)(index * size));
    }

    /// <summary>The address of the first element. If there is none, it must not be used.</summary>
    // Not through First, because the JIT has been seen to move that load ahead of the test for null.
    [MethodImpl(AggressiveInlining)]
    public static ref byte Start(DynamicArray? array) =>
        ref array is null ? ref Unsafe.NullRef<byte>() : ref Unsafe.As<byte[]>(array.leaves)[0];

    /// <summary>Gives an index that lies within an array of the length; any other is a fault.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Index(long index, long length, Site site) =>
        (ulong)index < (ulong)length ? index : throw Faults.DynamicIndex(index, length, site);

    /// <summary>Gives the value, and notes that it will now be held in more than one place.</summary>
    [MethodImpl(AggressiveInlining)]
    public static DynamicArray? Share(in DynamicArray? array)
    {
        array?.isShared = true;
        return array;
    }

    /// <summary>False if it takes a new array. Elements that cannot simply be cleared to zero always do.</summary>
    public static bool TryResize(ref DynamicArray? array, long length, bool canClear, Site site)
    {
        if (length is < 0 or > int.MaxValue)
            throw length < 0 ? Faults.NegativeLength(length, site) : Faults.TooLong("dynamic array", length, int.MaxValue, site);
        if (length == 0)
        {
            array = null;
            return true;
        }
        if (array is not { isShared: false } own || length > own.capacity)
            return false;
        if (length < own.length)
        {
            if (!canClear || (own.capacity >= WorthShrinking && length < own.capacity / 4))
                return false;
            int each = own.leaves.Length / own.capacity;
            Array.Clear(own.leaves, (int)length * each, (own.length - (int)length) * each);
        }
        own.length = (int)length;
        return true;
    }

    /// <summary>The capacity for a new array. One that grows a little at a time gets room to go on.</summary>
    public static long Room(DynamicArray? array, long length) =>
        array is { isShared: false } && length > array.length ? Math.Max(length, array.length + (array.length / 2L) + 2) : length;

    // All one-dimensional arrays have their elements at the same offset.
    private ref byte First => ref MemoryMarshal.GetArrayDataReference(Unsafe.As<byte[]>(leaves));
}
