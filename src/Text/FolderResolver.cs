using System.Text;

namespace PascalMinus.Text;

/// <summary>
/// Finds files on disk: beside the source that names them, then in the given folders. Letter case and the direction of slashes do
/// not matter, since much Pascal was written on DOS and Windows.
/// </summary>
internal sealed class FolderResolver(IReadOnlyList<string> folders, Encoding? encoding = null) : ISourceResolver
{
    private const int LargestFile = 256 << 20;

    private readonly Dictionary<string, SourceText?> read = [];

    public static FolderResolver For(string program, IEnumerable<string> more, Encoding? encoding = null) =>
        new([FolderOf(program), .. more], encoding);

    /// <summary>The full paths of the files that were found.</summary>
    public IEnumerable<string> Paths => read.Keys;

    public SourceText? Find(string name, SourceText from)
    {
        try
        {
            return folders.Prepend(FolderOf(from.Path)).Select(folder => Locate(folder, name.Replace('\\', '/')))
                .FirstOrDefault(File.Exists) is { } path ? Read(path) : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";

    private static string Locate(string folder, string name)
    {
        string exact = Path.Combine(folder, name);
        return File.Exists(exact) || Path.IsPathRooted(name) ? exact : name.Split('/').Aggregate(folder, Entry);
    }

    private static string Entry(string folder, string name)
    {
        string listed = folder == "" ? "." : folder;
        IEnumerable<string> entries = Directory.Exists(listed) ? Directory.EnumerateFileSystemEntries(listed) : [];
        string? found = entries.Select(Path.GetFileName).Where(entry => name.Equals(entry, StringComparison.OrdinalIgnoreCase))
            .Min(StringComparer.Ordinal);
        return Path.Combine(folder, found ?? name);
    }

    private SourceText? Read(string path)
    {
        var file = new FileInfo(path);
        if (read.TryGetValue(file.FullName, out SourceText? known))
            return known;

        // A device or a pipe has no length, and might never end.
        long length = (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length;
        return read[file.FullName] = length > LargestFile
            ? null
            : SourceDecoder.Decode(path, length == 0 ? [] : File.ReadAllBytes(path), encoding);
    }
}
