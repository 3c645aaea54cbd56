using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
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
        const BindingFlags PublicInstance = BindingFlags.Public | BindingFlags.Instance;
        foreach (PropertyInfo property in sources.SelectMany(source => source.GetProperties(PublicInstance)))
        {
            if (property.GetGetMethod() is { } getter && getter.GetParameters() is [] && types.Map(getter.ReturnType) is { } type)
                getters.TryAdd(property.Name, new NativeMethod(getter, [Self], type));
        }
        return getters;
    }
}
