using PascalMinus.Grammars.Lookahead;

namespace PascalMinus.Grammars.Tables;

/// <summary>A row of the table: a nonterminal together with exactly the look-aheads that follow it in some derivation.</summary>
internal sealed record AhoUllmanRow(GrammarSymbol Nonterminal, IReadOnlyList<AhoUllmanChoice> Choices);

/// <summary>A production, the look-aheads on which it applies, and the row of each nonterminal on its right side.</summary>
internal sealed record AhoUllmanChoice(Production Production, Lookaheads On, int[] Rows);

/// <summary>Aho and Ullman's construction for full LL(2). There can be exponentially many rows.</summary>
internal static class AhoUllmanTable
{
    /// <summary>Stands for a terminal in <see cref="AhoUllmanChoice.Rows"/>.</summary>
    public const int NoRow = -1;

    /// <summary>The rows in the order of their numbers, the start symbol's first, each made when it is asked for.</summary>
    /// <exception cref="GrammarLimitException">There are too many.</exception>
    public static IEnumerable<AhoUllmanRow> Rows(FirstTable first)
    {
        var limit = new Budget(GrammarLimits.AhoUllmanRows, "rows in Aho and Ullman's table");
        List<(GrammarSymbol Nonterminal, Lookaheads Follow)> contexts = [];
        Dictionary<(GrammarSymbol, Lookaheads), int> numbers = [];
        RowOf(first.Grammar.Start, first.EndOfInput);
        for (int i = 0; i < contexts.Count; i++)
        {
            limit.Spend();
            (GrammarSymbol nonterminal, Lookaheads follow) = contexts[i];
            IReadOnlyList<Production> alternatives = first.Grammar.AlternativesOf(nonterminal);
            yield return new AhoUllmanRow(nonterminal, [.. alternatives.Select(production => Choice(production, follow))]);
        }

        AhoUllmanChoice Choice(Production production, Lookaheads follow)
        {
            int[] rows = new int[production.Right.Length];
            Lookaheads rest = follow;
            first.Budget.Spend(1 + rows.Length);
            for (int i = rows.Length - 1; i >= 0; i--)
            {
                rows[i] = production.Right[i].IsTerminal ? NoRow : RowOf(production.Right[i], rest);
                if (i > 0)
                    rest = first.Of(production.Right[i]).Then(rest);
            }
            return new AhoUllmanChoice(production, first.Selecting(production, follow), rows);
        }

        int RowOf(GrammarSymbol nonterminal, Lookaheads follow)
        {
            first.Budget.Spend(follow.Pairs.Count);
            if (!numbers.TryGetValue((nonterminal, follow), out int number))
            {
                numbers.Add((nonterminal, follow), number = contexts.Count);
                contexts.Add((nonterminal, follow));
            }
            return number;
        }
    }
}
