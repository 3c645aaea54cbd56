using System.Reflection;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Types;
using PascalMinus.Runtime;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>
/// A .NET method with its signature in Pascal's terms. Codegen supplies any <see cref="Run"/> and <see cref="Site"/>.
/// </summary>
internal sealed class NativeMethod(MethodInfo info, NativeParameter[] parameters, PascalType result)
{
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
    public bool IsPure => Info.DeclaringType == typeof(Reals) || Info.DeclaringType == typeof(Integers);

    public static bool IsImplicit(Type parameter) => parameter == typeof(Run) || parameter == typeof(Site);

    public static NativeMethod OfRuntime(MethodInfo info)
    {
        List<NativeParameter> parameters = [];
        foreach (ParameterInfo parameter in info.GetParameters())
        {
            Type type = parameter.ParameterType, value = type.IsByRef ? type.GetElementType()! : type;
            if (!IsImplicit(type))
                parameters.Add(new NativeParameter(value, RuntimeType(value), IsVar: type.IsByRef && !parameter.IsIn));
        }
        return new NativeMethod(info, [.. parameters], RuntimeType(info.ReturnType));
    }

    private static PascalType RuntimeType(Type type) =>
        type == typeof(long) ? OrdinalType.Exact
        : type == typeof(PascalString) || type == typeof(ReadOnlySpan<char>) ? StringType.Unbounded
        : type.IsAssignableTo(typeof(PascalFile)) ? FileType.Text
        : HostTypes.Primitive(type) ?? PascalType.Error;
}

/// <param name="Clr">The .NET type, without any <c>ref</c>.</param>
/// <param name="Type">What an argument is converted to. For a file, <paramref name="Clr"/> tells which kinds will do.</param>
/// <param name="IsVar">Whether the method may change the argument.</param>
internal sealed record NativeParameter(Type Clr, PascalType Type, bool IsVar)
{
    public const int Misfit = 1 << 20;

    public int CostOf(PascalType argument) => (Type, argument) switch
    {
        (FileType, FileType file) => Clr.IsAssignableFrom(file.IsText ? typeof(TextFile) : typeof(TypedFile)) ? 0 : Misfit,
        (StringType, StringType) => 0,
        (OrdinalType to, OrdinalType from) when to.Host == from.Host => to.Values.Contains(from.Values) ? 0 : 1,
        _ when Type == argument => 0,
        _ when IsVar => Misfit,
        (StringType, _) when Compatibility.IsText(argument) => 2,
        ({ IsReal: true }, { IsInteger: true }) => 2,
        (HostType to, HostType from) when to.Clr.IsAssignableFrom(from.Clr) && !to.Clr.IsValueType => 1,
        _ => Misfit,
    };
}
