using PascalMinus.Grammars;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary>The two modes of <c>pmc grammar parse</c>. Each returns the exit code.</summary>
internal sealed class SentenceRunner(Terminal terminal, Grammar grammar, ISentenceParser parser)
{
    /// <summary>Deeper nodes show their depth as a number, so that the output stays linear in the tree's size.</summary>
    private const int DeepestIndent = 40;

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

    public int PrintTree(SourceText text, bool pruning)
    {
        var sentence = new Sentence(grammar, text.Text);
        ParseOutcome outcome;
        try
        {
            outcome = parser.Parse(sentence, wantTree: true);
        }
        catch (GrammarLimitException limit)
        {
            terminal.Report([new Diagnostic(text, sentence.SpanAt(0), limit.Reason)]);
            return ExitCode.Usage;
        }

        if (outcome.Rejection is { } rejection)
        {
            terminal.Report([new Diagnostic(text, sentence.SpanAt(rejection.Position), sentence.Explain(rejection))]);
            return ExitCode.Errors;
        }
        terminal.Out.WriteLines(outcome.Tree.Select(Indented).Append(Footer(outcome, pruning)));
        return ExitCode.Success;
    }

    private static string Indented(TreeNode node) => node.Depth <= DeepestIndent
        ? $"{new string(' ', 2 * node.Depth)}{node.Symbol}"
        : $"{new string(' ', 2 * DeepestIndent)}({node.Depth}) {node.Symbol}";

    private static string Footer(ParseOutcome outcome, bool pruning) => outcome switch
    {
        { Derivation.Count: > 0 } => $"derivation: {string.Join(' ', outcome.Derivation.Select(step => step.Number))}",
        _ when !pruning => $"steps: {outcome.Steps}, without pruning",
        _ => $"steps: {outcome.Steps}; pruning {(outcome.KeptBound ? "kept" : "lost")} its bound",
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
}
