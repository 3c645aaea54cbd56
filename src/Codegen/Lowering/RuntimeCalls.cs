using System.Diagnostics;
using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>Makes calls of the runtime's methods, and supplies the run and the site wherever one takes them.</summary>
/// <param name="hasRun">False in a formula.</param>
/// <param name="isInterruptible">True in a host's script, which a time-out or a cancellation must be able to stop.</param>
internal sealed class RuntimeCalls(bool hasRun, bool isInterruptible)
{
    private readonly Dictionary<string, List<Candidate>> methods = [];

    public bool HasRun => hasRun;

    public bool IsInterruptible => isInterruptible;

    public IrExpression Run { get; } = hasRun ? IrRun.Instance : new IrNull(IrTypes.Run);

    public static IrNativeField FieldOf(IrExpression owner, Type type, string name) => new(owner, type.GetField(name)!);

    public IrNativeField FieldOfRun(string name) => FieldOf(Run, typeof(Run), name);

    /// <summary>Calls a method that has no overloads. An instance method's first argument is its object.</summary>
    public IrNativeCall Call(TextSpan span, Type owner, string name, params ReadOnlySpan<IrExpression> arguments) =>
        Overload(span, owner, name, null, arguments);

    /// <summary>Calls the overload whose parameters, apart from the run and the site, have the given types.</summary>
    public IrNativeCall Overload(
        TextSpan span, Type owner, string name, Type[]? types, params ReadOnlySpan<IrExpression> arguments)
    {
        (MethodInfo method, Type[] parameters, _) = Find(owner, name, types);
        int next = method.IsStatic ? 0 : 1;
        var all = new IrExpression[next + parameters.Length];
        arguments[..next].CopyTo(all);
        for (int i = 0, first = next; i < parameters.Length; i++)
            all[first + i] = Implicit(parameters[i], span) ?? arguments[next++];
        return new IrNativeCall(method, all);
    }

    /// <summary>The argument for a parameter that the source does not see, or null for any other.</summary>
    public IrExpression? Implicit(Type parameter, TextSpan span)
    {
        if (parameter == typeof(Site))
            return new IrSite(span);
        return parameter == typeof(Run) ? Run : null;
    }

    /// <summary>Throws what a method of <see cref="Faults"/> makes of the arguments.</summary>
    public IrThrow Fault(TextSpan span, string name, params ReadOnlySpan<IrExpression> arguments) =>
        new(Call(span, typeof(Faults), name, arguments));

    /// <summary>Lets a time-out or a cancellation stop a script here.</summary>
    public IrStatement Poll(TextSpan span)
    {
        if (!isInterruptible)
            return IrBlock.Empty;

        // A browser has no thread that could set the flag, so there the run looks at the clock itself.
        if (OperatingSystem.IsBrowser())
            return new IrEvaluate(Call(span, typeof(Run), nameof(Runtime.Run.Poll), Run));

        // Interrupt never returns. The throw tells that to the JIT, which then keeps the call out of the loop.
        IrStatement stop = new IrEvaluate(Call(span, typeof(Run), nameof(Runtime.Run.Interrupt), Run));
        return new IrIf(
            FieldOfRun(nameof(Runtime.Run.Interrupted)), new IrBlock([stop, new IrThrow(new IrNull(IrTypes.Exception))]));
    }

    private Candidate Find(Type owner, string name, Type[]? types)
    {
        if (!methods.TryGetValue(name, out List<Candidate>? known))
            methods[name] = known = [];
        foreach (Candidate candidate in known)
        {
            if (candidate.Method.DeclaringType == owner && (types is null || candidate.Written.AsSpan().SequenceEqual(types)))
                return candidate;
        }
        foreach (MethodInfo method in (MethodInfo[])owner.GetMember(name, MemberTypes.Method, AnyPublic))
        {
            Type[] parameters = Array.ConvertAll(method.GetParameters(), static parameter => parameter.ParameterType);
            Type[] written = Array.FindAll(parameters, static type => !NativeMethod.IsImplicit(type));
            if (types is not null && !written.AsSpan().SequenceEqual(types))
                continue;
            known.Add(new Candidate(method, parameters, written));
            return known[^1];
        }
        throw new UnreachableException($"The runtime has no fitting method {owner.Name}.{name}.");
    }

    private static BindingFlags AnyPublic => BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance;

    private sealed record Candidate(MethodInfo Method, Type[] Parameters, Type[] Written);
}
