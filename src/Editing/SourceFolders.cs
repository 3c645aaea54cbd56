namespace PascalMinus.Editing;

/// <summary>Finds the folders that hold Pascal sources. It looks at each tree once, so it does not see later changes.</summary>
internal sealed class SourceFolders
{
    // An editor may be started in a home folder, or in the root.
    private const int MostFolders = 5000;

    private static readonly EnumerationOptions Visible = new()
    {
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
    };

    private readonly Dictionary<string, string[]> trees = [];
    private readonly Dictionary<string, string[]> searched = [];

    public static bool IsSource(string path) => Path.GetExtension(path).ToUpperInvariant() is ".PAS" or ".PP" or ".P";

    public static IEnumerable<string> SourcesIn(string folder) =>
        Files(folder, "*").Where(IsSource).Order(StringComparer.Ordinal);

    /// <summary>Where a source finds its units: beside it and, as in a build, in all folders of its C# project.</summary>
    public string[] SearchedFrom(string path)
    {
        if (!Path.IsPathFullyQualified(path) || Path.GetDirectoryName(path) is not { } folder)
            return [];
        if (searched.TryGetValue(folder, out string[]? known))
            return known;
        string? project = folder;
        while (project is not null && Files(project, "*.csproj") is [])
            project = Path.GetDirectoryName(project);
        return searched[folder] = project is null ? [folder] : [.. Under(project).Prepend(folder).Distinct()];
    }

    public string[] Under(string root)
    {
        if (trees.TryGetValue(root, out string[]? known))
            return known;
        List<string> found = [root];
        for (int i = 0; i < found.Count && found.Count < MostFolders; i++)
        {
            found.AddRange(Listing(() => Directory.GetDirectories(found[i], "*", Visible))
                .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj" or "node_modules"))
                .Order(StringComparer.Ordinal));
        }
        return trees[root] = [.. found.Where(folder => SourcesIn(folder).Any())];
    }

    private static string[] Files(string folder, string pattern) => Listing(() => Directory.GetFiles(folder, pattern));

    private static string[] Listing(Func<string[]> list)
    {
        try
        {
            return list();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
