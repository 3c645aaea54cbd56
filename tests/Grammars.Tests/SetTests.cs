using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

/// <summary>Nullable, FIRST, FOLLOW and the LL(1) table, as the commands print them.</summary>
public class SetTests
{
    private static readonly string Expressions = File.ReadAllText(Repository.PathOf("grammars/expressions.txt"));

    [Fact]
    public void The_sets_of_the_usual_example() => Pmc("sets", Expressions).ShouldBe(new Answer(0, """
        |     | nullable | FIRST  | FOLLOW        |
        | --- | -------- | ------ | ------------- |
        | E   | no       | "(" id | ")" $         |
        | E'  | yes      | "+"    | ")" $         |
        | T   | no       | "(" id | "+" ")" $     |
        | T'  | yes      | "*"    | "+" ")" $     |
        | F   | no       | "(" id | "+" "*" ")" $ |

        """, ""));

    [Fact]
    public void Helpers_are_defined_and_useless_symbols_named()
    {
        string[] lines = Pmc("sets", "S = [ a ] . U = a .").Lines;

        lines.ShouldContain("3 S.1 = a .");
        lines[^2..].ShouldBe(["| S.1 | yes      | a     | $      |", "useless, unreachable: U"]);
    }

    [Fact]
    public void An_LL1_conflict_is_printed_and_reported()
    {
        Answer answer = Pmc("table --ll1", "S -> a b | a");

        (answer.Code, answer.Lines[^1]).ShouldBe((1, "| S   | 1 2 |     |     |"));
        answer.Error.ShouldStartWith("g.ebnf(1,12): error PM4010: the grammar is not LL(1): productions 1 and 2 apply on a\n");
    }

    [Fact]
    public void On_random_grammars_the_sets_and_the_table_are_those_of_the_definitions()
    {
        int ll1 = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var source = new RandomGrammar(seed, nesting: 0);
            var definitions = new Definitions(source.Productions);
            Answer table = Pmc("table --ll1", source.ToString());

            Entries(Pmc("sets", source.ToString())).ShouldBe(definitions.Sets(), ignoreOrder: true, source.ToString());
            Entries(table).ShouldBe(definitions.Ll1Table(), ignoreOrder: true, source.ToString());
            table.Code.ShouldBe(definitions.Classes()[0] ? 0 : 1, source.ToString());
            ll1 += 1 - table.Code;
        }
        ll1.ShouldBeInRange(30, 270);
    }

    /// <summary>Each word in a printed table, as "row column word".</summary>
    private static IEnumerable<string> Entries(Answer answer)
    {
        string[][] rows =
            [.. answer.Lines.Where(line => line[0] == '|').Select(l => l.Split('|', StringSplitOptions.TrimEntries))];
        return
            from row in rows.Skip(2)
            from cell in row.Zip(rows[0]).Skip(2)
            from word in cell.First.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            select $"{row[1]} {cell.Second} {word}";
    }
}
