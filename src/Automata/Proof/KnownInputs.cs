using System.Numerics;

namespace PascalMinus.Automata.Proof;

/// <summary>
/// What LOOKs have shown of the unread input: for each cell from NH on, the set of symbols that it may hold. Each such list of
/// sets gets a number, which stands for it in the prover's states.
/// <para>
/// The cells are treated as independent, so a list may allow a symbol after <c>$</c>. That is harmless: STACK never reads
/// <c>$</c>, and ACCEPT needs every cell to allow it.
/// </para>
/// </summary>
internal sealed class KnownInputs
{
    /// <summary>Nothing is known.</summary>
    public const int Unknown = 0;

    private const int Anything = 0;

    private readonly Numbering<BigInteger> sets = new();
    private readonly Numbering<int[]> inputs = new(ByContents.Comparer);
    private readonly int end;

    /// <param name="end">The number of <c>$</c>, which follows the input symbols.</param>
    public KnownInputs(int end)
    {
        this.end = end;
        sets.Number(Only(end + 1) - 1);
        inputs.Number([]);
    }

    public static BigInteger Only(int symbol) => BigInteger.One << symbol;

    public BigInteger Cell(int input, int offset) => sets[offset < inputs[input].Length ? inputs[input][offset] : Anything];

    public int WithCell(int input, int offset, BigInteger set)
    {
        int[] cells = inputs[input];
        Array.Resize(ref cells, Math.Max(cells.Length, offset + 1) + 1);
        cells[offset] = sets.Number(set);
        return inputs.Number(cells.AsSpan().TrimEnd(Anything).ToArray());
    }

    public int AfterStack(int input) => input == Unknown ? Unknown : inputs.Number(inputs[input][1..]);

    /// <summary>The symbols that STACK may find.</summary>
    public IEnumerable<int> Readable(int input)
    {
        byte[] bits = Cell(input, 0).ToByteArray();
        return Enumerable.Range(0, Math.Min(end, 8 * bits.Length))
            .Where(symbol => ((bits[symbol / 8] >> (symbol % 8)) & 1) == 1);
    }

    public bool IsAtEnd(int input, int offset) => Cell(input, offset) == Only(end);

    public bool MayBeEmpty(int input) => inputs[input].All(set => !(sets[set] & Only(end)).IsZero);
}
