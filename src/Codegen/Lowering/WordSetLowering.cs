using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Sets whose members lie in 0..63. They are stored like any other, but computed as the bits of one integer.
/// <code>
/// a + [x] - b   =>   PascalSet.FromWord((PascalSet.Word(in a) or bit(x)) and not PascalSet.Word(in b))
/// x in a        =>   (bit(x) and PascalSet.Word(in a)) &lt;&gt; 0
/// </code>
/// </summary>
internal sealed class WordSetLowering(ITreeLowerer lowerer, RuntimeCalls runtime)
{
    private const int DeepestQuestion = 8;
    private static readonly Interval Bits = new(0, 63);

    /// <summary>True when a set is known to have no members outside 0..63.</summary>
    public static bool Fits(Expression set) => IsWithin(set, Bits, DeepestQuestion);

    public IrExpression Value(Expression set) => FromWord(Word(set));

    public IrExpression Membership(Binary membership)
    {
        IrExpression bit = Bit(lowerer.Lower(membership.Left));
        return new IrCompare(Operator.NotEqual, And(bit, Word(membership.Right)), Ir.Zero);
    }

    public IrExpression Relation(Binary relation)
    {
        (IrExpression left, IrExpression right) = (Word(relation.Left), Word(relation.Right));
        return relation.Operator switch
        {
            Operator.LessOrEqual => new IrCompare(Operator.Equal, And(left, Not(right)), Ir.Zero),
            Operator.GreaterOrEqual => new IrCompare(Operator.Equal, And(Not(left), right), Ir.Zero),
            _ => new IrCompare(relation.Operator, left, right),
        };
    }

    /// <summary>Null unless the type fits a word, and the value is a union of sets that do and of constructors.</summary>
    public IrExpression? TryChecked(Unary check)
    {
        List<Expression> terms = [];
        Expression rest = check.Operand;
        for (; rest is Binary { Operator: Operator.Add } union; rest = union.Left)
            terms.Add(union.Right);
        terms.Add(rest);
        terms.Reverse();
        if (!Fits(check) || !terms.TrueForAll(term => term is SetConstructor || Fits(term)))
            return null;

        // The members that are known only at run time join the word after their extremes have been tested.
        Interval bounds = ((SetType)check.Type).Element!.Values;
        (IrInteger low, IrInteger high) = (new(bounds.Low), new(bounds.High));
        var spiller = new Spiller();
        IrExpression word = Ir.Zero, added = Ir.Zero;
        IrExpression least = new IrInteger(long.MaxValue), greatest = new IrInteger(long.MinValue);
        bool mayHaveStrayBit = false;
        List<IrExpression> faults = [];
        foreach (Expression term in terms)
        {
            if (Fits(term))
            {
                word = spiller.Spill(Or(word, Word(term)), "word");
                mayHaveStrayBit |= !IsWithin(term, bounds, DeepestQuestion);
                continue;
            }
            foreach ((Expression first, Expression? last) in ((SetConstructor)term).Members)
                Add(spiller.Spill(lowerer.Lower(first)), last is null ? null : spiller.Spill(lowerer.Lower(last)));
        }
        if (mayHaveStrayBit)
            faults.Add(new IrCompare(Operator.NotEqual, And(word, Not(Range(low, high))), Ir.Zero));
        var misfit = new IrThrow(Call(check.Span, nameof(PascalSet.Misfit), word, least, greatest, low, high));
        if (faults.Count > 0)
            spiller.Add(new IrIf(Ir.Any(faults), misfit));
        return FromWord(spiller.Then(Or(word, added)));

        void Add(IrExpression first, IrExpression? last)
        {
            added = Or(added, last is null ? new IrBinary(Operator.ShiftLeft, Ir.One, first, null) : Range(first, last));
            (IrExpression from, IrExpression to) =
                last is null ? (first, first) : (UnlessEmpty(first, long.MaxValue), UnlessEmpty(last, long.MinValue));
            faults.Add(last is null
                ? Ir.Not(new IrWithin(first, bounds))
                : Ir.Any([new IrCompare(Operator.Less, from, low), new IrCompare(Operator.Greater, to, high)]));
            least = faults.Count == 1 ? from : runtime.Call(default, typeof(Integers), nameof(Integers.Min), least, from);
            greatest = faults.Count == 1 ? to : runtime.Call(default, typeof(Integers), nameof(Integers.Max), greatest, to);

            IrExpression UnlessEmpty(IrExpression end, long neutral) =>
                new IrConditional(
                    new IrCompare(Operator.LessOrEqual, first, last), end, new IrInteger(neutral), OrdinalType.Int64);
        }
    }

