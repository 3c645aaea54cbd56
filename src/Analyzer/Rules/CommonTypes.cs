using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Rules;

/// <summary>The type in which two values meet: as operands, or as the alternatives of <c>ifthen</c> or <c>coalesce</c>.</summary>
internal sealed class CommonTypes(Reporter reporter, FormulaShape? formula)
{
    /// <summary>Makes a real that consists of literals and integers a decimal, if it meets one.</summary>
    public static (Expression, Expression) Balance(Expression left, Expression right) =>
        (left.Type.WithoutNil, right.Type.WithoutNil) switch
        {
            ({ IsDecimal: true }, { IsReal: true }) => (left, DecimalReading.Of(right) ?? right),
            ({ IsReal: true }, { IsDecimal: true }) => (DecimalReading.Of(left) ?? left, right),
            _ => (left, right),
        };

    /// <summary>Two numbers that are balanced and not both integers, as two decimals or as two reals.</summary>
    public (Expression, Expression) Unify(Expression left, Expression right, TextSpan at) =>
        OfNumbers(left.Type, right.Type, at).IsDecimal
            ? (Coercions.ToDecimal(left), Coercions.ToDecimal(right))
            : (Coercions.ToReal(left), Coercions.ToReal(right));

    /// <summary>The type for two alternatives, which are balanced. Null if the first cannot be an alternative at all.</summary>
    public PascalType? Of(PascalType first, PascalType second, TextSpan at)
    {
        bool mayBeNil = first is NullableType || second is NullableType || first == PascalType.Nil || second == PascalType.Nil;
        (PascalType a, PascalType b) = (first.WithoutNil, second.WithoutNil);
        PascalType? type = (a == PascalType.Nil ? b : a, b == PascalType.Nil ? a : b) switch
        {
            ({ IsInteger: true }, { IsInteger: true }) => OrdinalType.Exact,
            ({ IsQWord: true }, { IsInteger: true }) or ({ IsInteger: true }, { IsQWord: true }) => OrdinalType.QWord,
            ({ IsQWord: true }, { IsReal: true }) or ({ IsReal: true }, { IsQWord: true }) => PascalType.Real,
            ({ IsNumber: true } x, { IsNumber: true } y) => OfNumbers(x, y, at),
            (OrdinalType x, OrdinalType) => x.Host,
            (var x, _) when Compatibility.IsText(x) => StringType.Unbounded,
            (HostType x, HostType y) =>
                DateTypes.RankOf(y) > DateTypes.RankOf(x) || (y.Includes(x) && !x.Includes(y)) ? y : x,
            (({ IsNumber: true } or OrdinalType or HostType) and var x, _) => x,
            _ => null,
        };
        return mayBeNil && type is not null ? NullableType.Of(type) ?? type : type;
    }

    private PascalType OfNumbers(PascalType a, PascalType b, TextSpan at)
    {
        if (!a.IsReal && !b.IsReal)
            return a.IsDecimal || b.IsDecimal || formula is { HasJsonTypes: true } ? PascalType.Decimal : PascalType.Real;
        if (a.IsDecimal || b.IsDecimal)
            reporter.Report(at, Messages.DecimalMeetsReal());
        return PascalType.Real;
    }
}
