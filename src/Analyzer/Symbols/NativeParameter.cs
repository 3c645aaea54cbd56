using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <param name="Clr">The .NET type, without any <c>ref</c>.</param>
/// <param name="Type">What an argument is converted to. For a file, <paramref name="Clr"/> tells which kinds will do.</param>
/// <param name="IsVar">Whether the method may change the argument.</param>
internal sealed record NativeParameter(Type Clr, PascalType Type, bool IsVar)
{
    public const int Misfit = 1 << 20;

    // The costs of conversions, in the order of preference. From Lossy on, one may lose digits or be a fault.
    private const int Widening = 1, Wrapping = 10, ExactToInteger = 12, ToReal = 20, Lossy = 40;

    // A variable of another size is chosen only to get the message that says what it must be.
    private const int Unlendable = 1000;

    /// <summary>Makes the argument for a call that gives none. Null unless the parameter is optional.</summary>
    public Func<TextSpan, Expression>? Default { get; init; }

    /// <summary>True when Pascal never gives the argument, as for a cancellation token.</summary>
    public bool IsHidden { get; init; }

    /// <summary>For <c>params</c>: what each of the remaining arguments is given to.</summary>
    public NativeParameter? Element { get; init; }

    /// <summary>0 for an argument of the very type, and more the further the parameter's type is from it.</summary>
    public int CostOf(Expression argument, bool isOfHost) => (Type, argument.Type) switch
    {
        (FileType, FileType file) => Clr.IsAssignableFrom(file.IsText ? typeof(TextFile) : typeof(TypedFile)) ? 0 : Misfit,
        (SetType, SetType) => 0,

        // Values in square brackets are a set so far if they are ordinals, and else have no type.
        (OpenArrayType to, var from) => from switch
        {
            ArrayType or DynamicArrayType or OpenArrayType => ArrayType.ElementOf(from) == to.Element ? 0 : Misfit,
            SetType => to.Element.IsReal ? ToReal : Widening,
            _ => from == PascalType.Void && !to.Element.IsInteger ? ToReal : Misfit,
        },
        (NullableType to, NullableType from) =>
            to.Clr == from.Clr ? 0 : CostOf(to.WithoutNil, from.WithoutNil, argument, isOfHost),
        (HostType { Clr.IsValueType: false } or NullableType or StringType, _) when argument is NilConstant => Wrapping,
        (NullableType to, var from) => Wrapping + CostOf(to.WithoutNil, from, argument, isOfHost),
        var (to, from) => CostOf(to, from, argument, isOfHost),
    };

    private static int OrdinalCost(OrdinalType to, OrdinalType from)
    {
        if (to.Values.Contains(from.Values))
            return to.Values == from.Values ? 0 : Widening + (int)to.Size;

        // Integer arithmetic has 64 bits, but what it gives mostly fits in 32, as it would in C#.
        return from == OrdinalType.Exact && to == OrdinalType.Integer ? ExactToInteger : Lossy + 8 - (int)to.Size;
    }

    // The steps up to a base class. Of two interfaces, the nearer one extends more others.
    private static int Distance(Type to, Type from)
    {
        int steps = 0;
        for (Type? type = from; type is not null && type != to && to.IsAssignableFrom(type); type = type.BaseType)
            steps++;
        return steps + (to.IsInterface ? from.GetInterfaces().Length - to.GetInterfaces().Length : 0);
    }

    private int CostOf(PascalType to, PascalType from, Expression argument, bool isOfHost) => (to, from) switch
    {
        _ when to == from => 0,
        (StringType, StringType) => 0,
        (OrdinalType a, OrdinalType b) when a.Host == b.Host => IsVar && a.Storage != b.Storage ? Unlendable : OrdinalCost(a, b),
        _ when IsVar => Misfit,
        (StringType, _) when Compatibility.IsText(from) => Widening,
        ({ IsInteger: true }, { IsQWord: true }) or ({ IsQWord: true }, { IsInteger: true }) => to.Size == 8 ? ToReal - 2 : Lossy,
        ({ IsReal: true } or { IsDecimal: true }, { IsQWord: true }) => ToReal,
        ({ IsReal: true }, { IsReal: true }) => to == PascalType.Real ? Widening : Lossy,
        ({ IsReal: true }, { IsInteger: true }) => to == PascalType.Real ? ToReal : ToReal + 5,

        // A real lacks some digits of an int64. The built-in routines give a real for it all the same, as in Free Pascal.
        ({ IsDecimal: true }, { IsInteger: true }) => isOfHost && from == OrdinalType.Int64 ? ToReal - 1 : ToReal + 1,
        ({ IsReal: true }, { IsDecimal: true }) => to == PascalType.Real ? Lossy + 10 : Lossy + 15,
        ({ IsDecimal: true }, { IsReal: true }) => DecimalReading.Of(argument) is null ? Lossy + 20 : ToReal + 2,
        (HostType { Clr.IsValueType: false } a, HostType b) when a.Includes(b) => Distance(a.Clr, b.Clr),
        _ when (DateTypes.RankOf(to), DateTypes.RankOf(from)) is ( > 0 and int a, > 0 and int b) => a > b ? a - b : Lossy + b - a,
        _ when DateTypes.RankOf(to) > 0 && argument is StringConstant => Lossy + (to == DateTypes.Moment ? 0 : 1),
        _ => Misfit,
    };
}
