using System.Numerics;

namespace PascalMinus.Automata.Proof;

/// <summary>
/// Numbers what is known about the unread input: for each cell from NH on, the set of symbols that it may hold.
/// Cells are taken as independent. Knowledge that no real tape fits, such as a symbol after <c>$</c>, is harmless,
/// because <c>$</c> is never read and ACCEPT wants it in every cell.
/// </summary>
internal sealed class Tapes
{
    /// <summary>Nothing is known.</summary>
    public const int Unknown = 0;

    private const int Anything = 0;

    private readonly Numbering<BigInteger> sets = new();
    private readonly Numbering<int[]> tapes = new(ByContents.Comparer);
    private readonly int end;

    /// <param name="end">The number of <c>$</c>, which follows the input symbols.</param>
    public Tapes(int end)
    {
        this.end = end;
        sets.Number(Only(end + 1) - 1);
        tapes.Number([]);
    }

    public static BigInteger Only(int symbol) => BigInteger.One << symbol;

    public BigInteger Cell(int tape, int offset) => sets[offset < tapes[tape].Length ? tapes[tape][offset] : Anything];

    public int WithCell(int tape, int offset, BigInteger set)
    {
        int[] cells = tapes[tape];
        Array.Resize(ref cells, Math.Max(cells.Length, offset + 1) + 1);
        cells[offset] = sets.Number(set);
        return tapes.Number(cells.AsSpan().TrimEnd(Anything).ToArray());
    }

    public int AfterStack(int tape) => tape == Unknown ? Unknown : tapes.Number(tapes[tape][1..]);

    /// <summary>The symbols that STACK may find.</summary>
    public IEnumerable<int> Readable(int tape)
    {
        byte[] bits = Cell(tape, 0).ToByteArray();
        return Enumerable.Range(0, Math.Min(end, 8 * bits.Length))
            .Where(symbol => ((bits[symbol / 8] >> (symbol % 8)) & 1) == 1);
    }

    public bool IsAtEnd(int tape, int offset) => Cell(tape, offset) == Only(end);

    public bool MayBeEmpty(int tape) => tapes[tape].All(set => !(sets[set] & Only(end)).IsZero);
}
