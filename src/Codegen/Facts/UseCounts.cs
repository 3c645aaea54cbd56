using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Facts;

/// <summary>How much a statement uses each variable, temporaries included. A use within a loop counts for more.</summary>
internal sealed class UseCounts : IrRewriter
{
    private const int LoopFactor = 4;
    private const int HeaviestUse = 1 << 10;

    private readonly Dictionary<IrVariable, Count> counts = [];
    private int weight = 1;

    public UseCounts(IrStatement statement) => Rewrite(statement);

    /// <summary>The wanted variables that are used and never lent, the most used first.</summary>
    public List<IrVariable> MostUsed(Predicate<IrVariable> isWanted, int leastUses = 1)
    {
        List<Count> found = [.. counts.Values];
        found.RemoveAll(count => count.IsLent || count.Uses < leastUses || !isWanted(count.Variable));
        found.Sort(static (a, b) => a.Uses != b.Uses ? b.Uses - a.Uses : a.Order - b.Order);
        return found.ConvertAll(static count => count.Variable);
    }

    /// <summary>The variables that are used and whose addresses are never taken, not even to read through.</summary>
    public List<IrVariable> Unaddressed() => MostUsed(variable => !counts[variable].IsAddressed);

    protected override IrStatement Visit(IrStatement statement)
    {
        int outer = weight;
        if (statement is IrLoop or IrFor)
            weight = Math.Min(weight * LoopFactor, HeaviestUse);
        base.Visit(statement);
        weight = outer;
        return statement;
    }

    protected override IrExpression Visit(IrExpression expression)
    {
        if (expression is IrVariableAccess access)
            Of(access.Variable).Uses += weight;
        IrExpression? place = (expression as IrAddress)?.Place ?? (expression as IrSnapshot)?.Place;
        while (place is IrSequence sequence)
            place = sequence.Value;
        if (place is IrVariableAccess addressed)
        {
            Of(addressed.Variable).IsAddressed = true;
            Of(addressed.Variable).IsLent |= expression is IrAddress { IsWritable: true };
        }
        return base.Visit(expression);
    }

    private Count Of(IrVariable variable) =>
        counts.TryGetValue(variable, out Count? count) ? count : counts[variable] = new Count(variable, counts.Count);

    private sealed record Count(IrVariable Variable, int Order)
    {
        public int Uses { get; set; }

        public bool IsLent { get; set; }

        public bool IsAddressed { get; set; }
    }
}
