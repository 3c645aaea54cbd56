using System.Numerics;

namespace PascalMinus.Runtime;

/// <summary>
/// A named typed file, behind a cache of pages, so that <c>seek</c> costs no call of the system. Only the components that were
/// written go back to the disk, which leaves alone what others wrote between them.
/// </summary>
internal sealed class DiskStore : ComponentStore
{
    private const int PageBytes = 4 << 10;
    private const int CacheBytes = 32 << 20;
    private const int CacheBytesUnderLimit = 16 << 10;

    // A growing file is written this often, so that a full disk shows near the write that fills it.
    private const int MostGrowth = 32 << 10;

    private const byte Absent = 0;
    private const byte Clean = 1;
    private const byte Dirty = 2;

    // Guards the dirty pages and the stream, since a signal's handler may flush them from another thread.
    private readonly Lock gate = new();
    private readonly Stream stream;
    private readonly PascalFile file;
    private readonly int size;
    private readonly int pageShift;
    private readonly int slotMask;
    private readonly List<Page> dirtyPages = [];
    private Page?[] slots = [];
    private long lengthOnDisk;

    // A page is valid only while it has the current generation, so that all can be forgotten at once.
    private long generation;

    public DiskStore(Stream stream, int size, PascalFile file)
    {
        (this.stream, this.size, this.file) = (stream, size, file);
        pageShift = BitOperations.Log2((uint)(PageBytes / size));
        int cacheBytes = file.Run.Settings.MaxMemoryBytes is null ? CacheBytes : CacheBytesUnderLimit;
        slotMask = (1 << BitOperations.Log2((uint)(cacheBytes / (size << pageShift)))) - 1;
        Length = lengthOnDisk = stream.CanSeek ? stream.Length : 0;
    }

    /// <summary>Set while another variable has the same file open. Each read and write then goes to the disk.</summary>
    public bool IsShared { get; private set; }

    public override long Measure(Site site)
    {
        if (!stream.CanSeek)
            return Length;
        try
        {
            lock (gate)
            {
                if (stream.Length != lengthOnDisk)
                {
                    WriteDirtyPages();
                    Length = lengthOnDisk = stream.Length;
                    generation++;
                }
                return Length;
            }
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Faults.FileSystem("write", file.Title, e, site);
        }
    }

    public override void Read(long position, Span<byte> component, Site site)
    {
        Page page = PageOf(position, site, out int index);
        if (page.States[index] == Absent || IsShared)
            Fetch(page, index, site);
        page.Bytes.AsSpan(index * size, size).CopyTo(component);
    }

    public override void Write(long position, ReadOnlySpan<byte> component, Site site)
    {
        Page page = PageOf(position, site, out int index);
        lock (gate)
        {
            component.CopyTo(page.Bytes.AsSpan(index * size));
            page.States[index] = Dirty;
            if (!page.IsDirty)
                dirtyPages.Add(page);
            page.IsDirty = true;
            Length = Math.Max(Length, (position + 1) * size);
        }
        if (IsShared || Length - lengthOnDisk >= MostGrowth)
            Flush(site);
    }

    public override void SetLength(long length, Site site) => Change(site, () =>
    {
        WriteDirtyPages();
        stream.SetLength(length);
        Length = lengthOnDisk = length;
        generation++;
    });

    public void Flush(Site site) => Change(site, WriteDirtyPages);

    /// <summary>Drops what was read, since somebody else may have changed the file.</summary>
    public void Forget(bool isShared) => (generation, IsShared) = (generation + 1, isShared);

    public void Close(Site site)
    {
        using (stream)
            Flush(site);
    }

    /// <summary>Flushes from another thread, and leaves it to the caller to handle a failure.</summary>
    public void Rescue()
    {
        lock (gate)
            WriteDirtyPages();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Page PageOf(long position, Site site, out int index)
    {
        long number = position >> pageShift;
        index = (int)(position - (number << pageShift));
        int slot = (int)number & slotMask;
        return slot < slots.Length && slots[slot] is { } page && page.Number == number && page.Generation == generation
            ? page
            : Claim(slot, number, site);
    }

    private Page Claim(int slot, long number, Site site)
    {
        if (slot >= slots.Length)
            Array.Resize(ref slots, (int)BitOperations.RoundUpToPowerOf2((uint)slot + 1));
        Page page = slots[slot] ??= new Page(Allocation.Array<byte>(size << pageShift, file.Run, site), new byte[1 << pageShift]);
        if (page.IsDirty)
            Flush(site);
        page.States.AsSpan().Clear();
        (page.Number, page.Generation) = (number, generation);
        return page;
    }

    private void Fetch(Page page, int index, Site site)
    {
        // A gap before a component that is still to be written does not exist on the disk yet.
        if (page.IsDirty || Length > lengthOnDisk)
            Flush(site);
        try
        {
            lock (gate)
            {
                stream.Position = OffsetOf(page);
                int fetched = stream.ReadAtLeast(page.Bytes, page.Bytes.Length, throwOnEndOfStream: false);
                page.States.AsSpan().Clear();
                page.States.AsSpan(0, fetched / size).Fill(Clean);
            }
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Faults.FileSystem("read", file.Title, e, site);
        }
        if (page.States[index] == Absent)
            throw Faults.PastEnd(file.Title, site);
    }

    // What cannot be written is dropped, so that the failure is reported once.
    private void WriteDirtyPages()
    {
        try
        {
            foreach (Page page in dirtyPages)
                WriteBack(page);
        }
        finally
        {
            foreach (Page page in dirtyPages)
            {
                if (page.IsDirty)
                    (page.IsDirty, page.Number) = (false, -1);
            }
            dirtyPages.Clear();
            Length = lengthOnDisk;
        }
    }

    private void WriteBack(Page page)
    {
        Span<byte> states = page.States;
        for (int end = 0; states[end..].IndexOf(Dirty) is >= 0 and int skipped;)
        {
            int first = end + skipped;
            end = states[first..].IndexOfAnyExcept(Dirty) is >= 0 and int count ? first + count : states.Length;
            if (stream.CanSeek)
                stream.Position = OffsetOf(page) + (first * size);
            stream.Write(page.Bytes, first * size, (end - first) * size);
            lengthOnDisk = Math.Max(lengthOnDisk, OffsetOf(page) + (end * size));
            states[first..end].Fill(Clean);
        }
        page.IsDirty = false;
    }

    private long OffsetOf(Page page) => (page.Number << pageShift) * size;

    private void Change(Site site, Action change)
    {
        try
        {
            lock (gate)
                change();
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Faults.FileSystem("write", file.Title, e, site);
        }
    }

    /// <summary>Neighbouring components, each absent, clean or dirty.</summary>
    private sealed class Page(byte[] bytes, byte[] states)
    {
        public readonly byte[] Bytes = bytes;
        public readonly byte[] States = states;
        public long Number;
        public long Generation;
        public bool IsDirty;
    }
}
