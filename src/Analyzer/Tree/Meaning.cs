namespace PascalMinus.Analyzer.Tree;

/// <summary>
/// What a semantic routine leaves on the S-track: a type, a typed expression, a statement or a list in the making.
/// </summary>
internal abstract class Meaning
{
    /// <summary>How the value shows in a trace of the machine.</summary>
    public override string ToString() => GetType().Name;
}
