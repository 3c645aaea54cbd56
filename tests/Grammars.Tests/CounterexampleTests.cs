using PascalMinus.Grammars.Counterexamples;
using PascalMinus.Grammars.Gss;
using PascalMinus.Grammars.Tables;
using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

public class CounterexampleTests
{
    [Fact]
    public void The_dangling_else_gets_an_input_a_sentence_and_two_trees() =>
        Pmc("check", "<S> ::= if <S> | if <S> else <S> | go").Output.Split("LL(2): no\n\n")[1].ShouldBe("""
            LL(2) conflict in S on if if, if go
              g.ebnf(1,9): 1 S = if S .
              g.ebnf(1,18): 2 S = if S else S .
              shortest input: • if if
              1 is right in: • if if go
              2 is right in: • if if go else go
              ambiguous: if if go else go

            two readings of if if go else go
              S           S
                if          if
                S           S
                  if          if
                  S           S
                    go          go
                else          else
                S             S
                  go            go

            """);

    [Fact]
    public void An_unambiguous_grammar_is_not_called_ambiguous() =>
        Pmc("check", "E -> E + T | T\nT -> ( E ) | id").Lines[^1].ShouldStartWith("no ambiguous sentence was found");

    [Fact]
    public void Readings_that_look_alike_are_told_apart_by_their_derivations()
    {
        Pmc("check", "S = a | a .").Lines[^3..].ShouldBe(["two readings of a", "  derivation: 1", "  derivation: 2"]);
        Pmc("parse", "S = a | a .", "a").Lines[2..^1]
            .ShouldBe(["the sentence is ambiguous; two ways to this tree:", "  derivation: 1", "  derivation: 2"]);
    }

    [Fact]
    public void Each_ambiguous_list_and_operator_of_the_Pascal_grammar_is_found()
    {
        string[][] conflicts =
            [.. Pmc("check", Shipped("pascal-minus-ambiguous")).Output.Split("\n\n").Select(c => c.Split(' '))];

        string.Join(' ', conflicts.Where(words => words.Contains("ambiguous:")).Select(words => words[3]).Distinct())
            .ShouldBe("ConstDefs TypeDefs Fields Names Procedures Parameters Statements Statement Arguments E");
    }

    [Fact]
    public void An_example_too_long_to_print_leaves_the_verdict_standing()
    {
        string doubling = string.Concat(Enumerable.Range(0, 70).Select(i => $"A{i} = A{i + 1} A{i + 1} . "));

        Answer answer = Pmc("check", $"S = A0 B . B = b | b . {doubling} A70 = a .");

        answer.Code.ShouldBe(1);
        answer.Lines.ShouldContain("  no example: stopped at the limit of 1,000 words in an example");
    }

    [Fact]
    public void On_random_grammars_each_example_is_a_shortest_one_and_parses_as_claimed()
    {
        List<(char, string)> notStrong = [('S', "aAaa"), ('S', "bAba"), ('A', "b"), ('A', "")];
        List<(char, string)> notSemi = [('S', "aABaa"), ('S', "cbABba"), ('A', "b"), ('A', ""), ('B', "")];
        int examples = 0;
        foreach (List<(char Left, string Right)> productions in
            Enumerable.Range(0, 300).Select(seed => new RandomGrammar(seed, nesting: 0).Productions).Concat([notStrong, notSemi]))
        {
            string text = TextOf(productions);
            Grammar grammar = Read(text);
            (Definitions definitions, ConflictExamples finder) = (new(productions), new(grammar));
            foreach (ClassVerdict verdict in Classifier.Classify(grammar))
            {
                foreach (Conflict conflict in verdict.Conflicts)
                {
                    ConflictExample example = finder.Find(verdict.Class, conflict);
                    string[] lookaheads = [.. conflict.Lookaheads.Select(s => string.Concat(s.Select(t => grammar.Symbols[t])))];
                    int[] rivals = [.. conflict.Rivals.Select(rival => rival.Number)];

                    example.Read.Count.ShouldBe(lookaheads.Min(s => definitions.ShortestInput(verdict.Class, rivals, s)), text);
                    lookaheads.ShouldContain(string.Concat(example.Lookahead), text);
                    example.Sentences.Select(sentence => sentence.Production).ShouldBe(conflict.Rivals, text);
                    example.Sentences.ForEach(sentence => Confirm(text, sentence, example.Lookahead));
                    examples++;
                }
            }
        }
        examples.ShouldBeGreaterThan(1000);
    }

