using PascalMinus.Text;

namespace PascalMinus.Cli;

/// <summary>Guesses which Pascal file a user meant, and writes names as a shell takes them.</summary>
internal static class PathHints
{
    private static readonly string[] SourceExtensions = [".pas", ".pp", ".p", ".dpr", ".lpr"];

    public static bool IsSource(string path) =>
        SourceExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>The source that has this name and an extension, if there is one.</summary>
    public static string? WithSourceExtension(string path) => SourcesBeside(path).FirstOrDefault(source =>
        Path.ChangeExtension(source, null).Equals(path, StringComparison.OrdinalIgnoreCase));

    /// <summary>The source whose name differs from this one by an extension, by letter case or by a slip of the hand.</summary>
    public static string? SourceLike(string path)
    {
        if (WithSourceExtension(path) is { } completed)
            return completed;
        string stem = Path.GetFileNameWithoutExtension(path);
        string[] sources = [.. SourcesBeside(path).Where(source => source != path)];
        string[] stems = Array.ConvertAll(sources, source => Path.GetFileNameWithoutExtension(source));
        string? meant = Array.Find(stems, other => other.Equals(stem, StringComparison.OrdinalIgnoreCase))
            ?? Spelling.Closest(stem, stems);
        return meant is null ? null : sources[Array.IndexOf(stems, meant)];
    }

    public static string Quoted(string word) =>
        word.Length > 0 && word.All(c => char.IsLetterOrDigit(c) || "-_.,:=+/\\".Contains(c)) ? word : $"\"{word}\"";

    private static string[] SourcesBeside(string path)
    {
        string folder = path[..^Path.GetFileName(path).Length];
        try
        {
            return [.. Directory.EnumerateFiles(folder == "" ? "." : folder).Where(IsSource)
                .Select(source => folder + Path.GetFileName(source)).Order(StringComparer.Ordinal)];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
