using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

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
