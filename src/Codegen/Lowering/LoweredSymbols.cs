using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Lowering;

/// <summary>What the program's routines and variables have become.</summary>
internal sealed class LoweredSymbols
{
    private readonly Dictionary<Routine, IrRoutine> routines = [];
    private readonly Dictionary<Variable, IrExpression> places = [];
    private readonly Dictionary<BoundName, IrExpression> values = [];
    private readonly Dictionary<OpenArrayType, Bounds> bounds = [];
    private readonly Dictionary<Variable, IrVariable> resultFlags = [];

    /// <summary>For a <c>with</c> whose record is simply named again at each use: that record.</summary>
    public Dictionary<Variable, Expression> Repeated { get; } = [];

    public IrRoutine this[Routine routine] { get => routines[routine]; set => routines[routine] = value; }

    public IrExpression this[Variable variable] { get => places[variable]; set => places[variable] = value; }

    public IrExpression this[BoundName name] { get => values[name]; set => values[name] = value; }

    public Bounds this[OpenArrayType array] { get => bounds[array]; set => bounds[array] = value; }

    /// <summary>In ISO Pascal, a function has a flag that tells whether its result has been set.</summary>
    public IrVariable? FlagOf(Variable result) => resultFlags.GetValueOrDefault(result);

    public IrVariable AddFlag(Variable result) =>
        resultFlags[result] = new IrVariable("<is set>", OrdinalType.Boolean, IrVariableKind.Local, this[result.Owner]);
}

/// <summary>The first and the last index of an array.</summary>
internal sealed record Bounds(IrExpression Low, IrExpression High);
