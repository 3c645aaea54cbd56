using System.Reflection;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>
/// A .NET method with its signature in Pascal's terms. Codegen supplies any <see cref="Run"/> and <see cref="Site"/>.
/// </summary>
internal sealed class NativeMethod(MethodInfo info, NativeParameter[] parameters, PascalType result)
{
    private static readonly Type[] PureClasses =
        [typeof(Integers), typeof(QWords), typeof(Reals), typeof(RealRounding), typeof(Decimals), typeof(Dates), typeof(
            DateText)];

    public MethodInfo Info { get; } = info;

    public NativeParameter[] Parameters { get; } = parameters;

    public PascalType Result { get; } = result;

    /// <summary>The types of all the .NET method's parameters, the implicit ones too.</summary>
    public Type[] Declared => field ??= Array.ConvertAll(Info.GetParameters(), static parameter => parameter.ParameterType);

    /// <summary>True for any method but the runtime's own. Its exceptions must be given a place in the source.</summary>
    public bool IsOfHost { get; } = info.Module != typeof(Run).Module;

    /// <summary>
    /// Where in <see cref="Run.HostTargets"/> the method's object is. Without this, an object is the first argument.
    /// </summary>
    public int? TargetSlot { get; init; }

    /// <summary>True for a method of an added type, whose object is the first argument but is written before the name.</summary>
    public bool HasReceiver { get; init; }

    /// <summary>True when it returns a task, and <see cref="Result"/> is what that gives.</summary>
    public bool IsAwaited { get; init; }

    /// <summary>True for what the host offers as a routine, which may take long or call back into Pascal code.</summary>
    public bool IsRoutineOfHost => TargetSlot is not null || HasReceiver;

    /// <summary>The types that a call can name or give.</summary>
    public IEnumerable<PascalType> Mentions => Written.Select(parameter => parameter.Type).Prepend(Result);

    public (int Least, int Most) Arity => (
        Array.FindLastIndex(Written, parameter => parameter is { Default: null, Element: null }) + 1,
        Written is [.., { Element: not null }] ? int.MaxValue : Written.Length);

    /// <summary>The host's delegate, if this invokes one. Its own method has better names for the parameters.</summary>
    public Delegate? Invoked { get; set; }

    /// <summary>True when a constant expression may use it.</summary>
    public bool IsPure => Array.IndexOf(PureClasses, Info.DeclaringType) >= 0 && Result is not StringType;

    /// <summary>The parameters that the source can give arguments for.</summary>
    private NativeParameter[] Written { get; } = Array.FindAll(parameters, parameter => !parameter.IsHidden);

    public static bool IsImplicit(Type parameter) => parameter == typeof(Run) || parameter == typeof(Site);

    /// <summary>A call of a method of the runtime that has no overloads, with arguments that fit as they are.</summary>
    public static NativeCall Call(
        Type owner, string name, Type[] typeArguments, PascalType result, TextSpan span, params Expression[] arguments)
    {
        MethodInfo info = owner.GetMethod(name)!;
        info = typeArguments is [] ? info : info.MakeGenericMethod(typeArguments);
        ParameterInfo[] declared = info.GetParameters();
        NativeParameter[] parameters =
            [.. arguments.Select((a, i) => new NativeParameter(declared[i].ParameterType, a.Type, false))];
        return new NativeCall(new NativeMethod(info, parameters, result), arguments, result, span);
    }

    public static NativeMethod OfRuntime(MethodInfo info)
    {
        List<NativeParameter> parameters = [];
        foreach (ParameterInfo parameter in info.GetParameters())
        {
            Type type = parameter.ParameterType, value = type.IsByRef ? type.GetElementType()! : type;
            if (!IsImplicit(type))
                parameters.Add(new NativeParameter(value, RuntimeType(value), IsVar: type.IsByRef && !parameter.IsIn));
        }
        // A qword travels as the bits of a long.
        bool givesQWord = info.Name is nameof(Bits.RolQWord) or nameof(Bits.RorQWord) or nameof(Conversions.StrToUnsigned);
        return new NativeMethod(info, [.. parameters], givesQWord ? OrdinalType.QWord : RuntimeType(info.ReturnType));
    }

