namespace PascalMinus.Analyzer;

/// <summary>
/// What a semantic routine leaves on the S-track: a type, a typed expression, a statement or a list in the making.
/// </summary>
internal abstract class Meaning
{
    /// <summary>How the value shows in a trace of the machine.</summary>
    public override string ToString() => GetType().Name;
}

/// <summary>A value on the S-track: the token of a stacked node, or the result of a routine.</summary>
internal readonly record struct Cell(int Token, Meaning? Value);
