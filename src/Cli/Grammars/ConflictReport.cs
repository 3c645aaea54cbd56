using PascalMinus.Grammars;
using PascalMinus.Grammars.Counterexamples;
using PascalMinus.Grammars.Tables;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary>A grammar's conflicts, each with its examples, and then the two trees of the shortest ambiguous sentence.</summary>
internal sealed class ConflictReport(Grammar grammar, IReadOnlyList<ClassVerdict> verdicts, SourceText source)
{
    private const int MostConflicts = 200;
    private const string Dot = "•";

    private readonly Dictionary<GrammarSymbol, string> words = grammar.Words.ToDictionary(word => word.Value, word => word.Key);
    private readonly ConflictExamples examples = new(grammar);
    private readonly Lazy<AmbiguitySearch> ambiguities = new(() => new AmbiguitySearch(grammar));
    private readonly List<List<GrammarSymbol>> ambiguous = [];

    public List<string> Lines()
    {
        // A conflict in one class is also one in the narrower classes, so it is shown only under the widest.
        List<(GrammarClass Class, Conflict Conflict)> conflicts =
        [
            .. verdicts.Reverse()
                .SelectMany(verdict => verdict.Conflicts, (verdict, conflict) => (verdict.Class, conflict))
                .DistinctBy(found => found.conflict.Key),
        ];
        List<string> lines = [.. conflicts.Take(MostConflicts).SelectMany(found => Describe(found.Class, found.Conflict))];
        if (conflicts.Count > MostConflicts)
            lines.Add($"... and {conflicts.Count - MostConflicts} more conflicts");

        if (ambiguous.MinBy(sentence => sentence.Count) is { } shortest)
            lines.AddRange(["", $"two readings of {Show(shortest)}", .. WithinLimits("trees", () => TreesOf(shortest))]);
        else if (verdicts[^1].Holds != true && conflicts.Count > 0)
            lines.AddRange("", "no ambiguous sentence was found, though a limited search cannot rule one out");
        return lines;
    }

    private static List<string> WithinLimits(string what, Func<List<string>> find)
    {
        try
        {
            return find();
        }
        catch (GrammarLimitException limit)
        {
            return [$"  no {what}: {limit.Message}"];
        }
    }

    private IEnumerable<string> Describe(GrammarClass broken, Conflict conflict)
    {
        // An ambiguity is a conflict even for LL(2), so a conflict is none if a wider class was searched in full and lacks it.
        bool mayBeAmbiguity = verdicts.All(verdict => verdict.Class <= broken || verdict.Limit is not null);
        return
        [
            "",
            $"{broken.Name()} conflict in {conflict.Rivals[0].Left} on {conflict.Where}",
            .. conflict.Rivals.Select(Located),
            .. WithinLimits("example", () => Show(examples.Find(broken, conflict))),
            .. mayBeAmbiguity ? WithinLimits("test for ambiguity", () => SeekAmbiguity(conflict)) : [],
        ];
    }

    private string Located(Production production)
    {
        (int line, int column) = source.Locate(production.Span.Start);
        return $"  {source.Path}({line},{column}): {production.Number} {production}";
    }

    private List<string> SeekAmbiguity(Conflict conflict)
    {
        if (ambiguities.Value.Find(conflict.Rivals) is not { } sentence)
            return [];
        ambiguous.Add(sentence);
        return [$"  ambiguous: {Show(sentence)}"];
    }

    private List<string> TreesOf(List<GrammarSymbol> terminals)
    {
        var sentence = new Sentence(grammar, string.Join(' ', terminals.Select(Word)));
        return [.. AmbiguityReport.Trees(Ambiguity.Of(grammar, sentence)!, sentence)];
    }

    private List<string> Show(ConflictExample example) =>
    [
        $"  shortest input: {Show(example.Read, example.Lookahead)}",
        .. example.Sentences.Select(s => $"  {s.Production.Number} is right in: {Show(s.Read, s.Unread)}"),
    ];

    private string Show(List<GrammarSymbol> read, List<GrammarSymbol> unread) =>
        string.Join(' ', [.. read.Select(Word), Dot, .. unread.Select(Word)]);

    private string Show(List<GrammarSymbol> sentence) => sentence.Count == 0 ? "ε" : string.Join(' ', sentence.Select(Word));

    private string Word(GrammarSymbol terminal) => words.GetValueOrDefault(terminal, terminal.Name);
}
