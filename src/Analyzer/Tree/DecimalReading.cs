using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>
/// Reads a real expression again as a decimal one, which is possible if it is made only of literals and integers.
/// So <c>1 - percent / 100</c> is exact where it meets a price, and a real anywhere else.
/// </summary>
internal sealed class DecimalReading
{
    private readonly Dictionary<BoundName, BoundName> names = [];

    /// <summary>Null if a true real takes part. A nullable real gives a nullable decimal.</summary>
    public static Expression? Of(Expression real) => new DecimalReading().Read(real);

    public static Expression OfInteger(Expression integer) => integer is OrdinalConstant constant
        ? new DecimalConstant(constant.Value, integer.Span)
        : new Unary(UnaryOperator.ToDecimal, integer, PascalType.Decimal, integer.Span);

    private static PascalType DecimalFor(PascalType type) => type switch
    {
        NullableType { WithoutNil.IsReal: true } => NullableType.Of(PascalType.Decimal)!,
        _ => type.IsReal ? PascalType.Decimal : type,
    };

    private Expression? Read(Expression real)
    {
        if (!real.Type.WithoutNil.IsReal)
            return real;
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, real), static s => s.self.Read(s.real));
        (PascalType type, TextSpan span) = (DecimalFor(real.Type), real.Span);
        return real switch
        {
            RealConstant { AsDecimal: { } value } => new DecimalConstant(value, span),
            BoundValue value => names.GetValueOrDefault(value.Name)?.At(span),
            Unary { Operator: UnaryOperator.ToReal, Operand: { Type.IsInteger: true } integer } => OfInteger(integer),
            Unary { Operator: UnaryOperator.Check } check => Read(check.Operand),
            Unary { Operator: UnaryOperator.Negate or UnaryOperator.ToNullable } unary when Read(unary.Operand) is { } operand =>
                new Unary(unary.Operator, operand, type, span),

            // The right side comes first, so that a long chain with a real at its end is given up at once.
            Binary binary when Read(binary.Right) is { } right && Read(binary.Left) is { } left =>
                new Binary(binary.Operator, left, right, type, binary.OperatorSpan),
            Conditional choice when Read(choice.WhenTrue) is { } yes && Read(choice.WhenFalse) is { } no =>
                new Conditional(choice.Condition, yes, no, type, span),
            NativeCall call => Read(call),
            Lifted lifted => Read(lifted),
            ListOperation operation => Read(operation),
            _ => null,
        };
    }

    // A built-in function for reals counts if it has a namesake for decimals, as abs and round have and sqrt has not.
    private NativeCall? Read(NativeCall call)
    {
        if (call.Method.IsOfHost)
            return null;
        var namesake = new NativeRoutine("", [typeof(Decimals), typeof(DecimalText)], [call.Method.Info.Name]);
        if (namesake.Overloads is [])
            return null;
        Expression?[] arguments = [.. call.Arguments.Select(Read)];
        return !arguments.Contains(null) && namesake.Choose(arguments!) is { Result.IsDecimal: true } method
            ? new NativeCall(method, arguments!, method.Result, call.Span)
            : null;
    }

    private Lifted? Read(Lifted lifted)
    {
        List<Binding> operands = [];
        foreach ((BoundName name, Expression value) in lifted.Operands)
        {
            if (Read(value) is not { } read)
                return null;
            operands.Add(new Binding(Rename(name), read));
        }
        return Read(lifted.Operation) is { } operation && Read(lifted.WhenNil) is { } whenNil
            ? new Lifted(operands, operation, whenNil, lifted.Span)
            : null;
    }

    private ListOperation? Read(ListOperation operation)
    {
        (Lambda selector, Reduction old) = (operation.Selector!, operation.Reduction!);
        (BoundName total, BoundName item) = (Rename(old.Total), Rename(old.Item));
        if (Read(selector.Body) is not { } body || Read(old.Next) is not { } next || Read(old.Result) is not { } result)
            return null;
        return new ListOperation(operation.Function, operation.List, operation.Filters, result.Type, operation.Span)
        {
            Selector = selector with { Body = body },
            Reduction = new Reduction(total, item, next, old.Count, result, old.WhenEmpty is { } empty ? Read(empty) : null),
        };
    }

    private BoundName Rename(BoundName name) =>
        name.Type.IsReal ? names[name] = new BoundName(name.Text, PascalType.Decimal) : name;
}
