using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Reporting;

/// <summary>Reports errors, and gives the error expression or type that silences the ones that would follow.</summary>
internal sealed class Reporter(DiagnosticBag diagnostics)
{
    public bool HasErrors => diagnostics.HasErrors;

    public bool CanReportMore => !diagnostics.IsFull;

    public int LineOf(TextSpan span) => diagnostics.Source.Locate(span.Start).Line;

    public void Report(TextSpan span, Message message) => diagnostics.Report(span, message);

    public ErrorExpression Fail(TextSpan span, Message message)
    {
        Report(span, message);
        return new ErrorExpression(span);
    }

    /// <summary>Reports that an expression is not what was wanted, unless it is in error already.</summary>
    public ErrorExpression Unwanted(Expression found, string wanted) =>
        found.Type.IsError ? new ErrorExpression(found.Span) : Fail(found.Span, Messages.Expected(wanted, found.Type));

    /// <summary>The type, or the error type if a variable of it would be too large. A type alone may have any size.</summary>
    public PascalType RequireStorable(PascalType type, TextSpan span) =>
        type.Size <= SizeLimits.VariableBytes ? type : TooLarge(span, "bytes in one variable", SizeLimits.VariableBytes);

    /// <summary>The type, or the error type if it is nested too deeply.</summary>
    public PascalType RequireShallow(PascalType type, TextSpan span) =>
        type.Depth <= SizeLimits.TypeDepth ? type : TooLarge(span, "types nested in each other", SizeLimits.TypeDepth);

    /// <summary>Reports a type that passes a limit, and gives the error type to stand for it.</summary>
    public PascalType TooLarge(TextSpan span, string what, long limit) => Fail(span, Messages.TooLarge(what, limit)).Type;
}
