using System.Text;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Metadata;

/// <summary>The files of a program, numbered and named as its faults and its symbols have them.</summary>
internal sealed class SourceTable
{
    private readonly SourceSet sources;
    private readonly List<MappedFile> files = [];
    private readonly List<SourceText> texts = [];

    // A file that is included twice has two ranges of positions, but one number.
    private readonly Dictionary<string, int> numbers = [];

    /// <param name="sources">All that was compiled.</param>
    /// <param name="firstName">The name of the first file.</param>
    /// <param name="isForDisk">True if no name may depend on the folder that the program was built in.</param>
    public SourceTable(SourceSet sources, string firstName, bool isForDisk)
    {
        this.sources = sources;
        foreach (SourceFile file in sources.Files)
        {
            string path = file.Source.Path;
            if (!numbers.TryAdd(path, files.Count))
                continue;
            files.Add(new MappedFile(files.Count == 0 ? firstName : isForDisk ? Portable(path) : path, file.Source.Text));
            texts.Add(file.Source);
        }
    }

    public IReadOnlyList<MappedFile> Files => files;

    /// <summary>A file as it is on disk, where a debugger compares it with its hash.</summary>
    public byte[] BytesOf(int file) => texts[file].Bytes ?? Encoding.UTF8.GetBytes(texts[file].Text);

    public Site SiteOf(TextSpan span)
    {
        (int file, int line, int column) = Locate(span.Start);
        return span.Length == 0 ? Site.None : Sites.Pack(file, line, column, span.Length);
    }

    public (int File, int Line, int Column) Locate(int position)
    {
        (SourceText source, int line, int column) = sources.Locate(position);
        return (numbers[source.Path], line, column);
    }

    /// <summary>Where a span ends, or else where the file that it starts in does.</summary>
    public (int File, int Line, int Column) LocateEnd(TextSpan span) =>
        Locate(Math.Clamp(span.End, span.Start, sources.FileAt(span.Start).End));

    /// <summary>The path from the first file's folder, or only the name of a file that lies outside it.</summary>
    private string Portable(string path)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(sources.First.Source.Path))!;
        string relative = Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative)
            ? Path.GetFileName(path)
            : relative;
    }
}
