using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Lets a loop read the numbers that routines share from temporaries, which can stay in registers and whose ranges can be
/// followed. Each change is still stored at once, so calls, jumps and faults find the variable as it should be.
/// <code>
/// loop { n := n + 1 }   =>   let c = n; loop { c := c + 1; n := c }
/// </code>
/// </summary>
internal sealed class VariableCaching(IrRoutine routine, ProgramFacts facts, Func<EffectAnalysis> analysis) : IrRewriter
{
    private const int MostCached = 8;
    private const int LargestLoop = 1500;

    private readonly Dictionary<IrVariable, IrVariable> caches = [];

    protected override IrStatement Visit(IrStatement statement)
    {
        if (caches.Count == 0 && !statement.Has(Traits.Loops))
            return statement;

        // A goto could enter the loop past the temporaries.
        if (statement is not (IrLoop or IrFor) || statement.Has(Traits.Labels) || statement.Weight > LargestLoop)
            return WriteThrough(statement);
        List<IrVariable> chosen = Choose(statement);
        List<IrStatement> statements = [];
        foreach (IrVariable variable in chosen)
        {
            IrLet let = Ir.Scratch(variable.Type, variable.Access, variable.Name);
            statements.Add(let);
            caches[variable] = let.Variable;
        }
        statements.Add(WriteThrough(statement));
        chosen.ForEach(variable => caches.Remove(variable));
        return statements is [var only] ? only : new IrBlock([.. statements]);
    }

    protected override IrExpression Visit(IrExpression expression) => expression switch
    {
        IrVariableAccess access => caches.GetValueOrDefault(access.Variable)?.Access ?? access,
        IrAddress { Place: IrVariableAccess } => expression,
        _ => base.Visit(expression),
    };

    private IrStatement WriteThrough(IrStatement statement) => (statement, base.Visit(statement)) switch
    {
        (IrAssign old, IrAssign assign) when old.Target is IrVariableAccess && assign.Target != old.Target =>
            new IrBlock([assign, new IrAssign(old.Target, assign.Target)]),
        (IrFor old, IrFor loop) when old.Control is IrVariableAccess && loop.Control != old.Control =>
            loop.With(loop.First, loop.Last, new IrBlock([new IrAssign(old.Control, loop.Control), loop.Body])),
        (_, var rewritten) => rewritten,
    };

    private List<IrVariable> Choose(IrStatement loop)
    {
        List<IrVariable> shared = new UseCounts(loop).MostUsed(IsShared);
        if (shared.Count == 0)
            return shared;
        var stores = new Stores(loop, routine, facts);
        Effects? calls = loop.HasCall ? analysis().OfCalls(routine, loop) : null;
        shared.RemoveAll(variable => stores.MayChangeIndirectly(variable.Access) || (calls is not null
            && (facts[variable].IsLent ? calls.MayChange(variable.Access, routine, facts) : calls.Assigns(variable, facts))));
        return shared[..Math.Min(shared.Count, MostCached)];
    }

    private bool IsShared(IrVariable variable) =>
        variable is { Owner: not null, Type: OrdinalType or { IsReal: true } }
        && !facts[variable].IsPrivate && !caches.ContainsKey(variable);
}
