namespace PascalMinus.Text;

/// <summary>
/// The sources of one compilation. Each has its own range of one space of positions, so a <see cref="TextSpan"/> tells its
/// file without holding it. The first source starts at 0.
/// </summary>
internal sealed class SourceSet
{
    private readonly List<SourceFile> files = [];
    private readonly ISourceResolver? resolver;

    // By the position of the directive, since the parser may read a text several times.
    private Dictionary<int, SourceFile?>? inclusions;

    public SourceSet(SourceText first, ISourceResolver? resolver = null)
    {
        this.resolver = resolver;
        First = Add(first);
    }

    public SourceFile First { get; }

    public IReadOnlyList<SourceFile> Files => files;

    public bool CanInclude => resolver is not null;

    /// <summary>The position that the next source will start at.</summary>
    public int End => files.Count == 0 ? 0 : files[^1].End + 1;

    /// <summary>The characters of a span, as far as they lie in the file where it starts.</summary>
    public ReadOnlySpan<char> this[TextSpan span]
    {
        get
        {
            SourceFile file = FileAt(span.Start);
            return file.Source[file.Local(span)];
        }
    }

    /// <summary>Adds a source that is read on its own, such as a unit.</summary>
    public SourceFile Add(SourceText source) => Add(source, includedAt: null);

    /// <summary>
    /// The file that the directive at a position names, or null if there is none. Each inclusion has its range.
    /// </summary>
    public SourceFile? Include(string name, int position)
    {
        inclusions ??= [];
        if (!inclusions.TryGetValue(position, out SourceFile? file))
        {
            SourceText? source = resolver?.Find(name, FileAt(position).Source);
            inclusions[position] = file = source is null ? null : Add(source, position);
        }
        return file;
    }

    public SourceFile FileAt(int position)
    {
        int low = 0;
        for (int high = files.Count - 1; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = files[middle].Start <= position ? (middle, high) : (low, middle - 1);
        }
        return files[low];
    }

    /// <summary>The source of a position, with the line and the column, both counted from 1.</summary>
    public (SourceText Source, int Line, int Column) Locate(int position)
    {
        SourceFile file = FileAt(position);
        (int line, int column) = file.Source.Locate(position - file.Start);
        return (file.Source, line, column);
    }

    /// <summary>Compares positions in the order of reading, in which an included file stands at its directive.</summary>
    public int Compare(int a, int b)
    {
        // A file is added after the one that includes it, so the later of two is never around the other.
        (SourceFile ofA, SourceFile ofB) = (FileAt(a), FileAt(b));
        if (ofA.Start > ofB.Start && ofA.IncludedAt is int aroundA)
            return Compare(aroundA, b) is not 0 and int order ? order : 1;
        if (ofB.Start > ofA.Start && ofB.IncludedAt is int aroundB)
            return Compare(a, aroundB) is not 0 and int order ? order : -1;
        return a.CompareTo(b);
    }

    private SourceFile Add(SourceText source, int? includedAt)
    {
        files.Add(new SourceFile(source, End, includedAt));
        return files[^1];
    }
}
