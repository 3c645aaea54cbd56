using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

internal abstract class Expression(PascalType type, TextSpan span) : Node(span)
{
    public PascalType Type { get; } = type;

    /// <summary>
    /// For an ordinal: the numbers that it can be at run time. Memory safety rests on this, so it starts from the
    /// storage and not from the declared range, which a variable that is still zero may lie outside. Codegen narrows it.
    /// </summary>
    public Interval Range { get; set; } = type is OrdinalType ordinal ? ordinal.Storage.Values : default;

    /// <summary>True when the value comes from a routine of the program, which may change variables on the way.</summary>
    public virtual bool HasCall => false;

    public override string ToString() => $"{GetType().Name}: {Type}";
}

/// <summary>Stands for an expression about which an error has been reported.</summary>
internal sealed class ErrorExpression(TextSpan span) : Expression(PascalType.Error, span);
