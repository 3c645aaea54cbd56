using PascalMinus.Grammars.Lookahead;
using PascalMinus.Text;

namespace PascalMinus.Grammars.Tables;

/// <summary>
/// A predictive parser driven by the semi-LL(2) table. It takes linear time and gives the leftmost derivation.
/// </summary>
internal sealed class SemiLl2Parser : ISentenceParser
{
    private readonly Grammar grammar;
    private readonly FirstTable first;
    private readonly SemiLl2Table table;

    private SemiLl2Parser(FirstTable first, SemiLl2Table table)
    {
        grammar = first.Grammar;
        this.first = first;
        this.table = table;
    }

    /// <summary>Makes the parser, or reports why the grammar is not semi-LL(2) and returns null.</summary>
    /// <exception cref="GrammarLimitException">The table would be too large.</exception>
    public static SemiLl2Parser? Create(Grammar grammar, DiagnosticBag diagnostics)
    {
        var first = new FirstTable(grammar, Budget.ForAnalysis());
        var follow = new PartialFollowTable(first);
        return Classifier.Require(GrammarClass.SemiLl2, first, follow, diagnostics)
            ? new SemiLl2Parser(first, new SemiLl2Table(first, follow))
            : null;
    }

    public ParseOutcome Parse(Sentence sentence, bool wantTree)
    {
        var run = new ParseRun(this, sentence, wantTree: false);
        if (!run.Advance(sentence.Length + 1))
            return new ParseOutcome(Locate(sentence, run.Position), run.Steps.Spent);
        if (!wantTree)
            return new ParseOutcome(null, run.Steps.Spent);

        run = new ParseRun(this, sentence, wantTree: true);
        run.Advance(sentence.Length + 1);
        return new ParseOutcome(null, run.Steps.Spent) { Tree = run.Tree, Derivation = run.Derivation };
    }

    // The parser looks at two tokens, so when it stops either may be the wrong one, and the wrong one may already have caused
    // expansions. Parsing again up to one token earlier gives a stack without those, which shows which token is at fault.
    private Rejection Locate(Sentence sentence, int stop)
    {
        BitSet expected = ExpectedAt(sentence, stop);
        if (stop == sentence.Length || !expected.Contains(sentence[stop]))
            return Reject(stop, expected);
        return Reject(stop + 1, ExpectedAt(sentence, stop + 1));

        // Under %greedy the grammar may allow a token that the parser does not.
        Rejection Reject(int position, BitSet allowed) =>
            new(position, BitSet.Of(allowed.Members().Where(t => t != sentence[position]).Select(t => grammar.Symbols[t])));
    }

    private BitSet ExpectedAt(Sentence sentence, int position)
    {
        var run = new ParseRun(this, sentence, wantTree: false);
        run.Advance(position - 1);
        int? previous = position > 0 ? sentence[position - 1] : null;

        // Walk down the stack. "before": the symbols so far can derive nothing, so the previous token is still to come.
        // "after": they can derive just that token, so the next symbol starts with an expected one.
        var expected = new BitSet();
        (bool before, bool after) = (previous is not null, previous is null);
        foreach (Lookaheads next in run.Stack.Select(first.Of).TakeWhile(_ => before || after))
        {
            if (after)
                expected.Add(next.Firsts);
            if (before && next.Pairs.TryGetValue(previous!.Value, out BitSet? seconds))
                expected.Add(seconds);
            after = (after && next.HasEmptyString) || (before && next.Singles.Contains(previous!.Value));
            before &= next.HasEmptyString;
        }
        return expected;
    }

    private sealed class ParseRun(SemiLl2Parser parser, Sentence sentence, bool wantTree)
    {
        private readonly Stack<TreeNode> stack = new([new(parser.grammar.End, 0), new(parser.grammar.Start, 0)]);
        private readonly Budget nodes = Budget.ForTree();

        public int Position { get; private set; }

        public Budget Steps { get; } = Budget.ForParsing();

        public List<TreeNode> Tree { get; } = [];

        public List<Production> Derivation { get; } = [];

        public IEnumerable<GrammarSymbol> Stack => stack.Select(node => node.Symbol);

        /// <summary>
        /// Goes on until so many tokens are matched, counting the end of input, and tells whether it got there.
        /// </summary>
        public bool Advance(int tokens)
        {
            while (Position < tokens)
            {
                Steps.Spend();
                TreeNode top = stack.Pop();
                if (wantTree && top.Symbol != parser.grammar.End)
                    Record(top);
                if (top.Symbol.IsTerminal ? top.Symbol.Index != sentence[Position] : !Expand(top))
                    return false;
                if (top.Symbol.IsTerminal)
                    Position++;
            }
            return true;
        }

        private void Record(TreeNode node)
        {
            nodes.Spend();
            if (!node.Symbol.IsHelper)
                Tree.Add(node);
        }

        private bool Expand(TreeNode top)
        {
            int token = sentence[Position];
            if (parser.table.Choose(top.Symbol, stack.Peek().Symbol, token, sentence[Position + 1]) is not { } production)
                return false;

            // A production that cannot start with the token derives the empty string here. Without a tree to build, skip it:
            // that derivation can be exponentially long.
            if (wantTree)
                Derivation.Add(production);
            else if (!parser.first.Of(production).Firsts.Contains(token))
                return true;

            for (int i = production.Right.Length - 1; i >= 0; i--)
                stack.Push(new TreeNode(production.Right[i], top.Symbol.IsHelper ? top.Depth : top.Depth + 1));
            Steps.Spend(production.Right.Length);
            return true;
        }
    }
}
