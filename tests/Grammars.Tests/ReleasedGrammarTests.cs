using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

/// <summary>A grammar file that a user of version 0.1.0 may have, against what that version's pmc printed for it.</summary>
public class ReleasedGrammarTests
{
    [Fact]
    public void The_productions_and_the_table_are_the_same() =>
        Pmc("table", TextOf("ebnf")).ShouldBe(new Answer(0, TextOf("table"), ""));

    [Theory]
    [InlineData("gss")]
    [InlineData("semi-ll2")]
    public void Sentences_get_the_same_answers(string engine)
    {
        string[][] rows = [.. TextOf("answers").TrimEnd('\n').Split('\n').Select(line => line.Split('\t'))];

        Pmc($"parse --lines --with {engine}", TextOf("ebnf"), string.Join('\n', rows.Select(row => row[0]))).Lines
            .ShouldBe(rows.Select(row => row[1]));
    }

    private static string TextOf(string extension) =>
        File.ReadAllText(Repository.PathOf($"tests/Grammars.Tests/Released/everything.{extension}"));
}
