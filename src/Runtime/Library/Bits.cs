using System.Numerics;

namespace PascalMinus.Runtime;

/// <summary>
/// Free Pascal's rotations, arithmetic shifts and bit scans. Each takes as many of a value's bits as its name says.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Bits
{
    // What a scan gives when no bit is set.
    private const int NoBit = 255;

    public static byte RolByte(long value) => RolByte(value, 1);

    public static byte RolByte(long value, long count) => byte.RotateLeft((byte)value, (int)count);

    public static byte RorByte(long value) => RorByte(value, 1);

    public static byte RorByte(long value, long count) => byte.RotateRight((byte)value, (int)count);

    public static ushort RolWord(long value) => RolWord(value, 1);

    public static ushort RolWord(long value, long count) => ushort.RotateLeft((ushort)value, (int)count);

    public static ushort RorWord(long value) => RorWord(value, 1);

    public static ushort RorWord(long value, long count) => ushort.RotateRight((ushort)value, (int)count);

    public static uint RolDWord(long value) => RolDWord(value, 1);

    public static uint RolDWord(long value, long count) => uint.RotateLeft((uint)value, (int)count);

    public static uint RorDWord(long value) => RorDWord(value, 1);

    public static uint RorDWord(long value, long count) => uint.RotateRight((uint)value, (int)count);

    public static long RolQWord(long value) => RolQWord(value, 1);

    public static long RolQWord(long value, long count) => long.RotateLeft(value, (int)count);

    public static long RorQWord(long value) => RorQWord(value, 1);

    public static long RorQWord(long value, long count) => long.RotateRight(value, (int)count);

    public static sbyte SarShortInt(long value) => SarShortInt(value, 1);

    public static sbyte SarShortInt(long value, long count) => (sbyte)((sbyte)value >> (int)(count & 7));

    public static short SarSmallInt(long value) => SarSmallInt(value, 1);

    public static short SarSmallInt(long value, long count) => (short)((short)value >> (int)(count & 15));

    public static int SarLongInt(long value) => SarLongInt(value, 1);

    public static int SarLongInt(long value, long count) => (int)value >> (int)count;

    public static long SarInt64(long value) => SarInt64(value, 1);

    public static long SarInt64(long value, long count) => value >> (int)count;

    public static int BsfByte(long value) => BsfQWord((byte)value);

    public static int BsfWord(long value) => BsfQWord((ushort)value);

    public static int BsfDWord(long value) => BsfQWord((uint)value);

    public static int BsfQWord(long value) => value == 0 ? NoBit : BitOperations.TrailingZeroCount(value);

    public static int BsrByte(long value) => BsrQWord((byte)value);

    public static int BsrWord(long value) => BsrQWord((ushort)value);

    public static int BsrDWord(long value) => BsrQWord((uint)value);

    public static int BsrQWord(long value) => value == 0 ? NoBit : BitOperations.Log2((ulong)value);
}
