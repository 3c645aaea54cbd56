using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Lowers a program, routine by routine.
/// <code>
/// function f(a: Row; var n: integer): real   =>   routine f(a: ref Row, n: ref integer): real
///                                                   a := snapshot(a^); initial values; body; return result
/// </code>
/// </summary>
internal sealed class ProgramLowering
{
    private readonly Unit unit;
    private readonly LoweredSymbols symbols = new();
    private readonly RuntimeCalls runtime;
    private readonly TreeLowerer lowerer;

    private ProgramLowering(Unit unit, bool isInterruptible, ILoweringWatcher[] watchers)
    {
        this.unit = unit;
        runtime = new RuntimeCalls(hasRun: true, isInterruptible);
        var host = new HostAccess(runtime.FieldOfRun(nameof(Run.HostTargets)), runtime.FieldOfRun(nameof(Run.HostCall)));
        lowerer = new TreeLowerer(symbols, runtime, host, unit, watchers);
    }

    /// <param name="unit">The program, which has no errors.</param>
    /// <param name="exports">True when .NET code calls its routines.</param>
    /// <param name="isInterruptible">True when a host must be able to stop it.</param>
    /// <param name="watchers">What a debug or a strict build adds.</param>
    public static IrProgram Lower(Unit unit, bool exports, bool isInterruptible, params ILoweringWatcher[] watchers) =>
        new ProgramLowering(unit, isInterruptible, watchers).Lower(exports);

    private IrProgram Lower(bool exports)
    {
        bool isLibrary = exports && !runtime.IsInterruptible;
        var variables = new List<IrVariable>[unit.Routines.Count];
        for (int i = 0; i < variables.Length; i++)
            variables[i] = Declare(unit.Routines[i]);
        List<IrBody> bodies = [];
        for (int i = 0; i < variables.Length; i++)
            bodies.Add(Lower(unit.Routines[i], variables[i], hasPrologue: i > 0));
        var units = new UnitLowering(
            bodies[0].Routine, runtime, body => lowerer.Iteration.Enclose(lowerer.Jumps.Exitable(unit.Main, body)));
        IrStatement[] start = [.. unit.Main.Prologue.ConvertAll(lowerer.Lower), .. units.Initialize(unit.Units)];

        // A library's routines may be called for as long as the process lives.
        IrStatement main = isLibrary ? bodies[0].Statement : units.ThenFinalize(bodies[0].Statement, unit.Units);
        bodies[0] = bodies[0] with { Statement = exports ? main : new IrBlock([.. start, main]) };
        bodies.AddRange(units.Bodies);
        if (!exports)
            return new IrProgram(bodies);

        // A host sets globals after they have their initial values, and before the main block runs.
        var initializer = new IrRoutine("<initial values>", default, bodies[0].Routine, PascalType.Void);
        bodies.Add(new IrBody(initializer, [], new IrBlock(start), null));
        (List<IrExport> exported, List<Routine> unexported) = ([], []);
        HashSet<string> signatures = new(StringComparer.OrdinalIgnoreCase);
        var stubs = new ExportLowering(runtime, lowerer.Marshalling, lowerer.Strings);
        Dictionary<Routine, string> owners = unit.Units
            .SelectMany(owner => owner.Routines.Select(routine => (routine, unit.Sources[owner.Span].ToString()))).ToDictionary();
        foreach (Routine routine in unit.Exports)
        {
            if (stubs.Lower(routine, symbols[routine]) is { } stub && signatures.Add(SignatureOf(routine, stub.Routine)))
            {
                bodies.Add(stub);
                exported.Add(new IrExport(routine.Name, stub.Routine) { Unit = owners.GetValueOrDefault(routine) });
            }
            else
            {
                unexported.Add(routine);
            }
        }
        return new IrProgram(bodies)
        {
            Initializer = initializer,
            SharesGlobals = true,
            Exports = exported,
            Unexported = unexported,
        };
    }

