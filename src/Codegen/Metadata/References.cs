using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using PascalMinus.Codegen.Il;

namespace PascalMinus.Codegen.Metadata;

/// <summary>The rows and signatures by which an assembly refers to types and members, its own and others'.</summary>
internal sealed class References(MetadataBuilder metadata, bool usesFacade) : ITokens
{
    // C# projects compile against System.Runtime, so they cannot use an assembly that names System.Private.CoreLib.
    private const string CoreFacade = "System.Runtime";
    private static readonly byte[] CoreFacadeKey = [0xb0, 0x3f, 0x5f, 0x7f, 0x11, 0xd5, 0x0a, 0x3a];

    private readonly Dictionary<Assembly, int> assemblies = [];
    private readonly Dictionary<MemberInfo, int> members = [];
    private readonly Dictionary<ClrType, int> specifications = [];
    private readonly Dictionary<int, int> signatures = [];

    /// <summary>The assemblies that have been referred to.</summary>
    public IReadOnlyCollection<Assembly> Assemblies => assemblies.Keys;

    public int Of(string text) => MetadataTokens.GetToken(metadata.GetOrAddUserString(text));

    public int Of(ClrType type)
    {
        if (type is DefinedType defined)
            return MetadataTokens.GetToken(MetadataTokens.TypeDefinitionHandle(defined.Row));
        if (type is ImportedType { Type: { HasElementType: false, IsConstructedGenericType: false } named })
            return OfNamed(named);
        if (specifications.TryGetValue(type, out int token))
            return token;
        BlobHandle signature = Blob(blob => Encode(blob, type));
        return specifications[type] = MetadataTokens.GetToken(metadata.AddTypeSpecification(signature));
    }

    public int Of(FieldInfo field)
    {
        if (members.TryGetValue(field, out int token))
            return token;
        return members[field] = Member(field, FieldSignature(ClrType.Of(field.FieldType), field.GetRequiredCustomModifiers()));
    }

    public int Of(MethodBase method)
    {
        if (members.TryGetValue(method, out int token))
            return token;
        token = method.IsConstructedGenericMethod ? Instantiate((MethodInfo)method) : Member(method, Signature(method));
        return members[method] = token;
    }

    public EntityHandle HandleOf(Type type) => MetadataTokens.EntityHandle(Of(ClrType.Of(type)));

    public BlobHandle FieldSignature(ClrType type, Type[] modifiers) => Blob(blob =>
    {
        blob.WriteByte((byte)SignatureKind.Field);
        Encode(blob, modifiers);
        Encode(blob, type);
    });

    public BlobHandle MethodSignature(bool isStatic, ClrType result, ClrParameter[] parameters) => Blob(blob =>
    {
        blob.WriteByte((byte)(isStatic ? SignatureAttributes.None : SignatureAttributes.Instance));
        blob.WriteCompressedInteger(parameters.Length);
        Encode(blob, result);
        foreach (ClrParameter parameter in parameters)
            Encode(blob, parameter.Type);
    });

    public StandaloneSignatureHandle LocalSignature(Local[] locals) => locals.Length == 0 ? default : Standalone(Blob(blob =>
    {
        blob.WriteByte((byte)SignatureKind.LocalVariables);
        blob.WriteCompressedInteger(locals.Length);
        foreach (Local local in locals)
            Encode(blob, local.Type);
    }));

    public StandaloneSignatureHandle Standalone(BlobHandle signature)
    {
        int offset = MetadataTokens.GetHeapOffset(signature);
        if (!signatures.TryGetValue(offset, out int row))
            signatures[offset] = row = MetadataTokens.GetRowNumber(metadata.AddStandaloneSignature(signature));
        return MetadataTokens.StandaloneSignatureHandle(row);
    }

    private static SignatureTypeCode? Primitive(Type type) => type.IsEnum ? null : Type.GetTypeCode(type) switch
    {
        // From Boolean to Double, the two lists of codes run in step.
        >= TypeCode.Boolean and <= TypeCode.Double and var code => SignatureTypeCode.Boolean + (byte)(code - TypeCode.Boolean),
        TypeCode.String => SignatureTypeCode.String,
        _ when type == typeof(void) => SignatureTypeCode.Void,
        _ when type == typeof(object) => SignatureTypeCode.Object,
        _ when type == typeof(nint) => SignatureTypeCode.IntPtr,
        _ when type == typeof(nuint) => SignatureTypeCode.UIntPtr,
        _ => null,
    };

    private BlobHandle Blob(Action<BlobBuilder> write)
    {
        var blob = new BlobBuilder(32);
        write(blob);
        return metadata.GetOrAddBlob(blob);
    }

    private int Member(MemberInfo member, BlobHandle signature)
    {
        EntityHandle owner = HandleOf(member.DeclaringType!);
        return MetadataTokens.GetToken(metadata.AddMemberReference(owner, metadata.GetOrAddString(member.Name), signature));
    }

    private int Instantiate(MethodInfo method)
    {
        EntityHandle definition = MetadataTokens.EntityHandle(Of(method.GetGenericMethodDefinition()));
        BlobHandle arguments = Blob(blob =>
        {
            blob.WriteByte((byte)SignatureKind.MethodSpecification);
            EncodeArguments(blob, method.GetGenericArguments());
        });
        return MetadataTokens.GetToken(metadata.AddMethodSpecification(definition, arguments));
    }

