using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>
/// <c>fillchar</c> or one of its kin. From an element of an array or a string it goes on through those that follow, and it counts
/// as <see cref="ByteLayout"/> does.
/// </summary>
internal sealed class FillBytes(Access target, Expression count, Expression value, int unit, TextSpan span) : Statement(span)
{
    public Access Target { get; } = target;

    public Expression Count { get; } = count;

    public Expression Value { get; } = value;

    /// <summary>The bytes of the value, and of what the count counts.</summary>
    public int Unit { get; } = unit;
}

/// <summary><c>move</c>, which reaches and counts as <see cref="FillBytes"/> does.</summary>
internal sealed class MoveBytes(Expression source, Access target, Expression count, TextSpan span) : Statement(span)
{
    public Expression Source { get; } = source;

    public Access Target { get; } = target;

    public Expression Count { get; } = count;
}

/// <summary>The value that a variable of the type starts with.</summary>
internal sealed class ZeroValue(PascalType type, TextSpan span) : Expression(type, span);
