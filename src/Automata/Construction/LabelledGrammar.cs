namespace PascalMinus.Automata.Construction;

/// <summary>
/// A grammar whose rules are labelled with calls. Right sides are paths through positions, so that rules can share
/// their parts. A nonterminal is named by the position at which all its right sides begin.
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
        public Call? Call { get; set; }
    }
}
