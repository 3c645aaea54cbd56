using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Makes the fast copy of a loop that holds no other loop and no call. It goes through one round in the order of evaluation,
/// and moves to the <see cref="Preheader"/> each check whose extremes are known there, and each invariant address and span.
/// It must come before <see cref="RangeAnalysis"/>, whose ranges hold only where they stand.
/// </summary>
internal sealed class FastLoop(LoopBounds bounds, Preheader preheader) : IrRewriter
{
    private static readonly Interval Offsets = new(0, int.MaxValue);

    /// <summary>For each type of element, the array that stands for any run of them.</summary>
    private readonly Dictionary<PascalType, ArrayType> runs = [];

    /// <summary>The temporaries of the loop that turned out to be invariant, and their hoisted twins.</summary>
    private readonly Dictionary<IrVariable, IrVariable> hoisted = [];

    /// <summary>The number of enclosing nodes that may skip the code at hand.</summary>
    private int choices;

    /// <summary>True after the program has itself tested a counter: its checks would then fail ahead of the loop.</summary>
    private bool isSelfGuarded;

    public static IrStatement Of(IrStatement loop, Preheader preheader, IrRoutine routine, ProgramFacts facts)
    {
        var bounds = new LoopBounds(new Stores(loop, routine, facts));
        var copier = new FastLoop(bounds, preheader);
        bounds.FindCounters(preheader);
        if (loop is not IrFor counted)
            return BlockFill.Of(loop.RewriteChildren(copier), bounds);
        if (counted.Control is IrVariableAccess control && !new Stores(counted.Body, routine, facts).MayChange(control))
            bounds.Set(control.Variable, counted.IsDown ? new(counted.Last, counted.First) : new(counted.First, counted.Last));
        IrStatement body = copier.Rewrite(counted.Body);
        return BlockFill.Of(body == counted.Body ? loop : counted.With(counted.First, counted.Last, body), bounds);
    }

    protected override IrStatement Visit(IrStatement statement)
    {
        switch (statement)
        {
            case IrIf { Branches: [{ Body: IrLeave } exit], Else: null } when choices == 0:
                IrExpression condition = Assume(exit.Condition, truth: false);
                return condition == exit.Condition ? statement : new IrIf(condition, exit.Body, exit.Span);
            case IrIf or IrSwitch or IrBlock { End: not null }:
                bool wasSelfGuarded = isSelfGuarded;
                choices++;
                statement = base.Visit(statement);
                (choices, isSelfGuarded) = (choices - 1, wasSelfGuarded);
                return statement;
            case IrAssign assign:
                IrExpression target = Locate(assign.Target), value = Rewrite(assign.Value);
                if (target is IrVariableAccess access)
                    Note(access.Variable, choices == 0 ? value : null);
                return target == assign.Target && value == assign.Value ? assign : new IrAssign(target, value, assign.Span);
            case IrLet let:
                return Visit((IrLet)base.Visit(let));
            default:
                return base.Visit(statement);
        }
    }

    protected override IrExpression Visit(IrExpression expression)
    {
        switch (expression)
        {
            case IrVariableAccess access:
                return hoisted.GetValueOrDefault(access.Variable)?.Access ?? access;
            case IrAddress address:
                return Locate(address.Place) is var place && place == address.Place
                    ? address
                    : new IrAddress(place, address.IsWritable);
            case IrSnapshot copy:
                return new IrSnapshot(Locate(copy.Place), copy.Span, copy.Count is null ? null : Rewrite(copy.Count));
            case IrPlace:
                expression = Locate(expression);
                return IsHoistable(expression) ? preheader.Hoist(expression).Access : expression;
            case IrLogical or IrConditional:
                choices++;
                expression = base.Visit(expression);
                choices--;
                return expression;
        }
        expression = base.Visit(expression);
        if (expression is IrCompare compare && choices > 0)
            isSelfGuarded |= IsCounter(compare.Left) || IsCounter(compare.Right);
        return expression switch
        {
            IrRangeCheck check => Drop(check),
            IrNativeCall call => Visit(call),
            _ => expression,
        };
    }

    private static IrBinary Minus(IrExpression left, IrExpression right) => new(Operator.Subtract, left, right, null);

    /// <summary>False if the value may wrap around in the variable.</summary>
    private static bool Keeps(IrVariable variable, IrExpression value) => variable.Access.Range.Contains(value.Range);

    private IrStatement Visit(IrLet let)
    {
        bool isInvariant = let.Value is IrAddress address
            ? bounds.StaysInPlace(address.Place)
            : let.Value is { } value && IsHoistable(value) && Keeps(let.Variable, value);
        if (isInvariant && let.Variable.Kind == IrVariableKind.Fixed)
        {
            hoisted[let.Variable] = preheader.Add(new IrLet(let.Variable.Twin(), let.Value));
            return IrBlock.Empty;
        }
        Note(let.Variable, let.Value);
        return let;
    }

    private bool IsHoistable(IrExpression value) =>
        value.Type is OrdinalType or DynamicArrayType or { IsReal: true } && bounds.IsInvariant(value);

