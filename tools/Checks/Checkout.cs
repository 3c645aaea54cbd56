namespace PascalMinus.Checks;

/// <summary>Finds files in the checkout that holds this tool.</summary>
internal static class Checkout
{
    public static string PathOf(string relativePath)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "PascalMinus.sln")))
            root = root.Parent ?? throw new CheckException($"cannot find {relativePath}: this tool is outside a checkout");
        return Path.Combine(root.FullName, relativePath);
    }
}
