namespace PascalMinus.Runtime;

/// <summary>
/// Loops over runs of numbers, which generated code hands over as a first element and a count that it vouches for.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Runs
{
    // The block instructions take a 32-bit length.
    private const long LongestBlock = 1 << 30;

    /// <summary>Gives each element the low bytes of a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(ref byte first, long count, long size, long bits)
    {
        for (long width = 8 * size; width < 64; width *= 2)
            bits = (bits & ((1L << (int)width) - 1)) | (bits << (int)width);
        long bytes = count * size;
        if (bits == (byte)bits * 0x0101010101010101 && bytes <= LongestBlock)
        {
            Unsafe.InitBlockUnaligned(ref first, (byte)bits, (uint)bytes);
            return;
        }

        // A run has at least eight bytes, so the last word may overlap the one before.
        for (long at = 0; at < bytes - 8; at += 8)
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref first, (nint)at), bits);
        Unsafe.WriteUnaligned(ref Unsafe.Add(ref first, (nint)bytes - 8), bits);
    }

    /// <summary>Copies as a rising loop does, which repeats the first elements if the target starts within the source.</summary>
    public static void Copy(ref byte target, long count, long size, ref byte source)
    {
        long bytes = count * size, distance = Unsafe.ByteOffset(ref source, ref target);
        long step = distance > 0 ? Math.Min(distance, LongestBlock) : LongestBlock;
        for (long at = 0; at < bytes; at += step)
            Blocks.Copy(
                ref Unsafe.Add(ref target, (nint)at), ref Unsafe.Add(ref source, (nint)at), (int)Math.Min(step, bytes - at));
    }
}
