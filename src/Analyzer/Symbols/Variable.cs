using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

internal enum VariableKind
{
    /// <summary>Declared in a <c>var</c> section.</summary>
    Declared,

    /// <summary>A typed constant: it belongs to the program, wherever it is declared.</summary>
    Static,
    ValueParameter,
    ConstParameter,
    VarParameter,
    Result,

    /// <summary>Stands for the record of a <c>with</c>.</summary>
    Alias,
}

internal sealed class Variable(string name, TextSpan span, PascalType type, VariableKind kind, Routine owner) : Symbol(name, span)
{
    public PascalType Type { get; } = type;

    public VariableKind Kind { get; } = kind;

    public Routine Owner { get; } = owner;

    public bool IsParameter => Kind is VariableKind.ValueParameter or VariableKind.ConstParameter or VariableKind.VarParameter;

    /// <summary>True for a variable or a typed constant that is declared in the program's own block.</summary>
    public bool IsGlobal { get; set; }

    /// <summary>True when it holds the address of a variable that lives elsewhere.</summary>
    public bool IsReference => Kind is VariableKind.VarParameter or VariableKind.Alias;

    /// <summary>For an alias: the access that it stands for.</summary>
    public Expression? Aliased { get; init; }

    public VariableHistory History { get; } = new();

    public override string Description => this switch
    {
        { Type: Signature } => "a routine",
        { IsParameter: true } => "a parameter",
        _ => "a variable",
    };
}

/// <summary>What the source has done with a variable so far.</summary>
internal sealed class VariableHistory
{
    public bool IsUsed { get; set; }

    public bool IsAssigned { get; set; }

    /// <summary>The first read that no assignment came before in the text.</summary>
    public TextSpan? EarlyRead { get; set; }

    /// <summary>True when that read is outside loops and nested routines, so that it does run before any assignment.</summary>
    public bool EarlyReadIsCertain { get; set; }

    /// <summary>True inside a <c>for</c> statement that this variable controls.</summary>
    public bool IsControlling { get; set; }

    /// <summary>True once the body of that statement has changed it, as Turbo Pascal allows.</summary>
    public bool IsSteered { get; set; }

    /// <summary>Where a nested routine may change it.</summary>
    public TextSpan? ThreatFromInside { get; set; }
}
