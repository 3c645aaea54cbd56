using PascalMinus.Grammars.Lookahead;

namespace PascalMinus.Grammars.Tables;

/// <summary>The plain LL(1) table, with a row for each nonterminal and a column for each terminal.</summary>
internal static class Ll1Table
{
    /// <summary>The terminals on which a production applies: its FIRST, and FOLLOW too if it can derive nothing.</summary>
    public static Lookaheads Selecting(Production production, FirstTable first, PartialFollowTable follow)
    {
        Lookaheads on = Lookaheads.OfSingles(first.Of(production).Firsts, first.Budget);
        if (first.Of(production).HasEmptyString)
            on.Add(first.Vanishing(production.Left, follow.FollowOne(production.Left)));
        return on;
    }

    /// <summary>A nonterminal's productions, by the index of each terminal on which they apply.</summary>
    public static ILookup<int, Production> Row(GrammarSymbol nonterminal, FirstTable first, PartialFollowTable follow) => (
        from production in first.Grammar.AlternativesOf(nonterminal)
        from terminal in Selecting(production, first, follow).Firsts.Members()
        select (terminal, production)).ToLookup(entry => entry.terminal, entry => entry.production);
}
