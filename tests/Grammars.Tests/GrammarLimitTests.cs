using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class GrammarLimitTests
{
    private static readonly string Doubling = Each(60, i => $"A{i} = A{i + 1} A{i + 1} .") + "A60 = .";

    [Fact]
    public void Brackets_nest_up_to_the_limit()
    {
        Pmc("parse --lines", $"S = {Repeat("[ a ", 500)}{Repeat("]", 500)} .", "a a a").Code.ShouldBe(0);
        Pmc("check", $"S = {Repeat("(", 200_000)}").Error
            .ShouldStartWith("g.ebnf(1,505): error PM4009: stopped at the limit of 500 nested brackets\n");
    }

    [Fact]
    public void A_grammar_too_large_is_refused()
    {
        Pmc("check", Repeat(" ", 2_000_001)).Error.ShouldContain("limit of 2,000,000 characters in a grammar file");
        Pmc("check", $"S = {Each(50_000, i => $"t{i}")} .").Error.ShouldContain("limit of 50,000 symbols");
        Pmc("check", $"S = {Repeat("|", 50_000)} .").Error.ShouldContain("limit of 50,000 productions");
    }

    [Theory]
    [InlineData("S = A A . A = ( @ ) .", "5,000,000 entries in the table")]
    [InlineData("S = { @ } .", "300,000,000 steps of look-ahead analysis")]
    public void A_table_too_large_is_refused_and_the_stack_engine_still_works(string shape, string limit)
    {
        string grammar = shape.Replace("@", $"x {Each(2500, i => $"| t{i}")}");

        Answer answer = Pmc("parse --with semi-ll2 --lines", grammar, "t1 t2");

        answer.Code.ShouldBe(2);
        answer.Error.ShouldStartWith($"g.ebnf(1,1): error PM4009: stopped at the limit of {limit}\n");
        Pmc("parse --with gss --lines", grammar, "t1 t2").Code.ShouldBe(0);
    }

    // Each subset of the optional terminals is a context of its own, and X is in conflict for semi-LL(2) alone.
    [Fact]
    public void Exponentially_many_contexts_leave_only_the_LL2_verdict_unknown()
    {
        string grammar = "S = A0 | a X N a a | b X N b a . X = b | . N = . A30 = z ."
            + Each(30, i => $"A{i} = p{i} A{i + 1} [ t{i} ] | q{i} A{i + 1} .");

        Pmc("check", grammar).Lines[2..4]
            .ShouldBe(["semi-LL(2): no", "LL(2): unknown (stopped at the limit of 20,000 rows in Aho and Ullman's table)"]);
    }

    [Theory]
    [InlineData("semi-ll2")]
    [InlineData("gss")]
    public void An_exponential_tree_is_refused_but_its_sentence_is_decided(string engine)
    {
        Pmc($"parse --with {engine} --lines", Doubling, "\n").ShouldBe(new Answer(0, "accept\n", ""));

        Answer answer = Pmc($"parse --with {engine}", Doubling);

        answer.Code.ShouldBe(2);
        answer.Error.ShouldStartWith("stdin(1,1): error PM4009: stopped at the limit of 5,000,000 nodes in a tree\n");
    }

    [Theory]
    [InlineData("semi-ll2")]
    [InlineData("gss")]
    public void Long_chains_and_many_options_are_within_the_limits(string engine)
    {
        Pmc($"parse --with {engine} --lines", Each(2000, i => $"A{i} = A{i + 1} .") + "A2000 = a .", "a\na a").Verdicts
            .ShouldBe(["accept", "reject"]);
        Pmc($"parse --with {engine} --lines", $"S = {Each(100, i => $"[ t{i} ]")} .", "\nt3 t50 t99\nt50 t3").Verdicts
            .ShouldBe(["accept", "accept", "reject"]);
    }

    private static string Each(int count, Func<int, string> text) =>
        string.Join(' ', Enumerable.Range(0, count).Select(text)) + " ";
}
