namespace PascalMinus.Grammars.Lookahead;

/// <summary>
/// FIRST2 of each symbol and production: the paper's steps 1, 2 and 8. Its sets Q and R, the productions that derive nothing
/// or just one terminal, are the short strings in here.
/// </summary>
internal sealed class FirstTable
{
    private readonly Lookaheads[] ofSymbol;
    private readonly Lookaheads[] ofProduction;
    private readonly BitSet greedy;

    public FirstTable(Grammar grammar, Budget budget)
    {
        Grammar = grammar;
        Budget = budget;
        EmptyString = Lookaheads.EmptyString(budget);
        greedy = BitSet.Of(grammar.Greedy);
        ofSymbol = [.. grammar.Symbols.Select(s => Lookaheads.OfSingles(BitSet.Of(s.IsTerminal ? [s] : []), budget))];
        ofProduction = new Lookaheads[grammar.Productions.Count + 1];
        grammar.IterateToFixedPoint(Extend, budget);
    }

    public Grammar Grammar { get; }

    public Budget Budget { get; }

    public Lookaheads EmptyString { get; }

    /// <summary>What follows the start symbol: <c>$ $</c>.</summary>
    public Lookaheads EndOfInput => Of(Grammar.End).Then(Of(Grammar.End));

    public Lookaheads Of(GrammarSymbol symbol) => ofSymbol[symbol.Index];

    public Lookaheads Of(Production production) => ofProduction[production.Number];

    public Lookaheads Of(IEnumerable<GrammarSymbol> symbols)
    {
        Lookaheads? result = null;
        foreach (GrammarSymbol symbol in symbols)
        {
            result = result?.Then(Of(symbol)) ?? Of(symbol);
            if (!result.IsOpen)
                break;
        }
        return result ?? EmptyString;
    }

    /// <summary>The look-aheads on which a production applies, when its nonterminal is followed by the given ones.</summary>
    public Lookaheads Selecting(Production production, Lookaheads follow)
    {
        Lookaheads own = Of(production);
        if (!own.HasEmptyString || Grammar.Greedy.Count == 0)
            return own.Then(follow);
        Lookaheads result = own.NotStartingWith(new BitSet()).Then(follow);
        result.Add(Vanishing(production.Left, follow));
        return result;
    }

    /// <summary>Those of the following look-aheads on which <c>%greedy</c> lets a nonterminal derive nothing.</summary>
    public Lookaheads Vanishing(GrammarSymbol nonterminal, Lookaheads follow) =>
        greedy.Intersect(Of(nonterminal).Firsts) is { IsEmpty: false } taken ? follow.NotStartingWith(taken) : follow;

    private bool Extend(Production production)
    {
        ofProduction[production.Number] = Of(production.Right);
        return Of(production.Left).Add(Of(production));
    }
}
