using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Lowered;

/// <summary>A method of the runtime whose meaning the passes know.</summary>
internal enum Primitive
{
    None,

    /// <summary>Any other that only computes a value from its arguments.</summary>
    Quiet,
    Min,
    Max,
    Abs,
    Sqr,
    RealAbs,
    RealSqr,
    RealSqrt,

    /// <summary>The characters of a string variable.</summary>
    Span,

    /// <summary>The length of a span or a dynamic array.</summary>
    Length,

    /// <summary>Whether two spans are equal.</summary>
    TextEquality,

    /// <summary>A number whose sign tells which of two spans comes first.</summary>
    TextOrder,

    /// <summary>A character of a span, by an index that it checks.</summary>
    Character,

    /// <summary>The same for a short string, which has characters past its length too.</summary>
    ShortCharacter,

    /// <summary>The address of a dynamic array's element, by an index that it checks.</summary>
    DynamicElement,

    /// <summary>An open array's index, checked and counted from zero.</summary>
    OpenIndex,

    /// <summary>The address of an open array's element, by such an index.</summary>
    OpenElement,
    FromWord,
}

internal static class Primitives
{
    public static Primitive Of(MethodBase method)
    {
        Type? owner = method.DeclaringType;
        if (owner == typeof(Integers))
        {
            return method.Name switch
            {
                nameof(Integers.Min) or nameof(Integers.Lesser) => Primitive.Min,
                nameof(Integers.Max) or nameof(Integers.Greater) => Primitive.Max,
                nameof(Integers.Abs) => Primitive.Abs,
                nameof(Integers.Sqr) => Primitive.Sqr,
                nameof(Integers.Odd) => Primitive.Quiet,
                _ => Primitive.None,
            };
        }
        return method.Name switch
        {
            nameof(Reals.Abs) when owner == typeof(Reals) => Primitive.RealAbs,
            nameof(Reals.Sqr) when owner == typeof(Reals) => Primitive.RealSqr,
            nameof(Reals.Sqrt) when owner == typeof(Reals) => Primitive.RealSqrt,
            "op_Implicit" when owner == typeof(string) => Primitive.Quiet,
            nameof(Math.Sqrt) when owner == typeof(Math) => Primitive.Quiet,
            $"get_{nameof(PascalString.Span)}" when owner == typeof(PascalString) => Primitive.Span,
            nameof(Strings.Length) when owner == typeof(Strings) => Primitive.Length,
            nameof(PascalString.Equal) when owner == typeof(PascalString) => Primitive.TextEquality,
            nameof(PascalString.Compare) when owner == typeof(PascalString) => Primitive.TextOrder,
            nameof(PascalString.Element) when owner == typeof(PascalString) => Primitive.Character,
            nameof(PascalString.ShortElement) when owner == typeof(PascalString) => Primitive.ShortCharacter,
            nameof(PascalString.KnownElement) when owner == typeof(PascalString) => Primitive.Quiet,
            nameof(ShortStrings.Element) when owner == typeof(ShortStrings) => Primitive.ShortCharacter,
            nameof(DynamicArray.Element) when owner == typeof(DynamicArray) => Primitive.DynamicElement,
            nameof(DynamicArray.Length) when owner == typeof(DynamicArray) => Primitive.Length,
            nameof(DynamicArray.Start) when owner == typeof(DynamicArray) => Primitive.Quiet,
            nameof(Slices.Offset) when owner == typeof(Slices) => Primitive.OpenIndex,
            nameof(Slices.Advance) when owner == typeof(Slices) => Primitive.OpenElement,
            nameof(PascalSet.FromWord) when owner == typeof(PascalSet) => Primitive.FromWord,
            nameof(PascalSet.Word) or nameof(PascalSet.Contains) when owner == typeof(PascalSet) => Primitive.Quiet,
            _ => Primitive.None,
        };
    }

    public static Traits TraitsOf(Primitive primitive) => primitive switch
    {
        Primitive.Quiet or Primitive.Min or Primitive.Max or Primitive.RealAbs => Traits.None,
        Primitive.Span or Primitive.Length or Primitive.FromWord => Traits.None,
        _ => Traits.Acts,
    };

    /// <summary>Null if only the result's type is known.</summary>
    public static Interval? RangeOf(Primitive primitive, IrExpression[] arguments)
    {
        if (primitive is not (Primitive.Min or Primitive.Max or Primitive.Abs or Primitive.Sqr))
            return primitive == Primitive.Length ? new Interval(0, int.MaxValue) : null;
        (Interval a, Interval b) = (arguments[0].Range, arguments[1].Range);
        long magnitude = a.Low == long.MinValue ? long.MaxValue : Math.Max(Math.Abs(a.Low), Math.Abs(a.High));
        return primitive switch
        {
            Primitive.Min => new Interval(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High)),
            Primitive.Max => new Interval(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High)),
            Primitive.Abs => new Interval(0, magnitude),
            _ => new Interval(0, magnitude <= 1L << 31 ? magnitude * magnitude : long.MaxValue),
        };
    }
}
