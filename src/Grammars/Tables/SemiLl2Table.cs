using PascalMinus.Grammars.Lookahead;

namespace PascalMinus.Grammars.Tables;

/// <summary>The paper's <c>[X]p</c>: production p applies if X is below its nonterminal, or always if there is no X.</summary>
internal readonly record struct TableEntry(GrammarSymbol? Below, Production Production)
{
    public override string ToString() => $"[{Below}]{Production.Number}";
}

/// <summary>
/// Yoshida and Takeuchi's table, filled as in their steps 7, 10 and 11. It has a row for each symbol and a column for each
/// terminal. Most cells are empty, so each row is a sorted array of words that pack a column, a production and an X.
/// </summary>
internal sealed class SemiLl2Table
{
    private const int FieldBits = 16;
    private const int FieldMask = (1 << FieldBits) - 1;

    private readonly Budget entries = new(GrammarLimits.TableEntries, "entries in the table");
    private readonly List<long>[] rows;

    public SemiLl2Table(FirstTable first, PartialFollowTable follow)
    {
        Grammar = first.Grammar;
        rows = [.. Grammar.Symbols.Select(_ => new List<long>())];
        foreach (Production production in Grammar.Useful)
        {
            Lookaheads own = first.Of(production);
            Enter(production.Left.Index, own.Firsts, production, below: null);
            foreach ((int terminal, BitSet seconds) in own.Pairs)
                Enter(terminal, seconds, production, below: null);
            if (!own.IsOpen)
                continue;
            foreach ((GrammarSymbol below, Lookaheads after) in follow.Of(production.Left))
                EnterShort(production, own, below, after, own.HasEmptyString ? first.Vanishing(production.Left, after) : null);
        }

        foreach (List<long> row in rows)
            row.Sort();
        rows = [.. rows.Select(WithoutRepeats)];
    }

    public Grammar Grammar { get; }

    public int EntryCount => rows.Sum(row => row.Count);

    public bool IsRowEmpty(GrammarSymbol row) => rows[row.Index].Count == 0;

    public IEnumerable<TableEntry> Cell(GrammarSymbol row, GrammarSymbol column)
    {
        List<long> words = rows[row.Index];
        for (int i = Seek(words, Pack(column.Index, 0, null)); i < words.Count && ColumnOf(words[i]) == column.Index; i++)
        {
            int below = (int)words[i] & FieldMask;
            yield return new TableEntry(below == 0 ? null : Grammar.Symbols[below - 1], ProductionOf(words[i]));
        }
    }

    /// <summary>The production that stands in both T(A, a) and T(a, b), with an empty or a matching X.</summary>
    public Production? Choose(GrammarSymbol nonterminal, GrammarSymbol below, int first, int second)
    {
        if (first == Sentence.Unknown || second == Sentence.Unknown)
            return null;
        List<long> words = rows[nonterminal.Index];
        for (int i = Seek(words, Pack(first, 0, null)); i < words.Count && ColumnOf(words[i]) == first;)
        {
            Production production = ProductionOf(words[i]);
            if (Holds(nonterminal.Index, first, production, below) && Holds(first, second, production, below))
                return production;
            i = Seek(words, Pack(first, production.Number + 1, null));
        }
        return null;
    }

    private static long Pack(int column, int production, GrammarSymbol? below) =>
        ((long)column << (2 * FieldBits)) | ((long)production << FieldBits) | (uint)(below is null ? 0 : below.Index + 1);

    private static int ColumnOf(long word) => (int)(word >> (2 * FieldBits));

    private static int Seek(List<long> words, long word)
    {
        int found = words.BinarySearch(word);
        return found >= 0 ? found : ~found;
    }

    private static List<long> WithoutRepeats(List<long> sorted) =>
        [.. sorted.Where((word, i) => i == 0 || word != sorted[i - 1])];

    private Production ProductionOf(long word) => Grammar.Productions[((int)(word >> FieldBits) & FieldMask) - 1];

    private bool Holds(int row, int column, Production production, GrammarSymbol below) =>
        rows[row].BinarySearch(Pack(column, production.Number, null)) >= 0
        || rows[row].BinarySearch(Pack(column, production.Number, below)) >= 0;

    /// <summary>Enters a production that derives just one terminal or nothing, where what comes after it decides.</summary>
    private void EnterShort(Production production, Lookaheads own, GrammarSymbol below, Lookaheads after, Lookaheads? vanishing)
    {
        foreach (int single in own.Singles.Members())
            Enter(single, after.Firsts, production, below);
        if (vanishing is null)
            return;
        Enter(production.Left.Index, vanishing.Firsts, production, below);
        foreach ((int terminal, BitSet seconds) in vanishing.Pairs)
            Enter(terminal, seconds, production, below);
    }

    private void Enter(int row, BitSet columns, Production production, GrammarSymbol? below)
    {
        foreach (int column in columns.Members())
        {
            entries.Spend();
            rows[row].Add(Pack(column, production.Number, below));
        }
    }
}
