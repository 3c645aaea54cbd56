using System.Text.Unicode;

namespace PascalMinus.Runtime;

/// <summary>Where a <see cref="TextOutput"/> sends its characters.</summary>
internal interface ITextSink
{
    /// <summary>Whether each write must arrive at once, because somebody is watching or writes there too.</summary>
    bool IsEager { get; }

    void Write(ReadOnlySpan<char> text);

    /// <param name="final">True if nothing more will come.</param>
    void Flush(bool final);
}

internal sealed class WriterSink(TextWriter writer) : ITextSink
{
    public bool IsEager => true;

    public void Write(ReadOnlySpan<char> text) => writer.Write(text);

    public void Flush(bool final) => writer.Flush();
}

/// <summary>Writes UTF-8 without a byte-order mark to a stream that has no buffer of its own.</summary>
/// <param name="stream">Where the bytes go.</param>
/// <param name="eager">Whether somebody is watching.</param>
/// <param name="seeksEnd">Whether to look for the end of the stream before each write, since others may have added to it.</param>
internal sealed class Utf8Sink(Stream stream, bool eager = false, bool seeksEnd = false) : ITextSink
{
    private byte[] bytes = [];

    // The first half of a surrogate pair that came at the end of a write.
    private char? half;

    public bool IsEager => eager;

    public void Write(ReadOnlySpan<char> text) => Encode(text, final: false);

    public void Flush(bool final)
    {
        if (final && half is not null)
            Encode(default, final);
    }

    private void Encode(ReadOnlySpan<char> text, bool final)
    {
        if (half is char first)
            text = string.Concat(new ReadOnlySpan<char>(in first), text);
        if (bytes.Length < text.Length * 3)
            bytes = new byte[text.Length * 3];

        Utf8.FromUtf16(text, bytes, out int read, out int written, replaceInvalidSequences: true, final);
        half = read < text.Length ? text[read] : null;
        try
        {
            if (seeksEnd)
                stream.Seek(0, SeekOrigin.End);
            stream.Write(bytes.AsSpan(0, written));
        }
        catch (ArgumentOutOfRangeException e)
        {
            throw SystemErrors.FileTooLarge(e);
        }
    }
}
