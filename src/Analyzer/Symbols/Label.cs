using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

internal sealed class Label(string name, TextSpan span, Routine owner) : Symbol(name, span)
{
    public Routine Owner { get; } = owner;

    /// <summary>Where it prefixes a statement.</summary>
    public TextSpan? Site { get; set; }

    /// <summary>The text from which a <c>goto</c> may reach it, or null for the whole block.</summary>
    public TextSpan? Reach { get; set; }

    /// <summary>Each <c>goto</c> that names it, and whether that stands in a nested routine.</summary>
    public List<(TextSpan Span, bool IsFromInside)> Gotos { get; } = [];

    public bool IsReachedFromInside => Gotos.Exists(jump => jump.IsFromInside);

    public override string Description => "a label";

    public bool IsInReachOf(TextSpan jump) => Reach is not { } reach || (reach.Start <= jump.Start && jump.Start < reach.End);
}
