namespace PascalMinus.Grammars.Lookahead;

/// <summary>
/// END-FOLLOW, the paper's steps 4 and 5: the nonterminals at whose end a nonterminal can stand, itself included.
/// </summary>
internal sealed class EndFollowTable(Grammar grammar, Budget budget)
{
    private readonly SymbolGraph last = new(
        grammar,
        from production in grammar.Useful where production.Right.Length > 0 select (production.Right[^1], production.Left));

    private readonly SymbolGraph lastButNullable = new(
        grammar,
        from production in grammar.Useful
        let vanishing = Enumerable.Reverse(production.Right).TakeWhile(grammar.IsNullable).Count()
        from symbol in production.Right.TakeLast(vanishing + 1)
        select (symbol, production.Left));

    /// <summary>Each B that derives <c>... A β</c>, where β derives nothing. What follows B can follow A.</summary>
    public List<GrammarSymbol> Of(GrammarSymbol nonterminal) => lastButNullable.Reach([nonterminal], budget);

    /// <summary>Each B that derives <c>... A</c> with no β at all. The symbol below B on the stack is then below A.</summary>
    public List<GrammarSymbol> WithNothingBetween(GrammarSymbol nonterminal) => last.Reach([nonterminal], budget);
}
