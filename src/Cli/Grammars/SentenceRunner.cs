using PascalMinus.Grammars;
using PascalMinus.Grammars.Counterexamples;
using PascalMinus.Grammars.Gss;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary>The two modes of <c>pmc grammar parse</c>. Each returns the exit code.</summary>
internal sealed class SentenceRunner(Terminal terminal, Grammar grammar, ISentenceParser parser)
{
    public int JudgeLines(TextReader lines)
    {
        int code = ExitCode.Success;
        while (lines.ReadLine() is { } line)
        {
            (string answer, int lineCode) = Judge(new Sentence(grammar, line));
            terminal.Out.WriteLines([answer]);
            code = Math.Max(code, lineCode);
        }
        return code;
    }

    public int PrintTree(SourceText text, bool isPascal, bool asDot)
    {
        var diagnostics = new DiagnosticBag(text);
        Sentence? sentence = isPascal ? PascalSentence.Read(grammar, diagnostics) : new Sentence(grammar, text.Text);
        int code = sentence is null ? ExitCode.Errors : PrintTree(sentence, asDot, diagnostics);
        terminal.Report(diagnostics.ToList());
        return code;
    }

    private int PrintTree(Sentence sentence, bool asDot, DiagnosticBag diagnostics)
    {
        ParseOutcome outcome;
        try
        {
            outcome = parser.Parse(sentence, wantTree: true);
        }
        catch (GrammarLimitException limit)
        {
            diagnostics.Report(sentence.SpanAt(0), limit.Reason);
            return ExitCode.Usage;
        }
        if (outcome.Rejection is { } rejection)
        {
            diagnostics.Report(sentence.SpanAt(rejection.Position), sentence.Explain(rejection));
            return ExitCode.Errors;
        }

        SecondReading second = parser is GssParser ? FindSecondReading(sentence, outcome.Tree) : SecondReading.None;
        IEnumerable<DrawnNode> one = TreeDrawing.Label(outcome.Tree, sentence), other = TreeDrawing.Label(second.Tree, sentence);
        terminal.Out.WriteLines(asDot
            ? TreeDrawing.Dot([one, other], second.Verdict)
            : TreeDrawing.Indented(one).Concat(second.Lines).Concat(TreeDrawing.Indented(other)).Append(Footer(outcome)));
        return ExitCode.Success;
    }

    private SecondReading FindSecondReading(Sentence sentence, IReadOnlyList<TreeNode> first)
    {
        try
        {
            if (Ambiguity.Of(grammar, sentence) is not { } ambiguity)
                return SecondReading.None;
            string verdict = $"the sentence is ambiguous{(grammar.Greedy.Count > 0 ? " without %greedy" : "")}";
            return ambiguity.Trees.FirstOrDefault(tree => !tree.SequenceEqual(first)) is { } second
                ? new(verdict, [$"{verdict}; another tree:"], second)
                : new(verdict, [$"{verdict}; two ways to this tree:", .. AmbiguityReport.Derivations(ambiguity)], []);
        }
        catch (GrammarLimitException limit)
        {
            const string Unknown = "it is unknown whether the sentence has another tree";
            return new(Unknown, [$"{Unknown}: {limit.Message}"], []);
        }
    }

    private string Footer(ParseOutcome outcome) => parser switch
    {
        not GssParser => TreeDrawing.Derivation(outcome.Derivation),
        GssParser { Prunes: false } => $"steps: {outcome.Steps}, without pruning",
        _ when outcome.KeptBound => $"steps: {outcome.Steps}; no duplicate parses piled up, so the time was at most quadratic",
        _ => $"steps: {outcome.Steps}; some duplicate parses could not be dropped, so longer sentences may take cubic time",
    };

    private (string Answer, int Code) Judge(Sentence sentence)
    {
        try
        {
            return parser.Parse(sentence, wantTree: false).Rejection is { } rejection
                ? ($"reject at word {rejection.Position + 1}: {sentence.Explain(rejection).Text}", ExitCode.Errors)
                : ("accept", ExitCode.Success);
        }
        catch (GrammarLimitException limit)
        {
            return ($"undecided: {limit.Message}", ExitCode.Usage);
        }
    }

    /// <summary>Whether a sentence is ambiguous, as a picture's caption and as lines of text, and any other tree.</summary>
    private sealed record SecondReading(string Verdict, List<string> Lines, List<TreeNode> Tree)
    {
        public static SecondReading None { get; } = new("", [], []);
    }
}
