using PascalMinus.Grammars;
using PascalMinus.Grammars.Tables;
using PascalMinus.Text;

namespace PascalMinus.Cli.Grammars;

/// <summary>What <c>pmc grammar check</c> prints: the verdicts, remarks on the symbols, and the conflicts.</summary>
internal static class CheckReport
{
    public static IEnumerable<string> Lines(Grammar grammar, IReadOnlyList<ClassVerdict> verdicts, SourceText source) =>
    [
        .. verdicts.Select(Summary),
        .. Remark("names without a rule, taken as terminals", grammar.NamesWithoutRule),
        .. Remark("verdicts assume %greedy", grammar.Greedy),
        .. grammar.FindLeftRecursion().SelectMany(cycle => Remark("left recursion", cycle)),
        .. UselessSymbols(grammar),
        .. new ConflictReport(grammar, verdicts, source).Lines(),
    ];

    public static IEnumerable<string> UselessSymbols(Grammar grammar)
    {
        List<GrammarSymbol> rules = [.. grammar.Nonterminals.Where(symbol => !symbol.IsHelper)];
        BitSet used = BitSet.Of(grammar.Useful.SelectMany(production => production.Right).Append(grammar.End));
        IEnumerable<GrammarSymbol> unused = rules.Where(rule => grammar.IsProductive(rule) && !grammar.IsUseful(rule))
            .Concat(grammar.Terminals.Where(terminal => !used.Contains(terminal.Index)));
        return
        [
            .. Remark("useless, unproductive", rules.Where(rule => !grammar.IsProductive(rule))),
            .. Remark("useless, unreachable", unused),
            .. grammar.IsUseful(grammar.Start) ? [] : (string[])["the language is empty"],
        ];
    }

    private static string Summary(ClassVerdict verdict)
    {
        string answer = verdict.Holds switch { true => "yes", false => "no", null => "unknown" };
        return $"{verdict.Class.Name()}: {answer}" + (verdict.Limit is { } limit ? $" ({limit.Text})" : "");
    }

    private static IEnumerable<string> Remark(string heading, IEnumerable<GrammarSymbol> symbols) =>
        string.Join(", ", symbols) is { Length: > 0 } list ? [$"{heading}: {list}"] : [];
}
