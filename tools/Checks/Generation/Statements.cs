using static PascalMinus.Checks.Generation.Layout;

namespace PascalMinus.Checks.Generation;

/// <summary>Writes control flow. Every loop counts on a variable of its own, so it ends.</summary>
internal sealed class Statements(Expressions expressions, int depth)
{
    private Dice Dice => expressions.Dice;

    private Scope Scope => expressions.Scope;

    private IntegerExpressions Integers => expressions.Integers;

    public List<string> Several(int count, int nesting) => [.. Enumerable.Range(0, count).Select(_ => Any(nesting))];

    private string Any(int nesting)
    {
        Scope.Spend(1);
        int nested = nesting-- > 0 ? 1 : 0, extended = expressions.Extended(nested);
        return Dice.Choose<string>(
            (20, new SimpleStatements(expressions, depth).Any),
            (3, Guarded),
            (Scope.When(Traits.Extras, 5), () => ArrayRoutines.Statement(expressions, depth)),
            (Scope.When(Traits.Extras, 2), () => Indirection.Switch(Scope, Dice)),
            (Scope.When(Traits.Extras, 2), () => Wrapping.Statement(expressions, depth)),
            (expressions.Impure(10), new Clashes(expressions).Any),
            (Scope.When(Traits.Faults, 7), new EdgeStatements(expressions).Any),
            (Scope.When(Traits.Faults, 5), new Sweeps(expressions).Any),
            (nested * 7, () => If(nesting)),
            (nested * 4, () => While(nesting)),
            (extended * 4, () => For(nesting)),
            (extended * 2, () => Repeat(nesting)),
            (extended * 3, () => Case(nesting)),
            (extended * 2, () => With(nesting)),
            (extended, WalkList),
            (expressions.Extended(Scope.CanLeaveLoop ? 3 : 0), () => When(Dice.Pick("break", "continue"))),
            (expressions.Extended(Scope.Depth > 0 && Dice.OneIn(3) ? 1 : 0), () => When("exit")));
    }

    private Statements In(Scope inner) => new(expressions.In(inner), depth);

    private string Condition() => expressions.Booleans.Any(depth);

    private string When(string statement) => Under($"if {Condition()} then", statement);

    private string Body(int nesting) => Dice.OneIn(2) ? Any(nesting) : Compound(Several(Dice.Between(2, 3), nesting));

    // An else may fall to an inner if. That is safe, as no else branch relies on its condition.
    private string If(int nesting) => When(Body(nesting)) + (Dice.OneIn(2) ? "\n" + Under("else", Body(nesting)) : "");

    /// <summary>An assignment that is free of faults only because of the test around it.</summary>
    private string? Guarded()
    {
        if (expressions.Target(IntegerExpressions.IsInteger, -1) is not { Type: OrdinalType type } tested)
            return null;
        Interval range = Dice.Pick(SomeIndexRange(), new Interval(1, 46341), new Interval(-65536, 65536), new Interval(0, 255));
        if (!type.Range.Contains(range))
            return null;
        Expressions inner = expressions.In(Scope.With(tested with { Type = type with { Range = range }, IsReadOnly = true }));
        if (inner.Target(IntegerExpressions.IsInteger, depth - 1) is not { } target)
            return null;
        string x = tested.Text;
        string test = Dice.OneIn(2)
            ? $"({x} >= {range.Low}) and ({x} <= {range.High})"
            : $"not (({x} < {range.Low}) or ({range.High} < {x}))";
        return Under($"if {test} then", $"{target.Text} := {inner.Value(target.Type, depth)}");
    }

    private Interval SomeIndexRange() =>
        Dice.PickOrNull(Scope.Types.OfType<ArrayType>().Where(array => IntegerExpressions.IsInteger(array.Index)))?.Index.Range
        ?? new Interval(0, 9);

    /// <summary>The indexes of an array, or a few values that may touch an end of the counter's type.</summary>
    private Interval LoopRange(Interval limits)
    {
        Interval indexes = SomeIndexRange();
        if (Dice.OneIn(2) && limits.Contains(indexes) && Scope.CanAfford((long)indexes.Count * 9))
            return indexes;
        Int128 span = Int128.Min(Dice.Between(0, 6), limits.Count - 1);
        Int128 low = limits.Contains(new Interval(0, span + 1)) && Dice.OneIn(2)
            ? Dice.Between(0, 1)
            : Integers.Constant(limits + new Interval(0, -span));
        return new Interval(low, low + span);
    }

    private List<string> LoopBody(string counter, OrdinalType type, int nesting, bool canLeave = true)
    {
        Scope inner = Scope.With(new Place(counter, type, Scope.Depth, IsReadOnly: true));
        return In(inner with { Repeats = Scope.Repeats * (long)type.Range.Count, CanLeaveLoop = canLeave })
            .Several(Dice.Between(1, 3), nesting);
    }

