namespace PascalMinus.Grammars.Lookahead;

/// <summary>
/// PF2(A, X), the look-aheads that can follow A when X is below it on the stack: the paper's steps 3, 6 and 9. What follows a
/// symbol inside a production is completed through END-FOLLOW, so that no fixed point is needed.
/// </summary>
internal sealed class PartialFollowTable
{
    private readonly Budget budget;
    private readonly EndFollowTable endFollow;
    private readonly List<Use>[] uses;
    private readonly Lookaheads?[] followOne;
    private readonly Lookaheads?[] followTwo;
    private readonly Lookaheads?[] startingInside;
    private readonly Dictionary<GrammarSymbol, Lookaheads>?[] direct;
    private readonly Dictionary<GrammarSymbol, Lookaheads>?[] partial;

    public PartialFollowTable(FirstTable first)
    {
        Grammar grammar = first.Grammar;
        int count = grammar.Symbols.Count;
        budget = first.Budget;
        endFollow = new EndFollowTable(grammar, budget);
        (followOne, followTwo, startingInside) = (new Lookaheads?[count], new Lookaheads?[count], new Lookaheads?[count]);
        direct = new Dictionary<GrammarSymbol, Lookaheads>?[count];
        partial = new Dictionary<GrammarSymbol, Lookaheads>?[count];

        uses = [.. grammar.Symbols.Select(_ => new List<Use>())];
        uses[grammar.Start.Index].Add(new Use(grammar.Start, grammar.End, first.EndOfInput));
        foreach (Production production in grammar.Useful)
        {
            Lookaheads rest = first.EmptyString;
            for (int i = production.Right.Length - 1; i > 0; i--)
            {
                rest = first.Of(production.Right[i]).Then(rest);
                if (!production.Right[i - 1].IsTerminal)
                    uses[production.Right[i - 1].Index].Add(new Use(production.Left, production.Right[i], rest));
            }
        }
    }

    /// <summary>PF2(A, X) for each X that can be below A.</summary>
    public IReadOnlyDictionary<GrammarSymbol, Lookaheads> Of(GrammarSymbol nonterminal) => partial[nonterminal.Index] ??=
        UniteBySymbol(endFollow.WithNothingBetween(nonterminal).Where(IsUsedInside).SelectMany(Direct));

    /// <summary>FOLLOW1, as strings of one terminal.</summary>
    public Lookaheads FollowOne(GrammarSymbol nonterminal) => followOne[nonterminal.Index] ??= Unite(
        from end in Enclosing(nonterminal)
        from use in uses[end.Index]
        select Lookaheads.OfSingles(use.Rest.Firsts, budget));

    /// <summary>FOLLOW2, which is PF2 over all X.</summary>
    public Lookaheads FollowTwo(GrammarSymbol nonterminal) =>
        followTwo[nonterminal.Index] ??= Unite(Enclosing(nonterminal).Select(StartingInside));

    private bool IsUsedInside(GrammarSymbol nonterminal) => uses[nonterminal.Index].Count > 0;

    private IEnumerable<GrammarSymbol> Enclosing(GrammarSymbol nonterminal) => endFollow.Of(nonterminal).Where(IsUsedInside);

    /// <summary>The following pairs whose first terminal comes from the production that has the nonterminal.</summary>
    private Lookaheads StartingInside(GrammarSymbol nonterminal) => startingInside[nonterminal.Index] ??= Unite(
        from use in uses[nonterminal.Index]
        let solid = use.Rest.NotStartingWith(new BitSet())
        select solid.IsOpen ? solid.Then(FollowOne(use.Owner)) : solid);

    /// <summary>PF2 from the productions in which X stands right after the nonterminal.</summary>
    private Dictionary<GrammarSymbol, Lookaheads> Direct(GrammarSymbol symbol) => direct[symbol.Index] ??= UniteBySymbol(
        from use in uses[symbol.Index]
        select KeyValuePair.Create(use.Next, use.Rest.IsOpen ? use.Rest.Then(FollowTwo(use.Owner)) : use.Rest));

    private Dictionary<GrammarSymbol, Lookaheads> UniteBySymbol(IEnumerable<KeyValuePair<GrammarSymbol, Lookaheads>> parts) =>
        parts.GroupBy(part => part.Key, part => part.Value).ToDictionary(group => group.Key, Unite);

    private Lookaheads Unite(IEnumerable<Lookaheads> parts)
    {
        var union = new Lookaheads(budget);
        foreach (Lookaheads part in parts)
            union.Add(part);
        return union;
    }

    /// <summary>
    /// An occurrence of a nonterminal in a production of Owner, other than at its end: the symbol after it, and FIRST2 of all
    /// after it.
    /// </summary>
    private sealed record Use(GrammarSymbol Owner, GrammarSymbol Next, Lookaheads Rest);
}
