using System.Diagnostics;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Automata;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Analyzer;

/// <summary>
/// Runs the machine over a source and over the units that it uses. An interface is analyzed as soon as it is used, and an
/// implementation once no interface is waiting, so two units may use each other in their implementations.
/// </summary>
internal sealed class Compilation(FeatureGate gate, DiagnosticBag diagnostics, AnalysisOptions options) : IUnitLoader
{
    private const int MostWaiting = 200;

    private readonly BlockNesting nesting = new();
    private readonly Dictionary<string, UnitSymbol> units = new(StringComparer.OrdinalIgnoreCase);
    private readonly Queue<Action> implementations = [];
    private NameTable? names;
    private int waiting;

    public List<NameIndex> Indexes { get; } = [];

    /// <summary>Analyzes the first source, which is a program, a unit or a formula.</summary>
    /// <param name="tape">Its syntax.</param>
    /// <param name="trace">Takes each step of the machine over that tape, if it is given.</param>
    public Unit Analyze(SyntaxTape tape, TextWriter? trace = null)
    {
        names = tape.Tokens.Names;
        if (tape.Implementation is null)
        {
            bool isNamed = tape.Tokens[0].Kind == TokenKind.Program && tape.Tokens[1].Kind == TokenKind.Name;
            var program = new UnitSymbol(isNamed ? tape.Tokens.NameAsWritten(tape.Tokens[1]) : "", default, isBuiltIn: false);
            return (Unit)Run(tape, NewRoutines(tape, program), trace);
        }
        UnitSymbol unit = Analyze(tape, tape.Tokens.NameAsWritten(NameOf(tape)), trace);
        nesting.Main.Body = new Block([]);
        List<UnitSymbol> used = unit.WithAllThatItUses();
        return new Unit(diagnostics.Sources, gate.Dialect, nesting.Routines)
        {
            Name = unit.Name,
            IsUnit = true,
            Exports = [.. (options.ExportsAllUnits ? used : [unit]).SelectMany(owner => owner.Routines)],
            Units = used,
        };
    }

    /// <summary>Analyzes an expression as if it stood at a place of a source that another compilation has analyzed.</summary>
    public Speculation Speculate(SyntaxTape expression, Surroundings place)
    {
        SemanticRoutines routines = NewRoutines(expression, new UnitSymbol("", default, isBuiltIn: false));
        routines.Programs.Resume(place);
        Run(expression, routines, null);
        return new Speculation(routines.Index!, routines.Predeclared);
    }

    public UnitSymbol? Load(string name, string? path, TextSpan at)
    {
        if (units.TryGetValue(name, out UnitSymbol? known))
            return known;
        SourceText from = diagnostics.Sources.FileAt(at.Start).Source;
        string[] files = path is null ? [$"{name}.pas", $"{name}.pp", $"{name}.p"] : [path];
        SourceText? source = files.Select(file => options.Resolver?.Find(file, from)).FirstOrDefault(found => found is not null);

        // A student's math.pas is a program, and may well use the built-in math.
        if (source is null || !gate.IsExtended || !StartsAsUnit(source))
            return null;
        if (waiting == MostWaiting)
        {
            diagnostics.Report(at, Messages.TooLarge("units that use each other in their interfaces", MostWaiting));
            return null;
        }
        SyntaxTape tape = Syntax.ParseFile(diagnostics.Sources.Add(source), names!, gate, diagnostics);
        if (tape.Implementation is null)
            return null;
        return StackGuard.IsLow ? StackGuard.OnFreshStack(tape, t => Analyze(t, name, null)) : Analyze(tape, name, null);
    }

    public static bool StartsAsUnit(SourceText source)
    {
        Token first = new Scanner(source, Dialect.Extended, new Findings(Dialect.Extended, Findings.UsualCapacity)).Next();
        return first.Kind == TokenKind.Name && source[first.Span].Equals("unit", StringComparison.OrdinalIgnoreCase);
    }

    private static Token NameOf(SyntaxTape unit) => unit.Tokens[unit.Nodes[0].Token];

    private UnitSymbol Analyze(SyntaxTape tape, string name, TextWriter? trace)
    {
        UnitSymbol unit = units[name] = new UnitSymbol(name, NameOf(tape).Span, isBuiltIn: false);
        SemanticRoutines routines = NewRoutines(tape, unit);
        waiting++;
        Run(tape, routines, trace);
        implementations.Enqueue(() => Run(tape.Implementation!, routines, trace));
        while (waiting == 1 && implementations.TryDequeue(out Action? analyze))
            analyze();
        waiting--;
        return unit;
    }

    private SemanticRoutines NewRoutines(SyntaxTape tape, UnitSymbol own)
    {
        NameIndex? index = options.KeepsIndexes ? new NameIndex(tape.Tokens, nesting.Main, options.Formula is not null) : null;
        if (index is not null)
            Indexes.Add(index);
        return new SemanticRoutines(tape.Tokens, gate, diagnostics, options, nesting, this, own, index);
    }

    private Meaning Run(SyntaxTape tape, SemanticRoutines routines, TextWriter? trace)
    {
        var host = new Host(tape, routines);
        var outcome = trace is null
            ? Machine.Run<Cell, Host>(options.Table, host)
            : Machine.Run<Cell, Host, TextTracer<Cell>>(options.Table, host, new TextTracer<Cell>(options.Table, trace, Show));
        return outcome.Accepted
            ? outcome.Value.Value!
            : throw new UnreachableException($"The analyzer rejected node {outcome.Position} of the parser's tape.");

        string Show(Cell cell) => cell.Value?.ToString() ?? (cell.Token < 0 ? "" : tape.Tokens.Spelling(tape.Tokens[cell.Token]));
    }

    /// <summary>Joins the machine to the syntax tape and to the semantic routines.</summary>
    private readonly ref struct Host(SyntaxTape tape, SemanticRoutines routines) : IHost<Cell>
    {
        private readonly ReadOnlySpan<SyntaxNode> nodes = tape.Nodes;

        public int Length => nodes.Length;

        public int SymbolAt(int position) => (int)nodes[position].Kind;

        public Cell ValueAt(int position) => new(nodes[position].Token, null);

        public Cell Reduce(int call, ReadOnlySpan<Cell> values)
        {
            Meaning? value = Dispatch.Call(call, values, routines);
            if (routines.Index?.Expressions is { } expressions && value is Expression expression)
                expressions.Add(expression);
            return new Cell(-1, value);
        }
    }
}
