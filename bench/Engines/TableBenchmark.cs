using PascalMinus.Grammars;
using PascalMinus.Grammars.Lookahead;
using PascalMinus.Grammars.Tables;

namespace PascalMinus.Engines;

/// <summary>The semi-LL(2) table against Aho and Ullman's, beside the ratios that Yoshida and Takeuchi measured.</summary>
internal static class TableBenchmark
{
    /// <summary>The size of a cell, and of a symbol in a production, in the dense layouts that the paper measures.</summary>
    private const int WordBytes = 4;

    /// <summary>An entry of a cell's list has a production, an X and a link.</summary>
    private const int EntryBytes = 8;

    public static void Run()
    {
        Bench.PrintHeading("grammar", "measure", "semi-LL(2)", "Aho and Ullman", "ratio", "the paper's ratio");
        Compare("Pascal-", "pascal-minus", paper: (Productions: 8, Time: 11, Space: 124));
        Compare("ISO Pascal", "iso-pascal", paper: (Productions: 16, Time: 12, Space: 400));
    }

    private static void Compare(string name, string file, (int Productions, int Time, int Space) paper)
    {
        Grammar grammar = Bench.Read(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, $"{file}.ebnf")));
        SemiLl2Table semi = BuildSemiLl2(grammar);
        (List<AhoUllmanRow> rows, int[] cells) = BuildAhoUllman(grammar);
        List<Production> rewritten = [.. rows.SelectMany(row => row.Choices, (_, choice) => choice.Production)];
        double[] times = Bench.Time(() => BuildSemiLl2(grammar), () => BuildAhoUllman(grammar));
        int semiCells = grammar.Symbols.Count * grammar.Terminals.Count();

        Print("productions", grammar.Productions.Count, rewritten.Count, "N0", paper.Productions);
        Print("time, ms", times[0], times[1], "N2", paper.Time);
        Print(
            "bytes",
            (WordBytes * semiCells) + (EntryBytes * semi.EntryCount) + BytesOf(grammar.Productions),
            (WordBytes * cells.Length) + BytesOf(rewritten),
            "N0",
            paper.Space);
        Print("entries", semi.EntryCount, cells.Count(cell => cell != 0), "N0", null);

        void Print(string measure, double ours, double theirs, string format, int? paperRatio) => Bench.PrintRow(
            name, measure, ours.ToString(format, null), theirs.ToString(format, null), $"1:{theirs / ours:F1}",
            paperRatio is null ? "" : $"1:{paperRatio}");
    }

    private static int BytesOf(IEnumerable<Production> productions) => WordBytes * productions.Sum(p => 1 + p.Right.Length);

    private static SemiLl2Table BuildSemiLl2(Grammar grammar)
    {
        var first = new FirstTable(grammar, Budget.ForAnalysis());
        return new SemiLl2Table(first, new PartialFollowTable(first));
    }

    /// <summary>Makes the rows, and writes them out with a column for each pair of terminals.</summary>
    private static (List<AhoUllmanRow> Rows, int[] Cells) BuildAhoUllman(Grammar grammar)
    {
        List<AhoUllmanRow> rows = [.. AhoUllmanTable.Rows(new FirstTable(grammar, Budget.ForAnalysis()))];
        int width = grammar.Terminals.Count();
        int[] cells = new int[rows.Count * width * width];
        int number = 0;
        foreach ((int row, AhoUllmanChoice choice) in rows.SelectMany((row, i) => row.Choices.Select(choice => (i, choice))))
        {
            number++;
            foreach ((int first, BitSet seconds) in choice.On.Pairs)
            {
                foreach (int second in seconds.Members())
                    cells[(((row * width) + first) * width) + second] = number;
            }
        }
        return (rows, cells);
    }
}
