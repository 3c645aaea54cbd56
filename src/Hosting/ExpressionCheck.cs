namespace PascalMinus;

/// <summary>What is known about an expression without running it.</summary>
public sealed class ExpressionCheck
{
    internal ExpressionCheck(IReadOnlyList<Diagnostic> diagnostics, IReadOnlyList<string> names) =>
        (Diagnostics, Names) = (diagnostics, names);

    /// <summary>True when the expression would compile.</summary>
    public bool IsValid => Diagnostics.All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error);

    /// <summary>Its errors and warnings, in the order of the text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>
    /// The parameters, host names and undeclared names that it uses: each once, as first written. Built-in names are left out.
    /// </summary>
    public IReadOnlyList<string> Names { get; }
}