    /// <summary>The parameter that each argument is given to, or null if there are too few or too many.</summary>
    public NativeParameter[]? ParametersFor(ReadOnlySpan<Expression> arguments)
    {
        if (Spreads(arguments) && arguments.Length >= Written.Length)
            return [.. Written[..^1], .. Enumerable.Repeat(Written[^1].Element!, arguments.Length - Written.Length + 1)];
        if (arguments.Length == Written.Length)
            return Written;
        return arguments.Length < Written.Length && arguments.Length >= Arity.Least ? Written[..arguments.Length] : null;
    }

    /// <summary>
    /// The sum of the arguments' costs. As in C#, a method that takes them as they stand beats one that is as near, but needs a
    /// default or a <c>params</c> array.
    /// </summary>
    public int CostOf(ReadOnlySpan<Expression> arguments, int toBeat)
    {
        if (ParametersFor(arguments) is not { } chosen)
            return NativeParameter.Misfit;
        int cost = chosen == Written && Written.Length == Parameters.Length ? 0 : 1;
        for (int i = 0; i < arguments.Length && cost < toBeat; i++)
            cost += 2 * chosen[i].CostOf(arguments[i], IsOfHost);
        return cost;
    }

    /// <summary>The call, for arguments that have been converted for their <see cref="ParametersFor"/>.</summary>
    public NativeCall Apply(Expression[] arguments, TextSpan span)
    {
        var all = new Expression[Parameters.Length];
        for (int i = 0, next = 0; i < all.Length; i++)
        {
            all[i] = Parameters[i] switch
            {
                { Element: not null } many when Spreads(arguments) => Collect(many, arguments[next..], span),
                var omitted when omitted.IsHidden || next == arguments.Length => omitted.Default!(span),
                _ => arguments[next++],
            };
        }
        if (!IsAwaited)
            return new NativeCall(this, all, Result, span);
        Type task = Info.ReturnType;
        string wait = (task.IsValueType, task.IsGenericType) switch
        {
            (false, false) => nameof(HostWaits.ForTask),
            (false, true) => nameof(HostWaits.ForResult),
            (true, false) => nameof(HostWaits.ForValueTask),
            (true, true) => nameof(HostWaits.ForValue),
        };
        var started = new NativeCall(this, all, new HostType(task, HostTypes.Shared), span);
        return Call(typeof(HostWaits), wait, task.GenericTypeArguments, Result, span, started);
    }

    private static Expression Collect(NativeParameter many, Expression[] elements, TextSpan span)
    {
        Type[] element = [many.Element!.Clr];
        Expression array = Call(typeof(HostLists), nameof(HostLists.NewArray), element, many.Type, span, Number(elements.Length));
        for (int i = 0; i < elements.Length; i++)
            array = Call(typeof(HostLists), nameof(HostLists.With), element, many.Type, span, array, Number(i), elements[i]);
        return array;

        OrdinalConstant Number(int value) => OrdinalConstant.Integer(value, span);
    }

    // An array of the very type is passed as it is.
    private bool Spreads(ReadOnlySpan<Expression> arguments) => Written is [.., { Element: not null, Clr: var array }]
        && !(arguments.Length == Written.Length && arguments[^1].Type is HostType given && array.IsAssignableFrom(given.Clr));

    private static PascalType RuntimeType(Type type)
    {
        if (type == typeof(long))
            return OrdinalType.Exact;
        if (type == typeof(PascalString) || type == typeof(ReadOnlySpan<char>))
            return StringType.Unbounded;
        if (type == typeof(PascalSet))
            return new SetType(element: null, isPacked: null);
        // The library makes no other arrays than those of strings.
        if (type == typeof(DynamicArray))
            return new DynamicArrayType(StringType.Unbounded);
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ReadOnlySpan<>))
            return new OpenArrayType(OrdinalType.Integer, RuntimeType(type.GenericTypeArguments[0]));
        if (type.IsAssignableTo(typeof(PascalFile)))
            return FileType.Text;
        return HostTypes.Shared.Map(type) ?? PascalType.Error;
    }
}
