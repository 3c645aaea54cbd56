using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

internal sealed class OrdinalIntrinsics(
    FeatureGate gate, Reporter reporter, Names names, Operands operands, Coercions coercions, Invocations invocations,
    Directions directions, HostStores stores)
{
    public Expression Ord(Expression argument)
    {
        Expression value = operands.Ordinal(argument);
        return value.Type is OrdinalType type ? Coercions.Retype(value, type.Storage) : value;
    }

    public Expression Chr(Expression argument)
    {
        Expression value = operands.Integer(argument);
        return value.Type.IsError ? value : coercions.Check(value, OrdinalType.Char);
    }

    /// <summary>An ordinal to step from, which may be a qword.</summary>
    public Expression Steppable(Expression argument) =>
        operands.Value(argument) is var value && value.Type.IsQWord ? value : operands.Ordinal(value);

    /// <summary>The ordinal that lies a number of steps, or else one, after or before a value.</summary>
    public Expression Step(Expression value, bool isForward, Expression? steps, TextSpan span)
    {
        (Operator op, bool wraps) = (isForward ? Operator.Add : Operator.Subtract, directions.WrapsArithmetic(span));
        steps = steps is null ? OrdinalConstant.Integer(1, span) : operands.Value(steps);
        steps = steps.Type.IsQWord && value.Type.IsQWord ? steps : operands.Integer(Unsigned.ToSigned(steps, wraps));
        if (value.Type is not OrdinalType type || steps.Type.IsError)
            return new ErrorExpression(span);
        if (type.IsQWord && Unsigned.Apply(op, value, steps, span, wraps) is { } unsigned)
            return unsigned;
        (value, type) = type.IsQWord ? (Unsigned.ToSigned(value, wraps), OrdinalType.Int64) : (value, type);
        Expression number = type.IsInteger ? value : Coercions.Retype(value, type.Storage);
        Expression next = Folding.Fold(new Binary(op, number, steps, OrdinalType.Exact, span) { Wraps = wraps });
        return type.IsInteger && !gate.IsIso ? next : coercions.Check(next, type.Host);
    }

    public Statement? Increment(Expression variable, bool isForward, Expression? steps, TextSpan span)
    {
        if (HostStores.IsMember(variable))
            return stores.Store(variable, span, old => Step(operands.Ordinal(old), isForward, steps, span));
        if (Coercions.CastVariable(variable) is not null)
            return coercions.StoreThrough(variable, old => Step(old, isForward, steps, span), isUpdate: true, span);
        if (operands.Ordinal(variable).Type.IsError || operands.Target(variable) is not { } target)
            return null;
        return coercions.Update(target, Step(new Placeholder(target.Type, target.Span), isForward, steps, span), span);
    }

    public Statement? Include(Expression variable, Expression member, Operator op, TextSpan span)
    {
        if (operands.Target(variable) is not { } target)
            return null;
        if (target.Type is not SetType { Element: { } element } type)
            return new Evaluation(reporter.Unwanted(target, "a set"));
        var members = new SetConstructor([new SetMember(coercions.To(element, member), null)], type, member.Span);
        return new Update(target, new Binary(op, new Placeholder(type, target.Span), members, type, span), span);
    }

    /// <summary><c>trunc</c> or <c>round</c>. With a number of places, <c>round</c> keeps the type of its argument.</summary>
    public Expression Round(NativeRoutine rounding, Expression[] arguments, TextSpan span)
    {
        Expression value = operands.PreferBuiltIn(operands.Value(arguments[0]));
        PascalType type = value.Type.WithoutNil;

        // The way through a real would lose the last digits of an int64.
        if ((type.IsInteger || type.IsQWord) && type == value.Type && arguments.Length == 1 && !gate.IsIso)
        {
            value = type == OrdinalType.Comp ? Coercions.Retype(value, OrdinalType.Int64) : value;
            return value is Access ? new Bracketed(value, span) : value;
        }
        if (!(type.IsNumber || value is NilConstant { Origin: not null }) || (gate.IsIso && type.IsInteger))
            return reporter.Unwanted(value, "a real");
        Expression result = invocations.Call(rounding, [new(value), .. arguments.Skip(1).Select(a => new Argument(a))], span);
        return gate.IsIso ? coercions.Check(result, OrdinalType.Integer) : result;
    }

    /// <summary><c>low</c> or <c>high</c> of a type, or of a value's type.</summary>
    public Expression Bound(Expression argument, bool isHigh, TextSpan span)
    {
        if (argument is Constant && names.HiddenBy(argument) is TypeSymbol builtIn)
            argument = new NameOf(builtIn, argument.Span);
        Expression? value = argument is NameOf { Symbol: TypeSymbol } ? null : operands.Resolve(argument);
        PascalType type = value?.Type ?? ((TypeSymbol)((NameOf)argument).Symbol).Type;
        if (value is not null)
            Usage.Mention(value);
        if (type.IsQWord)
            return new OrdinalConstant(isHigh ? -1 : 0, OrdinalType.QWord, span);
        if (value is not null && ArrayIntrinsics.Bound(value, isHigh, span) is { } ofArray)
            return ofArray;
        OrdinalType? range = type switch
        {
            OrdinalType { Clr: null } or OrdinalType { Members.Count: > 0 } => (OrdinalType)type,
            ArrayType array => array.Index,
            SetType set => set.Element,
            StringType { Capacity: { } capacity } => OrdinalType.Integer.Subrange(0, capacity),
            _ => null,
        };
        if (range is not null)
        {
            long bound = isHigh ? range.High : range.Low;
            return range.IsInteger ? OrdinalConstant.Integer(bound, span) : new OrdinalConstant(bound, range.Host, span);
        }
        return (type, value) switch
        {
            (StringType, not null) when isHigh => Natives.Length.Call(span, value),
            (StringType, _) when !isHigh => OrdinalConstant.Integer(1, span),
            (HostListType { HasIndex: true } list, not null) when isHigh =>
                Step(list.Count(value, span), isForward: false, null, span),
            (HostListType { HasIndex: true }, not null) => OrdinalConstant.Integer(0, span),
            ({ IsError: true }, _) => new ErrorExpression(span),
            _ => reporter.Fail(argument.Span, Messages.Expected("an ordinal type, an array or a string", type)),
        };
    }
}
