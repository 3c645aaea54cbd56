using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using PascalMinus.Runtime;
using Chars = System.ReadOnlySpan<char>;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>The way to call any static function of one signature: through a delegate of its exact type.</summary>
/// <param name="Signature">The types of the parameters, and then that of the result.</param>
/// <param name="Bind">Makes the invoker for one such function.</param>
internal sealed record SpanShape(Type[] Signature, Func<MethodInfo, Invoker> Bind)
{
    public static SpanShape Of<T1, TResult>()
        where T1 : allows ref struct => Of<Func<T1, TResult>>(
            call => all => call(As<T1>(all[0])));

    public static SpanShape Of<T1, T2, TResult>()
        where T1 : allows ref struct
        where T2 : allows ref struct => Of<Func<T1, T2, TResult>>(
            call => all => call(As<T1>(all[0]), As<T2>(all[1])));

    public static SpanShape Of<T1, T2, T3, TResult>()
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct => Of<Func<T1, T2, T3, TResult>>(
            call => all => call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2])));

    public static SpanShape Of<T1, T2, T3, T4, TResult>()
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct => Of<Func<T1, T2, T3, T4, TResult>>(
            call => all => call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3])));

    public static SpanShape Of<T1, T2, T3, T4, T5, TResult>()
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct
        where T5 : allows ref struct => Of<Func<T1, T2, T3, T4, T5, TResult>>(
            call => all => call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3]), As<T5>(all[4])));

    public static SpanShape Of<T1, T2, T3, T4, T5, T6, TResult>()
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct
        where T5 : allows ref struct
        where T6 : allows ref struct => Of<Func<T1, T2, T3, T4, T5, T6, TResult>>(
            call => all =>
                call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3]), As<T5>(all[4]), As<T6>(all[5])));

    public static SpanShape Of<T1, T2, T3, T4, T5, T6, T7, TResult>()
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct
        where T5 : allows ref struct
        where T6 : allows ref struct
        where T7 : allows ref struct => Of<Func<T1, T2, T3, T4, T5, T6, T7, TResult>>(
            call => all =>
                call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3]), As<T5>(all[4]), As<T6>(all[5]),
                    As<T7>(all[6])));

    private static SpanShape Of<TFunc>(Func<TFunc, Invoker> adapt)
        where TFunc : Delegate => new(typeof(TFunc).GenericTypeArguments, method => adapt(method.CreateDelegate<TFunc>()));

    // C# allows no cast to a type parameter that may be a span. Each argument was boxed as its parameter's very type.
    private static T As<T>(object? argument)
        where T : allows ref struct
    {
        if (typeof(T) == typeof(Chars))
        {
            Chars text = ((PascalString)argument!).Span;
            return Unsafe.As<Chars, T>(ref text);
        }
        if (argument is null ? typeof(T).IsValueType : !typeof(T).IsInstanceOfType(argument))
            throw new UnreachableException($"An argument is not a {typeof(T).Name}.");
        return typeof(T).IsValueType
            ? Unsafe.As<byte, T>(ref Unsafe.As<StrongBox<byte>>(argument)!.Value)
            : Unsafe.As<object?, T>(ref argument);
    }
}
