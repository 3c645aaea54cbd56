using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Types;

internal enum ParameterMode { Value, Var, Const }

/// <param name="Name">The token that declares it.</param>
/// <param name="Type">A <see cref="Signature"/> for a procedural or functional parameter.</param>
/// <param name="Mode">How it is passed.</param>
/// <param name="OpensGroup">ISO 7185 tells <c>(a, b: T)</c> from <c>(a: T; b: T)</c>.</param>
internal sealed record Parameter(Token Name, PascalType Type, ParameterMode Mode, bool OpensGroup)
{
    /// <summary>True for a var parameter that was written with <c>out</c>.</summary>
    public bool IsOut { get; init; }

    /// <summary>The constant that stands for a missing argument.</summary>
    public Expression? Default { get; init; }
}

/// <summary>The parameters and result of a routine, and the type of a parameter that stands for one.</summary>
internal sealed class Signature(IReadOnlyList<Parameter> parameters, PascalType result) : PascalType
{
    public IReadOnlyList<Parameter> Parameters { get; } = parameters;

    /// <summary><see cref="PascalType.Void"/> for a procedure.</summary>
    public PascalType Result { get; } = result;

    /// <summary>The number of parameters that have no default value.</summary>
    public int RequiredCount =>
        Parameters is [.., { Default: not null }] ? Parameters.Count(p => p.Default is null) : Parameters.Count;

    public bool IsFunction => Result != Void;

    public override long Size => 16;

    public override int Depth { get; } = Math.Max(DepthOf(parameters), result is ProceduralType ? result.Depth : 0);

    protected override string Describe()
    {
        string list = string.Join("; ", Parameters.Select(p => p.Mode == ParameterMode.Var ? $"var {p.Type}" : $"{p.Type}"));
        string brackets = Parameters.Count > 0 ? $"({list})" : "";
        return IsFunction ? $"function{brackets}: {Result}" : $"procedure{brackets}";
    }

    private static int DepthOf(IReadOnlyList<Parameter> parameters)
    {
        int depth = 0;
        foreach (Parameter parameter in parameters)
            depth = Math.Max(depth, parameter.Type is Signature or ProceduralType ? parameter.Type.Depth + 1 : 0);
        return depth;
    }
}
