using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>What a name stands for.</summary>
internal abstract class Symbol(string name, TextSpan span) : Meaning
{
    public string Name { get; } = name;

    /// <summary>Where it is declared; empty for a predeclared name.</summary>
    public TextSpan Span { get; } = span;

    /// <summary>What kind of thing this is, as a message would say it: "a constant".</summary>
    public abstract string Description { get; }

    public override string ToString() => Name;
}

internal sealed class ConstantSymbol(string name, TextSpan span, Expression value) : Symbol(name, span)
{
    public Expression Value { get; } = value;

    public override string Description => "a constant";
}

internal sealed class TypeSymbol(string name, TextSpan span, PascalType type) : Symbol(name, span)
{
    public PascalType Type { get; } = type;

    public override string Description => "a type";
}

/// <summary>Stands for a name that was reported as undeclared, so that it is reported only once.</summary>
internal sealed class UnknownSymbol(string name) : Symbol(name, default)
{
    public override string Description => "unknown";
}
