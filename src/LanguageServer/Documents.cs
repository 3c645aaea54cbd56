using PascalMinus.Editing;
using PascalMinus.LanguageServer.Protocol;
using PascalMinus.Text;

namespace PascalMinus.LanguageServer;

/// <summary>The workspace as the editor speaks of it: by URIs, versions and lines.</summary>
internal sealed class Documents
{
    // Editors differ in what they escape, and each expects its own spelling back.
    private readonly Dictionary<string, TextDocument> open = [];

    public Workspace Workspace { get; } = new();

    /// <summary>A document that is no file, such as one that was never saved, has its URI for a path.</summary>
    public static string PathOf(string uri)
    {
        if (!uri.StartsWith("file:/", StringComparison.OrdinalIgnoreCase))
            return uri;
        string path = Uri.UnescapeDataString(uri["file:".Length..]);
        path = path.StartsWith("///", StringComparison.Ordinal) ? path[2..] : path;
        return Path.GetFullPath(OperatingSystem.IsWindows() && path is ['/', _, ':', ..] ? path[1..] : path);
    }

    public string UriOf(string path)
    {
        if (open.TryGetValue(path, out TextDocument? document))
            return document.Uri;
        string escaped = string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return escaped switch { ['/', '/', ..] => "file:", ['/', ..] => "file://", _ => "file:///" } + escaped;
    }

    public int? VersionOf(string path) => open.GetValueOrDefault(path)?.Version;

    public Location LocationOf(Passage passage) => new(UriOf(passage.Source.Path), LineRange.Of(passage.Source, passage.Span));

    public void Open(TextDocument document) => Set(document, document.Text ?? "");

    public void Change(TextDocument document, ContentChange[] changes)
    {
        if (Workspace.TextOf(PathOf(document.Uri)) is not { } source)
            return;
        foreach (ContentChange change in changes)
        {
            TextSpan span = change.Range?.SpanIn(source) ?? new TextSpan(0, source.Text.Length);
            source = new SourceText(source.Path, TextEdit.Apply(source.Text, [new TextEdit(span, change.Text)]));
        }
        Set(document, source.Text);
    }

    public void Close(TextDocument document)
    {
        open.Remove(PathOf(document.Uri));
        Workspace.Close(PathOf(document.Uri));
    }

    private void Set(TextDocument document, string text)
    {
        open[PathOf(document.Uri)] = document with { Text = null };
        Workspace.Set(PathOf(document.Uri), text);
    }
}
