using System.Xml.Linq;

namespace PascalMinus.CompilerTests;

public class ArchitectureTests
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
}
