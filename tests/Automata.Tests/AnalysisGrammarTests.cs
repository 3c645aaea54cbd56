using PascalMinus.Automata.Construction;
using PascalMinus.Text;

namespace PascalMinus.Automata.Tests;

public sealed class AnalysisGrammarTests
{
    internal const string Sums = """
        E: T = E "p" F -> X.Add | F -> first .
        F: T = F "m" A -> X.Mul | A -> first .
        A: T = a -> X.Name | "l" E "r" -> first .
        """;

    internal const string NeedsTwo = """
        S: T = A a b -> X.S | B a c -> X.S | S S2 -> X.More .
        S2: T = p -> X.P .
        A: T = a -> X.A .
        B: T = a -> X.B .
        """;

    private static readonly string[] Alphabet = ["a", "b", "c", "p", "m", "l", "r"];

    [Theory]
    [InlineData(Sums, "a p a m a", "X.Add(first(first(X.Name(a))) p X.Mul(first(X.Name(a)) m X.Name(a)))")]
    [InlineData(Sums, "l a r", "first(first(first(l first(first(X.Name(a))) r)))")]
    [InlineData(Sums, "a p", null)]
    [InlineData(Sums, "l a", null)]
    [InlineData(Sums, "", null)]
    [InlineData(NeedsTwo, "a a b", "X.S(X.A(a) a b)")]
    [InlineData(NeedsTwo, "a a c p p", "X.More(X.More(X.S(X.B(a) a c) X.P(p)) X.P(p))")]
    [InlineData(NeedsTwo, "a a", null)]
    public void The_reference_analyzer_builds_the_grammars_tree(string grammar, string input, string? tree) =>
        TableRun.Tree(Reference(grammar), input).ShouldBe(tree);

    [Fact]
    public void Calls_that_pass_other_values_get_other_names()
    {
        AnalysisGrammar grammar = AnalysisGrammarReader.Read(Alphabet, Bag("""
            S: T = S "a" -> first | "b" S2 -> first | S "c" -> first .
            S2: T = a -> X.A .
            """));

        grammar.Calls.Select(call => call.ToString()).ShouldBe(["RED 2 first none", "RED 2 first' none", "RED 1 X.A none"]);
    }

    [Theory]
    [InlineData("", "(1,1): error PM5001: expected a capitalized name, but found the end of the file")]
    [InlineData("S = -> none .", "(1,5): error PM5001: expected a symbol, but found '->'")]
    [InlineData("S = a -> Add .", "(1,10): error PM5001: expected Class.Routine, 'first' or 'none', but found 'Add'")]
    [InlineData("S = a -> none", "(1,14): error PM5001: expected '|' or '.', but found the end of the file")]
    [InlineData("S = a -> none .\nS = b -> none .", "(2,1): error PM5002: 'S' is defined twice")]
    [InlineData("S = \"z\" -> none .", "(1,5): error PM5003: 'z' is not in the alphabet")]
    [InlineData("S = a Z -> none .", "(1,7): error PM5101: 'Z' has no rule")]
    [InlineData("S = a -> X.A .", "(1,10): error PM5102: 'S' has no type, so P must be 'none'")]
    [InlineData("S: T = a -> none .", "(1,13): error PM5103: 'S' has a type, so P cannot be 'none'")]
    [InlineData("S: T = a -> first .", "(1,13): error PM5104: 'first' needs the first value passed to be a nonterminal's")]
    [InlineData("S = a -> none .\nU = a -> none .", "(2,1): error PM5105: 'U' cannot be reached from the first rule")]
    [InlineData("S = S a -> none .", "(1,1): error PM5106: 'S' derives no finite input")]
    [InlineData(
        "S = a -> none | S p S -> none .",
        "(1,17): error PM5107: the grammar is not LR(3): after 'S p S', with 'p a p' ahead, "
            + "it can reduce 'S = S p S' or read on")]
    public void A_faulty_grammar_gets_a_positioned_error(string grammar, string error)
    {
        DiagnosticBag diagnostics = Bag(grammar);

        (AnalysisGrammarReader.Read(Alphabet, diagnostics)?.BuildReference(diagnostics)).ShouldBeNull();
        diagnostics.ToList().ShouldHaveSingleItem().ToString().ShouldBe("g" + error);
    }

    internal static Flowchart Reference(string grammar)
    {
        DiagnosticBag diagnostics = Bag(grammar);
        return AnalysisGrammarReader.Read(Alphabet, diagnostics)?.BuildReference(diagnostics)
            ?? throw new InvalidOperationException(diagnostics.ToList()[0].ToString());
    }

    private static DiagnosticBag Bag(string grammar) => new(new SourceText("g", grammar));
}
