using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Emit;

internal sealed class SetValues(Emitter emitter)
{
    private const int MostComparisons = 8;
    private static readonly Interval SmallMembers = new(0, 255);
    private static readonly ClrType Set = ClrType.Of(typeof(PascalSet));

    private readonly IlWriter il = emitter.Il;
    private readonly Stack<Binary> chain = [];

    /// <summary>Loads a constructor, a checked set or an operation.</summary>
    public void Load(Expression set)
    {
        switch (set)
        {
            case SetConstructor constructor:
                il.Load(Construct(constructor));
                break;
            case Unary { Type: SetType { Element: { } element } } check:
                emitter.Values.Load(check.Operand);
                Local value = emitter.Temporaries.Store(Set);
                il.LoadAddress(value);
                il.Int64(element.Low);
                il.Int64(element.High);
                emitter.CallAt(set.Span, typeof(PascalSet), nameof(PascalSet.CheckRange));
                il.Load(value);
                break;
            default:
                LoadChain(set);
                break;
        }
    }

    /// <summary>Loads whether two sets are equal, for <c>=</c> and <c>&lt;&gt;</c>, or whether one includes the other.</summary>
    public void LoadRelation(Binary relation)
    {
        bool isReversed = relation.Operator == Operator.GreaterOrEqual;
        emitter.Addresses.Load(isReversed ? relation.Right : relation.Left, Purpose.Read);
        emitter.Addresses.Load(isReversed ? relation.Left : relation.Right, Purpose.Read);
        bool isEquality = relation.Operator is Operator.Equal or Operator.NotEqual;
        emitter.Call(typeof(PascalSet), isEquality ? nameof(PascalSet.Equal) : nameof(PascalSet.IsSubset));
    }

    public void BranchOnMember(Binary membership, bool when, IlLabel target)
    {
        emitter.Ordinals.Load(membership.Left, isWide: true);
        Local value = emitter.Temporaries.Store(ClrType.Int64);
        if (membership.Right is not SetConstructor { Members: { Count: > 0 and <= MostComparisons } members })
        {
            emitter.Addresses.Load(membership.Right, Purpose.Read);
            il.Load(value);
            emitter.Call(typeof(PascalSet), nameof(PascalSet.Contains));
            emitter.Conditions.BranchOnStack(when, target);
            return;
        }

        // A short list needs no set.
        IlLabel found = when ? target : new IlLabel();
        foreach (SetMember member in members)
            BranchIfMatches(value, membership.Left.Range, member, found);
        if (when)
            return;
        il.Branch(OpCodes.Br, target);
        il.Mark(found);
    }

    private void BranchIfMatches(Local value, Interval actual, SetMember member, IlLabel found)
    {
        if (member.Constant is { } range)
        {
            emitter.Conditions.BranchOnRange(value, actual, range, whenInside: true, found);
            return;
        }
        il.Load(value);
        emitter.Ordinals.Load(member.First, isWide: true);
        if (member.Last is null)
        {
            il.Branch(OpCodes.Beq, found);
            return;
        }
        var next = new IlLabel();
        il.Branch(OpCodes.Blt, next);
        il.Load(value);
        emitter.Ordinals.Load(member.Last, isWide: true);
        il.Branch(OpCodes.Ble, found);
        il.Mark(next);
    }

    private Local Construct(SetConstructor constructor)
    {
        long[] words = new long[4];
        List<SetMember> others = [];
        foreach (SetMember member in constructor.Members)
        {
            if (member.Constant is not { } range || !SmallMembers.Contains(range))
            {
                others.Add(member);
                continue;
            }
            for (long bit = range.Low; bit <= range.High; bit++)
                words[bit / 64] |= 1L << (int)bit;
        }
        foreach (long word in words)
            il.Int64(word);
        emitter.Call(typeof(PascalSet), nameof(PascalSet.FromBits));
        Local set = emitter.Temporaries.Store(Set);
        foreach ((Expression first, Expression? last) in others)
        {
            il.LoadAddress(set);
            emitter.Ordinals.Load(first, isWide: true);
            if (last is not null)
                emitter.Ordinals.Load(last, isWide: true);
            string add = last is null ? nameof(PascalSet.Add) : nameof(PascalSet.AddRange);
            emitter.CallAllocating(first.Span, typeof(PascalSet), add);
        }
        return set;
    }

    private void LoadChain(Expression set)
    {
        int outer = chain.Count;
        for (; set is Binary link; set = link.Left)
            chain.Push(link);
        emitter.Values.Load(set);
        Local result = emitter.Temporaries.Store(Set);
        int mark = emitter.Temporaries.Count;
        while (chain.Count > outer)
        {
            Apply(chain.Pop(), result);
            emitter.Temporaries.ReleaseTo(mark);
        }
        il.Load(result);
    }

    private void Apply(Binary operation, Local result)
    {
        il.LoadAddress(result);
        if (operation is { Operator: not Operator.Multiply, Right: SetConstructor { Members: [(var member, null)] } })
        {
            emitter.Ordinals.Load(member, isWide: true);
            string change = operation.Operator == Operator.Add ? nameof(PascalSet.Add) : nameof(PascalSet.Remove);
            emitter.CallAllocating(member.Span, typeof(PascalSet), change);
            return;
        }
        emitter.Addresses.Load(operation.Right, Purpose.Read);
        emitter.CallAllocating(operation.OperatorSpan, typeof(PascalSet), operation.Operator switch
        {
            Operator.Add => nameof(PascalSet.Union),
            Operator.Subtract => nameof(PascalSet.Difference),
            _ => nameof(PascalSet.Intersection),
        });
        il.Store(result);
    }
}
