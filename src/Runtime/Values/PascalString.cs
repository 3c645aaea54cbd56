using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PascalMinus.Runtime;

/// <summary>A value of type <c>string</c>: the start of a .NET string or of a growable buffer. The default is empty.</summary>
/// <remarks>
/// Values may share a buffer. Appending past what any of them uses disturbs none, so it happens in place. Any other change
/// happens in place only if the buffer was never marked by <see cref="Share"/>, and otherwise to a copy.
/// As in Free Pascal, a short string has characters past its length too. Those that were ever set are its tail.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct PascalString
{
    internal const int MaxLength = 1_000_000_000;

    // A buffer is a char[] that opens with a Header, which saves an object and an indirection.
    private const int HeaderChars = 4;

    private readonly object? store;
    private readonly int length;
    private readonly int tail;

    private PascalString(object? store, int length, int tail = 0)
    {
        this.store = store;
        this.length = length;
        this.tail = tail;
    }

    internal int Length => length;

    public ReadOnlySpan<char> Span
    {
        [MethodImpl(AggressiveInlining)]
        get => MemoryMarshal.CreateReadOnlySpan(
            in store is null ? ref Unsafe.NullRef<char>()
                : ref store is string text ? ref text.GetPinnableReference()
                : ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<char[]>(store)), HeaderChars),
            length);
    }

    /// <summary>Whether characters were stored past the length, which only a short string allows.</summary>
    internal bool IsShort => Buffer is char[] buffer && HeaderOf(buffer).IsShort;

    private ReadOnlySpan<char> WithTail => new PascalString(store, length + tail).Span;

    private char[]? Buffer
    {
        [MethodImpl(AggressiveInlining)]
        get => store is string ? null : Unsafe.As<char[]?>(store);
    }

    /// <summary>Takes the string as it is, without a copy. Null is empty.</summary>
    public static PascalString FromString(string? text) => new(text, text?.Length ?? 0);

    public static PascalString FromChar(char c, Run? run, Site site) => FromSpan(new ReadOnlySpan<char>(in c), run, site);

    public static PascalString FromSpan(ReadOnlySpan<char> text, Run? run, Site site) => Concat(text, default, run, site);

    public static PascalString Concat(ReadOnlySpan<char> left, ReadOnlySpan<char> right, Run? run, Site site)
    {
        long bytes = Allocation.Overhead + (2L * CheckLength((long)left.Length + right.Length, site));
        Allocation.Reserve(bytes, run, site);
        string text = string.Concat(left, right);
        if (text.Length > 0)
            run?.Track(text, bytes, site);
        return new(text, text.Length);
    }

    /// <summary>Negative, zero or positive, by the ordinals of the characters.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Compare(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        !left.IsEmpty && !right.IsEmpty && left[0] != right[0] ? left[0] - right[0] : left.SequenceCompareTo(right);

    public static bool Equal(ReadOnlySpan<char> left, ReadOnlySpan<char> right) => left.SequenceEqual(right);

    /// <summary><c>s[index]</c> as a value.</summary>
    [MethodImpl(AggressiveInlining)]
    public static char Element(ReadOnlySpan<char> text, long index, Site site) => (ulong)(index - 1) < (ulong)text.Length
        ? Unsafe.Add(ref MemoryMarshal.GetReference(text), (nint)index - 1)
        : throw Faults.StringIndex(index, text.Length, site);

    /// <summary><c>s[index]</c> for an index that the generated code has tested already.</summary>
    [MethodImpl(AggressiveInlining)]
    public static char KnownElement(ReadOnlySpan<char> text, long index) =>
        Unsafe.Add(ref MemoryMarshal.GetReference(text), (nint)index - 1);

    /// <summary><c>s[index]</c> as a variable.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref char ElementRef(ref PascalString s, long index, Run? run, Site site)
    {
        if ((ulong)(index - 1) >= (ulong)s.length)
            throw Faults.StringIndex(index, s.length, site);
        if (s.Buffer is not char[] buffer || HeaderOf(buffer).Shared)
            buffer = Move(ref s, s.length, run, site);
        return ref buffer[(int)index + (HeaderChars - 1)];
    }

    /// <summary><c>s[index]</c> of a <c>string[capacity]</c>. Past the tail it is <c>#0</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static char ShortElement(in PascalString s, long index, long capacity, Site site) =>
        index <= s.length || index > capacity ? Element(s.Span, index, site)
        : index <= s.length + s.tail ? s.WithTail[(int)index - 1]
        : '\0';

    [MethodImpl(AggressiveInlining)]
    public static ref char ShortElementRef(ref PascalString s, long index, long capacity, Run? run, Site site) =>
        ref index <= s.length || index > capacity
            ? ref ElementRef(ref s, index, run, site)
            : ref TailRef(ref s, (int)index, (int)capacity, run, site);

    /// <summary><c>s := s + c</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Append(ref PascalString s, char c, Run? run, Site site)
    {
        int used = s.length;
        if (s.Buffer is char[] buffer && HeaderOf(buffer).Used == used && (uint)(used + HeaderChars) < (uint)buffer.Length)
        {
            buffer[used + HeaderChars] = c;
            HeaderOf(buffer).Used = Unsafe.AsRef(in s.length) = used + 1;
        }
        else
            Extend(ref s, 1, run, site)[0] = c;
    }

    /// <summary><c>s := s + text</c>. The text may be part of <paramref name="s"/>.</summary>
    public static void Append(ref PascalString s, ReadOnlySpan<char> text, Run? run, Site site)
    {
        if (!text.IsEmpty)
            text.CopyTo(Extend(ref s, text.Length, run, site));
    }

    /// <summary><c>s := s + c</c> for a <c>string[capacity]</c>.</summary>
    public static void Append(ref PascalString s, char c, long capacity, Run? run, Site site)
    {
        if (s.length < capacity)
            Append(ref s, c, run, site);
    }

    /// <summary><c>s := s + text</c> for a <c>string[capacity]</c>.</summary>
    public static void Append(ref PascalString s, ReadOnlySpan<char> text, long capacity, Run? run, Site site) =>
        Append(ref s, text[..(int)Math.Clamp(capacity - s.length, 0, text.Length)], run, site);

    /// <summary>The value as a <c>string[capacity]</c> holds it. It uses the same storage.</summary>
    [MethodImpl(AggressiveInlining)]
    public static PascalString Truncate(PascalString s, long capacity) =>
        s.length <= capacity ? s : new(s.store, (int)Math.Max(capacity, 0));

    /// <summary>Gives the value, and notes that it will now be held in more than one place.</summary>
    [MethodImpl(AggressiveInlining)]
    public PascalString Share()
    {
        if (Buffer is char[] buffer)
            HeaderOf(buffer).Shared = true;
        return this;
    }

    public override string ToString() => store is string text && text.Length == length ? text : new string(Span);

    /// <summary>Moves the border between the string and its tail. Past the tail, the new characters are zeros.</summary>
    internal static void MoveEnd(ref PascalString s, int length, Run? run, Site site)
    {
        int held = s.length + s.tail;
        s = new(s.store, held);
        if (length > held)
            Extend(ref s, length - held, run, site).Clear();
        else
            s = new(s.store, length, held - length);
    }

    /// <summary>Lengthens the string, and gives the new part for the caller to fill.</summary>
    internal static Span<char> Extend(ref PascalString s, long count, Run? run, Site site)
    {
        int used = s.length;
        int needed = CheckLength(Math.Min(count, long.MaxValue - used) + used, site);
        if (s.Buffer is not char[] buffer || needed > buffer.Length - HeaderChars
            || (HeaderOf(buffer).Shared && HeaderOf(buffer).Used != used))
        {
            buffer = Move(ref s, used == 0 ? Math.Max(needed, 8) : Allocation.Roomy(needed, MaxLength), run, site);
        }
        int held = Math.Max(needed, used + s.tail);
        HeaderOf(buffer).Used = held;
        s = new(buffer, needed, held - needed);
        return buffer.AsSpan(HeaderChars + used, needed - used);
    }

    /// <summary>The characters, to be changed in place.</summary>
    internal static Span<char> Edit(ref PascalString s, Run? run, Site site)
    {
        if (s.Buffer is not char[] buffer || HeaderOf(buffer).Shared)
            buffer = Move(ref s, s.length, run, site);
        return buffer.AsSpan(HeaderChars, s.length);
    }

    private static ref char TailRef(ref PascalString s, int index, int capacity, Run? run, Site site)
    {
        if (s.Buffer is not char[] buffer || HeaderOf(buffer).Shared || buffer.Length < index + HeaderChars)
            buffer = Move(ref s, capacity, run, site);
        int held = s.length + s.tail;
        if (index > held)
        {
            buffer.AsSpan(HeaderChars + held, index - held).Clear();
            HeaderOf(buffer).Used = index;
            s = new(buffer, s.length, index - s.length);
        }
        HeaderOf(buffer).IsShort = true;
        return ref buffer[index + HeaderChars - 1];
    }

    private static char[] Move(ref PascalString s, int capacity, Run? run, Site site)
    {
        ReadOnlySpan<char> held = s.WithTail;
        char[] buffer = Allocation.Array<char>(HeaderChars + Math.Max(capacity, held.Length), run, site);
        held.CopyTo(buffer.AsSpan(HeaderChars));
        HeaderOf(buffer) = new Header { Used = held.Length, IsShort = s.IsShort };
        s = new(buffer, s.length, held.Length - s.length);
        return buffer;
    }

    private static int CheckLength(long length, Site site) =>
        length <= MaxLength ? (int)length : throw Faults.TooLong("string", length, MaxLength, site);

    // Not GetArrayDataReference: the JIT of .NET 10 can move a load through that ahead of the caller's test for null.
    [MethodImpl(AggressiveInlining)]
    private static ref Header HeaderOf(char[] buffer) => ref Unsafe.As<char, Header>(ref buffer[0]);

    private struct Header
    {
        /// <summary>No value on the buffer is longer than this, with its tail.</summary>
        public int Used;

        public bool Shared;

        public bool IsShort;
    }
}
