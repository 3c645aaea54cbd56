using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>A member of a host's value: a part that reads as a field, or a method.</summary>
/// <param name="Type">Null if Pascal code cannot use it.</param>
/// <param name="Read">Makes the expression that reads it from a value.</param>
internal sealed record HostMember(PascalType? Type, Func<Expression, TextSpan, Expression> Read)
{
    /// <summary>Why it has no type, as a sentence without its subject.</summary>
    public string? Problem { get; private init; }

    public bool IsField { get; init; }

    /// <summary>For a method of an added type, which has no <see cref="Type"/>: its overloads.</summary>
    public NativeRoutine? Routine { get; private init; }

    public static HostMember Method(NativeRoutine routine) =>
        new(null, (_, span) => new ErrorExpression(span)) { Routine = routine };

    public static HostMember Unusable(string problem) => new(null, (_, span) => new ErrorExpression(span)) { Problem = problem };
}

/// <summary>What <c>dictionary[key]</c> and <c>key in dictionary</c> mean.</summary>
internal sealed record HostIndexer(
    PascalType Key, Func<Expression, HostMember> EntryFor, Func<Expression, Expression, TextSpan, Expression> Contains);
