namespace PascalMinus.Runtime;

/// <summary>The bytes of an open typed file, on disk or in memory. The failures of the system become faults here.</summary>
internal sealed class ComponentStore(Stream stream, PascalFile file)
{
    private long at;

    /// <summary>Kept here, since asking the system for each <c>eof</c> would be slow.</summary>
    public long Length { get; private set; } = stream.CanSeek ? stream.Length : 0;

    public void Read(long offset, Span<byte> bytes, Site site)
    {
        try
        {
            MoveTo(offset);
            stream.ReadExactly(bytes);
            at = offset + bytes.Length;
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Failed("read", e, site);
        }
    }

    public void Write(long offset, ReadOnlySpan<byte> bytes, Site site)
    {
        MakeRoom(offset + bytes.Length, site);
        try
        {
            MoveTo(offset);
            stream.Write(bytes);
            at = offset + bytes.Length;
            Length = Math.Max(Length, at);
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Failed("write", e, site);
        }
    }

    public void SetLength(long length, Site site)
    {
        MakeRoom(length, site);
        Change(() => stream.SetLength(length), site);
        (Length, at) = (length, -1);
    }

    public void Flush(Site site) => Change(stream.Flush, site);

    public void Close(Site site) => Change(stream.Dispose, site);

    private void MoveTo(long offset)
    {
        if (offset != at)
            stream.Position = offset;
    }

    // A temporary file grows under the memory limit.
    private void MakeRoom(long length, Site site)
    {
        if (stream is not MemoryStream memory || length <= memory.Capacity)
            return;
        if (length > Array.MaxLength)
            throw Faults.TooLong("temporary file", length, Array.MaxLength, site);
        int capacity = Allocation.Roomy(length, Array.MaxLength);
        file.Run.Reserve(capacity, site);
        memory.Capacity = capacity;
        file.Run.Track(memory.GetBuffer(), capacity, site);
    }

    private void Change(Action change, Site site)
    {
        try
        {
            change();
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Failed("write", e, site);
        }
    }

    private PascalRuntimeException Failed(string action, Exception cause, Site site)
    {
        at = -1;
        return Faults.FileSystem(action, file.Title, cause, site);
    }
}
