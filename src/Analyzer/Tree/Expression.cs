using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

internal abstract class Expression(PascalType type, TextSpan span) : Node(span)
{
    public PascalType Type { get; } = type;

    public override string ToString() => $"{GetType().Name}: {Type}";
}

/// <summary>Stands for an expression about which an error has been reported.</summary>
internal sealed class ErrorExpression(TextSpan span) : Expression(PascalType.Error, span);

/// <summary>
/// Stands for a value that the enclosing statement supplies: the old value in an <see cref="Update"/>, or what
/// <see cref="Read"/> or <see cref="Val"/> gets. The conversions around it say how that value is used.
/// </summary>
internal sealed class Placeholder(PascalType type, TextSpan span) : Expression(type, span);
