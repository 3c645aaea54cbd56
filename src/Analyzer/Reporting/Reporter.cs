using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Reporting;

/// <summary>Reports errors, and gives the error expression or type that silences the ones that would follow.</summary>
internal sealed class Reporter(DiagnosticBag diagnostics)
{
    public bool HasErrors => diagnostics.HasErrors;

    public bool CanReportMore => !diagnostics.IsFull;

    public int LineOf(TextSpan span) => diagnostics.Sources.Locate(span.Start).Line;

    public string TextOf(TextSpan span) => diagnostics.Sources[span].ToString();

    public void Report(TextSpan span, Message message) => diagnostics.Report(span, message);

    public ErrorExpression Fail(TextSpan span, Message message)
    {
        Report(span, message);
        return new ErrorExpression(span);
    }

    /// <summary>Reports that an expression is not what was wanted, unless it is in error already.</summary>
    public ErrorExpression Unwanted(Expression found, string wanted) =>
        found.Type.IsError ? new ErrorExpression(found.Span) : Misfit(found.Span, Messages.Expected(wanted, found.Type), found);

    /// <summary>Reports values of the wrong type. Those from the host's data are named, since the fault may lie there.</summary>
    public ErrorExpression Misfit(TextSpan span, Message message, params ReadOnlySpan<Expression> values)
    {
        foreach (Expression value in values)
        {
            if (value is NilConstant { Origin: { } origin })
                message = message with { Text = $"{message.Text}; the value '{origin}' is null" };
            else if (value is NativeCall call && call.Method.Info.DeclaringType == typeof(DataRecords))
                message = message with { Text = $"{message.Text}; the value '{TextOf(value.Span)}' has the type {value.Type}" };
        }
        return Fail(span, message);
    }

    /// <summary>The type, or the error type if a variable of it would be too large. A type alone may have any size.</summary>
    public PascalType RequireStorable(PascalType type, TextSpan span) =>
        type.Size <= SizeLimits.VariableBytes ? type : TooLarge(span, "bytes in one variable", SizeLimits.VariableBytes);

    /// <summary>The type, or the error type if it is nested too deeply.</summary>
    public PascalType RequireShallow(PascalType type, TextSpan span) =>
        type.Depth <= SizeLimits.TypeDepth ? type : TooLarge(span, "types nested in each other", SizeLimits.TypeDepth);

    /// <summary>Reports a type that passes a limit, and gives the error type to stand for it.</summary>
    public PascalType TooLarge(TextSpan span, string what, long limit) => Fail(span, Messages.TooLarge(what, limit)).Type;
}
