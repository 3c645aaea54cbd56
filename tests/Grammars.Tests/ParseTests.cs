using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class ParseTests
{
    private const string Sums = "E = T { '+' T } . T = n | '(' E ')' .";

    public static TheoryData<string> Engines => ["--with semi-ll2", "--with gss", "--with gss --no-prune"];

    [Theory]
    [MemberData(nameof(Engines))]
    public void The_tree_is_in_the_terms_of_the_grammar_file(string engine)
    {
        Answer answer = Pmc($"parse {engine}", Sums, "n +\n( n )\n");

        answer.Code.ShouldBe(0);
        answer.Lines[..^1].ShouldBe(
            ["E", "  T", "    n", "  \"+\"", "  T", "    \"(\"", "    E", "      T", "        n", "    \")\""]);
    }

    [Fact]
    public void The_table_engine_gives_the_leftmost_derivation() =>
        Pmc("parse --with semi-ll2", Shipped("semi-ll2"), "b b b a").Lines[^1].ShouldBe("derivation: 2 4");

    [Theory]
    [MemberData(nameof(Engines))]
    public void An_error_is_placed_at_the_first_word_that_no_sentence_has_there(string engine)
    {
        Pmc($"parse {engine}", Sums, "n +\n( n n )").ShouldBe(new Answer(
            1, "", "stdin(2,5): error PM4012: expected '+' or ')', but found 'n'\n    ( n n )\n        ^\n"));
        Pmc($"parse {engine}", Sums, "n +\n").Error
            .ShouldStartWith("stdin(1,4): error PM4012: expected 'n' or '(', but found the end of the sentence\n");
        Pmc($"parse {engine}", Sums, "n + T").Error
            .ShouldStartWith("stdin(1,5): error PM4008: 'T' is not a terminal of this grammar\n");
        Pmc($"parse {engine}", Sums, "n+(n)").Error.ShouldContain("put blanks between them: n + ( n )\n");
        Pmc($"parse {engine}", "S = S a .", "a").Error
            .ShouldStartWith("stdin(1,1): error PM4012: the grammar allows nothing here, but found 'a'\n");
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Each_line_gets_one_answer(string engine)
    {
        Answer answer = Pmc($"parse {engine} --lines", "S = { a } .", "\uFEFFa a\r\n\r\n \t\na $\nS\n\ta  a");

        answer.Verdicts.ShouldBe(["accept", "accept", "accept", "reject", "reject", "accept"]);
        answer.Code.ShouldBe(1);
        Pmc($"parse {engine} --lines", "S = { a } .", "a\n\n").ShouldBe(new Answer(0, "accept\naccept\n", ""));
        Pmc($"parse {engine} --lines", "S = a S .", "\na\n").Verdicts.ShouldBe(["reject", "reject"]);
        Pmc($"parse {engine} --lines", "S = .", "\na\n").Verdicts.ShouldBe(["accept", "reject"]);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Terminals_may_look_like_anything_else(string engine) =>
        Pmc($"parse {engine} --lines", "S = \"S\" \"$\" '|' \"\"\"\" \"#\" '.' | 'é' 0 .", "S $ | \" # .\né 0\nS").Verdicts
            .ShouldBe(["accept", "accept", "reject"]);

    [Theory]
    [MemberData(nameof(Engines))]
    public void Deep_and_long_sentences_give_trees_of_linear_size(string engine)
    {
        const int Count = 10_000;

        Answer answer = Pmc($"parse {engine}", Sums, Repeat("( ", Count) + Repeat("n + ", Count) + "n" + Repeat(" )", Count));

        answer.Lines.Length.ShouldBe((7 * Count) + 4);
        answer.Lines[..^1].Max(line => line.Length).ShouldBeLessThan(100);
    }

    [Fact]
    public void Greedy_gives_an_else_to_the_nearest_if() =>
        Pmc("parse --with semi-ll2", "%greedy else . S = if S [ else S ] | x .", "if if x else x").Lines[..^1]
            .ShouldBe(["S", "  if", "  S", "    if", "    S", "      x", "    else", "    S", "      x"]);

    [Fact]
    public void Greedy_can_lose_sentences_and_the_error_still_makes_sense() =>
        Pmc("parse --with semi-ll2 --lines", "%greedy a . S = [ a ] a .", "a\na a").Lines
            .ShouldBe(["reject at word 2: expected 'a', but found the end of the sentence", "accept"]);

    [Fact]
    public void Unit_cycles_and_empty_rules_give_a_finite_tree() =>
        Pmc("parse", "S = A | S N . A = S | N a . N = N N | .", "a").Lines[..4].ShouldBe(["S", "  A", "    N", "    a"]);

    [Fact]
    public void An_ambiguous_sentence_gets_two_trees() =>
        string.Join('/', Pmc("parse", "S -> A | B\nA -> x\nB -> x", "x").Lines[..^1])
            .ShouldBe("S/  A/    x/the sentence is ambiguous; another tree:/S/  B/    x");

    [Fact]
    public void A_sentence_too_long_to_seek_a_second_tree_still_gets_its_first()
    {
        Answer answer = Pmc("parse", Shipped("s3"), Repeat("a ", 1000));

        answer.Lines.Count(line => line.EndsWith(" a", StringComparison.Ordinal)).ShouldBe(1000);
        answer.Lines[^2].ShouldStartWith("it is unknown whether the sentence has another tree");
        answer.Lines[^1].ShouldEndWith("no duplicate parses piled up, so the time was at most quadratic");
    }

    [Fact]
    public void Trees_are_drawn_for_Graphviz() =>
        Pmc("parse --format dot", "S = A '\\' | '&' '\\' . A = '&' .", "& \\").Output.ShouldBe("""
            digraph tree {
              label="the sentence is ambiguous";
              ordering=out;
              node [shape=plaintext];
              edge [arrowhead=none];
              0 [label="S"];
              1 [label="\"&amp;\"", shape=box];
              0 -> 1;
              2 [label="\"\\\"", shape=box];
              0 -> 2;
              3 [label="S"];
              4 [label="A"];
              3 -> 4;
              5 [label="\"&amp;\"", shape=box];
              4 -> 5;
              6 [label="\"\\\"", shape=box];
              3 -> 6;
            }

            """);

    [Fact]
    public void The_table_engine_refuses_left_recursion()
    {
        Answer answer = Pmc("parse --with semi-ll2 --lines", "S = L .\nL = L a | a .", "a");

        (answer.Code, answer.Output).ShouldBe((2, ""));
        answer.Error.ShouldStartWith("g.ebnf(2,1): error PM4011: the grammar is not semi-LL(2): 'L' is left-recursive\n");
    }

    [Fact]
    public void Sentences_can_come_from_a_file()
    {
        string s3 = Repository.PathOf("grammars/s3.ebnf");
        byte[] sentences = System.Text.Encoding.Unicode.GetBytes("\uFEFFa a\r\nb\r\n");

        Answer answer = RunOnFile(sentences, file => ["grammar", "parse", s3, file, "--lines"]);

        answer.Verdicts.ShouldBe(["accept", "reject"]);
    }

    [Fact]
    public void Wrong_usage_and_unreadable_files_give_exit_code_2()
    {
        Pmc("parse --lines --format dot", Sums).Code.ShouldBe(2);
        Pmc("parse --with lalr", Sums).Code.ShouldBe(2);
        Pmc("parse no-such-sentence.txt", Sums).Code.ShouldBe(2);
        Run(["grammar", "check", "no-such-grammar.ebnf"]).Code.ShouldBe(2);
        Run(["grammar"]).Code.ShouldBe(2);
    }
}
