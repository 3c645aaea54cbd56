using PascalMinus.Analyzer.Symbols;
using PascalMinus.Automata;
using PascalMinus.Text;

namespace PascalMinus.Analyzer;

internal sealed record AnalysisOptions
{
    public Dialect Dialect { get; init; }

    /// <summary>The machine's control. Only a test of the minimizer has reason to set another.</summary>
    public Table Table { get; init; } = ShippedAnalyzer.Table;

    /// <summary>Finds units and included files. Without it there are none.</summary>
    public ISourceResolver? Resolver { get => field ?? Host?.Units; init; }

    public IHostScope? Host { get; init; }

    /// <summary>Set when the source is one expression and not a program.</summary>
    public FormulaShape? Formula { get; init; }

    /// <summary>True when the host can read and set the global variables, so that no warning about their use is sound.</summary>
    public bool SharesGlobals { get; init; }

    /// <summary>True when a unit exports the routines of all the units that it uses, and not only its own.</summary>
    public bool ExportsAllUnits { get; init; }

    /// <summary>True when an editor wants a <see cref="NameIndex"/> of each source.</summary>
    public bool KeepsIndexes { get; init; }
}
