namespace PascalMinus.Automata.Construction;

/// <summary>
/// A grammar whose rules are labelled with calls, stored as an automaton: a position is a state, a right side is a path, and
/// rules can share parts of their paths. A nonterminal's number is derived from the position at which its right sides begin.
/// </summary>
internal sealed class LabelledGrammar(IReadOnlyList<string> alphabet)
{
    /// <summary>The position before a sentence. Its edges lead to <see cref="Accepting"/>.</summary>
    public const int Start = 0;

    public const int Accepting = 1;

    public IReadOnlyList<string> Alphabet => alphabet;

    /// <summary>The number of <c>$</c>. Terminals come before it, and nonterminals after it.</summary>
    public int End => alphabet.Count;

    public List<Position> Positions { get; } = [new(), new()];

    public int AddPosition()
    {
        Positions.Add(new Position());
        return Positions.Count - 1;
    }

    public bool IsTerminal(int symbol) => symbol < End;

    public int NonterminalAt(int position) => End + 1 + position;

    public int BeginningOf(int nonterminal) => nonterminal - End - 1;

    internal sealed class Position
    {
        public List<(int Symbol, int Next)> Edges { get; } = [];

        /// <summary>The label of the right sides that end here.</summary>
        public ReduceCall? Call { get; set; }
    }
}