    private static bool IsWithin(Expression set, Interval bounds, int depth)
    {
        while (set.Type is SetType { Element: { } element } && !bounds.Contains(element.Values))
        {
            if (set is SetConstructor constructor)
                return constructor.Members.All(member => member.Constant is { } range && bounds.Contains(range));
            if (set is not Binary link || depth == 0)
                return false;

            // An intersection is no larger than either operand, and a difference no larger than its left one.
            if (link.Operator == Operator.Multiply && IsWithin(link.Right, bounds, depth - 1))
                return true;
            if (link.Operator == Operator.Add && !IsWithin(link.Right, bounds, depth - 1))
                return false;
            set = link.Left;
        }
        return true;
    }

    private static IrExpression Or(IrExpression a, IrExpression b) => (a, b) switch
    {
        (IrInteger x, IrInteger y) => new IrInteger(x.Value | y.Value),
        (IrInteger { Value: 0 }, _) => b,
        _ => new IrBinary(Operator.Or, a, b, null),
    };

    private static IrBinary And(IrExpression a, IrExpression b) => new(Operator.And, a, b, null);

    private static IrExpression Not(IrExpression word) =>
        word is IrInteger constant ? new IrInteger(~constant.Value) : new IrBinary(Operator.Xor, word, new IrInteger(-1), null);

    private static IrExpression Bit(IrExpression member)
    {
        if (member is IrInteger constant)
            return new IrInteger(Bits.Contains(constant.Value) ? 1L << (int)constant.Value : 0);
        var spiller = new Spiller();
        member = spiller.Spill(member);
        return spiller.Then(new IrBinary(Operator.ShiftLeft, new IrWithin(member, Bits), member, null));
    }

    private IrExpression Range(IrExpression first, IrExpression last) => (first, last) is (IrInteger low, IrInteger high)
        ? new IrInteger(PascalSet.RangeWord(low.Value, high.Value))
        : Call(default, nameof(PascalSet.RangeWord), first, last);

    /// <summary>Those members of any set that lie in 0..63.</summary>
    private IrExpression Word(Expression set)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack(set, Word);
        List<Binary> links = [];
        for (; set is Binary link; set = link.Left)
            links.Add(link);
        IrExpression word = set is SetConstructor constructor ? Word(constructor) : WordOf(lowerer.Lower(set));
        for (int i = links.Count - 1; i >= 0; i--)
        {
            IrExpression right = Word(links[i].Right);
            word = links[i].Operator switch
            {
                Operator.Add => Or(word, right),
                Operator.Subtract => And(word, Not(right)),
                _ => And(word, right),
            };
        }
        return word;
    }

    private IrExpression Word(SetConstructor constructor)
    {
        IrExpression word = Ir.Zero;
        foreach ((Expression first, Expression? last) in constructor.Members)
            word = Or(word, last is null ? Bit(lowerer.Lower(first)) : Range(lowerer.Lower(first), lowerer.Lower(last)));
        return word;
    }

    private IrNativeCall WordOf(IrExpression set) => Call(default, nameof(PascalSet.Word), Ir.AddressOf(set));

    private IrNativeCall FromWord(IrExpression word) => Call(default, nameof(PascalSet.FromWord), word);

    private IrNativeCall Call(TextSpan span, string name, params ReadOnlySpan<IrExpression> arguments) =>
        runtime.Call(span, typeof(PascalSet), name, arguments);
}
