using PascalMinus.Grammars.Gss;
using PascalMinus.Grammars.Lookahead;
using PascalMinus.Grammars.Tables;
using PascalMinus.Grammars.Tests.Support;
using static PascalMinus.Grammars.Tests.Support.Workbench;

namespace PascalMinus.Grammars.Tests;

/// <summary>Every parser against the enumerated language of random grammars, on every short string.</summary>
public class EnumerationTests
{
    private const int Length = 5;

    private static readonly string[] Strings = [.. RandomGrammar.AllStrings(Length)];

    [Theory]
    [InlineData(0, 500)]
    [InlineData(1, 150)]
    [InlineData(2, 50)]
    public void The_stack_engine_agrees_with_enumeration_with_and_without_pruning(int nesting, int count)
    {
        int accepted = 0;
        for (int seed = 0; seed < count; seed++)
        {
            var source = new RandomGrammar(seed, nesting);
            Grammar grammar = Read(source.ToString());
            accepted += Compare(source, grammar, new GssParser(grammar), new GssParser(grammar, prune: false)).Count;
        }
        accepted.ShouldBeGreaterThan(3 * count);
    }

    [Theory]
    [InlineData(0, 2000)]
    [InlineData(1, 2000)]
    public void The_table_engines_agree_with_enumeration(int nesting, int count)
    {
        int infinite = 0;
        for (int seed = 0; seed < count; seed++)
        {
            var source = new RandomGrammar(seed, nesting);
            Grammar grammar = Read(source.ToString());
            if (SemiLl2(grammar) is not { } parser)
                continue;
            HashSet<string> language = Compare(source, grammar, parser, new GssParser(grammar));
            List<AhoUllmanRow> rows = [.. AhoUllmanTable.Rows(new FirstTable(grammar, Budget.ForAnalysis()))];
            language.SetEquals(Strings.Where(text => Accepts(rows, SentenceOf(grammar, text)))).ShouldBeTrue(source.ToString());
            infinite += language.Any(text => text.Length == Length) ? 1 : 0;
        }
        infinite.ShouldBeGreaterThan(30);
    }

    // Pruning does little on five tokens, so longer strings are checked against the stack that keeps everything.
    [Fact]
    public void Pruning_changes_no_answer_on_longer_strings()
    {
        var random = new Random(1);
        int pruned = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            var source = new RandomGrammar(seed, nesting: 0);
            Grammar grammar = Read(source.ToString());
            GssParser with = new(grammar), without = new(grammar, prune: false);

            // The errors lead the way: each step appends a terminal that was expected.
            string text = "";
            for (int step = 0; step < 14; step++)
            {
                Sentence cut = SentenceOf(grammar, text + "?");
                BitSet expected = without.Parse(cut, wantTree: false).Rejection.Expected;
                ParseOutcome outcome = with.Parse(SentenceOf(grammar, text), wantTree: true);
                with.Parse(cut, wantTree: false).Rejection.Expected.SetEquals(expected).ShouldBeTrue($"{source}'{text}'");
                outcome.Accepted.ShouldBe(expected.Contains(grammar.End.Index), $"{source}'{text}'");
                (!outcome.Accepted || source.IsTreeOf(outcome.Tree, text)).ShouldBeTrue($"{source}'{text}'");
                if (expected.Members().Where(terminal => terminal != grammar.End.Index).ToArray() is not [_, ..] next)
                    break;
                text += grammar.Symbols[next[random.Next(next.Length)]];
            }
            Sentence whole = SentenceOf(grammar, text);
            pruned += with.Parse(whole, wantTree: false).KeptBound && !without.Parse(whole, wantTree: false).KeptBound ? 1 : 0;
        }
        pruned.ShouldBeGreaterThan(30);
    }

    private static Sentence SentenceOf(Grammar grammar, string letters) => new(grammar, string.Join(' ', letters.ToCharArray()));

    private static HashSet<string> Compare(RandomGrammar source, Grammar grammar, ISentenceParser one, GssParser other)
    {
        HashSet<string> language = source.Enumerate(Length);
        HashSet<string> prefixes = [.. language.SelectMany(text => Enumerable.Range(1, text.Length), (text, n) => text[..n])];
        foreach (string text in Strings)
        {
            Sentence sentence = SentenceOf(grammar, text);
            ParseOutcome[] outcomes = [one.Parse(sentence, wantTree: true), other.Parse(sentence, wantTree: true)];
            bool right = language.Contains(text)
                ? outcomes.All(outcome => outcome.Accepted && source.IsTreeOf(outcome.Tree, text))
                : outcomes is [{ Rejection: { } x }, { Rejection: { } y }]
                    && x.Position == y.Position && x.Expected.SetEquals(y.Expected)
                    && (x.Position == text.Length || !prefixes.Contains(text[..(x.Position + 1)]));
            if (!right)
                Assert.Fail($"{source}on '{text}'");
        }
        return language;
    }

    private static bool Accepts(List<AhoUllmanRow> rows, Sentence sentence)
    {
        int position = 0;
        return Derives(0) && position == sentence.Length;

        bool Derives(int row) =>
            rows[row].Choices.SingleOrDefault(choice => choice.On.Contains(sentence[position], sentence[position + 1]))
                is { } choice
            && choice.Production.Right.Zip(choice.Rows).All(
                part => part.Second == AhoUllmanTable.NoRow ? sentence[position++] == part.First.Index : Derives(part.Second));
    }
}
