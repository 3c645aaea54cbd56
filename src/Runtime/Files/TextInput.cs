namespace PascalMinus.Runtime;

/// <summary>
/// Buffered characters, fetched only when one is needed. Every line end comes out as a line feed, and a byte-order mark at
/// the start and a Ctrl-Z at the end do not come out at all.
/// </summary>
internal sealed class TextInput(Run run)
{
    public const int NumbersPerRound = 16;
    public const int End = -1;

    private const char ControlZ = '\x1A';
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Null once it is exhausted.</summary>
    public ITextSource? Source;

    /// <summary>Whether a read at the end has been answered with an empty value, which Free Pascal's rules allow once.</summary>
    public bool EndWasRead;

    /// <summary>
    /// How many integers may still be read as 0 at the end. When only a line end is left, <c>eof</c> is false, so
    /// <c>while not eof do read(x)</c> goes one more round, which Free Pascal lets pass.
    /// </summary>
    public int PromisedNumbers;

    private char[] buffer = [];
    private int at;
    private int count;
    private char? previous;
    private bool holdsControlZ;

    /// <summary>Reads a temporary file, whose characters need no cleaning.</summary>
    public TextInput(Run run, ArraySegment<char> contents)
        : this(run) => (buffer, count) = (contents.Array!, contents.Count);

    /// <summary>Whether the source is asked again after its end, since others may add to a file.</summary>
    public bool MayGrow { get; init; }

    public string Title { get; init; } = "the input";

    /// <summary>The next characters, as far as they have been fetched.</summary>
    public ReadOnlySpan<char> Fetched => new(buffer, at, count - at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Peek(Site site) => at < count || Fill(site) ? buffer[at] : End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read(Site site) => at < count || Fill(site) ? buffer[at++] : End;

    /// <summary>Some of the next characters: none only at the end.</summary>
    public ReadOnlySpan<char> Ahead(Site site) => at < count || Fill(site) ? Fetched : default;

    public void Skip(int characters) => at += characters;

    private bool Fill(Site site)
    {
        while (Source is not null)
        {
            run.Poll(site);
            if (this == run.StandardInput)
                run.ShowOutput(site);
            if (buffer.Length == 0)
                buffer = Allocation.Array<char>(Source.BufferSize, run, site);

            (at, count) = (0, 0);
            if (holdsControlZ)
                buffer[0] = ControlZ;
            int held = holdsControlZ ? 1 : 0;
            int fetched = Fetch(buffer.AsSpan(held), site);
            if (fetched == 0)
                return Finish();
            EndWasRead = false;
            Clean(held + fetched);
            if (at < count)
                return true;
        }
        return false;
    }

    private int Fetch(Span<char> room, Site site)
    {
        try
        {
            return Source!.Read(room);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Faults.FileSystem("read", Title, e, site);
        }
    }

    private void Clean(int fetched)
    {
        holdsControlZ = buffer[fetched - 1] == ControlZ;
        Span<char> text = buffer.AsSpan(0, holdsControlZ ? fetched - 1 : fetched);
        if (previous is null && text is [ByteOrderMark, ..])
            (text[0], at) = ('\n', 1);
        if (text.IsEmpty)
            return;

        char last = text[^1];
        count = previous == '\r' || text.Contains('\r') ? UnifyLineEnds(text, previous == '\r') : text.Length;
        previous = last;
    }

    private static int UnifyLineEnds(Span<char> text, bool afterReturn)
    {
        int kept = 0;
        foreach (char c in text)
        {
            if (c != '\n' || !afterReturn)
                text[kept++] = c == '\r' ? '\n' : c;
            afterReturn = c == '\r';
        }
        return kept;
    }

    /// <summary>Gives whether there is a last line end to read.</summary>
    private bool Finish()
    {
        if (!MayGrow)
            Source = null;
        if (run.Rules == Rules.Iso && previous is not (null or '\n' or '\r'))
            previous = buffer[count++] = '\n';
        return count > 0;
    }
}
