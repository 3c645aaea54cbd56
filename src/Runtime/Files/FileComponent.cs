using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>
/// The bytes of one component of a typed file, and a cursor that passes over them: little-endian, with no padding.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FileComponent
{
    internal const int PointerSize = sizeof(long);

    private const int HandleFootprint = 48;

    private readonly TypedFile file;
    private readonly byte[] bytes;
    private Site site;

    // A pointer is stored as its place in this list, counted from 1, so no bytes can forge one.
    private OrderedDictionary<HeapCell, bool>? pointers;

    internal FileComponent(TypedFile file, byte[] bytes)
    {
        this.file = file;
        this.bytes = bytes;
    }

    /// <summary>The cursor. Generated code may move it, as between the variants of a record.</summary>
    internal int Offset { get; set; }

    internal Span<byte> Bytes => bytes;

    internal static long SetSize(long low, long high) => (long)((ulong)(high - low) / 8) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReadBytes(ref byte value, int count) => Next(count).CopyTo(MemoryMarshal.CreateSpan(ref value, count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteBytes(ref byte value, int count) => MemoryMarshal.CreateSpan(ref value, count).CopyTo(Next(count));

    public PascalString ReadString(int capacity)
    {
        int length = Fitted(BinaryPrimitives.ReadUInt16LittleEndian(Next(sizeof(ushort))), capacity);
        return PascalString.FromSpan(NextChars(capacity)[..length], file.Run, site);
    }

    public void WriteString(ReadOnlySpan<char> value, int capacity)
    {
        BinaryPrimitives.WriteUInt16LittleEndian(Next(sizeof(ushort)), (ushort)Fitted(value.Length, capacity));
        value.CopyTo(NextChars(capacity));
    }

    public decimal ReadDecimal()
    {
        try
        {
            return new decimal(MemoryMarshal.Cast<byte, int>(Next(sizeof(decimal))));
        }
        catch (ArgumentException)
        {
            throw Faults.BadDecimal(file.Title, site);
        }
    }

    public void WriteDecimal(decimal value) => decimal.GetBits(value, MemoryMarshal.Cast<byte, int>(Next(sizeof(decimal))));

    public PascalSet ReadSet(long low, long high)
    {
        Span<byte> bitmap = Next((int)SetSize(low, high));
        PascalSet set = default;
        for (long bit = 0; bit <= high - low; bit++)
        {
            long first = bit;
            while (bit <= high - low && (bitmap[(int)(bit >> 3)] & (1 << (int)(bit & 7))) != 0)
                bit++;
            if (bit > first)
                PascalSet.AddRange(ref set, low + first, low + bit - 1, file.Run, site);
        }
        return set;
    }

    public void WriteSet(in PascalSet value, long low, long high)
    {
        Span<byte> bitmap = Next((int)SetSize(low, high));
        for (long bit = 0; bit <= high - low; bit++)
        {
            if (PascalSet.Contains(value, low + bit))
                bitmap[(int)(bit >> 3)] |= (byte)(1 << (int)(bit & 7));
        }
    }

    /// <summary>The caller must test the cell's class, since a variant may have put another pointer here.</summary>
    public HeapCell? ReadPointer()
    {
        long handle = BinaryPrimitives.ReadInt64LittleEndian(Next(PointerSize));
        return file.Name is null && handle >= 1 && handle <= pointers?.Count ? pointers.GetAt((int)handle - 1).Key : null;
    }

    public void WritePointer(HeapCell? value)
    {
        int index = -1;
        if (value is not null && file.Name is null && (pointers ??= []).TryAdd(value, true, out index))
            file.Run.Track(value, HandleFootprint, site);
        BinaryPrimitives.WriteInt64LittleEndian(Next(PointerSize), index + 1);
    }

    internal void Start(Site site) => (Offset, this.site) = (0, site);

    internal void ForgetPointers() => pointers = null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Next(int count)
    {
        Span<byte> next = bytes.AsSpan(Offset, count);
        Offset += count;
        return next;
    }

    private Span<char> NextChars(int count) => MemoryMarshal.Cast<byte, char>(Next(count * sizeof(char)));

    private int Fitted(int length, int capacity)
    {
        int places = Math.Min(capacity, ushort.MaxValue);
        return length <= places ? length : throw Faults.StringTooLongForFile(length, places, file.Title, site);
    }
}
