namespace PascalMinus.Runtime;

/// <summary>
/// A variable of type <c>text</c>: its mode and its buffer variable. <see cref="TextReading"/> and <see cref="TextWriting"/> do
/// the rest.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TextFile : PascalFile
{
    private const int Footprint = 256;

    private TextInput? reader;
    private TextOutput? writer;
    private Stream? stream;

    // What has been written to a temporary file, which outlasts its closing.
    private TextOutput? memory;

    private char buffer;
    private bool bufferIsDefined;

    internal TextFile(Run run, TextInput? reader, TextOutput? writer)
        : base(run)
    {
        this.reader = reader;
        this.writer = writer;
        Name = IsOpen ? "" : null;
    }

    internal override string Title => Name switch
    {
        "" => writer?.Title ?? reader?.Title ?? "the input",
        _ => base.Title,
    };

    internal bool IsIso => Run.Rules == Rules.Iso;

    internal override bool IsReadable => reader is not null;

    internal override bool HasBuffer => bufferIsDefined;

    private protected override bool IsOpen => reader is not null || writer is not null;

    /// <summary>The file in a variable, which is created at its first use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TextFile Of(ref TextFile? slot, Run run) => slot ??= Create(run);

    /// <summary>What <c>readstr</c> reads from.</summary>
    public static TextFile OfText(ReadOnlySpan<char> text, Run run, Site site)
    {
        char[] contents = Allocation.Array<char>(text.Length, run, site);
        text.CopyTo(contents);
        return new TextFile(run, new TextInput(run, contents) { Title = "the string" }, null);
    }

    public static void Append(TextFile file, Site site) => file.Reopen(FileMode.Append, site);

    /// <summary><c>f^</c>. Input is fetched only now, so that a program can prompt first. A line end shows as a blank.</summary>
    public static ref char Buffer(TextFile file, Site site)
    {
        if (!file.bufferIsDefined && file.reader is not null)
            file.buffer = file.reader.Peek(site) is not (TextInput.End or '\n') and int next ? (char)next : ' ';
        file.bufferIsDefined = true;
        return ref file.buffer;
    }

    public static void Put(TextFile file, Site site)
    {
        bool defined = file.bufferIsDefined;
        file.Writer(site).Write(defined ? file.buffer : throw Faults.UndefinedBuffer(file.Title, site), site);
    }

    /// <summary>The input, for looking ahead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TextInput Peeker(Site site) => reader ?? throw WrongMode(site);

    /// <summary>The input, for moving on. The buffer variable must then be fetched again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TextInput Reader(Site site)
    {
        bufferIsDefined = false;
        return Peeker(site);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TextOutput Writer(Site site)
    {
        bufferIsDefined = false;
        return writer ?? throw WrongMode(site);
    }

    internal override void WriteThrough(Site site) => writer?.Flush(site);

    internal override void Rescue() => writer?.Rescue();

    private protected override void Open(FileMode mode, Site site)
    {
        if (Name is null)
            OpenTemporary(mode, site);
        else if (Name.Length == 0)
            (reader, writer) = mode == FileMode.Open ? (Run.StandardInput, null) : ((TextInput?)null, Run.StandardOutput);
        else if (mode == FileMode.Open)
        {
            stream = OpenStream(mode, FileAccess.Read, site);
            reader = new TextInput(Run) { Source = new DecodingSource(stream), Title = Title, MayGrow = stream.CanSeek };
        }
        else
        {
            stream = OpenStream(mode, FileAccess.Write, site);
            var sink = new Utf8Sink(stream, seeksEnd: mode == FileMode.Append && stream.CanSeek);
            writer = new TextOutput(Run, Title) { Sink = sink };
        }
    }

    private protected override void Release(Site site)
    {
        try
        {
            writer?.Flush(site, final: true);
        }
        finally
        {
            stream?.Dispose();
            (stream, reader, writer, bufferIsDefined) = (null, null, null, false);
        }
    }

    private protected override bool AtEnd(Site site)
    {
        if (writer is not null)
            return true;
        TextInput input = Peeker(site);
        bool isAtEnd = input.Peek(site) == TextInput.End;
        input.PromisedNumbers = isAtEnd || Run.Rules != Rules.Extended ? 0 : TextInput.NumbersPerRound;
        return isAtEnd;
    }

    private protected override void Advance(Site site)
    {
        if (Reader(site).Read(site) == TextInput.End)
            throw Faults.PastEnd(Title, site);
    }

    private static TextFile Create(Run run)
    {
        var file = new TextFile(run, null, null);
        run.Track(file, Footprint, Site.None);
        return file;
    }

    private void OpenTemporary(FileMode mode, Site site)
    {
        if (mode == FileMode.Create)
            memory = new TextOutput(Run, Title);
        if (memory is null)
            throw Faults.NeverWritten(site);

        if (mode != FileMode.Open)
        {
            writer = memory;
            return;
        }
        if (IsIso && memory.Held is [.., not '\n'])
            memory.Write('\n', site);
        reader = new TextInput(Run, memory.Held);
    }

    private PascalRuntimeException WrongMode(Site site)
    {
        if (reader is not null)
            return Faults.NotWritable(Title, site);
        return writer is not null ? Faults.NotReadable(Title, site) : Faults.NotOpen(Title, site);
    }
}