    // A host calls a script's routines by name, and .NET tells overloads apart only by its own types.
    private string SignatureOf(Routine routine, IrRoutine stub) =>
        runtime.IsInterruptible
            ? routine.Name
            : $"{routine.Name}({string.Join(',', stub.ClrSignature!.Value.Parameters.AsEnumerable())})";

    /// <summary>Makes the heading of a routine, and returns its variables.</summary>
    private List<IrVariable> Declare(Routine routine)
    {
        Signature signature = routine.Signature;
        IrRoutine? parent = routine.Parent is null ? null : symbols[routine.Parent];
        IrRoutine lowered =
            symbols[routine] = new IrRoutine(routine.Name, routine.Span, parent, CallLowering.ResultOf(signature));
        List<IrVariable> variables = [];
        foreach (Variable variable in routine.Variables)
        {
            if (variable == routine.Result && variable.Type.IsAggregate)
            {
                symbols[variable] =
                    lowered.AddParameter(variable.Name, new AddressType(variable.Type), IrVariableKind.Parameter).Place;
                continue;
            }
            variables.Add(new IrVariable(variable.Name, variable.Type, IrVariableKind.Local, lowered)
            {
                Span = variable.Span,
                Symbol = variable,
            });
            symbols[variable] = variables[^1].Place;
        }
        for (int i = 0; i < routine.Parameters.Count; i++)
        {
            (Variable parameter, PascalType type) = (routine.Parameters[i], CallLowering.TypeOf(signature.Parameters[i]));
            bool isShared = type is AddressType && parameter.Kind != VariableKind.ValueParameter;
            IrVariableKind kind = isShared ? IrVariableKind.SharedParameter : IrVariableKind.Parameter;
            symbols[parameter] = lowered.AddParameter(parameter.Name, type, kind, parameter.Span).Place;
            IrExpression low = Ir.Zero;
            foreach ((OpenArrayType dimension, bool isHigh) in CallLowering.BoundsAfter(parameter.Type))
            {
                string name = $"{(isHigh ? "high" : "low")}({parameter.Name})";
                IrExpression bound = lowered.AddParameter(name, dimension.Index, IrVariableKind.Parameter).Access;
                if (isHigh)
                    symbols[dimension] = new Bounds(low, bound);
                else
                    low = bound;
            }
        }
        if (unit.Dialect == Dialect.Iso && routine.Result is { } result)
            variables.Add(symbols.AddFlag(result));
        return variables;
    }

    private IrBody Lower(Routine routine, List<IrVariable> variables, bool hasPrologue)
    {
        IrRoutine lowered = symbols[routine];
        List<IrStatement> statements = [];
        foreach (Variable parameter in routine.Parameters)
        {
            IrExpression place = symbols[parameter];
            if (IrPlace.RootOf(place) is not { Kind: IrVariableKind.Parameter } own
                || !(own.Type is AddressType || IrTypes.IsShareable(own.Type)))
            {
                continue;
            }
            IrExpression? count = parameter.Type is OpenArrayType ? SliceLowering.CountOf(parameter.Type, symbols) : null;
            statements.Add(new IrAssign(own.Access, new IrSnapshot(place, parameter.Span, count)));
        }
        if (hasPrologue)
            statements.AddRange(routine.Prologue.ConvertAll(lowerer.Lower));
        statements.Add(lowerer.Iteration.Enclose(lowerer.Jumps.Body(routine)));
        if (routine.Result is { } result && symbols.FlagOf(result) is { } flag)
            statements.Add(new IrIf(
                Ir.Not(flag.Access), runtime.Fault(routine.Span, nameof(Faults.ResultNotSet), new IrText(routine.Name))));
        IrExpression? answer = lowered.Result == PascalType.Void ? null : symbols[routine.Result!];
        return new IrBody(lowered, variables, new IrBlock([.. statements]), answer);
    }
}