    private IrExpression Visit(IrNativeCall call)
    {
        switch (call)
        {
            case { Primitive: Primitive.Span } when bounds.IsInvariant(call):
                return preheader.Hoist(call).Access;
            case { Primitive: Primitive.Character, Arguments: [var span, var index, _] } when bounds.IsInvariant(span):
                return Character(span, index) ?? call;
            case { Primitive: Primitive.ShortCharacter, Arguments: [var text, var index, ..] } when bounds.IsInvariant(text):
                IrNativeCall characters = Ir.Call(typeof(PascalString), $"get_{nameof(PascalString.Span)}", text);
                return Character(preheader.Hoist(characters).Access, index) ?? call;
            case { Primitive: Primitive.OpenIndex, Arguments: [var index, var low, var high, _] }
                when bounds.IsInvariant(low) && bounds.IsInvariant(high) && Require(index, low, high):
                return preheader.Vouch(low is IrInteger { Value: 0 } ? index : Minus(index, low), Offsets, low, high);
            default:
                return call;
        }
    }

    private IrNativeCall? Character(IrExpression span, IrExpression index) =>
        Require(index, Ir.One, Ir.Call(typeof(Strings), nameof(Strings.Length), span))
            ? Ir.Call(typeof(PascalString), nameof(PascalString.KnownElement), span, index)
            : null;

    private IrExpression Drop(IrRangeCheck check) =>
        Require(check.Value, new IrInteger(check.Bounds.Low), new IrInteger(check.Bounds.High))
            ? preheader.Vouch(check.Value, check.Bounds, Ir.Zero, Ir.Zero)
            : check;

    /// <summary>Has the preheader make sure that a value lies between two invariants, and tells whether it can.</summary>
    private bool Require(IrExpression value, IrExpression low, IrExpression high)
    {
        Extremes extremes = bounds.Of(value);
        IrExpression? least = value.Range.Low >= low.Range.High ? low : extremes.Low;
        IrExpression? greatest = value.Range.High <= high.Range.Low ? high : extremes.High;
        if (least is null || greatest is null || (isSelfGuarded && !bounds.IsInvariant(value)))
            return false;

        // A test that always fails would only keep the loop from its fast copy.
        if (least.Range.High < low.Range.Low || greatest.Range.Low > high.Range.High)
            return false;
        preheader.Require(low, least);
        preheader.Require(greatest, high);
        return true;
    }

    /// <summary>Rewrites a place and leaves it a place.</summary>
    private IrExpression Locate(IrExpression place)
    {
        place = place switch
        {
            IrVariableAccess => Rewrite(place),
            IrSequence sequence => new IrSequence(Rewrite(sequence.Statements), Locate(sequence.Value)),
            _ => base.Visit(place),
        };
        if (place is IrIndirect { Address: IrNativeCall call } && AsElement(call, place.Type) is { } element)
            place = element;
        return place is IrElement { Index: not IrInteger } && bounds.StaysInPlace(place)
            ? preheader.Hoist(Ir.Lend(place)).Place
            : place;
    }

    /// <summary>An element of an invariant dynamic or open array, as one of a static array at a hoisted address.</summary>
    private IrElement? AsElement(IrNativeCall call, PascalType type)
    {
        IrExpression index;
        IrAddress first;
        switch (call)
        {
            case { Primitive: Primitive.OpenElement, Arguments: [IrAddress start, IrBounded offset, _] }
                when bounds.StaysInPlace(start.Place):
                (first, index) = (start, offset);
                break;
            case { Primitive: Primitive.DynamicElement, Arguments: [var array, var given, _, var site] }
                when bounds.IsInvariant(array):
                IrExpression length = preheader.Hoist(Ir.Call(typeof(DynamicArray), nameof(DynamicArray.Length), array)).Access;
                first = Ir.Lend(new IrIndirect(Ir.Call(typeof(DynamicArray), nameof(DynamicArray.Start), array), type));
                index = Require(given, Ir.Zero, Minus(length, Ir.One))
                    ? preheader.Vouch(given, Offsets, Ir.Zero, length)
                    : Ir.Call(typeof(DynamicArray), nameof(DynamicArray.Index), given, length, site);
                break;
            default:
                return null;
        }
        if (!runs.TryGetValue(type, out ArrayType? run))
            runs[type] = run = new ArrayType(OrdinalType.Integer.Subrange(Offsets.Low, Offsets.High), type, isPacked: false);
        return new IrElement(new IrIndirect(preheader.Hoist(first).Access, run), index);
    }

    /// <summary>Rewrites a condition that has the given truth wherever the round goes on.</summary>
    private IrExpression Assume(IrExpression condition, bool truth)
    {
        switch (condition)
        {
            case IrUnary { Operator: IrUnaryOperator.Not } not:
                return Assume(not.Operand, !truth) is var operand && operand == not.Operand ? not : Ir.Not(operand);
            case IrLogical chain when chain.IsAnd == truth:
                IrExpression[] operands = Array.ConvertAll(chain.Operands, each => Assume(each, truth));
                return operands.AsSpan().SequenceEqual(chain.Operands) ? chain : new IrLogical(chain.IsAnd, operands);
        }
        condition = Rewrite(condition);
        if (condition is IrCompare { Relation: var relation } compare && !compare.Has(Traits.Assigns))
            bounds.Assume(compare.Left, truth ? relation : IntervalArithmetic.Negation(relation), compare.Right);
        return condition;
    }

    private bool IsCounter(IrExpression value) => !bounds.IsInvariant(value) && bounds.Of(value) is (not null, not null);

    private void Note(IrVariable variable, IrExpression? value)
    {
        if (variable.Type is OrdinalType)
            bounds.Set(variable, value is not null && Keeps(variable, value) ? bounds.Of(value) : Extremes.Unknown);
    }
}
