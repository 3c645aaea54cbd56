using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Sets, which are structs of the runtime. Those that fit one word are left to <see cref="WordSetLowering"/>.
/// <code>
/// x in [1..3, y]   =>   let t = x; (t in 1..3) or (t = y)
/// a + [x] - b      =>   let t = a; PascalSet.Add(ref t, x); t := PascalSet.Difference(in t, in b); t
/// </code>
/// </summary>
internal sealed class SetLowering(ITreeLowerer lowerer, RuntimeCalls runtime)
{
    private const int MostComparisons = 8;
    private static readonly Interval SmallMembers = new(0, 255);

    private readonly WordSetLowering words = new(lowerer, runtime);

    public IrExpression Construct(SetConstructor constructor) =>
        WordSetLowering.Fits(constructor) ? words.Value(constructor) : Construct(Members(constructor));

    public IrExpression Checked(Unary check)
    {
        if (words.TryChecked(check) is { } small)
            return small;
        OrdinalType element = ((SetType)check.Type).Element!;
        var spiller = new Spiller();
        IrExpression set = spiller.Spill(lowerer.Lower(check.Operand));
        IrExpression[] arguments = [Ir.AddressOf(set), new IrInteger(element.Low), new IrInteger(element.High)];
        spiller.Add(new IrEvaluate(Call(check.Span, nameof(PascalSet.CheckRange), arguments)));
        return spiller.Then(set);
    }

    public IrExpression Relation(Binary relation)
    {
        if (WordSetLowering.Fits(relation.Left) && WordSetLowering.Fits(relation.Right))
            return words.Relation(relation);
        IrExpression[] sets = [lowerer.Lower(relation.Left), lowerer.Lower(relation.Right)];
        var spiller = new Spiller();
        spiller.KeepOrder(sets, relation.Span);

        // a >= b is b <= a, but a is still evaluated first.
        if (relation.Operator == Operator.GreaterOrEqual)
            sets = [sets[1], IrPlace.IsFixed(sets[0]) ? sets[0] : spiller.Spill(sets[0])];
        bool isEquality = relation.Operator is Operator.Equal or Operator.NotEqual;
        string test = isEquality ? nameof(PascalSet.Equal) : nameof(PascalSet.IsSubset);
        IrExpression holds = Call(relation.Span, test, Ir.AddressOf(sets[0]), Ir.AddressOf(sets[1]));
        return spiller.Then(relation.Operator == Operator.NotEqual ? Ir.Not(holds) : holds);
    }

    public IrExpression Membership(Binary membership)
    {
        bool isList = membership.Right is SetConstructor list && (list.Members.Count <= 1 || !list.IsConstant);
        if (!isList && WordSetLowering.Fits(membership.Right))
            return words.Membership(membership);
        var spiller = new Spiller();
        IrExpression value = spiller.Spill(lowerer.Lower(membership.Left));
        List<Member>? members = membership.Right is SetConstructor constructor ? Members(constructor) : null;

        // A short list needs no set. Its comparisons stop early, which must not skip a call.
        if (members is { Count: <= MostComparisons } && !members.Exists(member => member.HasCall))
            return spiller.Then(Ir.Any(members.ConvertAll(member => Matches(value, member))));
        IrExpression set = members is null ? lowerer.Lower(membership.Right) : Construct(members);
        return spiller.Then(Call(membership.Span, nameof(PascalSet.Contains), Ir.AddressOf(set), value));
    }

    public IrExpression Operation(Binary chain)
    {
        if (WordSetLowering.Fits(chain))
            return words.Value(chain);
        List<Binary> links = [];
        for (Expression rest = chain; rest is Binary link; rest = link.Left)
            links.Add(link);
        var spiller = new Spiller();
        IrExpression result = spiller.Declare(Ir.Scratch(IrTypes.Set, lowerer.Lower(links[^1].Left))).Access;
        for (int i = links.Count - 1; i >= 0; i--)
            spiller.Add(Apply(links[i], result));
        return spiller.Then(result);
    }

    private static IrExpression Matches(IrExpression value, Member member)
    {
        if (member.Constant is { } range)
            return new IrWithin(value, range);
        if (member.Last is not { } last)
            return new IrCompare(Operator.Equal, value, member.First);
        return new IrLogical(
            isAnd: true,
            [new IrCompare(Operator.GreaterOrEqual, value, member.First), new IrCompare(Operator.LessOrEqual, value, last)]);
    }

    private List<Member> Members(SetConstructor constructor)
    {
        List<Member> members = [];
        foreach ((Expression first, Expression? last) in constructor.Members)
            members.Add(new Member(lowerer.Lower(first), last is null ? null : lowerer.Lower(last), first.Span));
        return members;
    }

    private IrExpression Construct(List<Member> members)
    {
        long[] words = new long[4];
        List<Member> others = [];
        foreach (Member member in members)
        {
            if (member.Constant is not { } range || !SmallMembers.Contains(range))
            {
                others.Add(member);
                continue;
            }
            for (long bit = range.Low; bit <= range.High; bit++)
                words[bit / 64] |= 1L << (int)bit;
        }
        IrExpression[] bits =
            [new IrInteger(words[0]), new IrInteger(words[1]), new IrInteger(words[2]), new IrInteger(words[3])];
        IrExpression set = Call(default, nameof(PascalSet.FromBits), bits);
        if (others.Count == 0)
            return set;
        var spiller = new Spiller();
        set = spiller.Declare(Ir.Scratch(IrTypes.Set, set)).Access;
        foreach ((IrExpression first, IrExpression? last, TextSpan span) in others)
        {
            spiller.Add(new IrEvaluate(last is null
                ? Call(span, nameof(PascalSet.Add), Ir.Lend(set), first)
                : Call(span, nameof(PascalSet.AddRange), Ir.Lend(set), first, last)));
        }
        return spiller.Then(set);
    }

    private IrStatement Apply(Binary link, IrExpression result)
    {
        if (link is { Operator: not Operator.Multiply, Right: SetConstructor { Members: [(var member, null)] } })
        {
            string change = link.Operator == Operator.Add ? nameof(PascalSet.Add) : nameof(PascalSet.Remove);
            return new IrEvaluate(Call(member.Span, change, Ir.Lend(result), lowerer.Lower(member)));
        }
        string operation = link.Operator switch
        {
            Operator.Add => nameof(PascalSet.Union),
            Operator.Subtract => nameof(PascalSet.Difference),
            _ => nameof(PascalSet.Intersection),
        };
        return new IrAssign(
            result, Call(link.OperatorSpan, operation, Ir.AddressOf(result), Ir.AddressOf(lowerer.Lower(link.Right))));
    }

    private IrNativeCall Call(TextSpan span, string name, params ReadOnlySpan<IrExpression> arguments) =>
        runtime.Call(span, typeof(PascalSet), name, arguments);

    private sealed record Member(IrExpression First, IrExpression? Last, TextSpan Span)
    {
        public bool HasCall => First.HasCall || Last is { HasCall: true };

        public Interval? Constant => (First, Last ?? First) is (IrInteger first, IrInteger last)
            ? new Interval(first.Value, last.Value)
            : null;
    }
}
