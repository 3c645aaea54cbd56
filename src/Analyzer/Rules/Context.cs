using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>What the semantic routines share: where the analysis stands, and the rules that many constructs apply.</summary>
internal sealed class Context
{
    private readonly FeatureGate gate;
    private readonly DiagnosticBag diagnostics;

    public Context(TokenList tokens, FeatureGate gate, DiagnosticBag diagnostics, AnalysisOptions options)
    {
        this.gate = gate;
        this.diagnostics = diagnostics;
        Tokens = tokens;
        Options = options;
        Scopes = new Scopes(tokens.NameCount);
        Current = new Routine("main", default, new Signature([], PascalType.Void), null);
        Routines = [Current];
        Names = new Names(this);
        Operands = new Operands(this);
        Coercions = new Coercions(this);
        Usage = new Usage(this);
        Invocations = new Invocations(this);
    }

    public TokenList Tokens { get; }

    public AnalysisOptions Options { get; }

    public Scopes Scopes { get; }

    public Names Names { get; }

    public Operands Operands { get; }

    public Coercions Coercions { get; }

    public Usage Usage { get; }

    public Invocations Invocations { get; }

    public Intrinsics Intrinsics => field ??= new Intrinsics(this);

    public List<Routine> Routines { get; }

    public Routine Main => Routines[0];

    /// <summary>The routine whose block is being read.</summary>
    public Routine Current { get; set; }

    public int LoopDepth { get; set; }

    public Dialect Dialect => gate.Dialect;

    public bool IsIso => Dialect == Dialect.Iso;

    public bool IsExtended => Dialect == Dialect.Extended;

    public bool HasErrors => diagnostics.HasErrors;

    public bool CanReportMore => !diagnostics.IsFull;

    public int LineOf(TextSpan span) => Tokens.Source.Locate(span.Start).Line;

    public void Require(Feature feature, TextSpan span) => gate.Require(feature, span);

    public void Report(TextSpan span, Message message) => diagnostics.Report(span, message);

    public ErrorExpression Fail(TextSpan span, Message message)
    {
        Report(span, message);
        return new ErrorExpression(span);
    }

    /// <summary>A statement of input or output, whose faults <c>{$I-}</c> may turn into an <c>ioresult</c>.</summary>
    public Statement AsInputOutput(Statement statement, TextSpan span) =>
        IsExtended && !Tokens.ChecksIoAt(span.Start) ? new IoAttempt(statement) : statement;

    /// <summary>
    /// A variable of the current routine for a value that one statement needs, and that no other statement outlives.
    /// </summary>
    public VariableAccess Scratch(string name, PascalType type, TextSpan span)
    {
        Variable? variable = Current.Scratch.Find(earlier => earlier.Name == name);
        if (variable is null)
            Current.Scratch.Add(variable = Current.AddVariable(name, default, type, VariableKind.Temporary));
        return new VariableAccess(variable, span);
    }

    /// <summary>The type, or the error type if a variable of it would be too large. A type alone may have any size.</summary>
    public PascalType RequireStorable(PascalType type, TextSpan span) =>
        type.Size <= Limits.VariableBytes ? type : TooLarge(span, "bytes in one variable", Limits.VariableBytes);

    /// <summary>Reports a type that passes a limit, and gives the error type to stand for it.</summary>
    public PascalType TooLarge(TextSpan span, string what, long limit) => Fail(span, Messages.TooLarge(what, limit)).Type;

    /// <summary>Reports that an expression is not what was wanted, unless it is in error already.</summary>
    public ErrorExpression Unwanted(Expression found, string wanted) =>
        found.Type.IsError ? new ErrorExpression(found.Span) : Fail(found.Span, Messages.Expected(wanted, found.Type));
}
