using PascalMinus.Analyzer;
using PascalMinus.Text;

namespace PascalMinus.Editing;

/// <summary>The files that an editor has open, over those on disk. Paths are full ones. It is for one thread.</summary>
internal sealed class Workspace
{
    private readonly Dictionary<string, SourceText> open = [];
    private readonly Dictionary<string, Kept> models = [];
    private SourceFolders folders = new();

    /// <summary>The folders that the editor shows, in which the users of a unit are sought.</summary>
    public List<string> Roots { get; } = [];

    /// <summary>Told of each changed source once its old model is garbage, and before the new one is made.</summary>
    public Action<SourceText>? BetweenModels { get; set; }

    public IReadOnlyCollection<string> OpenPaths => open.Keys;

    public static List<Passage> PassagesOf(IEnumerable<SourceModel> users, Identity identity) =>
    [
        .. users.SelectMany(user => user.OccurrencesOf(identity).Select(user.PassageOf))
            .DistinctBy(passage => (passage.Source.Path, passage.Span)),
    ];

    public SourceText? TextOf(string path) => open.GetValueOrDefault(path);

    /// <summary>Opens a file, or changes one that is open.</summary>
    public void Set(string path, string text)
    {
        if (!open.ContainsKey(path))
            Refresh();
        open[path] = new SourceText(path, text);
    }

    public void Close(string path)
    {
        open.Remove(path);
        Refresh();
    }

    /// <summary>Says that files may have come or gone.</summary>
    public void Refresh()
    {
        models.Clear();
        folders = new SourceFolders();
    }

    /// <summary>The model of an open file. For one that is included, it is that of a source that includes it.</summary>
    public SourceModel? ModelOf(string path)
    {
        if (!open.TryGetValue(path, out SourceText? source))
            return null;
        if (models.TryGetValue(path, out Kept? kept) && kept.Stamps.All(IsCurrent))
            return kept.Model;

        // The old model goes first, so that the collector need not trace it while the new one grows.
        string? lastRoot = kept?.Model.Sources.First.Source.Path;
        models.Remove(path);
        kept = null;
        BetweenModels?.Invoke(source);
        SourceModel? includer = SourceFolders.IsSource(path) ? null : Including(path, lastRoot);
        SourceModel model = includer ?? Analyze(source, []);
        models[path] =
            new Kept(model, [.. model.Sources.Files.Select(file => new Stamp(file.Source, WrittenAt(file.Source.Path)))]);
        return model;
    }

    /// <summary>A model, and those of all other sources that may see the symbol and have one of the words.</summary>
    public List<SourceModel> UsersOf(SourceModel model, Identity identity, string[] words)
    {
        string own = model.Sources.First.Source.Path;
        if (identity.Path == "" || (identity.Path == own && !model.IsUnit))
            return [model];
        IEnumerable<SourceModel> others = SourcesNear(own, identity.Path)
            .Where(source => source.Path != own && words.Append("$i").Any(word => Has(source, word)))
            .Select(source => Analyze(source, []));
        return [model, .. others.Where(other => other.Find(identity.Path) is not null)];
    }

    /// <summary>The names of the units that a file could use.</summary>
    public IEnumerable<string> UnitsNear(string path) => folders.SearchedFrom(path).SelectMany(SourceFolders.SourcesIn)
        .Where(other => other != path).Select(Read).OfType<SourceText>().Where(Compilation.StartsAsUnit)
        .Select(unit => Path.GetFileNameWithoutExtension(unit.Path));

    /// <summary>Analyzes a source as it would be if some files had other texts.</summary>
    public SourceModel Analyze(SourceText source, Dictionary<string, SourceText> changed)
    {
        var resolver = new Overlay(
            new FolderResolver(folders.SearchedFrom(source.Path)), path => changed.GetValueOrDefault(path) ?? TextOf(path));
        return new SourceModel(changed.GetValueOrDefault(source.Path, source), new AnalysisOptions { Resolver = resolver });
    }

    private static bool Has(SourceText source, string word) => source.Text.Contains(word, StringComparison.OrdinalIgnoreCase);

    private DateTime? WrittenAt(string path) => open.ContainsKey(path) ? null : File.GetLastWriteTimeUtc(path);

    private bool IsCurrent(Stamp stamp) =>
        TextOf(stamp.Source.Path) is { } text ? text == stamp.Source : WrittenAt(stamp.Source.Path) == stamp.Written;

    private SourceText? Read(string path) => TextOf(path) ?? new FolderResolver([]).Find(path, new SourceText(path, ""));

    private IEnumerable<SourceText> SourcesNear(params string[] paths) => Roots.SelectMany(folders.Under)
        .Concat(paths.SelectMany(folders.SearchedFrom)).Distinct().SelectMany(SourceFolders.SourcesIn)
        .Union(open.Keys.Where(SourceFolders.IsSource)).Select(Read).OfType<SourceText>();

    // The source that included it last time most likely still does, which spares a search at each keystroke.
    private SourceModel? Including(string path, string? last) => last == path ? null
        : (last is not null && Read(last) is { } known ? SourcesNear(path).Prepend(known) : SourcesNear(path))
            .Where(source => Has(source, Path.GetFileNameWithoutExtension(path)))
            .Select(source => Analyze(source, []))
            .FirstOrDefault(model => model.Find(path) is not null);

    private sealed record Stamp(SourceText Source, DateTime? Written);

    private sealed record Kept(SourceModel Model, Stamp[] Stamps);

    /// <summary>Finds a file on disk, and gives it with its full path and with the editor's text, if there is one.</summary>
    private sealed class Overlay(FolderResolver disk, Func<string, SourceText?> edited) : ISourceResolver
    {
        public SourceText? Find(string name, SourceText from) =>
            disk.Find(name, from) is { } found && Path.GetFullPath(found.Path) is var path
                ? edited(path) ?? new SourceText(path, found.Text) { EncodingWasGuessed = found.EncodingWasGuessed }
                : null;
    }
}
