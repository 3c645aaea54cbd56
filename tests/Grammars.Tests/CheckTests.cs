using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class CheckTests
{
    private const string DanglingElse = "S = if S [ else S ] | x .";

    [Theory]
    [InlineData("S = a S | .", "yes yes yes yes")]
    [InlineData("S = a b | a c .", "no yes yes yes")]
    [InlineData("S = a A a a | b A b a . A = b | .", "no no yes yes")]
    [InlineData("S = a A B a a | b A B b a . A = b | . B = .", "no no no yes")]
    [InlineData("S = a a b | a a c .", "no no no no")]
    [InlineData("S = S | a .", "no no no no")]
    [InlineData("S = { [ a ] } .", "no no no no")]
    [InlineData("S = a | U . U = U a | a U .", "yes yes yes yes")]
    [InlineData("S = a . U = a | a .", "yes yes yes yes")]
    [InlineData("S = S .", "yes yes yes yes")]
    [InlineData(DanglingElse, "no no no no")]
    [InlineData("%greedy else . " + DanglingElse, "yes yes yes yes")]
    [InlineData("%greedy a . S = S a | .", "no no no no")]
    public void Each_class_gets_a_verdict_and_semi_LL2_decides_the_exit_code(string grammar, string verdicts)
    {
        string[] answers = verdicts.Split(' ');

        Answer answer = Pmc("check", grammar);

        answer.Lines[..4].ShouldBe(
            [$"LL(1): {answers[0]}", $"strong LL(2): {answers[1]}", $"semi-LL(2): {answers[2]}", $"LL(2): {answers[3]}"]);
        answer.Code.ShouldBe(answers[2] == "yes" ? 0 : 1);
        Pmc("parse --with semi-ll2 --lines", grammar).Code.ShouldBe(answers[2] == "yes" ? 0 : 2);
    }

    [Fact]
    public void A_conflict_shows_its_productions_its_look_ahead_and_the_symbol_below() =>
        Pmc("check", "S = a A B a a | b A B b a .\nA = b | .\nB = .").Lines[5..8].ShouldBe(
            ["semi-LL(2) conflict in A on b a with B below A", "  g.ebnf(2,5): 3 A = b .", "  g.ebnf(2,9): 4 A = ."]);

    [Fact]
    public void Left_recursion_is_found_through_other_rules_and_behind_empty_ones() =>
        Pmc("check", "S = A x | C . A = N B y | z . B = A . N = . C = C c | c .").Lines
            .Where(line => line.StartsWith("left", StringComparison.Ordinal))
            .ShouldBe(["left recursion: A, B", "left recursion: C"]);

    [Fact]
    public void Useless_symbols_are_listed() => Pmc("check", "S = 'a' | U V . U = 'u' U . V = 'v' . W = 'a' .").Lines[4..]
        .ShouldBe(["useless, unproductive: U", "useless, unreachable: V, W, u, v"]);

    [Fact]
    public void An_empty_language_is_pointed_out() =>
        Pmc("check", "S = a S .").Lines.ShouldContain("the language is empty");

    [Fact]
    public void A_misspelt_nonterminal_shows_among_the_terminals() =>
        Pmc("check", "S = '(' Exrp ')' . Expr = 'x' .").Lines.ShouldContain("names without a rule, taken as terminals: Exrp");

    [Theory]
    [InlineData("pascal-minus")]
    [InlineData("iso-pascal")]
    public void The_Pascal_grammars_are_semi_LL2_but_for_the_dangling_else(string name)
    {
        Pmc("check", Shipped(name)).Code.ShouldBe(0);

        Answer plain = Pmc("check", Shipped(name).Replace("%greedy \"else\" .", ""));
        plain.Lines.Where(line => line.Contains("(2) conflict")).ShouldHaveSingleItem().ShouldContain(" on else ");
    }
}
