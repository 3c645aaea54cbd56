namespace PascalMinus.Runtime;

/// <summary>
/// Buffered characters on their way to a sink. Without a sink the buffer grows, and is the temporary file itself.
/// </summary>
internal sealed class TextOutput(Run run, string title)
{
    private const int FirstSize = 256;
    private const int FullSize = 32 << 10;

    public ITextSink? Sink;

    // Guards the sink, since a signal's handler may flush from another thread. For its sake too, a character is counted only
    // after it has been stored.
    private readonly object gate = new();
    private char[] buffer = [];
    private int count;

    // The characters at the start of the buffer that the sink already has.
    private int rescued;

    // Writes that end before this place need no thought. It is 0 for an eager sink, and stops at the output limit.
    private int easyEnd;

    // The limit, and what is left of it for the buffer's characters and those after them.
    private long limit = long.MaxValue;
    private long allowed = long.MaxValue;

    // The cursor, after the characters of the buffer that have been counted into it.
    private CursorPlace cursor;
    private int counted;

    public string Title => title;

    public ArraySegment<char> Held => new(buffer, 0, count);

    public CursorPlace Cursor
    {
        get
        {
            cursor = cursor.After(buffer.AsSpan(counted, count - counted));
            counted = count;
            return cursor;
        }
        set => (cursor, counted) = (value, count);
    }

    public void Allow(long? characters)
    {
        allowed = limit = characters ?? long.MaxValue;
        easyEnd = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char c, Site site)
    {
        int at = count;
        if (at < easyEnd)
        {
            buffer[at] = c;
            count = at + 1;
        }
        else
            Repeat(c, 1, site);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<char> text, Site site)
    {
        if (text.Length > easyEnd - count)
        {
            WriteInParts(text, site);
            return;
        }
        text.CopyTo(buffer.AsSpan(count));
        count += text.Length;
    }

    /// <summary>Writes the text at the right of a field, which it may overrun.</summary>
    public void Write(ReadOnlySpan<char> text, long width, Site site)
    {
        if (width > text.Length)
            Repeat(' ', width - text.Length, site);
        Write(text, site);
    }

    public void WriteInteger(ulong magnitude, bool negative, long width, Site site)
    {
        int length = IntegerLayout.CountDigits(magnitude) + (negative ? 1 : 0);
        if (width > length)
            Repeat(' ', width - length, site);
        if (length > easyEnd - count)
        {
            WriteInParts(magnitude, negative, site);
            return;
        }
        IntegerLayout.Of(magnitude, negative, new Span<char>(buffer, count, length));
        count += length;
    }

    public void Repeat(char c, long times, Site site)
    {
        if (times <= easyEnd - count && times >= 0)
        {
            Fill(buffer.AsSpan(count, (int)times), c);
            count += (int)times;
            return;
        }
        while (times > 0)
        {
            Span<char> room = MakeRoom(times, site);
            Fill(room, c);
            count += room.Length;
            times -= room.Length;
        }
        DrainIfEager(site);
    }

    public void Flush(Site site, bool final = false)
    {
        if (Sink is not null)
            Drain(site, flush: true, final);
    }

    /// <summary>Flushes from another thread, while the program may go on writing. The caller handles a failure.</summary>
    public void Rescue()
    {
        lock (gate)
        {
            int start = rescued;
            rescued = Volatile.Read(ref count);
            Interlocked.MemoryBarrierProcessWide();
            if (rescued > start)
                Sink?.Write(buffer.AsSpan(start..rescued));
        }
    }

    // Span.Fill is not precompiled, and takes the JIT longer than a short program runs.
    private static void Fill(Span<char> room, char c)
    {
        foreach (ref char place in room)
            place = c;
    }

    private void WriteInParts(ulong magnitude, bool negative, Site site) =>
        WriteInParts(IntegerLayout.Of(magnitude, negative, stackalloc char[IntegerLayout.Longest]), site);

    private void WriteInParts(ReadOnlySpan<char> text, Site site)
    {
        while (!text.IsEmpty)
        {
            Span<char> room = MakeRoom(text.Length, site);
            text[..room.Length].CopyTo(room);
            count += room.Length;
            text = text[room.Length..];
        }
        DrainIfEager(site);
    }

    /// <summary>Room for at least one of the wanted characters.</summary>
    private Span<char> MakeRoom(long wanted, Site site)
    {
        run.Poll(site);
        if (count >= allowed)
            throw Faults.OutputLimit(limit, site);
        if (count == buffer.Length)
        {
            if (Sink is null || count < (Sink.IsEager ? FirstSize : FullSize))
                Grow(site);
            else
                Drain(site);
        }

        int end = (int)Math.Min(buffer.Length, allowed);
        easyEnd = Sink is { IsEager: true } ? 0 : end;
        return buffer.AsSpan(count, (int)Math.Min(wanted, end - count));
    }

    private void Grow(Site site)
    {
        if (count == PascalString.MaxLength)
            throw Faults.TooLong("temporary file", count + 1L, count, site);
        char[] larger = Sink is null
            ? Allocation.Array<char>(Math.Max(FirstSize, Allocation.Roomy(count, PascalString.MaxLength)), run, site)
            : new char[Math.Max(FirstSize, count * 2)];
        buffer.CopyTo(larger, 0);
        buffer = larger;
    }

    private void DrainIfEager(Site site)
    {
        if (Sink is { IsEager: true })
            Drain(site);
    }

    // The buffer is emptied first, so that output which cannot be written is reported once.
    private void Drain(Site site, bool flush = false, bool final = false)
    {
        cursor = Cursor;
        allowed -= count;
        try
        {
            lock (gate)
            {
                ReadOnlySpan<char> text = buffer.AsSpan(rescued, count - rescued);
                count = counted = rescued = easyEnd = 0;
                if (!text.IsEmpty)
                    Sink!.Write(text);
                if (flush)
                    Sink!.Flush(final);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            bool unwanted = this == run.StandardOutput && SystemErrors.IsClosedPipe(e);
            throw unwanted ? Faults.PipeClosed(site) : Faults.FileSystem("write", title, e, site);
        }
    }
}

/// <summary>Where the next character of an output goes, counted from 0.</summary>
internal readonly record struct CursorPlace(long Column, long Row)
{
    public readonly long Column = Column;
    public readonly long Row = Row;

    public CursorPlace After(ReadOnlySpan<char> text) => text.LastIndexOf('\n') is >= 0 and int last
        ? new(text.Length - last - 1, Row + text.Count('\n'))
        : new(Column + text.Length, Row);
}
