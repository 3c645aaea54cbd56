using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PascalMinus.CompilerTests;

public partial class ArchitectureTests
{
    [Fact]
    public void The_projects_refer_to_each_other_as_the_manual_says()
    {
        IEnumerable<string> drawn = File.ReadLines(Repository.PathOf("docs/architecture.md"))
            .Where(line => line.StartsWith("| `src/", StringComparison.Ordinal))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Select(cells => $"{cells[1].Trim('`')[4..]}: {cells[3]}");
        IEnumerable<string> built = Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName).Select(name =>
        {
            IEnumerable<string> references = XDocument.Load(Repository.PathOf($"src/{name}/{name}.csproj"))
                .Descendants("ProjectReference")
                .Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")));
            return $"{name}: {string.Join(", ", references)}";
        });
        drawn.ShouldBe(built, ignoreOrder: true);
    }

    // The manual lists the folders of these projects in layers, and a folder may use only those in the rows above its own.
    [Theory]
    [InlineData("Analyzer")]
    [InlineData("Codegen")]
    public void The_folders_depend_one_way_as_the_manual_says(string project)
    {
        List<string[]> layers =
        [
            .. File.ReadLines(Repository.PathOf("docs/architecture.md"))
                .SkipWhile(line => !line.StartsWith($"| folder of `src/{project}`", StringComparison.Ordinal)).Skip(2)
                .TakeWhile(line => line.StartsWith('|'))
                .Select(line => Folder().Matches(line.Split('|')[1]).Select(match => match.Groups[1].Value).ToArray()),
            [""],
        ];
        SourceFile[] files = [.. SourcesOf(project)];
        files.Select(file => file.Folder).Distinct().ShouldBe(layers.SelectMany(layer => layer), ignoreOrder: true);

        var owners =
            files.SelectMany(file => file.Types.Select(type => (type, file.Folder))).ToLookup(t => t.type, t => t.Folder);
        foreach (SourceFile file in files)
        {
            // The project's own namespace needs no using, so its types are found by name.
            IEnumerable<string> used =
                Regex.Matches(file.Code, $@"PascalMinus\.{project}\.(\w+)").Select(match => match.Groups[1].Value)
                .Concat(TypeName().Matches(file.Code).SelectMany(name => owners[name.Value]).Where(folder => folder == ""));
            used.Where(folder => LayerOf(folder) > LayerOf(file.Folder)).Distinct().ShouldBeEmpty(file.Path);
        }

        int LayerOf(string folder) => layers.FindIndex(layer => layer.Contains(folder));
    }

    [Fact]
    public void A_semantic_routine_calls_no_other()
    {
        SourceFile[] routines = [.. SourcesOf("Analyzer").Where(file => file.Folder == "Routines")];
        string[] classes =
            [.. routines.SelectMany(file => file.Types).Where(type => type.EndsWith("Routines", StringComparison.Ordinal))];
        classes.Length.ShouldBeGreaterThan(10);
        foreach (SourceFile file in routines.Where(file => file.Types.Intersect(classes).Any()))
            TypeName().Matches(file.Code).Select(name => name.Value).Intersect(classes).Except(file.Types).ShouldBeEmpty(
                file.Path);
    }

    [Fact]
    public void No_two_classes_of_the_source_share_a_name() => Directory.GetDirectories(Repository.PathOf("src"))
        .SelectMany(project => SourcesOf(Path.GetFileName(project)))
        .SelectMany(file => file.Types.Select(type => (type, file.Path)))
        .GroupBy(found => found.type, found => found.Path)
        .Where(files => files.Distinct().Count() > 1)
        .Select(files => string.Join(" and ", files))
        .ShouldBeEmpty();

    private static IEnumerable<SourceFile> SourcesOf(string project)
    {
        string root = Repository.PathOf($"src/{project}");
        foreach (string path in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string[] parts = Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar);
            if (parts[0] is "obj" or "bin")
                continue;
            string code = CommentOrString().Replace(File.ReadAllText(path), "");
            string[] types = [.. Declaration().Matches(code).Select(match => match.Groups[1].Value)];
            yield return new SourceFile(
                Path.GetRelativePath(Repository.Root, path), parts.Length > 1 ? parts[0] : "", code, types);
        }
    }

    [GeneratedRegex(@"`(\w+)/`")]
    private static partial Regex Folder();

    [GeneratedRegex("//.*|\"(?:[^\"\\\\\\n]|\\\\.)*\"")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(@"^(?:internal|public) (?:\w+ )*(?:class|struct|enum|interface|record) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    // A name that stands where a type can: before a member, a variable or a constructor's arguments, and not after a dot.
    [GeneratedRegex(@"(?<![.\w])[A-Z]\w+(?=\.|\??\s[a-z]\w*[,;)]|\s[a-z]\w* =)|(?<=new )[A-Z]\w+")]
    private static partial Regex TypeName();

    private sealed record SourceFile(string Path, string Folder, string Code, string[] Types);
}
