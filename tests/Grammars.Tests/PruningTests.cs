using PascalMinus.Grammars.Gss;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class PruningTests
{
    private const string G1 = "S = X Y d . X = a | a b . Y = Z e . Z = c | b c .";
    private const string G2 = "S = T f | a T g . T = X Y d . X = a | b . Y = Z e . Z = c | b c .";

    [Theory]
    [InlineData(G1, "a b c e d", "kept")]
    [InlineData(G2, "a b c e d f", "lost")]
    [InlineData(G2, "a b c e d g", "lost")]
    [InlineData("S = a S | X . X = X a | a .", "a a a a a a", "lost")]
    [InlineData("S = a S | X . X = a X | a .", "a a a a a a", "lost")]
    [InlineData("S = S X | X . X = X a | a .", "a a a a a a", "kept")]
    [InlineData("E = E '+' E | E '*' E | a .", "a + a + a + a + a + a", "kept")]
    public void The_papers_grammars_are_parsed_and_say_whether_the_bound_held(string grammar, string sentence, string bound)
    {
        var answer = Pmc("parse", grammar, sentence);

        answer.Code.ShouldBe(0);
        answer.Lines[^1].ShouldEndWith(bound == "kept" ? "at most quadratic" : "may take cubic time");
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void Steps_grow_at_most_quadratically_with_pruning_and_cubically_without(int m)
    {
        string text = $"S = {Repeat("S ", m)} | S a | a .";

        Parse(text, 100).KeptBound.ShouldBeTrue();
        Math.Log2((double)Parse(text, 400).Steps / Parse(text, 200).Steps).ShouldBeLessThan(2);
        Math.Log2((double)Parse(text, 80, prune: false).Steps / Parse(text, 40, prune: false).Steps).ShouldBeInRange(2.8, 3.5);
    }

    [Theory]
    [InlineData("S = a S | .")]
    [InlineData("S = S a | .")]
    [InlineData("S = { a } { a } .")]
    [InlineData("S = { { a } } .")]
    [InlineData("S = S S | a | .")]
    public void Lists_take_linear_steps(string grammar) =>
        Parse(grammar, 2000).Steps.ShouldBeLessThan(3 * Parse(grammar, 1000).Steps);

    // A sign after "+" and one after "*" are incomparable, but each is below the later ones of its own kind.
    [Fact]
    public void A_few_incomparable_parents_do_not_end_pruning()
    {
        Grammar grammar = Read("E = E '+' E | E '*' E | '-' E | a .");
        ParseOutcome Sum(int count) =>
            new GssParser(grammar).Parse(new Sentence(grammar, Repeat("a + - a * - a + a * ", count) + "a"), wantTree: false);

        Sum(50).KeptBound.ShouldBeFalse();
        Sum(100).Steps.ShouldBeLessThan(5 * Sum(50).Steps);
    }

    [Fact]
    public void An_unprunable_grammar_costs_only_a_constant_factor_more_for_the_attempt()
    {
        const string Grammar = "S = a S | X . X = X a | a .";
        Parse(Grammar, 300).Steps.ShouldBeLessThan(6 * Parse(Grammar, 300, prune: false).Steps);
    }

    // The two towers of L are compared only at the end, all the way down, so nothing is remembered yet.
    [Fact]
    public void A_comparison_as_deep_as_the_input_needs_no_call_stack()
    {
        Grammar towers = Read("S = X L . X = x | x a . L = a a L b | Z d . Z = a c | c .");
        var sentence = new Sentence(towers, $"x {Repeat("a ", 100_001)} c d {Repeat("b ", 50_000)}");
        ParseOutcome outcome = null;
        var thread = new Thread(() => outcome = new GssParser(towers).Parse(sentence, wantTree: true), 256 << 10);
        thread.Start();
        thread.Join();

        outcome.Accepted.ShouldBeTrue();
        outcome.KeptBound.ShouldBeTrue();
    }

    private static ParseOutcome Parse(string text, int length, bool prune = true)
    {
        Grammar grammar = Read(text);
        ParseOutcome outcome = new GssParser(grammar, prune).Parse(new Sentence(grammar, Repeat("a ", length)), wantTree: false);
        outcome.Accepted.ShouldBeTrue();
        return outcome;
    }
}
