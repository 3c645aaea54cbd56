using System.Reflection;

namespace PascalMinus.Codegen.Il;

/// <summary>A field or method of the module. Its token is known only once all types have all their members.</summary>
internal abstract class DefinedMember(string name)
{
    // .NET refuses names of more than about a thousand bytes.
    private const int LongestName = 250;

    public string Name { get; } = Clip(name);

    public int Token { get; set; }

    public static string Clip(string name) => name.Length <= LongestName ? name : name[^LongestName..];
}

internal sealed class DefinedField(string name, ClrType type, FieldAttributes attributes) : DefinedMember(name)
{
    public ClrType Type { get; } = type;

    public FieldAttributes Attributes { get; } = attributes;

    public int? Offset { get; set; }

    /// <summary>The value of a member of an enum, boxed as the enum's underlying type.</summary>
    public object? Constant { get; set; }
}

internal sealed record ClrParameter(string Name, ClrType Type);

internal sealed class DefinedMethod(string name, MethodAttributes attributes, ClrType result, ClrParameter[] parameters)
    : DefinedMember(name)
{
    public MethodAttributes Attributes { get; } = attributes;

    public MethodImplAttributes Hints { get; set; }

    public ClrType Result { get; } = result;

    public ClrParameter[] Parameters { get; } = parameters;

    public bool IsStatic => (Attributes & MethodAttributes.Static) != 0;

    public IlBody? Body { get; set; }
}
