using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Keeps a routine's private ordinals in 64 bits. Indices and checked arithmetic need that width, so each use of a narrower
/// variable costs an instruction. The variables keep their ranges.
/// </summary>
internal sealed class Widening : IrRewriter
{
    private readonly Dictionary<IrVariable, IrVariable> wide = [];

    public static IrBody Run(IrBody body, ProgramFacts facts)
    {
        if (!body.Summary.Traits.HasFlag(Traits.Loops))
            return body;
        var pass = new Widening();
        List<IrVariable> variables = [.. body.Variables];
        List<IrStatement> entry = [];
        foreach (IrVariable old in new UseCounts(body.Statement).Unaddressed())
        {
            if (old.Type is not OrdinalType { Size: < 8, IsBoolean: false } || (old.Owner is not null && !facts[old].IsPrivate))
                continue;
            IrVariableKind kind = old.Owner is null ? old.Kind : IrVariableKind.Local;
            IrVariable twin = pass.wide[old] =
                new IrVariable(old.Name, OrdinalType.Int64, kind, old.Owner) { Span = old.Span, Range = old.Access.Range };
            if (old.Owner is null)
                continue;
            facts[twin].Uses = facts[old].Uses;
            if (!variables.Remove(old))
                entry.Add(new IrAssign(twin.Access, old.Access));
            variables.Add(twin);
        }
        body = pass.Rewrite(body);
        return body with { Variables = variables, Statement = new IrBlock([.. entry, body.Statement]) };
    }

    protected override IrExpression Visit(IrExpression expression) =>
        expression is IrVariableAccess access && wide.TryGetValue(access.Variable, out IrVariable? twin)
            ? new IrVariableAccess(twin, access.Range)
            : base.Visit(expression);

    protected override IrStatement Visit(IrStatement statement) => statement switch
    {
        IrLet let when wide.TryGetValue(let.Variable, out IrVariable? twin) =>
            new IrLet(twin, Stored(let.Value ?? Ir.Zero, let.Variable)),
        IrAssign { Target: IrVariableAccess { Variable: var old } } assign when wide.TryGetValue(old, out IrVariable? twin) =>
            new IrAssign(twin.Access, Stored(assign.Value, old), assign.Span),
        _ => base.Visit(statement),
    };

    // Where checks are off, a value that the storage lacks wraps around.
    private IrExpression Stored(IrExpression value, IrVariable old)
    {
        value = Rewrite(value);
        return ((OrdinalType)old.Type).Storage.Values.Contains(value.Range)
            ? value
            : new IrUnary(IrUnaryOperator.Wrap, value, old.Type);
    }
}
