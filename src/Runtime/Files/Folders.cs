namespace PascalMinus.Runtime;

/// <summary><c>mkdir</c> and <c>rmdir</c>, which fail as operations on files do.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Folders
{
    public static void MkDir(ReadOnlySpan<char> path, Run run, Site site) =>
        Manage("create", Create, PascalFile.Permitted(path.ToString(), run, site), site);

    public static void RmDir(ReadOnlySpan<char> path, Run run, Site site) =>
        Manage("remove", Remove, PascalFile.Permitted(path.ToString(), run, site), site);

    /// <summary>Unlike .NET's, it makes just one folder, which must be new.</summary>
    internal static void Create(string path)
    {
        if (Path.Exists(path))
            throw new IOException("it exists already");
        if (Directory.GetParent(Path.TrimEndingDirectorySeparator(path)) is not { Exists: true })
            throw new DirectoryNotFoundException();
        Directory.CreateDirectory(path);
    }

    private static void Remove(string path) => Directory.Delete(Path.Exists(path) ? path : throw new FileNotFoundException());

    private static void Manage(string action, Action<string> act, string path, Site site)
    {
        try
        {
            act(path);
        }
        catch (Exception e) when (SystemErrors.Covers(e))
        {
            throw Faults.FileSystem($"{action} the folder", Faults.Quote(path, Faults.LongestName), e, site);
        }
    }
}
