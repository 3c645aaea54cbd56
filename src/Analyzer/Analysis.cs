using System.Diagnostics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Automata;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Analyzer;

/// <summary>What the front end made of a source text. <see cref="Unit"/> is null if there are errors.</summary>
internal sealed record Analysis(SyntaxTape Tape, FeatureGate Gate, DiagnosticBag Diagnostics, Unit? Unit)
{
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
        var diagnostics = new DiagnosticBag(Diagnostics.Source);
        var gate = new FeatureGate(Gate.Dialect, diagnostics);
        var host = new Host(Tape, new SemanticRoutines(Tape.Tokens, gate, diagnostics, options));
        Machine.Run<Cell, Host, TextTracer<Cell>>(options.Table, host, new TextTracer<Cell>(options.Table, output, Show));

        string Show(Cell cell) => cell.Value?.ToString() ?? (cell.Token < 0 ? "" : Tape.Tokens.Spelling(Tape.Tokens[cell.Token]));
    }

    private static Dialect ChosenDialect(SourceText source, AnalysisOptions options)
    {
        if (options.Formula is not null)
            return Dialect.Extended;
        return options.Dialect == Dialect.Auto ? ModeDirective.Find(source) ?? Dialect.Auto : options.Dialect;
    }

    private static Analysis Attempt(SourceText source, Dialect dialect, AnalysisOptions options, bool isTrial = false)
    {
        var diagnostics = new DiagnosticBag(source);
        var gate = new FeatureGate(dialect, diagnostics);
        SyntaxTape tape = options.Formula is null
            ? Syntax.ParseProgram(gate, diagnostics, isTrial)
            : Syntax.ParseFormula(gate, diagnostics);
        if (isTrial && diagnostics.HasErrors)
            return new Analysis(tape, gate, diagnostics, null);

        var host = new Host(tape, new SemanticRoutines(tape.Tokens, gate, diagnostics, options));
        var outcome = Machine.Run<Cell, Host>(options.Table, host);
        if (!outcome.Accepted)
            throw new UnreachableException($"The analyzer rejected node {outcome.Position} of the parser's tape.");
        return new Analysis(tape, gate, diagnostics, diagnostics.HasErrors ? null : (Unit)outcome.Value.Value!);
    }

    /// <summary>Joins the machine to the syntax tape and to the semantic routines.</summary>
    private readonly ref struct Host(SyntaxTape tape, SemanticRoutines routines) : IHost<Cell>
    {
        private readonly ReadOnlySpan<SyntaxNode> nodes = tape.Nodes;

        public int Length => nodes.Length;

        public int SymbolAt(int position) => (int)nodes[position].Kind;

        public Cell ValueAt(int position) => new(nodes[position].Token, null);

        public Cell Reduce(int call, ReadOnlySpan<Cell> values) => new(-1, Dispatch.Call(call, values, routines));
    }
}
