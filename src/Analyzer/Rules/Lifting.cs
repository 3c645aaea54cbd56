using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>Operations on values that may be nil, which behave as C#'s lifted operators do.</summary>
internal static class Lifting
{
    public static bool IsNeeded(Expression operand) => operand.Type is NullableType;

    /// <summary>An operation whose result is nil if any operand is. Null if it does not apply, or has no nullable type.</summary>
    public static Expression? Apply(Expression[] operands, TextSpan span, Func<Expression[], Expression?> operate)
    {
        List<Binding> bindings = Bind(operands, out Expression[] present);
        Expression? result = operate(present);
        if (result is null || result.Type.IsError)
            return result;
        if (NullableType.Of(result.Type) is not { } type)
            return null;

        // The value is out of sight once it is wrapped, so a real's overflow is caught here.
        if (result is Binary { Type.IsReal: true })
            result = new Unary(UnaryOperator.Check, result, result.Type, span);
        Expression wrapped = result.Type == type ? result : new Unary(UnaryOperator.ToNullable, result, type, span);
        return new Lifted(bindings, wrapped, Nil(type, span), span);
    }

    /// <summary>A relation, or any other test. Nil equals only nil, and is neither less nor greater than anything.</summary>
    public static Expression? Test(Operator op, Expression[] operands, TextSpan span, Func<Expression[], Expression?> test)
    {
        List<Binding> bindings = Bind(operands, out Expression[] present);
        Expression? result = test(present);
        if (result is not { Type.IsBoolean: true })
            return result is { Type.IsError: true } ? result : null;
        bool comparesTwoNils = op is Operator.Equal or Operator.NotEqual && operands.All(IsNeeded);
        return new Lifted(bindings, result, OrdinalConstant.Boolean(op == Operator.NotEqual, span), span)
        {
            WhenBothNil = comparesTwoNils ? OrdinalConstant.Boolean(op == Operator.Equal, span) : null,
        };
    }

    /// <summary>Logic with three values, on two nullable Booleans: false and nil is false, and true or nil is true.</summary>
    public static Expression Logic(Operator op, Expression left, Expression right, TextSpan span) => Let.Of(left, span, first =>
    {
        Expression decides = Test(Operator.In, [first], span, present => op == Operator.Or ? present[0] : Not(present[0]))!;
        string method = op == Operator.Or ? nameof(Nullables.Or) : nameof(Nullables.And);
        NativeCall both = NativeMethod.Call(typeof(Nullables), method, [], left.Type, span, first, right);
        return new Conditional(decides, first, both, left.Type, span);
    });

    /// <summary>Null for a value that is never nil.</summary>
    public static Expression? IsNil(Expression value, TextSpan span) => value switch
    {
        NilConstant => OrdinalConstant.Boolean(true, span),
        { Type: NullableType } => new Lifted(
            Bind([value], out _), OrdinalConstant.Boolean(false, span), OrdinalConstant.Boolean(true, span), span),
        { Type: HostType { Clr.IsValueType: false } } =>
            new Binary(Operator.Equal, value, new NilConstant(span), OrdinalType.Boolean, span),
        { Type: StringType } when IsHostsString(value) =>
            NativeMethod.Call(typeof(Texts), nameof(Texts.IsNull), [], OrdinalType.Boolean, span, value),
        _ => null,
    };

    public static Expression Not(Expression condition) =>
        Folding.Fold(new Unary(UnaryOperator.Not, condition, OrdinalType.Boolean, condition.Span));

    public static Expression Nil(NullableType type, TextSpan span) =>
        new Unary(UnaryOperator.ToNullable, new NilConstant(span), type, span);

    /// <summary>Names each operand's value. A constant needs no name, so the rules for constants still see it.</summary>
    public static List<Binding> Bind(Expression[] operands, out Expression[] present)
    {
        List<Binding> bindings = [];
        present = [.. operands];
        for (int i = 0; i < operands.Length; i++)
        {
            if (operands[i] is Constant or SetConstructor { IsConstant: true })
                continue;
            bindings.Add(new Binding(new BoundName("operand", operands[i].Type.WithoutNil), operands[i]));
            present[i] = bindings[^1].Name.At(operands[i].Span);
        }
        return bindings;
    }

    // Only a string that comes straight from the host can be null. Only a formula's main routine has parameters.
    private static bool IsHostsString(Expression text) => text switch
    {
        NativeCall call => call.Method.Info.ReturnType == typeof(string),
        VariableAccess { Variable: var variable } => variable.IsParameter && variable.Owner.Parent is null,
        _ => text is HostField or BoundValue or Let or Conditional,
    };
}