    [Fact]
    public void On_random_grammars_ambiguity_agrees_with_counting_the_trees()
    {
        int ambiguous = 0, found = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var source = new RandomGrammar(seed, nesting: 0);
            Grammar grammar = Read(source.ToString());
            bool isAmbiguous = false;
            foreach (string text in source.Enumerate(4))
            {
                Ambiguity ambiguity = Ambiguity.Of(grammar, SentenceOf(grammar, text));
                (ambiguity is not null).ShouldBe(HasTwoTrees(source.Productions, text), $"{source}'{text}'");
                ambiguity?.One.ShouldNotBe(ambiguity.Other);
                ambiguity?.Trees.ShouldAllBe(tree => source.IsTreeOf(tree, text));
                isAmbiguous |= ambiguity is not null;
            }

            var search = new AmbiguitySearch(grammar);
            List<GrammarSymbol> sentence = Classifier.Judge(grammar, GrammarClass.Ll2).Conflicts
                .Select(conflict => search.Find(conflict.Rivals)).FirstOrDefault(sentence => sentence is not null);
            (sentence is null || HasTwoTrees(source.Productions, string.Concat(sentence))).ShouldBeTrue(source.ToString());
            ambiguous += isAmbiguous ? 1 : 0;
            found += isAmbiguous && sentence is not null ? 1 : 0;
        }
        ambiguous.ShouldBeGreaterThan(50);
        found.ShouldBe(ambiguous);
    }

    private static string TextOf(List<(char Left, string Right)> productions) =>
        string.Concat(productions.Select(p => $"{p.Left} = {string.Join(' ', p.Right.ToCharArray())} . "));

    private static Sentence SentenceOf(Grammar grammar, string letters) => new(grammar, string.Join(' ', letters.ToCharArray()));

    // A copy of the production that starts with a marker accepts the marked sentence only if the production applies there.
    private static void Confirm(string text, ExampleSentence sentence, List<GrammarSymbol> lookahead)
    {
        Grammar marked = Read($"{text} {sentence.Production.ToString().Replace("=", "= m")}");
        string letters = $"{string.Concat(sentence.Read)}m{string.Concat(sentence.Unread)}";

        new GssParser(marked).Parse(SentenceOf(marked, letters), wantTree: false).Accepted.ShouldBeTrue($"{text}'{letters}'");
        (string.Concat(sentence.Unread) + "$$").ShouldStartWith(string.Concat(lookahead), Case.Sensitive, text);
    }

    /// <summary>Counts the trees of each nonterminal over each stretch of the text, up to two, until nothing changes.</summary>
    private static bool HasTwoTrees(List<(char Left, string Right)> productions, string text)
    {
        Dictionary<(char, int, int), int> trees = [];
        for (int sum = -1; sum != (sum = trees.Values.Sum());)
        {
            foreach (IGrouping<char, string> rule in productions.GroupBy(p => p.Left, p => p.Right))
            {
                for (int from = 0; from <= text.Length; from++)
                {
                    int[][] ways = [.. rule.Select(right => Ways(right, from))];
                    for (int to = from; to <= text.Length; to++)
                        trees[(rule.Key, from, to)] = Math.Min(2, ways.Sum(way => way[to]));
                }
            }
        }
        return trees[('S', 0, text.Length)] == 2;

        int[] Ways(string right, int from) => right.Aggregate(
            Enumerable.Range(0, text.Length + 1).Select(to => to == from ? 1 : 0).ToArray(),
            (ways, symbol) => [.. ways.Select((_, to) => Math.Min(2, ways.Select((n, at) => n * Count(symbol, at, to)).Sum()))]);

        int Count(char symbol, int from, int to) =>
            to == from + 1 && text[from] == symbol ? 1 : trees.GetValueOrDefault((symbol, from, to));
    }
}
