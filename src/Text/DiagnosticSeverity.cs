namespace PascalMinus;

/// <summary>How much a diagnostic matters.</summary>
public enum DiagnosticSeverity
{
    /// <summary>The source compiles, but probably does not do what was meant.</summary>
    Warning,

    /// <summary>The source does not compile.</summary>
    Error,
}
