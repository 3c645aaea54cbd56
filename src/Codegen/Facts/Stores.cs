using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Facts;

/// <summary>
/// The places that a statement itself changes, apart from what the routines that it calls do. It is finer than
/// <see cref="Effects"/>, and so is only made for loops.
/// </summary>
internal sealed class Stores : IrRewriter
{
    private readonly IrRoutine routine;
    private readonly ProgramFacts facts;
    private readonly HashSet<IrVariable> declared = [];
    private readonly List<IrAssign> assignments = [];

    /// <summary>All that is changed other than by an assignment to a whole variable.</summary>
    private readonly List<IrExpression> places = [];

    public Stores(IrStatement statement, IrRoutine routine, ProgramFacts facts)
    {
        (this.routine, this.facts) = (routine, facts);
        Rewrite(statement);
    }

    /// <summary>The assignments to whole variables. A counted loop shows as one of its last value.</summary>
    public IReadOnlyList<IrAssign> Assignments => assignments;

    /// <summary>True if it may change the length of a dynamic array in place, which all its variables would see.</summary>
    public bool MayResize { get; private set; }

    public bool Declares(IrVariable variable) => declared.Contains(variable);

    public bool Assigns(IrVariable variable) =>
        declared.Contains(variable) || assignments.Exists(assign => ((IrVariableAccess)assign.Target).Variable == variable);

    public bool MayChange(IrExpression place) =>
        (IrPlace.RootOf(place) is { } root && Assigns(root)) || MayChangeIndirectly(place);

    /// <summary>Whether a place may change other than by an assignment that names its variable.</summary>
    public bool MayChangeIndirectly(IrExpression place)
    {
        IrVariable? root = IrPlace.RootOf(place);
        return places.Exists(other => IrPlace.RootOf(other) == root ? MayOverlap(other.Type, place.Type) : IsAlias(other))
            || assignments.Exists(assign => IrPlace.RootOf(assign.Target) != root && IsAlias(assign.Target));

        bool IsAlias(IrExpression other)
        {
            IrVariable? changed = IrPlace.RootOf(other);
            bool mayMeet = (IsShared(root) && CanBeLent(changed)) || (IsShared(changed) && CanBeLent(root));
            return mayMeet && MayOverlap(other.Type, place.Type);
        }
    }

    protected override IrStatement Visit(IrStatement statement)
    {
        switch (statement)
        {
            case IrLet let:
                declared.Add(let.Variable);
                break;
            case IrTry attempt:
                declared.Add(attempt.Exception);
                break;
            case IrAssign assign:
                Add(assign);
                break;
            case IrFor loop:
                Add(new IrAssign(loop.Control, loop.Last));
                break;
            case IrTranscode { IsEncoding: false } decode:
                places.Add(decode.Place);
                break;
        }
        return base.Visit(statement);
    }

    protected override IrExpression Visit(IrExpression expression)
    {
        // What is written through a temporary's address, or through that of an element, is seen where that happens.
        foreach (IrExpression argument in expression is IrInvocation call ? call.Arguments : [])
        {
            if (argument is not IrAddress { IsWritable: true } lent
                || expression is IrNativeCall { Primitive: Primitive.OpenElement })
                continue;
            places.Add(lent.Place);
            MayResize |= lent.Place.Type is DynamicArrayType;
        }
        return base.Visit(expression);
    }

    // Variants let numbers of any types share memory, but never with a reference. A char may be part of a string.
    private static bool MayOverlap(PascalType changed, PascalType read) => IsNumber(read)
        ? IsNumber(changed) || changed.IsAggregate || read.IsChar
        : read.IsAggregate || !(IsNumber(changed) || changed is { IsAggregate: true, Contents: Contents.None, HasFile: false });

    private static bool IsNumber(PascalType type) => type is OrdinalType || type.IsReal;

    private static bool IsShared(IrVariable? root) =>
        root is { Kind: IrVariableKind.SharedParameter } or { Owner: null, Type: AddressType };

    private void Add(IrAssign assign)
    {
        if (assign.Target is IrVariableAccess)
            assignments.Add(assign);
        else
            places.Add(assign.Target);
    }

    /// <summary>Whether a var parameter can name something in it. That was there before the routine was called.</summary>
    private bool CanBeLent(IrVariable? root) => root is null || IsShared(root)
        || (root.Owner is not null && root.Owner != routine && (!IsNumber(root.Type) || facts[root].IsLent));
}
