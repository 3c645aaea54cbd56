namespace PascalMinus.Runtime;

/// <summary>What a strict program in ISO Pascal knows of a file's buffer variable.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StrictBuffer : IHeld
{
    private byte[]? marks;

    // What the marks must be filled with before their next use.
    private ValueMark? due;

    int IHeld.Holds { get; set; }

    /// <summary>Comes before the buffer variable is fetched, and gives the file.</summary>
    public static PascalFile Fetching(PascalFile file, Site site)
    {
        if (!file.HasBuffer)
            Of(file).due = !file.IsReadable ? ValueMark.Unset : PascalFile.Eof(file, site) ? ValueMark.PastEnd : ValueMark.Set;
        return file;
    }

    /// <summary>Comes before a routine that changes the file, and gives the file.</summary>
    public static PascalFile Changing(PascalFile file, Site site) =>
        file.Strict is IHeld { Holds: > 0 } ? throw Faults.ChangedWhileHeld(file.Title, site) : file;

    public static ref byte MarksOf(PascalFile file, int count, Site site)
    {
        StrictBuffer buffer = Of(file);
        buffer.marks ??= Allocation.Array<byte>(count, file.Run, site);
        if (buffer.due is { } mark)
            buffer.marks.AsSpan().Fill((byte)mark);
        buffer.due = null;
        return ref buffer.marks[0];
    }

    internal static StrictBuffer Of(PascalFile file) => file.Strict ??= new StrictBuffer();
}
