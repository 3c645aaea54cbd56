namespace PascalMinus.Runtime;

/// <summary>
/// A <c>file of T</c>: components of one size, which generated code encodes and decodes through <see cref="Component"/>.
/// </summary>
/// <remarks>
/// <code>
/// f^           if (f.Load(site)) decode into Buffer[0]; then Buffer[0]
/// read(f, v)   if (f.LoadForRead(site)) decode into Buffer[0]; v := Buffer[0]; Get(f, site)
/// put(f)       f.BeginPut(site); encode Buffer[0]; f.EndPut(site)
/// write(f, e)  Buffer[0] := e; f.BeginWrite(site); encode Buffer[0]; f.EndPut(site)
/// </code>
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TypedFile : PascalFile
{
    /// <summary>The buffer variable, which generated code creates and owns.</summary>
    public Array? Buffer;

    public readonly FileComponent Component;

    private const int Footprint = 256;

    private readonly int size;
    private readonly long endOfPositions;
    private ComponentStore? store;

    // What has been written to a temporary file, which outlasts its closing.
    private MemoryStore? memory;

    private FileAccess access;
    private long position;
    private bool bufferIsDefined;

    private TypedFile(Run run, int componentSize)
        : base(run)
    {
        // Even an empty record takes a byte, or its components could not be counted.
        size = Math.Max(componentSize, 1);
        endOfPositions = long.MaxValue / size;
        Component = new FileComponent(this, Allocation.Array<byte>(size, run, Site.None));
        run.Track(this, Footprint, Site.None);
    }

    internal override bool IsReadable => (access & FileAccess.Read) != 0;

    internal override bool HasBuffer => bufferIsDefined;

    private protected override bool IsOpen => store is not null;

    /// <summary>The file in a variable, which is created at its first use.</summary>
    public static TypedFile Of(ref TypedFile? slot, Run run, int componentSize) => slot ??= new TypedFile(run, componentSize);

    public static long FilePos(TypedFile file, Site site)
    {
        file.Store(0, site);
        return file.position;
    }

    public static long FileSize(TypedFile file, Site site) => file.Store(0, site).Measure(site) / file.size;

    public static void Seek(TypedFile file, long position, Site site)
    {
        file.Store(0, site);
        if (position < 0 || position >= file.endOfPositions)
            throw Faults.BadSeek(position, file.Title, site);
        (file.position, file.bufferIsDefined) = (position, false);
    }

    public static void Truncate(TypedFile file, Site site)
    {
        file.Store(FileAccess.Write, site).SetLength(file.position * file.size, site);
        file.bufferIsDefined = false;
    }

    /// <summary>Comes before a use of <c>f^</c>. If it gives true, the component has been fetched and must be decoded.</summary>
    public bool Load(Site site)
    {
        bool due = !bufferIsDefined && IsReadable && !AtEnd(site);
        if (due)
        {
            CheckComponent(site).Read(position, Component.Bytes, site);
            Component.Start(site);
        }
        bufferIsDefined = true;
        return due;
    }

    /// <summary>As <see cref="Load"/>, but there must be a component to read.</summary>
    public bool LoadForRead(Site site)
    {
        CheckComponent(site);
        return Load(site);
    }

    public void BeginPut(Site site)
    {
        BeginWrite(site);
        if (!bufferIsDefined)
            throw Faults.UndefinedBuffer(Title, site);
    }

    /// <summary>As <see cref="BeginPut"/>, for a value that the caller has at hand.</summary>
    public void BeginWrite(Site site)
    {
        Store(FileAccess.Write, site);
        Component.Bytes.Clear();
        Component.Start(site);
    }

    public void EndPut(Site site)
    {
        bufferIsDefined = false;
        Store(FileAccess.Write, site).Write(position, Component.Bytes, site);
        position++;
    }

    internal override void WriteThrough(Site site) => (store as DiskStore)?.Flush(site);

    internal override void Rescue() => (store as DiskStore)?.Rescue();

    internal override void Forget() => (store as DiskStore)?.Forget(IsShared);

    private protected override void Share(Site site)
    {
        WriteThrough(site);
        (store as DiskStore)?.Forget(isShared: true);
    }

    private protected override void Open(FileMode mode, Site site)
    {
        FileAccess oneWay = mode == FileMode.Open ? FileAccess.Read : FileAccess.Write;
        FileAccess wanted = Run.Rules == Rules.Iso ? oneWay : FileAccess.ReadWrite;
        if (Name is null)
        {
            if (mode == FileMode.Create)
            {
                memory = new MemoryStore(Run);
                Component.ForgetPointers();
            }
            store = memory ?? throw Faults.NeverWritten(site);
        }
        else
            store = new DiskStore(OpenNamed(mode, ref wanted, site), size, this);
        (access, position) = (wanted, 0);
        Forget();
    }

    private protected override void Release(Site site)
    {
        try
        {
            (store as DiskStore)?.Close(site);
        }
        finally
        {
            (store, access, bufferIsDefined) = (null, 0, false);
        }
    }

    private protected override bool AtEnd(Site site) => BytesLeft(Store(0, site), site) <= 0;

    private protected override void Advance(Site site)
    {
        CheckComponent(site);
        (position, bufferIsDefined) = (position + 1, false);
    }

    private Stream OpenNamed(FileMode mode, ref FileAccess wanted, Site site)
    {
        if (Name is "")
            throw Faults.NoName(site);
        try
        {
            return OpenStream(mode, wanted, site);
        }
        catch (PascalRuntimeException denied) when (denied.IoResult == 5 && mode == FileMode.Open)
        {
            // A file that may not be changed can still be read.
            return OpenStream(mode, wanted = FileAccess.Read, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ComponentStore Store(FileAccess needed, Site site) =>
        store is not null && (access & needed) == needed ? store : throw WrongMode(needed, site);

    private PascalRuntimeException WrongMode(FileAccess needed, Site site)
    {
        if (store is null)
            return Faults.NotOpen(Title, site);
        return needed == FileAccess.Read ? Faults.NotReadable(Title, site) : Faults.NotWritable(Title, site);
    }

    // Asking the system for each component would be slow, so it is asked only where the file seems to end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long BytesLeft(ComponentStore open, Site site)
    {
        long offset = position * size;
        bool isKnown = open.Length - offset >= size && open is not DiskStore { IsShared: true };
        return (isKnown ? open.Length : open.Measure(site)) - offset;
    }

    private ComponentStore CheckComponent(Site site)
    {
        ComponentStore readable = Store(FileAccess.Read, site);
        long left = BytesLeft(readable, site);
        if (left < size)
            throw left > 0 ? Faults.PartialComponent(Title, left, size, site) : Faults.PastEnd(Title, site);
        return readable;
    }
}
