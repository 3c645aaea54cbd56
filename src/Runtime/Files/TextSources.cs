using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PascalMinus.Runtime;

/// <summary>Where a <see cref="TextInput"/> gets its characters.</summary>
internal interface ITextSource
{
    int BufferSize { get; }

    /// <summary>Waits for some characters, but not for more than have come. Gives 0 at the end.</summary>
    int Read(Span<char> room);
}

/// <summary>Takes a line at a time from a reader, which may be interactive, and whose owner may want the rest.</summary>
internal sealed class ReaderSource(TextReader reader) : ITextSource
{
    public int BufferSize => 256;

    public int Read(Span<char> room)
    {
        int count = 0;
        while (count < room.Length && reader.Read() is >= 0 and int next)
        {
            room[count++] = (char)next;
            // On a Unix terminal, Console.In gives Enter as a lone carriage return.
            if (next is '\n' or '\r')
                break;
        }
        return count;
    }
}

/// <summary>
/// Decodes UTF-16 if a byte-order mark says so, and otherwise UTF-8, with Windows-1252 for each byte that is not.
/// </summary>
internal sealed class DecodingSource(Stream stream) : ITextSource
{
    private const int ChunkBytes = 8 << 10;
    private const int Windows1252 = 1252;

    private readonly byte[] bytes = new byte[ChunkBytes];
    private int held;
    private bool started;
    private bool ended;
    private Decoder? utf16;
    private Encoding? legacy;

    // No byte makes more than one character; the rest is for what the reader and the decoder hold back.
    public int BufferSize => ChunkBytes + 4;

    public int Read(Span<char> room)
    {
        int count = 0;
        for (ended = false; count == 0 && !ended;)
        {
            int fetched = stream.Read(bytes.AsSpan(held));
            ended = fetched == 0;
            held += fetched;
            if (started || Start())
                count = utf16 is null ? DecodeUtf8(room) : DecodeUtf16(room);
        }
        return count;
    }

    private bool Start()
    {
        ReadOnlySpan<byte> first = bytes.AsSpan(0, held);
        if (first.IsEmpty || (first is [0xFF or 0xFE] && !ended))
            return false;
        utf16 = first switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetDecoder(),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetDecoder(),
            _ => null,
        };
        return started = true;
    }

    private int DecodeUtf16(Span<char> room)
    {
        int count = utf16!.GetChars(bytes.AsSpan(0, held), room, ended);
        held = 0;
        return count;
    }

    private int DecodeUtf8(Span<char> room)
    {
        ReadOnlySpan<byte> rest = bytes.AsSpan(0, held);
        int count = 0;
        while (true)
        {
            OperationStatus status = Utf8.ToUtf16(rest, room[count..], out int read, out int written, false, ended);
            rest = rest[read..];
            count += written;
            if (status != OperationStatus.InvalidData)
                break;
            count += DecodeLegacy(rest[..1], room[count..]);
            rest = rest[1..];
        }
        rest.CopyTo(bytes);
        held = rest.Length;
        return count;
    }

    // Apart, so that the code pages are loaded only for input that needs them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int DecodeLegacy(ReadOnlySpan<byte> one, Span<char> room) =>
        (legacy ??= CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!).GetChars(one, room);
}
