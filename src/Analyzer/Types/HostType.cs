using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>
/// An object of the host application. Its public properties read as fields; Pascal code cannot change or keep it.
/// </summary>
internal class HostType(Type clr, HostTypes types) : PascalType
{
    public Type Clr { get; } = clr;

    public override long Size => 8;

    protected HostTypes Types => types;

    public IEnumerable<string> Names => Getters.Keys;

    /// <summary>The types that a value of this one leads to.</summary>
    public virtual IEnumerable<PascalType> Parts => Getters.Values.Select(getter => getter.Result);

    private NativeParameter Self => new(Clr, this, IsVar: false);

    private Dictionary<string, NativeMethod> Getters => field ??= FindGetters();

    public Expression? Property(Expression record, string name, TextSpan span) =>
        Getters.TryGetValue(name, out NativeMethod? getter) ? new NativeCall(getter, [record], getter.Result, span) : null;

    /// <summary>The order of two values of a struct that defines one, such as a date, as a number to compare with zero.</summary>
    public Expression? Compare(Expression left, Expression right)
    {
        Type comparable = typeof(IComparable<>).MakeGenericType(Clr);
        if (!Clr.IsValueType || !Clr.IsAssignableTo(comparable))
            return null;
        var method = new NativeMethod(comparable.GetMethods()[0], [Self, Self], OrdinalType.Integer);
        return new NativeCall(method, [left, right], method.Result, left.Span.To(right.Span));
    }

    protected override string Describe() => Clr.Name.Split('`')[0];

    private Dictionary<string, NativeMethod> FindGetters()
    {
        Dictionary<string, NativeMethod> getters = new(StringComparer.OrdinalIgnoreCase);

        // An override of a setter alone hides the getter, so the base types are asked as well.
        List<Type> sources = Clr.IsInterface ? [Clr, .. Clr.GetInterfaces()] : [Clr];
        while (sources[^1].BaseType is { } parent)
            sources.Add(parent);
        foreach (PropertyInfo property in sources.SelectMany(
            type => type.GetProperties(BindingFlags.Public | BindingFlags.Instance)))
        {
            if (property.GetGetMethod() is { } getter && getter.GetParameters() is [] && types.Map(getter.ReturnType) is { } type)
                getters.TryAdd(property.Name, new NativeMethod(getter, [Self], type));
        }
        return getters;
    }
}

/// <summary>An array or a read-only list, indexed from 0 as the host does.</summary>
internal sealed class HostListType(Type clr, Type element, HostTypes types) : HostType(clr, types)
{
    /// <summary>Null when Pascal cannot see the elements, though it can count them.</summary>
    public PascalType? ElementType => Types.Map(element);

    public override IEnumerable<PascalType> Parts => ElementType is { } type ? base.Parts.Append(type) : base.Parts;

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
