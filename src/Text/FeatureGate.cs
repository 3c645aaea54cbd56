namespace PascalMinus.Text;

/// <summary>A construct outside Pascal-, named as it reads in a message, and the first dialect that has it.</summary>
internal readonly record struct Feature(string Name, Dialect Dialect);

/// <summary>The one check that every construct outside Pascal- passes.</summary>
internal sealed class FeatureGate(Dialect dialect, DiagnosticBag diagnostics)
{
    /// <summary>The dialect in force; never <see cref="Dialect.Auto"/>.</summary>
    public Dialect Dialect { get; } = dialect;

    /// <summary>What the source has used that the dialect lacks.</summary>
    public List<(TextSpan Span, Feature Feature)> Refused { get; } = [];

    public bool WasExceeded => Refused.Count > 0;

    /// <summary>Reports the feature if the dialect lacks it. The caller goes on as if it were there.</summary>
    public void Require(Feature feature, TextSpan span)
    {
        if (feature.Dialect <= Dialect || (diagnostics.IsFull && WasExceeded))
            return;
        Refused.Add((span, feature));
        diagnostics.Report(span, Refusal(feature));
    }

    public Message Refusal(Feature feature)
    {
        string language = Dialect == Dialect.Minus ? "Pascal-" : "ISO Pascal";
        string remedy = feature.Dialect == Dialect.Iso ? "iso" : "extended";
        return Message.Error(2, $"{feature.Name} is not part of {language}; the {remedy} dialect has it");
    }
}
