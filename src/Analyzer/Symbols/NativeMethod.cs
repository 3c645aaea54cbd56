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
        [typeof(Integers), typeof(QWords), typeof(Reals), typeof(RealRounding), typeof(Decimals), typeof(Dates), typeof(DateText)];

    public MethodInfo Info { get; } = info;

    public NativeParameter[] Parameters { get; } = parameters;

    public PascalType Result { get; } = result;

    /// <summary>True for any method but the runtime's own. Its exceptions must be given a place in the source.</summary>
    public bool IsOfHost => Info.Module != typeof(Run).Module;

    /// <summary>
    /// Where in <see cref="Run.HostTargets"/> the method's object is. Without this, an object is the first argument.
    /// </summary>
    public int? TargetSlot { get; init; }

    /// <summary>True when a constant expression may use it.</summary>
    public bool IsPure => Array.IndexOf(PureClasses, Info.DeclaringType) >= 0 && Result is not StringType;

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

    public static NativeMethod OfRuntime(MethodInfo info, PascalType? result = null)
    {
        List<NativeParameter> parameters = [];
        foreach (ParameterInfo parameter in info.GetParameters())
        {
            Type type = parameter.ParameterType, value = type.IsByRef ? type.GetElementType()! : type;
            if (!IsImplicit(type))
                parameters.Add(new NativeParameter(value, RuntimeType(value), IsVar: type.IsByRef && !parameter.IsIn));
        }
        return new NativeMethod(info, [.. parameters], result ?? RuntimeType(info.ReturnType));
    }

    private static PascalType RuntimeType(Type type)
    {
        if (type == typeof(long))
            return OrdinalType.Exact;
        if (type == typeof(PascalString) || type == typeof(ReadOnlySpan<char>))
            return StringType.Unbounded;
        if (type == typeof(PascalSet))
            return new SetType(element: null, isPacked: null);
        if (type == typeof(ReadOnlySpan<int>) || type == typeof(ReadOnlySpan<double>))
            return new OpenArrayType(OrdinalType.Integer, RuntimeType(type.GenericTypeArguments[0]));
        if (type.IsAssignableTo(typeof(PascalFile)))
            return FileType.Text;
        return HostTypes.Shared.Map(type) ?? PascalType.Error;
    }
}
