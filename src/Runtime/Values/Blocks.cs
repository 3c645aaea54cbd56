using System.Runtime.InteropServices;

namespace PascalMinus.Runtime;

/// <summary>Pascal's arrays, which generated code hands over as their first element and a length that it vouches for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Blocks
{
    /// <summary>Copies memory that holds no references.</summary>
    public static void Copy(ref byte target, ref byte source, int bytes) =>
        MemoryMarshal.CreateSpan(ref source, bytes).CopyTo(MemoryMarshal.CreateSpan(ref target, bytes));

    public static ReadOnlySpan<char> Chars(ref char first, int length) => MemoryMarshal.CreateReadOnlySpan(ref first, length);

    /// <summary>In Free Pascal, an array of char that starts at index 0 ends at its first zero.</summary>
    public static ReadOnlySpan<char> CharsToZero(ref char first, int length)
    {
        ReadOnlySpan<char> all = Chars(ref first, length);
        return all.IndexOf('\0') is >= 0 and int end ? all[..end] : all;
    }

    /// <summary>Stores a string in an array of char, cut or padded with zeros.</summary>
    public static void Fill(ref char first, ReadOnlySpan<char> text, int length)
    {
        Span<char> target = MemoryMarshal.CreateSpan(ref first, length);
        int kept = Math.Min(length, text.Length);
        text[..kept].CopyTo(target);
        target[kept..].Clear();
    }

    /// <summary>Faults unless an array from .NET code is exactly as long as the Pascal array that it stands for.</summary>
    public static void RequireLength(Array? array, int length, Site site)
    {
        if (array is null)
            throw Faults.NullHostValue(site);
        if (array.Length != length)
            throw Faults.Range(array.Length, length, length, site);
    }
}
