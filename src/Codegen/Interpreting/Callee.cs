using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>Calls a method with boxed arguments, the first of which is its object if it has one.</summary>
internal delegate object? Invoker(Span<object?> arguments);

/// <summary>A .NET method, ready to be called. Reflection gets quick only with use, so all formulas share each.</summary>
internal sealed class Callee
{
    private static readonly ConcurrentDictionary<MethodBase, Callee> Lasting = [];
    private static readonly ConditionalWeakTable<MethodBase, Callee> OfPlugIns = [];

    private Callee(MethodBase method)
    {
        Type[] declared = Array.ConvertAll(method.GetParameters(), static parameter => parameter.ParameterType);
        Type[] values = Array.ConvertAll(declared, static type => type.IsByRef ? type.GetElementType()! : type);
        Types = method.IsStatic || method.IsConstructor ? values : [method.DeclaringType!, .. values];
        Boxings = Array.ConvertAll(Types, Datum.Boxing);
        Unboxing = Datum.Unboxing((method as MethodInfo)?.ReturnType ?? method.DeclaringType!);
        Invoke = method is MethodInfo info
            ? SpanInvokers.For(info, declared) ?? OfNullable(info) ?? Reflected(info)
            : ConstructorInvoker.Create((ConstructorInfo)method).Invoke;
    }

    /// <summary>The type of each argument, without any <c>ref</c>.</summary>
    public Type[] Types { get; }

    public Func<Datum, object?>[] Boxings { get; }

    /// <summary>For the result.</summary>
    public Func<object?, Datum> Unboxing { get; }

    public Invoker Invoke { get; }

    public static Callee Of(MethodBase method)
    {
        if (Lasting.TryGetValue(method, out Callee? known))
            return known;
        return method.IsCollectible
            ? OfPlugIns.GetValue(method, static method => new Callee(method))
            : Lasting.GetOrAdd(method, new Callee(method));
    }

    private static Invoker Reflected(MethodInfo method)
    {
        var invoker = MethodInvoker.Create(method);
        return method.IsStatic ? all => invoker.Invoke(null, all) : all => invoker.Invoke(all[0], all[1..]);
    }

    // A boxed T? is null or a T, so reflection has no object to call its members on.
    private static Invoker? OfNullable(MethodInfo method) => Nullable.GetUnderlyingType(method.DeclaringType!) is null
        ? null
        : method.Name switch
        {
            $"get_{nameof(Nullable<>.HasValue)}" => static all => all[0] is not null,
            $"get_{nameof(Nullable<>.Value)}" => static all => all[0] ?? default(int?)!.Value,
            _ => null,
        };
}
