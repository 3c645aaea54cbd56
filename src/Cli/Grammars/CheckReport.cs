using PascalMinus.Grammars;
using PascalMinus.Grammars.Tables;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary>What <c>pmc grammar check</c> prints: the verdicts, remarks on the symbols, and the conflicts.</summary>
internal sealed class CheckReport(Grammar grammar, IReadOnlyList<ClassVerdict> verdicts, SourceText source)
{
    private const int MostConflicts = 200;

    public IEnumerable<string> Lines() => verdicts.Select(Summary).Concat(Remarks()).Concat(Conflicts());

    private static string NameOf(GrammarClass grammarClass) => grammarClass switch
    {
        GrammarClass.Ll1 => "LL(1)",
        GrammarClass.StrongLl2 => "strong LL(2)",
        GrammarClass.SemiLl2 => "semi-LL(2)",
        _ => "LL(2)",
    };

    private static string Summary(ClassVerdict verdict)
    {
        string answer = verdict.Holds switch { true => "yes", false => "no", null => "unknown" };
        return $"{NameOf(verdict.Class)}: {answer}" + (verdict.Limit is { } limit ? $" ({limit.Text})" : "");
    }

    private static IEnumerable<string> Remark(string heading, IEnumerable<GrammarSymbol> symbols) =>
        string.Join(", ", symbols) is { Length: > 0 } list ? [$"{heading}: {list}"] : [];

    private IEnumerable<string> Remarks()
    {
        List<GrammarSymbol> rules = [.. grammar.Nonterminals.Where(symbol => !symbol.IsHelper)];
        BitSet used = BitSet.Of(grammar.Useful.SelectMany(production => production.Right).Append(grammar.End));
        IEnumerable<GrammarSymbol> unused = rules.Where(rule => grammar.IsProductive(rule) && !grammar.IsUseful(rule))
            .Concat(grammar.Terminals.Where(terminal => !used.Contains(terminal.Index)));

        // A misspelt nonterminal is silently a terminal, so this list is where it shows.
        IEnumerable<GrammarSymbol> unquoted =
            grammar.Terminals.Where(symbol => symbol != grammar.End && source.Text[symbol.Span.Start] is not ('"' or '\''));
        return
        [
            .. Remark("names without a rule, taken as terminals", unquoted),
            .. Remark("verdicts assume %greedy", grammar.Greedy),
            .. grammar.FindLeftRecursion().SelectMany(cycle => Remark("left recursion", cycle)),
            .. Remark("useless, unproductive", rules.Where(rule => !grammar.IsProductive(rule))),
            .. Remark("useless, unreachable", unused),
            .. grammar.IsUseful(grammar.Start) ? [] : (string[])["the language is empty"],
        ];
    }

    // A conflict in one class is also one in the narrower classes, so it is shown only under the widest.
    private IEnumerable<string> Conflicts()
    {
        List<(GrammarClass Class, Conflict Conflict)> conflicts =
        [
            .. verdicts.Reverse()
                .SelectMany(verdict => verdict.Conflicts, (verdict, conflict) => (verdict.Class, conflict))
                .DistinctBy(found => found.conflict.Key),
        ];
        foreach ((GrammarClass broken, Conflict conflict) in conflicts.Take(MostConflicts))
        {
            yield return "";
            yield return $"{NameOf(broken)} conflict in {conflict.Rivals[0].Left} on {conflict.Where}";
            foreach (Production rival in conflict.Rivals)
            {
                (int line, int column) = source.Locate(rival.Span.Start);
                yield return $"  {source.Path}({line},{column}): {rival.Number} {rival}";
            }
        }
        if (conflicts.Count > MostConflicts)
            yield return $"... and {conflicts.Count - MostConflicts} more conflicts";
    }
}
