namespace PascalMinus.Automata;

/// <summary>Kikuno's nine operations.</summary>
internal enum Operation
{
    Stack,
    Top,
    Write,
    Ahead,
    Look,
    Reduce,
    ReduceAndBranch,
    Accept,
    Reject,
}

/// <summary>What a RED does: it takes <paramref name="Length"/> cells, and calls P and then R.</summary>
internal sealed record ReduceCall(int Length, string P, string R)
{
    public override string ToString() => $"RED {Length} {P} {R}";
}

/// <summary>One way out of a branch.</summary>
internal readonly record struct Arm(int Symbol, int Target);

/// <summary>One node of a flowchart.</summary>
/// <param name="Operation">What the node does.</param>
/// <param name="Next">The node that follows; for a branch, the target of <c>else</c>.</param>
internal sealed record ChartNode(Operation Operation, int Next = ChartNode.Nowhere)
{
    /// <summary>The target of a missing arm. To go there is to reject.</summary>
    public const int Nowhere = -1;

    public IReadOnlyList<Arm> Arms { get; init; } = [];

    /// <summary>The symbol of a WRITE.</summary>
    public int Symbol { get; init; }

    /// <summary>The call of a RED.</summary>
    public ReduceCall? Call { get; init; }

    public bool IsBranch => Operation is Operation.Look or Operation.Top or Operation.ReduceAndBranch;

    public IEnumerable<int> Successors => Arms.Select(arm => arm.Target).Append(Next).Where(target => target != Nowhere);

    /// <summary>Where the node leads when it finds a symbol.</summary>
    public int Target(int symbol)
    {
        foreach (Arm arm in Arms)
        {
            if (arm.Symbol == symbol)
                return arm.Target;
        }
        return Next;
    }
}
