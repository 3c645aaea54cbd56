using System.Diagnostics;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>What a node, or any node below it, does.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>Calls a routine of the program or of the host, which may change variables.</summary>
    Calls = 1,
    Loops = 2,

    /// <summary>Has a <see cref="IrGoto"/> or a <see cref="IrMark"/>.</summary>
    Labels = 4,
    Snapshots = 8,

    /// <summary>May fault, or do anything else that a program could notice and that no other trait stands for.</summary>
    Acts = 16,

    /// <summary>Has an <see cref="IrAssign"/> or an <see cref="IrFor"/>.</summary>
    Assigns = 32,

    /// <summary>Has an <see cref="IrTry"/> or an <see cref="IrFinally"/>.</summary>
    Handlers = 64,
}

/// <summary>What is known of a subtree without walking it: its number of nodes, and their traits.</summary>
internal readonly record struct Summary(int Weight, Traits Traits)
{
    public static implicit operator Summary(Traits traits) => new(0, traits);

    public static Summary operator +(Summary a, Summary b) => new(a.Weight + b.Weight, a.Traits | b.Traits);

    public static Summary Of(params ReadOnlySpan<IrNode?> nodes)
    {
        Summary total = default;
        foreach (IrNode? node in nodes)
            total += node?.Summary ?? default;
        return total;
    }
}

/// <summary>
/// A node of the lowered tree. It never changes, so trees may share it. Its operands are evaluated from the left, and nothing
/// is checked or copied unless a node says so.
/// </summary>
internal abstract class IrNode(Summary below)
{
    public Summary Summary { get; } = below with { Weight = below.Weight + 1 };

    public int Weight => Summary.Weight;

    public bool HasCall => Has(Traits.Calls);

    /// <summary>True when it only computes a value, so that nothing is lost if it is left out.</summary>
    public bool IsQuiet => Summary.Traits == Traits.None;

    /// <summary>A small subtree cannot be deep, and asking for the stack's room costs more than visiting a leaf.</summary>
    public bool NeedsFreshStack => Weight > 16 && StackGuard.IsLow;

    public bool Has(Traits traits) => (Summary.Traits & traits) != 0;

    /// <summary>For the default arm of a switch over nodes.</summary>
    public UnreachableException Unexpected() => new($"A stage does not know the node {GetType().Name}.");
}

internal abstract class IrExpression(PascalType type, Summary below, Interval? range = null) : IrNode(below)
{
    public PascalType Type { get; } = type;

    /// <summary>
    /// For an ordinal: the numbers that it can be. Memory safety rests on this, so it starts from the storage and not from the
    /// declared range, since a variable starts as zero and a variant or a file can put any bits into it.
    /// </summary>
    public Interval Range { get; } = range ?? (type is OrdinalType ordinal ? ordinal.Storage.Values : default);

    /// <summary>True when it has an address, and so can be assigned. As an operand it gives the value that is there.</summary>
    public virtual bool IsPlace => false;

    /// <summary>This node over its rewritten operands, which are visited in the order of their evaluation.</summary>
    public abstract IrExpression RewriteChildren(IrRewriter rewriter);
}

internal abstract class IrStatement(Summary below, TextSpan span = default) : IrNode(below)
{
    /// <summary>Where a debugger stops before it; empty for code that belongs to the statement before.</summary>
    public TextSpan Span { get; } = span;

    /// <inheritdoc cref="IrExpression.RewriteChildren"/>
    public abstract IrStatement RewriteChildren(IrRewriter rewriter);
}
