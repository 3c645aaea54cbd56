using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;

namespace PascalMinus.Analyzer.Types;

/// <summary>
/// An object of the host application. Its public properties and fields can be read; Pascal code cannot change or keep it.
/// </summary>
internal class HostType(Type clr, HostTypes types) : PascalType
{
    private const BindingFlags OwnPublic = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    public Type Clr { get; } = clr;

    public override long Size => 8;

    /// <summary>The members' names, exactly as the host spells them.</summary>
    public virtual IEnumerable<string> Names => Members.Keys;

    /// <summary>The types that a value of this one leads to.</summary>
    public virtual IEnumerable<PascalType> Parts => Names.Select(name => Member(name).Type).OfType<PascalType>();

    /// <summary>Null unless this is a dictionary.</summary>
    public virtual HostIndexer? Indexer => null;

    public HostTypes Types => types;

    private Dictionary<string, HostMember> Members => field ??= FindMembers();

    /// <summary>The member with one of the <see cref="Names"/>.</summary>
    public virtual HostMember Member(string name) => Members[name];

    /// <summary>True when a value of the other type is one of this type too.</summary>
    public virtual bool Includes(HostType other) => Clr.IsAssignableFrom(other.Clr);

    protected virtual bool Shows(string member) => true;

    protected override string Describe() => Clr.Name.Split('`')[0];

    // As in C#, a member hides any of the same name in a base type, so the most derived types come first.
    private Dictionary<string, HostMember> FindMembers()
    {
        List<Type> sources =
            Clr.IsInterface ? [Clr, .. Clr.GetInterfaces().OrderByDescending(i => i.GetInterfaces().Length)] : [Clr];
        while (sources[^1].BaseType is { } parent)
            sources.Add(parent);
        Dictionary<string, HostMember> members = [];
        foreach (Type source in sources)
        {
            // An override of a setter alone has no getter, and so lets that of the base type through.
            foreach (PropertyInfo property in source.GetProperties(OwnPublic))
            {
                if (property.GetGetMethod() is { } getter && getter.GetParameters() is [] && Shows(property.Name))
                    members.TryAdd(property.Name, PropertyOf(getter));
            }
            foreach (FieldInfo info in source.GetFields(OwnPublic).Where(info => Shows(info.Name)))
                members.TryAdd(info.Name, FieldOf(info));
        }
        return members;
    }

    private HostMember PropertyOf(MethodInfo getter)
    {
        if (types.Map(getter.ReturnType) is not { } type)
            return HostMember.Unusable(HostTypes.Objection(getter.ReturnType));
        var method = new NativeMethod(getter, [new NativeParameter(Clr, this, IsVar: false)], type);
        return new HostMember(type, (owner, span) => new NativeCall(method, [owner], type, span));
    }

    private HostMember FieldOf(FieldInfo info) => types.Map(info.FieldType) is { } type
        ? new HostMember(type, (owner, span) => new HostField(owner, info, type, span)) { IsField = true }
        : HostMember.Unusable(HostTypes.Objection(info.FieldType));
}