    private BlobHandle Signature(MethodBase method) => Blob(blob =>
    {
        // A member of a generic type is referred to by the signature that it has in the open type.
        if (method.DeclaringType!.IsConstructedGenericType)
            method = (MethodBase)method.DeclaringType.GetGenericTypeDefinition().GetMemberWithSameMetadataDefinitionAs(method);
        ParameterInfo[] parameters = method.GetParameters();
        int typeParameters = method.IsGenericMethod ? method.GetGenericArguments().Length : 0;
        new BlobEncoder(blob).MethodSignature(default, typeParameters, isInstanceMethod: !method.IsStatic);
        blob.WriteCompressedInteger(parameters.Length);
        foreach (ParameterInfo? parameter in (ParameterInfo?[])[(method as MethodInfo)?.ReturnParameter, .. parameters])
        {
            Encode(blob, parameter is { ParameterType.IsByRef: true } ? parameter.GetRequiredCustomModifiers() : []);
            Encode(blob, parameter?.ParameterType ?? typeof(void));
        }
    });

    private int OfNamed(Type type)
    {
        if (members.TryGetValue(type, out int token))
            return token;
        EntityHandle scope = type.DeclaringType is { } outer ? MetadataTokens.EntityHandle(OfNamed(outer)) : Of(type.Assembly);
        StringHandle space = metadata.GetOrAddString(type.IsNested ? "" : type.Namespace ?? "");
        TypeReferenceHandle reference = metadata.AddTypeReference(scope, space, metadata.GetOrAddString(type.Name));
        return members[type] = MetadataTokens.GetToken(reference);
    }

    private AssemblyReferenceHandle Of(Assembly assembly)
    {
        if (!assemblies.TryGetValue(assembly, out int row))
        {
            AssemblyName name = assembly.GetName();
            bool isCore = usesFacade && assembly == typeof(object).Assembly;
            BlobHandle key = isCore ? metadata.GetOrAddBlob(CoreFacadeKey) : default;
            StringHandle text = metadata.GetOrAddString(isCore ? CoreFacade : name.Name!);
            AssemblyReferenceHandle reference = metadata.AddAssemblyReference(text, name.Version!, default, key, 0, default);
            assemblies[assembly] = row = MetadataTokens.GetRowNumber(reference);
        }
        return MetadataTokens.AssemblyReferenceHandle(row);
    }

    private void Encode(BlobBuilder blob, Type[] requiredModifiers)
    {
        foreach (Type modifier in requiredModifiers)
            new CustomModifiersEncoder(blob).AddModifier(HandleOf(modifier), isOptional: false);
    }

    private void Encode(BlobBuilder blob, ClrType type)
    {
        switch (type)
        {
            case ImportedType imported:
                Encode(blob, imported.Type);
                break;
            case ConstructedType constructed:
                blob.WriteByte((byte)(constructed.IsArray ? SignatureTypeCode.SZArray : SignatureTypeCode.ByReference));
                Encode(blob, constructed.Element);
                break;
            case DefinedType defined:
                new SignatureTypeEncoder(blob).Type(MetadataTokens.TypeDefinitionHandle(defined.Row), defined.IsStruct);
                break;
        }
    }

    private void Encode(BlobBuilder blob, Type type)
    {
        if (type.HasElementType)
        {
            blob.WriteByte((byte)(type switch
            {
                { IsByRef: true } => SignatureTypeCode.ByReference,
                { IsPointer: true } => SignatureTypeCode.Pointer,
                _ => type.IsSZArray ? SignatureTypeCode.SZArray : SignatureTypeCode.Array,
            }));
            Encode(blob, type.GetElementType()!);
            if (type.IsVariableBoundArray)
                new ArrayShapeEncoder(blob).Shape(type.GetArrayRank(), [], [.. new int[type.GetArrayRank()]]);
        }
        else if (type.IsGenericParameter)
        {
            bool ofMethod = type.IsGenericMethodParameter;
            blob.WriteByte((byte)(ofMethod ? SignatureTypeCode.GenericMethodParameter : SignatureTypeCode.GenericTypeParameter));
            blob.WriteCompressedInteger(type.GenericParameterPosition);
        }
        else if (type.IsGenericType)
        {
            blob.WriteByte((byte)SignatureTypeCode.GenericTypeInstance);
            new SignatureTypeEncoder(blob).Type(HandleOf(type.GetGenericTypeDefinition()), type.IsValueType);
            EncodeArguments(blob, type.GetGenericArguments());
        }
        else if (Primitive(type) is { } code)
        {
            blob.WriteByte((byte)code);
        }
        else
        {
            new SignatureTypeEncoder(blob).Type(HandleOf(type), type.IsValueType);
        }
    }

    private void EncodeArguments(BlobBuilder blob, Type[] arguments)
    {
        blob.WriteCompressedInteger(arguments.Length);
        foreach (Type argument in arguments)
            Encode(blob, argument);
    }
}
