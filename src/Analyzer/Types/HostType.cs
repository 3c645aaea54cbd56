using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>An object of the host application. Pascal code can read it, but neither change it nor keep it.</summary>
internal abstract class HostType(Type clr) : PascalType
{
    public Type Clr { get; } = clr;

    public override long Size => 8;

    protected override string Describe() => Clr.Name;
}

/// <summary>A class or struct, whose public properties read as fields.</summary>
internal sealed class HostRecordType(Type clr, HostTypes types) : HostType(clr)
{
    public IEnumerable<string> Names => Getters.Keys;

    public IEnumerable<PascalType> PropertyTypes => Getters.Values.Select(getter => getter.Result);

    private Dictionary<string, NativeMethod> Getters => field ??= FindGetters();

    public Expression? Property(Expression record, string name, TextSpan span) =>
        Getters.TryGetValue(name, out NativeMethod? getter) ? new NativeCall(getter, [record], getter.Result, span) : null;

    private Dictionary<string, NativeMethod> FindGetters()
    {
        Dictionary<string, NativeMethod> getters = new(StringComparer.OrdinalIgnoreCase);
        Type[] sources = Clr.IsInterface ? [Clr, .. Clr.GetInterfaces()] : [Clr];
        foreach (PropertyInfo property in sources.SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance)))
        {
            if (property.GetGetMethod() is { } getter && getter.GetParameters() is [] && types.Map(getter.ReturnType) is { } type)
                getters.TryAdd(property.Name, new NativeMethod(getter, [new NativeParameter(Clr, this, false)], type) { HostName = property.Name });
        }
        return getters;
    }
}

/// <summary>An array or a read-only list, indexed from 0 as the host does.</summary>
internal sealed class HostListType(Type clr, Type element, HostTypes types) : HostType(clr)
{
    /// <summary>Null when Pascal cannot see the elements, though it can count them.</summary>
    public PascalType? ElementType => types.Map(element);

    public Expression Element(Expression list, Expression index, TextSpan span) =>
        Call(Clr.IsArray ? nameof(HostValues.ArrayElement) : nameof(HostValues.Element), [list, index], ElementType!, span);

    public Expression Count(Expression list, TextSpan span) => Call(nameof(HostValues.Count), [list], OrdinalType.Integer, span);

    protected override string Describe() => $"list of {element.Name}";

    private NativeCall Call(string name, Expression[] arguments, PascalType result, TextSpan span)
    {
        NativeParameter[] parameters = [new(Clr, this, false), new(typeof(long), OrdinalType.Exact, false)];
        MethodInfo method = typeof(HostValues).GetMethod(name)!.MakeGenericMethod(element);
        return new NativeCall(new NativeMethod(method, parameters[..arguments.Length], result), arguments, result, span);
    }
}
