using System.Reflection;
using System.Runtime.CompilerServices;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;

namespace PascalMinus.Analyzer.Types;

/// <summary>
/// An object of the host application. Its public properties and fields can be read. Only if the host has added
/// its type can Pascal code keep it, set them and call its methods.
/// </summary>
internal class HostType(Type clr, HostTypes types) : PascalType
{
    private const BindingFlags OwnPublic = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    public Type Clr { get; } = clr;

    public override long Size => Clr.IsValueType ? RuntimeHelpers.SizeOf(Clr.TypeHandle) : 8;

    public override Contents Contents => Contents.Handles;

    /// <summary>The members' names, exactly as the host spells them.</summary>
    public virtual IEnumerable<string> Names => Members.Keys;

    /// <summary>The types that a value of this one leads to.</summary>
    public virtual IEnumerable<PascalType> Parts => Names.Select(Member)
        .SelectMany(member => member.Routine?.Overloads.SelectMany(method => method.Mentions) ?? [member.Type!])
        .OfType<PascalType>();

    /// <summary>Null unless this is a dictionary.</summary>
    public virtual HostIndexer? Indexer => null;

    public HostTypes Types => types;

    private Dictionary<string, HostMember> Members => field ??= FindMembers();

    /// <summary>The member with one of the <see cref="Names"/>.</summary>
    public virtual HostMember Member(string name) => Members[name];

    /// <summary>What stores into a property or a field that a value of this type has, or else why nothing may.</summary>
    public (NativeMethod? Setter, string? Objection) StoreFor(MemberInfo read, PascalType type)
    {
        MethodInfo? setter = read is MethodInfo getter ? SetterFor(getter) : null;
        if (Clr.IsValueType)
            return (null, "it is part of a struct, which can only be replaced whole");
        if (read is FieldInfo { IsInitOnly: true } || (read is MethodInfo && setter is null))
            return (null, "the host does not let it be set");
        if (!types.Opens(Clr, (setter?.GetBaseDefinition() ?? read).DeclaringType!))
            return (null, $"the host has not added the type {this}");
        NativeParameter[] parameters = [new(Clr, this, false), new(setter?.GetParameters()[0].ParameterType ?? Clr, type, false)];
        return (setter is null ? null : new NativeMethod(setter, parameters, Void) { HasReceiver = true }, null);
    }

    /// <summary>True when a value of the other type is one of this type too.</summary>
    public virtual bool Includes(HostType other) => Clr.IsAssignableFrom(other.Clr);

    protected virtual bool Shows(string member) => true;

    protected override string Describe() => Clr.Name.Split('`')[0];

    // As in C#, a member hides any of the same name in a base type, so the most derived types come first.
    private List<Type> Sources()
    {
        List<Type> sources =
            Clr.IsInterface ? [Clr, .. Clr.GetInterfaces().OrderByDescending(i => i.GetInterfaces().Length)] : [Clr];
        while (sources[^1].BaseType is { } parent)
            sources.Add(parent);
        return sources;
    }

    private Dictionary<string, HostMember> FindMembers()
    {
        List<Type> sources = Sources();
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

        // What every object has, such as GetType, leads into .NET.
        IEnumerable<MethodInfo> methods = sources.Where(source => source != typeof(object) && source != typeof(ValueType))
            .SelectMany(source => source.GetMethods(OwnPublic))
            .Where(method => !method.IsSpecialName && types.Opens(Clr, method.DeclaringType!));
        foreach (IGrouping<string, MethodInfo> overloads in methods.GroupBy(method => method.Name))
            members.TryAdd(overloads.Key, MethodOf(overloads.Key, [.. overloads]));
        return members;
    }

    private HostMember MethodOf(string name, MethodInfo[] overloads)
    {
        // A struct's method runs on a copy, so one that returns nothing could only seem to work.
        MethodInfo[] useful = Array.FindAll(overloads, method => !Clr.IsValueType || method.ReturnType != typeof(void));
        NativeMethod[] callable =
            [.. useful.Select(method => HostSignatures.Of(method, types, receiver: this)).OfType<NativeMethod>()];
        if (callable is not [])
            return HostMember.Method(new NativeRoutine(name, callable));
        return HostMember.Unusable(
            useful is [] ? "would change a struct, which Pascal code cannot do" : HostSignatures.Objection(useful[0], types)!);
    }

    // An override may have the getter alone. A setter that is marked "init" belongs to the object's construction.
    private MethodInfo? SetterFor(MethodInfo getter) => Sources().SelectMany(source => source.GetProperties(OwnPublic))
        .Where(property => property.GetMethod?.GetBaseDefinition() == getter.GetBaseDefinition())
        .Select(property => property.GetSetMethod())
        .FirstOrDefault(setter => setter is not null && setter.ReturnParameter.GetRequiredCustomModifiers() is []);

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
