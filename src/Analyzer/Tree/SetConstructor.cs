using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>One member of a set constructor, or a range of them.</summary>
internal readonly record struct SetMember(Expression First, Expression? Last)
{
    /// <summary>A qword, which a set takes as an <c>int64</c> but an array as it is.</summary>
    public Expression? AsWritten { get; init; }

    /// <summary>The members, if they are known at compile time.</summary>
    public Interval? Constant => (First, Last ?? First) is (OrdinalConstant first, OrdinalConstant last)
        ? new Interval(first.Value, last.Value)
        : null;
}

internal sealed class SetConstructor(IReadOnlyList<SetMember> members, SetType type, TextSpan span) : Expression(type, span)
{
    public IReadOnlyList<SetMember> Members { get; } = members;

    public bool IsConstant => Members.All(member => member.Constant is not null);
}
