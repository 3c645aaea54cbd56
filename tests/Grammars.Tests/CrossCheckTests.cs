using System.Globalization;
using PascalMinus.Grammars.Tests.Support;
using PascalMinus.Text;
using Xunit.Abstractions;

namespace PascalMinus.Grammars.Tests;

/// <summary>
/// The hand-written parser against both engines. PMC_CROSSCHECK_MUTANTS sets the number of mutants in each test, and
/// PMC_CROSSCHECK_FOLDER names programs to use instead of the repository's.
/// </summary>
public class CrossCheckTests(ITestOutputHelper log)
{
    private const int LongestMutated = 700;

    private static readonly int Mutants =
        int.Parse(Environment.GetEnvironmentVariable("PMC_CROSSCHECK_MUTANTS") ?? "1000", CultureInfo.InvariantCulture);

    private readonly SortedDictionary<string, int> tally = [];
    private readonly List<string> disagreements = [];

    [Theory]
    [InlineData(Dialect.Minus)]
    [InlineData(Dialect.Iso)]
    public void All_judge_the_test_programs_and_their_mutants_alike(Dialect dialect)
    {
        var jury = new Jury(dialect);
        List<List<Word>> valid = [];
        foreach (string path in FindPrograms())
        {
            string text = SourceDecoder.Decode(path, File.ReadAllBytes(path)).Text;
            if (jury.Scan(text) is not { } words)
                Count("programs that the lexer refuses");
            else if (Try(jury, text, words, "programs") && words.Count <= LongestMutated)
                valid.Add(words);
        }
        TryMutants(jury, valid);
    }

    [Theory]
    [InlineData(Dialect.Minus)]
    [InlineData(Dialect.Iso)]
    public void All_judge_the_grammars_own_sentences_and_their_mutants_alike(Dialect dialect)
    {
        var jury = new Jury(dialect);
        var generator = new SentenceGenerator(jury.Grammar, seed: 1);
        List<List<Word>> sentences =
            [.. Enumerable.Range(0, Mutants / 3).Select(_ => generator.Next().Select(WordFor).ToList())];
        foreach (List<Word> words in sentences)
            Try(jury, TextOf(words), words, "sentences");

        generator.Unused.ShouldBeEmpty();
        TryMutants(jury, sentences);
    }

    [Theory]
    [InlineData(Dialect.Iso, "label 10000; begin 10000: end.", OneSidedRules.LargeLabel)]
    [InlineData(Dialect.Iso, "procedure q; elsewhere; begin end.", OneSidedRules.Directive)]
    [InlineData(Dialect.Minus, "begin end. and so on", OneSidedRules.TrailingText)]
    [InlineData(Dialect.Minus, "var x: integer; begin x := x(1) end.", OneSidedRules.FunctionCall)]
    [InlineData(Dialect.Iso, "var x: integer; begin x := sqr(x:1) end.", OneSidedRules.Width)]
    [InlineData(Dialect.Iso, "procedure q(function f; x: real); begin end; begin end.", OneSidedRules.ResultType)]
    [InlineData(Dialect.Iso, "function f(x: real); begin end; begin end.", OneSidedRules.ResultType)]
    [InlineData(Dialect.Iso, "var s: set of set of char; begin end.", OneSidedRules.OrdinalType)]
    [InlineData(Dialect.Iso, "var a: array [char, ^char] of char; begin end.", OneSidedRules.OrdinalType)]
    [InlineData(Dialect.Iso, "begin with [7] do end.", OneSidedRules.WithVariable)]
    public void Each_named_rule_is_one_sided_and_the_whole_compiler_enforces_it(Dialect dialect, string block, string rule)
    {
        var jury = new Jury(dialect);
        string text = $"program p; {block}";

        Try(jury, text, jury.Scan(text), "programs");

        tally.Keys.ShouldBe([$"programs under the rule: {rule}"]);
        Workbench.Compile(text, dialect).Code.ShouldBe(rule == OneSidedRules.TrailingText ? 0 : 1);
    }

    private static IEnumerable<string> FindPrograms()
    {
        string[] folders =
            Environment.GetEnvironmentVariable("PMC_CROSSCHECK_FOLDER") is { } other ? [other] : ["examples", "bench", "tests"];
        var options = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        return folders.SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf(folder), "*.pas", options))
            .Where(path => !Path.GetRelativePath(Repository.Root, path).Split(Path.DirectorySeparatorChar).Contains("bin"))
            .Order(StringComparer.Ordinal);
    }

    // "forward" is an ordinary name, and the only one that is right as a directive too.
    private static Word WordFor(string terminal) =>
        new(terminal, terminal switch { "name" => "forward", "numeral" => "7", "real" => "1.5", "string" => "'s'", var s => s });

    private static string? RuleFor(Jury jury, List<Word> words, Diagnostic? parser, int? engines) =>
        engines is int at ? OneSidedRules.OfGrammar(jury, words, at) : OneSidedRules.OfParser(jury, words, parser);

    private static string TextOf(IEnumerable<Word> words) => string.Join(' ', words.Select(word => word.Text));

    private void TryMutants(Jury jury, List<List<Word>> originals)
    {
        var random = new Random(1);
        Word[] vocabulary = [.. jury.Grammar.Words.Keys.Select(WordFor), new("name", "x"), new("numeral", "10000")];
        for (int round = 0; round < Mutants; round++)
        {
            List<Word> words = [.. originals[random.Next(originals.Count)]];
            int at = random.Next(words.Count - 1);
            for (int edits = random.Next(4) == 0 ? 2 : 1; edits > 0 && at < words.Count - 1; edits--, at += random.Next(4))
            {
                switch (random.Next(6))
                {
                    case 0: words.RemoveAt(at); break;
                    case 1: words.RemoveRange(at, Math.Min(random.Next(2, 5), words.Count - at)); break;
                    case 2: words.Insert(at, vocabulary[random.Next(vocabulary.Length)]); break;
                    case 3: words[at] = vocabulary[random.Next(vocabulary.Length)]; break;
                    case 4: (words[at], words[at + 1]) = (words[at + 1], words[at]); break;
                    default: words.InsertRange(at, [.. words.Skip(random.Next(words.Count)).Take(random.Next(1, 5))]); break;
                }
            }
            Try(jury, TextOf(words), words, "mutants");
        }

        log.WriteLine(string.Join('\n', tally.Select(entry => $"{entry.Value,7} {entry.Key}")));
        string.Join('\n', disagreements.Take(25)).ShouldBeEmpty($"{disagreements.Count} texts break no named rule");
        tally["mutants accepted by all"].ShouldBeGreaterThan(Mutants / 100);
        tally["mutants rejected by all"].ShouldBeGreaterThan(Mutants / 2);
    }

    /// <summary>Puts a text to the jury, notes the outcome, and tells whether all accept it.</summary>
    private bool Try(Jury jury, string text, List<Word> words, string kind)
    {
        Diagnostic? parser = jury.ParserError(text);
        int? engines = jury.EnginesError(words);
        if (parser is null == engines is null)
            Count($"{kind} {(parser is null ? "accepted" : "rejected")} by all");
        else if (RuleFor(jury, words, parser, engines) is { } rule)
            Count($"{kind} under the rule: {rule}");
        else if (engines is int at)
            disagreements.Add($"only the engines reject the end of: {TextOf(words.Take(at + 1).TakeLast(15))}");
        else
            disagreements.Add($"only the parser rejects: {parser.Render()}");
        return parser is null && engines is null;
    }

    private void Count(string outcome) => tally[outcome] = tally.GetValueOrDefault(outcome) + 1;
}
