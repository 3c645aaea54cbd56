using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Analyzer;

/// <summary>What the front end made of a source text. <see cref="Unit"/> is null if there are errors.</summary>
internal sealed record Analysis(SyntaxTape Tape, FeatureGate Gate, DiagnosticBag Diagnostics, Unit? Unit)
{
    /// <summary>One for the source and one for each of its units, if the options ask for them.</summary>
    public IReadOnlyList<NameIndex> Indexes { get; private init; } = [];

    /// <summary>
    /// Parses and analyzes a text, in the dialect that the options, the text or the rule for <c>auto</c> choose.
    /// </summary>
    public static Analysis Of(SourceText source, AnalysisOptions options)
    {
        Dialect dialect = ChosenDialect(source, options);
        if (dialect != Dialect.Auto)
        {
            Analysis chosen = Attempt(source, dialect, options);
            DialectClaims.Verify(chosen.Gate, chosen.Diagnostics, other => Attempt(source, other, options).Diagnostics);
            return chosen;
        }

        Analysis trial = Attempt(source, Dialect.Minus, options, isTrial: true);
        if (trial.Unit is not null)
            return trial;
        Analysis extended = Attempt(source, Dialect.Extended, options);
        if (extended.Unit is not null || trial.Gate.WasExceeded)
            return extended;

        // A faulty Pascal- program may use a word such as "file" as a name, which only confuses the other reading.
        Analysis minus = Attempt(source, Dialect.Minus, options);
        return !minus.Gate.WasExceeded && minus.Diagnostics.ErrorCount < extended.Diagnostics.ErrorCount ? minus : extended;
    }

    /// <summary>Runs the machine over the tape once more, and prints each of its steps.</summary>
    public void Trace(AnalysisOptions options, TextWriter output)
    {
        var diagnostics = new DiagnosticBag(Diagnostics.Sources);
        new Compilation(new FeatureGate(Gate.Dialect, diagnostics), diagnostics, options).Analyze(Tape, output);
    }

    private static Dialect ChosenDialect(SourceText source, AnalysisOptions options)
    {
        if (options.Formula is not null)
            return Dialect.Extended;
        return options.Dialect == Dialect.Auto ? ModeDirective.Find(source) ?? Dialect.Auto : options.Dialect;
    }

    private static Analysis Attempt(SourceText source, Dialect dialect, AnalysisOptions options, bool isTrial = false)
    {
        var diagnostics = new DiagnosticBag(new SourceSet(source, options.Resolver));
        var gate = new FeatureGate(dialect, diagnostics);
        SyntaxTape tape = options.Formula is null
            ? Syntax.ParseProgram(gate, diagnostics, isTrial)
            : Syntax.ParseFormula(gate, diagnostics);
        if (isTrial && diagnostics.HasErrors)
            return new Analysis(tape, gate, diagnostics, null);

        var compilation = new Compilation(gate, diagnostics, options);
        Unit unit = compilation.Analyze(tape);
        return new Analysis(tape, gate, diagnostics, diagnostics.HasErrors ? null : unit) { Indexes = compilation.Indexes };
    }
}
