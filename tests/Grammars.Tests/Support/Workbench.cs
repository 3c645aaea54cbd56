using System.Text;
using PascalMinus.Cli;
using PascalMinus.Grammars.Reading;
using PascalMinus.Grammars.Tables;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Tests.Support;

internal sealed record Answer(int Code, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public string[] Verdicts => [.. Lines.Select(line => line.Split(' ')[0])];
}

/// <summary>Short ways to a grammar, a parser and the <c>pmc grammar</c> commands.</summary>
internal static class Workbench
{
    public static string Shipped(string name) => File.ReadAllText(Repository.PathOf($"grammars/{name}.ebnf"));

    public static Grammar Read(string text)
    {
        var diagnostics = new DiagnosticBag(new SourceText("g.ebnf", text));
        return GrammarReader.Read(diagnostics).ShouldNotBeNull(string.Join('\n', diagnostics.ToList()));
    }

    public static SemiLl2Parser? SemiLl2(Grammar grammar) =>
        SemiLl2Parser.Create(grammar, new DiagnosticBag(new SourceText("g.ebnf", "")));

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    /// <summary>Runs <c>pmc grammar COMMAND</c> on a grammar, whose file the answer calls g.ebnf.</summary>
    public static Answer Pmc(string command, string grammar, string input = "") =>
        Pmc(command, Encoding.UTF8.GetBytes(grammar), input);

    public static Answer Pmc(string command, byte[] grammar, string input = "") =>
        RunOnFile(grammar, path => ["grammar", .. command.Split(' ')[..1], path, .. command.Split(' ')[1..]], input);

    public static Answer Compile(string program, Dialect dialect) =>
        RunOnFile(Encoding.UTF8.GetBytes(program), path => ["check", "--dialect", $"{dialect}".ToLowerInvariant(), path], "");

    public static Answer RunOnFile(byte[] content, Func<string, string[]> arguments, string input = "", string extension = "")
    {
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}{extension}");
        try
        {
            File.WriteAllBytes(path, content);
            Answer answer = Run(arguments(path), input);
            return new Answer(answer.Code, answer.Output.Replace(path, "g.ebnf"), answer.Error.Replace(path, "g.ebnf"));
        }
        finally
        {
            File.Delete(path);
        }
    }

    public static Answer Run(string[] arguments, string input = "")
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int code = Program.Run(arguments, new Terminal(new StringReader(input), output, error));
        return new Answer(code, output.ToString(), error.ToString());
    }
}
