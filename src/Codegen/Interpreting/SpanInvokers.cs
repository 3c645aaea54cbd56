using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using PascalMinus.Runtime;
using Chars = System.ReadOnlySpan<char>;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>
/// Calls the runtime's methods that take or give a span of characters, which reflection cannot box. A boxed
/// <see cref="PascalString"/> stands for the span.
/// </summary>
internal static class SpanInvokers
{
    /// <summary>Null for a method without spans.</summary>
    public static Invoker? For(MethodInfo method, Type[] parameters)
    {
        if (method.ReturnType == typeof(Chars))
            return Source(method);
        if (Array.IndexOf(parameters, typeof(Chars)) < 0)
            return null;
        if (method.DeclaringType == typeof(PascalString) && method.Name == nameof(PascalString.Append) && parameters.Length == 4)
            return Append;
        return ShapeOf([.. parameters, method.ReturnType]).Bind(method);
    }

    private static SpanShape ShapeOf(Type[] signature)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return Array.Find(SpanShapes.All, shape => shape.Signature.SequenceEqual(signature))
                ?? throw new UnreachableException($"{nameof(SpanShapes)} lacks {string.Join<Type>(", ", signature)}.");
        }
        MethodInfo of = Array.Find(
            typeof(SpanShape).GetMethods(), method => method.GetGenericArguments().Length == signature.Length)!;
        return of.MakeGenericMethod(signature).CreateDelegate<Func<SpanShape>>()();
    }

    private static Invoker Source(MethodInfo method) => method.Name switch
    {
        $"get_{nameof(PascalString.Span)}" => static all => all[0],
        "op_Implicit" => static all => PascalString.FromString((string?)all[0]),

        // A formula has no array of char, so this is the span of a single one.
        nameof(Blocks.Chars) => static all => PascalString.FromString(((char)all[0]!).ToString()),
        _ => throw new UnreachableException($"A formula has a span from {method.Name}."),
    };

    private static object? Append(Span<object?> all)
    {
        var text = (PascalString)all[0]!;
        PascalString.Append(ref text, ((PascalString)all[1]!).Span, (Run?)all[2], (Site)all[3]!);
        all[0] = text;
        return null;
    }
}
