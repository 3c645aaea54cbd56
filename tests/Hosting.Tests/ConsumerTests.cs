using System.Text.RegularExpressions;
using PascalMinus.Cli;

namespace PascalMinus.HostingTests;

/// <summary>Other C# projects, built and run: the example host, the manual's snippets, and a user of a Pascal library.</summary>
public sealed partial class ConsumerTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Host")]
    [InlineData("Invoice")]
    [InlineData("Dungeon")]
    public void An_example_host_prints_its_stored_output(string name) =>
        scratch.Dotnet([Path.Combine(AppContext.BaseDirectory, $"PascalMinus.{name}.dll")])
            .ShouldBe(new Ending(0, File.ReadAllText(Repository.PathOf($"examples/{name}/{name}.out")), ""));

    // The manual's last snippet calls the library that its one Pascal block defines.
    [Fact]
    public void The_snippets_of_the_manual_print_what_their_comments_say()
    {
        string[] pages = ["README.md", "docs/embedding.md"];
        string manual = string.Concat(pages.Select(page => File.ReadAllText(Repository.PathOf(page))));
        string library = Blocks(manual, "pascal").Single(block => block.Contains("program Geometry"));
        Pmc("build", "--library", scratch.Write("geometry.pas", library), "-o", scratch.PathOf("lib")).ShouldBe("");
        string[] snippets = [.. Blocks(manual, "csharp")];
        snippets.Length.ShouldBeGreaterThan(5);
        for (int i = 0; i < snippets.Length; i++)
            scratch.Write($"Snippet{i}.cs", AsClass(snippets[i], $"Snippet{i}"));
        scratch.Write("Program.cs", string.Concat(snippets.Select((_, i) => $"await Snippet{i}.Run();")));
        string references = string.Join(';', Assemblies.Select(name => $"{AppContext.BaseDirectory}{name}.dll"));
        scratch.Write("Manual.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>
                <UseAppHost>false</UseAppHost><UseSharedCompilation>false</UseSharedCompilation><RunAnalyzers>false</RunAnalyzers>
              </PropertyGroup>
              <ItemGroup>
                <Using Include="PascalMinus;System.Text.Json;Microsoft.Extensions.DependencyInjection" />
                <Reference Include="lib/geometry.dll" />
                <Reference Include="{references}" />
              </ItemGroup>
            </Project>
            """);

        Ending build = scratch.Dotnet(["build", "-o", "out", "--disable-build-servers"]);
        build.ExitCode.ShouldBe(0, build.Output);
        IEnumerable<Match> comments = snippets.SelectMany(snippet => Printed().Matches(snippet));
        string expected = string.Concat(comments.Select(comment => comment.Groups[1].Value + "\n"));
        scratch.Dotnet(["out/Manual.dll"]).ShouldBe(new Ending(0, expected, ""));
    }

    [Fact]
    public void A_routine_that_a_library_cannot_export_gets_a_warning()
    {
        string path = scratch.Write("l.pas", "type t = ^byte; procedure q(p: t); begin end; begin end.");
        Pmc("build", "--library", path, "-o", scratch.Folder).ShouldContain(
            "l.pas(1,27): warning PM0011: 'q' is not exported, because a parameter or its result has no .NET type");
    }

    private static IEnumerable<string> Assemblies =>
    [
        "PascalMinus",
        .. "Text Lexer Parser Grammars Automata Analyzer Editing Codegen Runtime".Split(' ').Select(
            part => $"PascalMinus.{part}"),
        "System.IO.Hashing", "Microsoft.Extensions.DependencyInjection", "Microsoft.Extensions.DependencyInjection.Abstractions",
        "Microsoft.Extensions.Options", "Microsoft.Extensions.Primitives",
    ];

    private static string Pmc(params string[] arguments)
    {
        using var error = new StringWriter();
        Program.Run(arguments, new Terminal(TextReader.Null, TextWriter.Null, error)).ShouldBe(0, error.ToString());
        return error.ToString();
    }

    private static IEnumerable<string> Blocks(string markdown, string language) =>
        markdown.Split("```").Where(part => part.StartsWith(language + "\n", StringComparison.Ordinal))
            .Select(part => part[language.Length..]);

    // Top-level statements come first, and types after them.
    private static string AsClass(string snippet, string name)
    {
        string code = Directive().Replace(snippet, "");
        int types = TypeDeclaration().Match(code) is { Success: true } match ? match.Index : code.Length;
        return $"static class {name} {{ public static async Task Run() {{ {code[..types]}\n }} {code[types..]}\n }}";
    }

    [GeneratedRegex(@"// prints (.*)")]
    private static partial Regex Printed();

    [GeneratedRegex(@"^using [\w.]+;$", RegexOptions.Multiline)]
    private static partial Regex Directive();

    [GeneratedRegex(@"^(record|class|enum|delegate) ", RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration();
}
