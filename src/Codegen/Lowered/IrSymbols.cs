using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

internal enum IrVariableKind
{
    /// <summary>Lives as long as its routine runs, and starts as zero.</summary>
    Local,

    /// <summary>A parameter that is the routine's own. If it is an address, nobody else sees what is written there.</summary>
    Parameter,

    /// <summary>A parameter that is the address of a variable which other names may reach too.</summary>
    SharedParameter,

    /// <summary>Declared by an <see cref="IrLet"/>, and never assigned again.</summary>
    Fixed,

    /// <summary>Declared by an <see cref="IrLet"/>, and then changed.</summary>
    Scratch,
}

/// <summary>A variable. A temporary has no owner, and only the method that declares it can reach it.</summary>
internal sealed class IrVariable(string name, PascalType type, IrVariableKind kind, IrRoutine? owner = null)
{
    public string Name { get; } = name;

    public PascalType Type { get; } = type;

    public IrVariableKind Kind { get; } = kind;

    public IrRoutine? Owner { get; } = owner;

    /// <summary>The declaration in the source, where a lack of memory for it is shown.</summary>
    public TextSpan Span { get; init; }

    /// <summary>The program's own variable, if this is one.</summary>
    public Variable? Symbol { get; init; }

    /// <summary>For an ordinal temporary: all values that it is read with.</summary>
    public Interval? Range { get; init; }

    /// <summary>For a temporary that holds an address: the place that it was bound to.</summary>
    public IrExpression? Referent { get; init; }

    public IrVariableAccess Access => field ??= new IrVariableAccess(this, Range);

    /// <summary>Another temporary like this one.</summary>
    public IrVariable Twin() => new(Name, Type, Kind) { Span = Span, Range = Range, Referent = Referent };

    /// <summary>The variable itself or, if it holds an address, what is there.</summary>
    public IrExpression Place => field ??= Type is AddressType ? new IrIndirect(Access) : Access;
}

/// <summary>The heading of a method. It also gets the run and, if it needs that, the frame of its parent.</summary>
internal sealed class IrRoutine(string name, TextSpan span, IrRoutine? parent, PascalType result)
{
    public string Name { get; } = name;

    public TextSpan Span { get; } = span;

    /// <summary>The routine whose variables it can use. That of the main program is null.</summary>
    public IrRoutine? Parent { get; } = parent;

    public int Level { get; } = parent is null ? 0 : parent.Level + 1;

    public PascalType Result { get; } = result;

    /// <summary>For a routine that .NET code calls: its exact types, since enums and numbers are alike in the tree.</summary>
    public (Type Result, Type[] Parameters)? ClrSignature { get; init; }

    /// <summary>Filled by whoever makes the routine.</summary>
    public List<IrVariable> Parameters { get; } = [];

    public IrVariable AddParameter(string parameter, PascalType type, IrVariableKind kind, TextSpan at = default)
    {
        Parameters.Add(new IrVariable(parameter, type, kind, this) { Span = at });
        return Parameters[^1];
    }
}

/// <summary>The end of an <see cref="IrBlock"/>, or the place of an <see cref="IrMark"/>.</summary>
internal sealed class IrLabel(string name)
{
    public string Name { get; } = name;
}

/// <summary>What a routine does: it runs the statement, and then gives the result if it has one.</summary>
internal sealed record IrBody(IrRoutine Routine, IReadOnlyList<IrVariable> Variables, IrStatement Statement, IrExpression? Result)
{
    public Summary Summary => Summary.Of(Statement, Result);
}

/// <summary>A routine that .NET code can call, and the name that it has in the source.</summary>
internal sealed record IrExport(string Name, IrRoutine Routine)
{
    /// <summary>The unit whose interface has it, as its heading spells it. Null for a routine of a program.</summary>
    public string? Unit { get; init; }
}

/// <param name="Bodies">Every routine, each after its parent. The first is the main program, whose variables are global.</param>
internal sealed record IrProgram(IReadOnlyList<IrBody> Bodies)
{
    public IrBody Main => Bodies[0];

    /// <summary>Gives the globals their initial values, if that must happen before the main program runs.</summary>
    public IrRoutine? Initializer { get; init; }

    /// <summary>True when .NET code reads and sets the globals.</summary>
    public bool SharesGlobals { get; init; }

    public IReadOnlyList<IrExport> Exports { get; init; } = [];

    /// <summary>The routines that would be exported, if their parameters and results had .NET types.</summary>
    public IReadOnlyList<Routine> Unexported { get; init; } = [];

    public IrProgram Map(Func<IrBody, IrBody> change)
    {
        var bodies = new IrBody[Bodies.Count];
        for (int i = 0; i < bodies.Length; i++)
            bodies[i] = change(Bodies[i]);
        return this with { Bodies = bodies };
    }
}