    private string While(int nesting)
    {
        Interval range = LoopRange(Interval.Int32 + new Interval(1, -1));
        string i = Scope.Block.Temporary("integer");
        (Int128 first, Int128 last, string relation, char sign) =
            Dice.OneIn(3) ? (range.High, range.Low, ">", '-') : (range.Low, range.High, "<", '+');
        string step = $"{i} := {i} {sign} 1";

        // A continue would skip a step that comes last.
        bool stepsFirst = Dice.OneIn(3);
        List<string> body = LoopBody(i, PascalType.Integer with { Range = range }, nesting, canLeave: stepsFirst);
        string test = $"{i} {relation}{(stepsFirst ? "" : "=")} {last}";
        return Compound(
            $"{i} := {(stepsFirst ? first - (sign == '+' ? 1 : -1) : first)}",
            Under(
                $"while {(Dice.OneIn(5) ? $"({test}) and ({Condition()})" : test)} do",
                Compound(stepsFirst ? [step, .. body] : [.. body, step])));
    }

    private string Repeat(int nesting)
    {
        Interval range = LoopRange(Interval.Int32 + new Interval(1, -1));
        string i = Scope.Block.Temporary("integer");
        List<string> body = LoopBody(i, PascalType.Integer with { Range = range }, nesting);
        return Compound(
            $"{i} := {range.Low - 1}",
            $"repeat\n{Sequence([$"inc({i})", .. body])}\nuntil ({i} >= {range.High}) or ({Condition()})");
    }

    private string For(int nesting)
    {
        OrdinalType whole = Dice.OneIn(2) ? PascalType.Integer : Dice.PickOrNull(Scope.Types.OfType<OrdinalType>())!;
        OrdinalType type = whole.Kind == OrdinalKind.Boolean ? whole : whole with { Range = LoopRange(whole.Range) };
        string Bound(Int128 end) => Dice.OneIn(4) ? expressions.Ordinal(type, depth - 1) : type.Literal(end);
        string i = Scope.Block.Temporary(type.Name), low = Bound(type.Range.Low), high = Bound(type.Range.High);
        return Under(
            Dice.OneIn(3) ? $"for {i} := {high} downto {low} do" : $"for {i} := {low} to {high} do",
            Compound(LoopBody(i, type, nesting)));
    }

    private string Case(int nesting)
    {
        OrdinalType type = Dice.PickOrNull(Scope.Types.OfType<OrdinalType>())!;
        if (type.Kind == OrdinalKind.Integer)
            type = type with { Range = Dice.Pick(new Interval(0, 9), new Interval(-6, 6), new Interval(-100, 100)) };

        // The labels of a case must suit its selector's type, which the cast makes known.
        string selector = type.Kind == OrdinalKind.Integer
            ? $"{Dice.Pick("longint", "int64")}({expressions.Ordinal(type, depth)})"
            : expressions.Ordinal(type, depth);
        List<string> arms = [];
        int stride = (int)(type.Range.Count / 10) + 1;
        for (Int128 low = type.Range.Low + Dice.Between(0, 1); low <= type.Range.High && arms.Count < 6;)
        {
            Int128 high = Int128.Min(low + Dice.Pick(0, 0, stride, 2 * stride), type.Range.High);
            string labels = type.Literal(low) + (high > low ? Dice.Pick("..", "..", ", ") + type.Literal(high) : "");
            arms.Add(Under($"{labels}:", Any(Dice.OneIn(3) ? nesting : 0)));
            low = high + Dice.Between(1, stride + 1);
        }
        string rest = Dice.OneIn(2) ? $"\n{Dice.Pick("else", "otherwise")}\n{Sequence(Several(Dice.Between(1, 2), 0))}" : "";
        return $"case {selector} of\n{Sequence(arms)};{rest}\nend";
    }

    private string? With(int nesting)
    {
        if (expressions.Target(type => type is RecordType, depth - 1) is not { Type: RecordType record } whole)
            return null;
        Scope inner = Scope.With([.. record.Fields.Select(field => whole with { Text = field.Name, Type = field.Type })]);

        // Without begin and end, a later else could fall to an if in here, where names mean other things.
        return Under($"with {whole.Text} do", Compound(In(inner).Several(Dice.Between(1, 3), nesting)));
    }

    /// <summary>Builds a linked list, then folds and disposes it.</summary>
    private string? WalkList()
    {
        if (!Scope.CanAfford(20) || expressions.Target(type => type == PascalType.Integer, 0) is not { } total)
            return null;
        Scope.Spend(20);
        string i = Scope.Block.Temporary("integer"), head = Scope.Block.Temporary("List"), cell = Scope.Block.Temporary("List");
        Number folded = (PascalType.Integer.Ordinal(total.Text) * 3) + PascalType.Integer.Ordinal($"{cell}^.item");
        return Compound(
            $"{head} := nil",
            Under($"for {i} := 1 to {Dice.Between(0, 4)} do", Compound(
                $"new({cell})",
                $"{cell}^.item := {Integers.Within(Interval.Int32, depth)}",
                $"{cell}^.next := {head}",
                $"{head} := {cell}")),
            Under($"while {head} <> nil do", Compound(
                $"{cell} := {head}",
                $"{head} := {head}^.next",
                $"{total.Text} := {Integers.Fit(folded, Interval.Int32)}",
                $"dispose({cell})")));
    }
}
