using PascalMinus.Grammars;
using PascalMinus.Grammars.Lookahead;
using PascalMinus.Grammars.Tables;

namespace PascalMinus.Cli.Grammars;

/// <summary>The parse tables and the table of sets, in Markdown.</summary>
internal static class TableReport
{
    /// <summary>A longer cell sticks out of its column, so that it does not widen every row.</summary>
    private const int WidestColumn = 40;

    public static IEnumerable<string> SemiLl2(SemiLl2Table table)
    {
        Grammar grammar = table.Grammar;
        LimitCells(grammar.Symbols.Count, grammar);
        IEnumerable<string> rows =
            from row in grammar.Nonterminals.Concat(grammar.Terminals)
            where row != grammar.End || !table.IsRowEmpty(row)
            select Row([row.Name, .. grammar.Terminals.Select(column => string.Join(' ', table.Cell(row, column)))]);
        string[] heading = [Row(["", .. Names(grammar.Terminals)]), Row(["---", .. grammar.Terminals.Select(_ => "---")])];
        return Numbered(grammar.Productions).Concat(heading).Concat(rows);
    }

    public static IEnumerable<string> Ll1(FirstTable first, PartialFollowTable follow)
    {
        Grammar grammar = first.Grammar;
        LimitCells(grammar.Nonterminals.Count(), grammar);
        IEnumerable<string[]> rows =
            from nonterminal in grammar.Nonterminals
            let row = Ll1Table.Row(nonterminal, first, follow)
            let cells = grammar.Terminals.Select(column => string.Join(' ', row[column.Index].Select(entry => entry.Number)))
            select cells.Prepend(nonterminal.Name).ToArray();
        return Numbered(grammar.Productions).Concat(Aligned(["", .. Names(grammar.Terminals)], [.. rows]));
    }

    /// <summary>Nullable, FIRST and FOLLOW. If there are helpers, the productions come first to define them.</summary>
    public static IEnumerable<string> Sets(FirstTable first, PartialFollowTable follow)
    {
        Grammar grammar = first.Grammar;
        LimitCells(grammar.Nonterminals.Count(), grammar);
        IEnumerable<string[]> rows = grammar.Nonterminals.Where(grammar.IsUseful).Select(symbol => (string[])
            [symbol.Name, grammar.IsNullable(symbol) ? "yes" : "no", Set(first.Of(symbol)), Set(follow.FollowOne(symbol))]);
        List<string> useless = [.. CheckReport.UselessSymbols(grammar)];
        return
        [
            .. grammar.Nonterminals.Any(symbol => symbol.IsHelper) ? Numbered(grammar.Productions) : [],
            .. Aligned(["", "nullable", "FIRST", "FOLLOW"], [.. rows]),
            .. useless.Count > 0 ? useless.Prepend("") : [],
        ];

        string Set(Lookaheads strings) => string.Join(' ', strings.Firsts.Members().Select(index => grammar.Symbols[index]));
    }

    private static void LimitCells(int rows, Grammar grammar) =>
        new Budget(GrammarLimits.PrintedCells, "cells in a printed table").Spend((long)rows * grammar.Terminals.Count());

    private static IEnumerable<string> Names(IEnumerable<GrammarSymbol> symbols) => symbols.Select(symbol => symbol.Name);

    private static IEnumerable<string> Numbered(IEnumerable<Production> productions) =>
        productions.Select(production => $"{production.Number} {production}").Append("");

    private static IEnumerable<string> Aligned(string[] heading, List<string[]> rows)
    {
        rows.Insert(0, heading);
        int[] widths = [.. heading.Select((_, column) => Math.Clamp(rows.Max(row => row[column].Length), 3, WidestColumn))];
        rows.Insert(1, [.. widths.Select(width => new string('-', width))]);
        return rows.Select(row => Row(row.Select((cell, column) => cell.PadRight(widths[column]))));
    }

    private static string Row(IEnumerable<string> cells) =>
        "|" + string.Concat(cells.Select(cell => cell.Length == 0 ? " |" : $" {cell} |"));
}
