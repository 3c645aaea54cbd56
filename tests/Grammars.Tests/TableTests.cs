using PascalMinus.Grammars.Lookahead;
using PascalMinus.Grammars.Tables;
using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class TableTests
{
    [Fact]
    public void The_example_table_comes_out_cell_for_cell() => Pmc("table", Shipped("semi-ll2")).ShouldBe(new Answer(0, """
        1 S = a A a a .
        2 S = b A b a .
        3 S = A a .
        4 A = b .
        5 A = .

        | | a | b | $ |
        | --- | --- | --- | --- |
        | S | []1 []3 | []2 []3 | |
        | A | [a]5 | []4 [b]5 | |
        | a | []1 [a]5 | []1 | [$]3 [a]5 |
        | b | []3 [a]4 [b]5 | []2 [b]4 | |

        """, ""));

    [Fact]
    public void The_end_of_input_has_a_row_when_the_sentence_can_be_empty() =>
        Pmc("table", "S = a | .").Lines[^3..].ShouldBe(["| S | []1 | [$]2 |", "| a | | [$]1 |", "| $ | | [$]2 |"]);

    [Fact]
    public void A_table_with_a_conflict_is_printed_and_the_conflict_reported()
    {
        Answer answer = Pmc("table", "S = a b c | a b .");

        answer.Code.ShouldBe(1);
        answer.Lines.ShouldContain("| a | | []1 []2 | | |");
        answer.Error.ShouldStartWith(
            "g.ebnf(1,13): error PM4010: the grammar is not semi-LL(2): productions 1 and 2 apply on a b\n");
    }

    [Fact]
    public void On_random_grammars_the_table_and_the_classes_are_those_of_the_definitions()
    {
        HashSet<int> widths = [];
        for (int seed = 0; seed < 3000; seed++)
            widths.Add(Compare(new RandomGrammar(seed, nesting: 0).Productions));
        widths.IsSupersetOf([0, 3, 4]).ShouldBeTrue();
    }

    // Few random grammars lie between strong LL(2) and LL(2), so these are mutations of two that do.
    [Fact]
    public void Near_the_borders_between_classes_they_are_those_of_the_definitions_too()
    {
        List<(char Left, string Right)>[] origins =
        [
            [('S', "aAaa"), ('S', "bAba"), ('S', "Aa"), ('A', "b"), ('A', ""), ('B', "c")],
            [('S', "aABaa"), ('S', "bABba"), ('A', "b"), ('A', ""), ('B', "c"), ('B', "")],
        ];
        var random = new Random(1);
        int[] counts = new int[5];
        for (int round = 0; round < 2000; round++)
        {
            List<(char Left, string Right)> productions = [.. origins[round % 2]];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int index = random.Next(productions.Count);
                (char left, string right) = productions[index];
                int at = random.Next(right.Length + 1);
                right = right.Remove(at, Math.Min(random.Next(2), right.Length - at));
                productions[index] = (left, right.Insert(at, "SABabc".Substring(random.Next(6), random.Next(2))));
            }
            counts[Compare(productions)]++;
        }
        counts.ShouldAllBe(count => count >= 10);
    }

    /// <summary>Checks one grammar, and returns how many of the four classes it is in.</summary>
    private static int Compare(List<(char Left, string Right)> productions)
    {
        string text = string.Concat(productions.Select(p => $"{p.Left} = {string.Join(' ', p.Right.ToCharArray())} . "));
        Grammar grammar = Read(text);
        var definitions = new Definitions(productions);
        var first = new FirstTable(grammar, Budget.ForAnalysis());
        var table = new SemiLl2Table(first, new PartialFollowTable(first));

        IEnumerable<string> entries =
            from row in grammar.Symbols
            from column in grammar.Terminals
            from entry in table.Cell(row, column)
            select $"{row} {column} {entry}";
        Sorted(entries).ShouldBe(Sorted(definitions.Table()), text);

        bool[] classes = definitions.Classes();
        Enum.GetValues<GrammarClass>().Select(tested => Classifier.Judge(grammar, tested).Holds.Value).ShouldBe(classes, text);
        Classifier.Classify(grammar).Select(verdict => verdict.Holds.Value).ShouldBe(classes, text);
        (SemiLl2(grammar) is not null).ShouldBe(classes[(int)GrammarClass.SemiLl2], text);
        return classes.Count(holds => holds);

        static string Sorted(IEnumerable<string> items) => string.Join('\n', items.Order(StringComparer.Ordinal));
    }
}
