using System.Reflection;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>
/// Evaluates the constant expressions that folding leaves alone, such as <c>sqrt(2)</c> and <c>vowels + ['y']</c>.
/// </summary>
internal sealed class ConstantEvaluator
{
    /// <summary>Why an expression of constants has no value.</summary>
    public string? Fault { get; private set; }

    public Expression? Evaluate(Expression expression)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, expression), static s => s.self.Evaluate(s.expression));
        return expression switch
        {
            Constant or SetConstructor { IsConstant: true } => expression,
            Unary unary => Evaluate(unary),
            Binary binary => Evaluate(binary),
            NativeCall { Method.IsPure: true } call => Evaluate(call),
            _ => null,
        };
    }

    private Expression? Evaluate(Unary unary)
    {
        if (Evaluate(unary.Operand) is not { } operand)
            return null;
        return Folding.Fold(new Unary(unary.Operator, operand, unary.Type, unary.Span)) as Constant ?? Fail("it is out of range");
    }

    private Expression? Evaluate(Binary binary)
    {
        if (Evaluate(binary.Left) is not { } left || Evaluate(binary.Right) is not { } right)
            return null;
        if (right is SetConstructor set)
            return left is SetConstructor other && binary.Type is SetType type ? Combine(binary, other, set, type) : null;
        var known = new Binary(binary.Operator, left, right, binary.Type, binary.OperatorSpan) { Wraps = binary.Wraps };
        if (Folding.Fold(known) is Constant result)
            return result;
        bool divides = binary.Operator is Operator.Divide or Operator.Quotient or Operator.Remainder or Operator.Modulo;
        bool isZero = right is OrdinalConstant { Value: 0 } or RealConstant { Value: 0 } or DecimalConstant { Value: 0 };
        return Fail(divides && isZero ? "it divides by zero" : "it overflows");
    }

    private static SetConstructor Combine(Binary binary, SetConstructor left, SetConstructor right, SetType type)
    {
        // Between two neighbouring ends of ranges, all ordinals are in or out together.
        Interval[] a = [.. left.Members.Select(m => m.Constant!.Value)], b = [.. right.Members.Select(m => m.Constant!.Value)];
        Int128[] ends = [.. a.Concat(b).SelectMany(range => new[] { range.Low, (Int128)range.High + 1 }).Distinct().Order()];
        List<SetMember> members = [];
        for (int i = 0; i + 1 < ends.Length; i++)
        {
            long low = (long)ends[i], high = (long)(ends[i + 1] - 1);
            bool inA = a.Any(range => range.Contains(low)), inB = b.Any(range => range.Contains(low));
            if (binary.Operator switch { Operator.Add => inA || inB, Operator.Multiply => inA && inB, _ => inA && !inB })
                members.Add(new SetMember(Member(low), Member(high)));
        }
        return new SetConstructor(members, type, binary.Span);

        OrdinalConstant Member(long value) => new(value, type.Element!, binary.Span);
    }

    private Expression? Evaluate(NativeCall call)
    {
        // Reflection passes its arguments boxed. Only the last parameter of a pure method can be a site.
        object?[] arguments = new object[call.Method.Declared.Length];
        Array.Fill(arguments, Runtime.Site.None);
        for (int i = 0; i < call.Arguments.Count; i++)
        {
            arguments[i] = Evaluate(call.Arguments[i]) switch
            {
                OrdinalConstant integer => integer.Value,
                RealConstant real => real.Value,
                DecimalConstant exact => exact.Value,
                StringConstant text => text.Value,
                DateConstant date => date.Value,
                DurationConstant duration => duration.Value,
                _ => null,
            };
            if (arguments[i] is null)
                return null;
        }
        try
        {
            return call.Method.Info.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null) switch
            {
                long bits when call.Type.IsQWord => new OrdinalConstant(bits, OrdinalType.QWord, call.Span),
                long integer => OrdinalConstant.Integer(integer, call.Span),
                double real => new RealConstant(real, call.Span),
                decimal exact => new DecimalConstant(exact, call.Span),
                DateTime date => new DateConstant(date, call.Span),
                TimeSpan duration => new DurationConstant(duration, call.Span),
                bool truth => OrdinalConstant.Boolean(truth, call.Span),
                _ => null,
            };
        }
        catch (PascalRuntimeException fault)
        {
            return Fail(fault.Reason);
        }
    }

    private Expression? Fail(string cause)
    {
        Fault = cause;
        return null;
    }
}
