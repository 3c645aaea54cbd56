using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// The statements of units, each as a routine. Finalization comes after the main block, also when that ends with <c>halt</c>.
/// <code>
/// init A; init B; let halt = nil; try { main block } catch e when halts { halt := e }; final B; final A; if halt throw halt
/// </code>
/// </summary>
internal sealed class UnitLowering(IrRoutine main, RuntimeCalls runtime, Func<Statement, IrStatement> lowerBody)
{
    /// <summary>The routines that it has made.</summary>
    public List<IrBody> Bodies { get; } = [];

    public IrStatement[] Initialize(IReadOnlyList<UnitSymbol> units) =>
        [.. units.SelectMany(unit => Call(unit, "initialization", unit.Initialization))];

    public IrStatement ThenFinalize(IrStatement body, IReadOnlyList<UnitSymbol> units)
    {
        IrStatement[] calls = [.. units.Reverse().SelectMany(unit => Call(unit, "finalization", unit.Finalization))];
        if (calls is [])
            return body;
        IrLet halt = Ir.Scratch(IrTypes.Exception, name: "halt");
        var exception = new IrVariable("exception", IrTypes.Exception, IrVariableKind.Scratch);
        IrExpression halts = runtime.Call(default, typeof(Control), nameof(Control.IsHalt), exception.Access);
        IrExpression kept = halt.Variable.Access;
        var attempt = new IrTry(body, exception, halts, new IrAssign(kept, exception.Access));
        var catches = new IrAssign(runtime.FieldOfRun(nameof(Run.CatchesHalt)), Ir.One);
        return new IrBlock([halt, catches, attempt, .. calls, new IrIf(Ir.IsNotNull(kept), new IrThrow(kept))]);
    }

    private IrStatement[] Call(UnitSymbol unit, string part, Statement? statement)
    {
        if (statement is null or Block { Statements: [] })
            return [];
        var routine = new IrRoutine($"{part} of {unit.Name}", unit.Span, main, PascalType.Void);
        Bodies.Add(new IrBody(routine, [], lowerBody(statement), null));
        return [new IrEvaluate(new IrCall(routine, [], unit.Span))];
    }
}
