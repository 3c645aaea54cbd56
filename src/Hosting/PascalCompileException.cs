namespace PascalMinus;

/// <summary>An expression or a script has errors. The message lists them, each with its source line.</summary>
public sealed class PascalCompileException : Exception
{
    internal PascalCompileException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Concat(diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error).Select(d => d.Render())).TrimEnd()) =>
        Diagnostics = diagnostics;

    /// <summary>The errors and any warnings, in the order of the text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
