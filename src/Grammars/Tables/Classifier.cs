using PascalMinus.Grammars.Lookahead;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Tables;

/// <summary>Each class of grammars lies inside the next.</summary>
internal enum GrammarClass { Ll1, StrongLl2, SemiLl2, Ll2 }

/// <summary>Whether a grammar is in a class. That is unknown if a limit was met before any conflict.</summary>
internal sealed record ClassVerdict(GrammarClass Class, bool? Holds, IReadOnlyList<Conflict> Conflicts, Message? Limit = null);

/// <summary>Decides the classes by their definitions, which differ only in what they know of a nonterminal's context.</summary>
internal static class Classifier
{
    /// <summary>A verdict for each class, in their order.</summary>
    public static List<ClassVerdict> Classify(Grammar grammar)
    {
        // Left recursion always makes a conflict, but %greedy can hide it.
        bool leftRecursive = grammar.FindLeftRecursion().Count > 0;
        List<ClassVerdict> verdicts = [];
        foreach (GrammarClass tested in Enum.GetValues<GrammarClass>())
        {
            ClassVerdict verdict = verdicts is [.., { Holds: true }] ? new(tested, true, []) : Judge(grammar, tested);
            verdicts.Add(leftRecursive ? verdict with { Holds = false } : verdict);
        }
        return verdicts;
    }

    public static string Name(this GrammarClass grammarClass) => grammarClass switch
    {
        GrammarClass.Ll1 => "LL(1)",
        GrammarClass.StrongLl2 => "strong LL(2)",
        GrammarClass.SemiLl2 => "semi-LL(2)",
        _ => "LL(2)",
    };

    /// <summary>Reports what keeps the grammar out of a class, and tells whether it is in.</summary>
    public static bool Require(GrammarClass wanted, FirstTable first, PartialFollowTable follow, DiagnosticBag diagnostics)
    {
        List<List<GrammarSymbol>> cycles = first.Grammar.FindLeftRecursion();
        foreach (List<GrammarSymbol> cycle in cycles)
            diagnostics.Report(cycle[0].Span, GrammarMessages.LeftRecursive(wanted.Name(), cycle[0]));
        if (cycles.Count > 0)
            return false;

        var finder = new ConflictFinder(first);
        Search(wanted, first, follow, finder);
        foreach (Conflict conflict in finder.Found)
            diagnostics.Report(conflict.Rivals[1].Span, GrammarMessages.Conflict(wanted.Name(), conflict.Rivals, conflict.Where));
        return finder.Found.Count == 0;
    }

    /// <summary>Tests one class, with a budget of its own.</summary>
    public static ClassVerdict Judge(Grammar grammar, GrammarClass tested)
    {
        ConflictFinder? finder = null;
        try
        {
            var first = new FirstTable(grammar, Budget.ForAnalysis());
            finder = new ConflictFinder(first);
            Search(tested, first, new PartialFollowTable(first), finder);
            return new ClassVerdict(tested, finder.Found.Count == 0, finder.Found);
        }
        catch (GrammarLimitException limit)
        {
            List<Conflict> found = finder?.Found ?? [];
            return new ClassVerdict(tested, found.Count > 0 ? false : null, found, limit.Reason);
        }
    }

    private static void Search(GrammarClass tested, FirstTable first, PartialFollowTable follow, ConflictFinder finder)
    {
        Grammar grammar = first.Grammar;
        if (tested == GrammarClass.Ll2)
        {
            foreach (AhoUllmanRow row in AhoUllmanTable.Rows(first).Where(row => row.Choices.Count > 1))
                finder.Compare(row.Choices.Select(choice => (choice.Production, choice.On)));
            return;
        }

        foreach (GrammarSymbol symbol in grammar.Nonterminals.Where(symbol => grammar.AlternativesOf(symbol).Count > 1))
        {
            IReadOnlyList<Production> alternatives = grammar.AlternativesOf(symbol);
            if (tested == GrammarClass.Ll1)
            {
                finder.Compare(alternatives.Select(production => (production, Ll1Table.Selecting(production, first, follow))));
            }
            else if (!first.Of(symbol).IsOpen)
            {
                finder.Compare(alternatives.Select(production => (production, first.Of(production))));
            }
            else if (tested == GrammarClass.StrongLl2)
            {
                finder.Compare(alternatives.Select(p => (p, first.Selecting(p, follow.FollowTwo(symbol)))));
            }
            else
            {
                foreach ((GrammarSymbol below, Lookaheads after) in follow.Of(symbol))
                    finder.Compare(alternatives.Select(production => (production, first.Selecting(production, after))), below);
            }
        }
    }
}
