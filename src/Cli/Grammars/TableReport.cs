using PascalMinus.Grammars;
using PascalMinus.Grammars.Tables;

namespace PascalMinus.Cli.Grammars;

/// <summary>The numbered productions, then the semi-LL(2) table in Markdown.</summary>
internal static class TableReport
{
    public static IEnumerable<string> Lines(SemiLl2Table table)
    {
        Grammar grammar = table.Grammar;
        var cells = new Budget(GrammarLimits.PrintedCells, "cells in a printed table");
        cells.Spend((long)grammar.Symbols.Count * grammar.Terminals.Count());
        foreach (Production production in grammar.Productions)
            yield return $"{production.Number} {production}";

        yield return "";
        yield return Row("", grammar.Terminals.Select(terminal => terminal.Name));
        yield return Row("---", grammar.Terminals.Select(_ => "---"));
        foreach (GrammarSymbol row in grammar.Nonterminals.Concat(grammar.Terminals))
        {
            if (row != grammar.End || !table.IsRowEmpty(row))
                yield return Row(row.Name, grammar.Terminals.Select(column => string.Join(' ', table.Cell(row, column))));
        }
    }

    private static string Row(string heading, IEnumerable<string> cells) =>
        "|" + string.Concat(cells.Prepend(heading).Select(cell => cell.Length == 0 ? " |" : $" {cell} |"));
}
