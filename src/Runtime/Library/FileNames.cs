namespace PascalMinus.Runtime;

/// <summary>The routines of <c>sysutils</c> that take a file's name. Both slashes separate folders, on any system.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FileNames
{
    public static PascalString ExtractFileName(ReadOnlySpan<char> path, Run? run, Site site) =>
        PascalString.FromSpan(path[StartOfName(path)..], run, site);

    public static PascalString ExtractFilePath(ReadOnlySpan<char> path, Run? run, Site site) =>
        PascalString.FromSpan(path[..StartOfName(path)], run, site);

    /// <summary>The path without its last slash, unless that is the root.</summary>
    public static PascalString ExtractFileDir(ReadOnlySpan<char> path, Run? run, Site site)
    {
        ReadOnlySpan<char> folder = path[..StartOfName(path)];
        return PascalString.FromSpan(folder is [.., not ('/' or '\\' or ':'), '/' or '\\'] ? folder[..^1] : folder, run, site);
    }

    public static PascalString ExtractFileExt(ReadOnlySpan<char> path, Run? run, Site site) =>
        PascalString.FromSpan(path[StartOfExtension(path)..], run, site);

    public static PascalString ChangeFileExt(ReadOnlySpan<char> path, ReadOnlySpan<char> extension, Run? run, Site site) =>
        PascalString.Concat(path[..StartOfExtension(path)], extension, run, site);

    public static PascalString IncludeTrailingPathDelimiter(ReadOnlySpan<char> path, Run? run, Site site) =>
        PascalString.Concat(path, path is [.., '/' or '\\'] ? "" : "/", run, site);

    public static PascalString ExcludeTrailingPathDelimiter(ReadOnlySpan<char> path, Run? run, Site site) =>
        PascalString.FromSpan(path is [.. var rest, '/' or '\\'] ? rest : path, run, site);

    public static bool DirectoryExists(ReadOnlySpan<char> path, Run run, Site site) =>
        Directory.Exists(PascalFile.Permitted(path.ToString(), run, site));

    public static bool CreateDir(ReadOnlySpan<char> path, Run run, Site site) => Try(path, run, site, _ => true, Folders.Create);

    public static bool ForceDirectories(ReadOnlySpan<char> path, Run run, Site site) =>
        Try(path, run, site, _ => true, name => Directory.CreateDirectory(name));

    public static bool RemoveDir(ReadOnlySpan<char> path, Run run, Site site) =>
        Try(path, run, site, Directory.Exists, Directory.Delete);

    public static bool DeleteFile(ReadOnlySpan<char> path, Run run, Site site) => Try(path, run, site, File.Exists, File.Delete);

    public static bool RenameFile(ReadOnlySpan<char> path, ReadOnlySpan<char> newPath, Run run, Site site)
    {
        string target = newPath.ToString();
        return Try(path, run, site, File.Exists, name => File.Move(name, target, overwrite: true));
    }

    private static int StartOfName(ReadOnlySpan<char> path) =>
        path.LastIndexOfAny(OperatingSystem.IsWindows() ? @"/\:" : @"/\") + 1;

    // A name that starts with its only dot has no extension.
    private static int StartOfExtension(ReadOnlySpan<char> path) =>
        path.LastIndexOf('.') is int dot && dot > StartOfName(path) ? dot : path.Length;

    private static bool Try(ReadOnlySpan<char> path, Run run, Site site, Func<string, bool> isPossible, Action<string> act)
    {
        string name = PascalFile.Permitted(path.ToString(), run, site);
        try
        {
            if (!isPossible(name))
                return false;
            act(name);
            return true;
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            return false;
        }
    }
}
