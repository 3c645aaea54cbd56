using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>What an open or a conformant array parameter takes.</summary>
internal sealed class ArrayArguments(FeatureGate gate, Reporter reporter, Operands operands, Coercions coercions)
{
    public static bool Fits(OpenArrayType wanted, PascalType given, Dialect dialect)
    {
        if (ArrayType.ElementOf(given) is not { } element)
            return false;
        if (!wanted.IsConformant)
            return element is not OpenArrayType && Compatibility.AreSame(wanted.Element, element, dialect);
        (OrdinalType? index, bool isPacked, bool isWithin) = given switch
        {
            ArrayType array => (array.Index, array.IsPacked, wanted.Index.Values.Contains(array.Index.Values)),
            OpenArrayType { IsConformant: true } array => (array.Index, array.IsPacked, true),
            _ => (null, false, false),
        };
        return index?.Host == wanted.Index.Host && isWithin && isPacked == wanted.IsPacked
            && (wanted.Element is OpenArrayType inner
                ? Fits(inner, element, dialect)
                : Compatibility.AreSame(wanted.Element, element, dialect));
    }

    /// <summary><c>a[first..last]</c>.</summary>
    public Expression Part(Expression array, Expression first, Expression last, TextSpan span) =>
        Divisible(array) is { Type.IsError: false } whole
            ? new ArrayPart(whole, operands.Integer(first), operands.Integer(last), span)
            : new ErrorExpression(span);

    /// <summary><c>slice</c>: the first elements.</summary>
    public Expression Slice(Expression array, Expression count, TextSpan span)
    {
        array = operands.Resolve(array);
        long low = (array.Type as ArrayType)?.Index.Low ?? 0;
        var before = OrdinalConstant.Integer(low - 1, span);
        var last = new Binary(Operator.Add, before, operands.Integer(count), OrdinalType.Exact, span);
        return Part(array, OrdinalConstant.Integer(low, span), last, span);
    }

    public Expression Check(OpenArrayType wanted, ParameterMode mode, Expression argument)
    {
        bool isVar = mode == ParameterMode.Var;
        if (argument is ArrayPart part)
        {
            return wanted.IsConformant ? reporter.Fail(part.Span, Messages.MisplacedPart())
                : Check(wanted, mode, part.Array) is { Type.IsError: true } error ? error
                : part;
        }
        if ((isVar ? operands.Target(argument) : AsArray(wanted, argument)) is not { Type.IsError: false } value)
            return new ErrorExpression(argument.Span);

        // Free Pascal takes a single value as an array of one.
        bool isSingle = !wanted.IsConformant && ArrayType.ElementOf(value.Type) is null;
        if (isSingle && (!isVar || Compatibility.AreSame(wanted.Element, value.Type, gate.Dialect)))
            return isVar ? value : Bracket(wanted, [value], value.Span);
        if (!Fits(wanted, value.Type, gate.Dialect))
            return reporter.Fail(value.Span, Messages.Mismatch(wanted, value.Type));
        if (gate.IsIso && !isVar && value.Type is OpenArrayType)
            return reporter.Fail(value.Span, Messages.ConformantByValue());
        if (gate.IsIso && isVar && value is Component { Whole.Type.IsPacked: true })
            reporter.Report(value.Span, Messages.PackedVarArgument("a component of a packed variable"));
        return value;
    }

    private Expression Divisible(Expression array) => operands.Resolve(array) switch
    {
        { Type: ArrayType { Index.IsInteger: true } or DynamicArrayType or OpenArrayType { IsConformant: false } } whole => whole,
        { Type: StringType } => reporter.Fail(array.Span, Messages.MisplacedPart()),
        var other => reporter.Unwanted(other, "an array with an integer index"),
    };

    private Expression AsArray(OpenArrayType wanted, Expression argument)
    {
        if (!wanted.IsConformant && Coercions.ItemsInBrackets(argument) is { } items)
            return Bracket(wanted, items, argument.Span);
        Expression value = operands.Value(argument);
        if (value is not StringConstant { Value.Length: > 0 and var length } || !wanted.Element.IsChar)
            return value;
        var characters = new ArrayType(OrdinalType.Integer.Subrange(1, length), OrdinalType.Char, isPacked: true);
        return new Unary(UnaryOperator.ToCharArray, value, characters, value.Span);
    }

    private ArrayValue Bracket(OpenArrayType wanted, IReadOnlyList<Expression> items, TextSpan span)
    {
        PascalType type = items.Count == 0
            ? new DynamicArrayType(wanted.Element)
            : new ArrayType(OrdinalType.Integer.Subrange(0, items.Count - 1), wanted.Element, isPacked: false);
        return new ArrayValue([.. items.Select(item => coercions.To(wanted.Element, item))], type, span);
    }
}
