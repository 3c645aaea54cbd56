using System.Reflection;

namespace PascalMinus.Codegen.Il;

internal sealed class DefinedType(string name, int row, Type baseType, TypeAttributes attributes) : ClrType
{
    public string Name { get; } = name;

    /// <summary>Its row in the table of type definitions.</summary>
    public int Row { get; } = row;

    public Type BaseType { get; } = baseType;

    public bool IsStruct => BaseType == typeof(ValueType) || BaseType == typeof(Enum);

    public TypeAttributes Attributes { get; set; } = attributes;

    public List<DefinedField> Fields { get; } = [];

    public List<DefinedMethod> Methods { get; } = [];

    /// <summary>The size of a struct whose fields have explicit offsets.</summary>
    public int? Size { get; set; }

    /// <summary>How many times the struct repeats its one field.</summary>
    public int? InlineLength { get; set; }

    /// <summary>True for a struct that lives only on the stack, and so may hold managed references.</summary>
    public bool IsStackOnly { get; set; }

    public DefinedField AddField(string fieldName, ClrType type, FieldAttributes access = FieldAttributes.Assembly)
    {
        Fields.Add(new DefinedField(fieldName, type, access));
        return Fields[^1];
    }

    public DefinedMethod AddConstructor(params ClrParameter[] parameters)
    {
        const MethodAttributes Special = MethodAttributes.SpecialName | MethodAttributes.RTSpecialName;
        return AddMethod(".ctor", MethodAttributes.Public | Special, Void, parameters);
    }

    public DefinedMethod AddMethod(string methodName, MethodAttributes access, ClrType result, params ClrParameter[] parameters)
    {
        Methods.Add(new DefinedMethod(methodName, access | MethodAttributes.HideBySig, result, parameters));
        return Methods[^1];
    }
}
