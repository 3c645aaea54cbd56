using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata.Ecma335;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Metadata;

/// <summary>The types and methods of an assembly in the making.</summary>
internal sealed class ClrModule
{
    // .NET loads a class whole, and refuses one with more than 65,000 methods.
    private const int MethodsPerClass = 2000;

    private readonly HashSet<string> names = [];
    private DefinedType? code;

    /// <param name="isForDisk">False for an assembly that is only loaded into this process.</param>
    public ClrModule(bool isForDisk) => References = new References(Metadata, usesFacade: isForDisk);

    public MetadataBuilder Metadata { get; } = new();

    public References References { get; }

    /// <summary>True when its code is not to be optimized, and its types are to read as in the source.</summary>
    public bool IsForDebugger { get; init; }

    /// <summary>True when an enumeration is an enum. A host's reflection expects a number.</summary>
    public bool DefinesEnums { get; init; }

    /// <summary>The base of the classes for variables on the heap.</summary>
    public Type CellBase { get; init; } = typeof(HeapCell);

    public List<DefinedType> Types { get; } = [];

    public DefinedMethod? EntryPoint { get; set; }

    /// <summary>The constructor of the attribute that lets this assembly use what others keep private, if it may.</summary>
    public DefinedMethod? AccessWaiver { get; private set; }

    /// <summary>A host may register routines and types that are not public.</summary>
    public void WaiveAccessChecks()
    {
        DefinedType attribute = AddType("System.Runtime.CompilerServices.IgnoresAccessChecksToAttribute", typeof(Attribute), 0);
        AccessWaiver = attribute.AddConstructor(new ClrParameter("assemblyName", ClrType.Of(typeof(string))));
        AccessWaiver.Body = new IlBody([(byte)OpCodes.Ret.Value], 0, [], [], [], []);
    }

    public DefinedType AddType(string name, Type baseType, TypeAttributes attributes)
    {
        // The first row belongs to the module's own pseudo-class.
        Types.Add(new DefinedType(name, Types.Count + 2, baseType, attributes));
        return Types[^1];
    }

    public DefinedType AddClass(string name, Type baseType) => AddType(Unique(name), baseType, TypeAttributes.Sealed);

    public DefinedType AddStruct(string name) =>
        AddType(Unique(name), typeof(ValueType), TypeAttributes.Sealed | TypeAttributes.SequentialLayout);

    /// <summary>Adds a static method, to whichever class has room.</summary>
    public DefinedMethod AddMethod(string name, ClrType result, params ClrParameter[] parameters)
    {
        if (code is null || code.Methods.Count == MethodsPerClass)
            code = AddType(Unique("Code"), typeof(object), TypeAttributes.Sealed | TypeAttributes.Abstract);
        return code.AddMethod(name, MethodAttributes.Assembly | MethodAttributes.Static, result, parameters);
    }

    /// <summary>The token for an indirect call of a static method.</summary>
    public int CallSignature(ClrType result, ClrParameter[] parameters) =>
        MetadataTokens.GetToken(References.Standalone(References.MethodSignature(isStatic: true, result, parameters)));

    // No Pascal name has a dollar sign or a namespace, so these can clash with none that the program exports.
    private string Unique(string name)
    {
        name = DefinedMember.Clip(name);
        return IsForDebugger && names.Add(name) ? $"Pascal.{name}" : $"{name}${Types.Count + 1}";
    }
}
