namespace PascalMinus.Text;

/// <summary>
/// The gate says that a larger dialect has a construct as soon as it sees its form, but that dialect may refuse this use of it:
/// <c>int</c> is a name of the extended dialect, and still no type. So each such claim is checked against that dialect's errors.
/// </summary>
internal static class DialectClaims
{
    /// <summary>Puts the real cause in the place of each false claim.</summary>
    /// <param name="gate">The gate of a finished analysis.</param>
    /// <param name="diagnostics">Its diagnostics.</param>
    /// <param name="analyze">Analyzes the same text in another dialect, and gives the diagnostics.</param>
    public static void Verify(FeatureGate gate, DiagnosticBag diagnostics, Func<Dialect, DiagnosticBag> analyze)
    {
        if (!gate.WasExceeded)
            return;
        IReadOnlyList<Diagnostic> extended = analyze(Dialect.Extended).ToList();
        IReadOnlyList<Diagnostic> iso = gate.Dialect == Dialect.Minus ? analyze(Dialect.Iso).ToList() : [];
        foreach ((TextSpan span, Feature feature) in gate.Refused)
        {
            if (feature.Dialect == Dialect.Iso && ErrorAt(iso, span) is null)
                continue;
            if (ErrorAt(extended, span) is { } cause)
                diagnostics.Replace(span.Start, cause);
            else if (feature.Dialect == Dialect.Iso)
                diagnostics.Replace(span, gate.Refusal(feature with { Dialect = Dialect.Extended }));
        }
    }

    private static Diagnostic? ErrorAt(IReadOnlyList<Diagnostic> diagnostics, TextSpan span) => diagnostics.FirstOrDefault(
        found => found.Severity == DiagnosticSeverity.Error && found.Position < span.End
            && span.Start < found.Position + found.Length);
}
