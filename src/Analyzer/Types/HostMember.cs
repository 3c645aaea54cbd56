using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>A part of a host's value that reads as a field.</summary>
/// <param name="Type">Null if Pascal code cannot use it.</param>
/// <param name="Read">Makes the expression that reads it from a value.</param>
internal sealed record HostMember(PascalType? Type, Func<Expression, TextSpan, Expression> Read)
{
    /// <summary>Why it has no type, as a sentence without its subject.</summary>
    public string? Problem { get; private init; }

    public bool IsField { get; init; }

    public static HostMember Unusable(string problem) => new(null, (_, span) => new ErrorExpression(span)) { Problem = problem };
}

/// <summary>What <c>dictionary[key]</c> and <c>key in dictionary</c> mean.</summary>
internal sealed record HostIndexer(
    PascalType Key, Func<Expression, HostMember> EntryFor, Func<Expression, Expression, TextSpan, Expression> Contains);
