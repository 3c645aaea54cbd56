using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using PascalMinus.Runtime;
using Chars = System.ReadOnlySpan<char>;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>
/// Calls the runtime's methods that take or give a span of characters, which reflection cannot box. A boxed
/// <see cref="PascalString"/> stands for the span, and the call goes through a delegate of the method's exact type.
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
        Type[] signature = [.. parameters, method.ReturnType];
        MethodInfo bind = Array.Find(
            typeof(SpanInvokers).GetMethods(),
            candidate => candidate.Name == nameof(Bind) && candidate.GetGenericArguments().Length == signature.Length)!;
        return bind.MakeGenericMethod(signature).CreateDelegate<Func<MethodInfo, Invoker>>()(method);
    }

    public static Invoker Bind<T1, TResult>(MethodInfo method)
        where T1 : allows ref struct
    {
        var call = method.CreateDelegate<Func<T1, TResult>>();
        return all => call(As<T1>(all[0]));
    }

    public static Invoker Bind<T1, T2, TResult>(MethodInfo method)
        where T1 : allows ref struct
        where T2 : allows ref struct
    {
        var call = method.CreateDelegate<Func<T1, T2, TResult>>();
        return all => call(As<T1>(all[0]), As<T2>(all[1]));
    }

    public static Invoker Bind<T1, T2, T3, TResult>(MethodInfo method)
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
    {
        var call = method.CreateDelegate<Func<T1, T2, T3, TResult>>();
        return all => call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]));
    }

    public static Invoker Bind<T1, T2, T3, T4, TResult>(MethodInfo method)
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct
    {
        var call = method.CreateDelegate<Func<T1, T2, T3, T4, TResult>>();
        return all => call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3]));
    }

    public static Invoker Bind<T1, T2, T3, T4, T5, TResult>(MethodInfo method)
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct
        where T5 : allows ref struct
    {
        var call = method.CreateDelegate<Func<T1, T2, T3, T4, T5, TResult>>();
        return all => call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3]), As<T5>(all[4]));
    }

    public static Invoker Bind<T1, T2, T3, T4, T5, T6, TResult>(MethodInfo method)
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct
        where T5 : allows ref struct
        where T6 : allows ref struct
    {
        var call = method.CreateDelegate<Func<T1, T2, T3, T4, T5, T6, TResult>>();
        return all => call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3]), As<T5>(all[4]), As<T6>(all[5]));
    }

    public static Invoker Bind<T1, T2, T3, T4, T5, T6, T7, TResult>(MethodInfo method)
        where T1 : allows ref struct
        where T2 : allows ref struct
        where T3 : allows ref struct
        where T4 : allows ref struct
        where T5 : allows ref struct
        where T6 : allows ref struct
        where T7 : allows ref struct
    {
        var call = method.CreateDelegate<Func<T1, T2, T3, T4, T5, T6, T7, TResult>>();
        return all =>
            call(As<T1>(all[0]), As<T2>(all[1]), As<T3>(all[2]), As<T4>(all[3]), As<T5>(all[4]), As<T6>(all[5]), As<T7>(all[6]));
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
