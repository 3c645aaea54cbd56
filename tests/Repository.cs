namespace PascalMinus;

/// <summary>Finds the checkout's files from a running test.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relativePath) => Path.GetFullPath(relativePath, Root);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "PascalMinus.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside a checkout.");
        return folder.FullName;
    }
}
