using System.Buffers.Binary;
using System.Diagnostics;
using System.IO.Hashing;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Metadata;

/// <summary>Writes a finished module as a PE file. The bytes depend on nothing but the module.</summary>
internal sealed class AssemblyWriter(ClrModule module, string name, SourceTable sources, ProgramMapper mapper)
{
    private readonly MetadataBuilder metadata = module.Metadata;
    private readonly References references = module.References;
    private readonly BlobBuilder code = new(1 << 14);

    public static BlobContentId ContentId(IEnumerable<Blob> content)
    {
        var hash = new XxHash128();
        foreach (Blob blob in content)
            hash.Append(blob.GetBytes());
        byte[] bytes = hash.GetCurrentHash();
        return BlobContentId.FromHash((byte[])[.. bytes, .. bytes]);
    }

    public (byte[] Image, byte[]? Symbols) Write(bool withSymbols)
    {
        ReservedBlob<GuidHandle> moduleId = metadata.ReserveGuid();
        metadata.AddModule(0, metadata.GetOrAddString(name + ".dll"), moduleId.Handle, default, default);
        var version = new Version(1, 0, 0, 0);
        metadata.AddAssembly(metadata.GetOrAddString(name), version, default, default, 0, AssemblyHashAlgorithm.None);
        SymbolWriter? symbols = withSymbols ? new SymbolWriter(sources, module.IsForDebugger) : null;

        AssignTokens();
        metadata.AddTypeDefinition(0, default, metadata.GetOrAddString("<Module>"), default, NextField, NextMethod);
        foreach (DefinedType type in module.Types)
            WriteType(type, symbols);
        if (module.AccessWaiver is { } waiver)
        {
            foreach (string? other in references.Assemblies.Select(assembly => assembly.GetName().Name))
                AddAttribute(EntityHandle.AssemblyDefinition, waiver.Token, value => value.WriteSerializedString(other));
        }
        if (module.IsForDebugger)
            AddDebuggableAttribute();

        var resources = new BlobBuilder();
        byte[] map = mapper.Finish().ToBytes();
        resources.WriteInt32(map.Length);
        resources.WriteBytes(map);
        metadata.AddManifestResource(
            ManifestResourceAttributes.Private, metadata.GetOrAddString(ProgramMap.Resource), default, 0);

        var entry = (MethodDefinitionHandle)MetadataTokens.EntityHandle(module.EntryPoint?.Token ?? 0x06000000);
        var debug = new DebugDirectoryBuilder();
        byte[]? pdb = symbols?.Write(metadata, entry, name + ".pdb", debug);
        debug.AddReproducibleEntry();

        Characteristics kind = Characteristics.ExecutableImage | (entry.IsNil ? Characteristics.Dll : 0);
        var header = new PEHeaderBuilder(imageCharacteristics: kind);
        var root = new MetadataRootBuilder(metadata, suppressValidation: true);
        var image = new BlobBuilder();
        var file = new ManagedPEBuilder(header, root, code, null, resources, null, debug, 0, entry, CorFlags.ILOnly, ContentId);
        BlobContentId id = file.Serialize(image);
        new BlobWriter(moduleId.Content).WriteGuid(id.Guid);
        return (image.ToArray(), pdb);
    }

    private FieldDefinitionHandle NextField => MetadataTokens.FieldDefinitionHandle(metadata.GetRowCount(TableIndex.Field) + 1);

    private MethodDefinitionHandle NextMethod =>
        MetadataTokens.MethodDefinitionHandle(metadata.GetRowCount(TableIndex.MethodDef) + 1);

    private void AssignTokens()
    {
        int field = MetadataTokens.GetToken(NextField), method = MetadataTokens.GetToken(NextMethod);
        foreach (DefinedType type in module.Types)
        {
            foreach (DefinedField member in type.Fields)
                member.Token = field++;
            foreach (DefinedMethod member in type.Methods)
                member.Token = method++;
        }
    }

    private void WriteType(DefinedType type, SymbolWriter? symbols)
    {
        int dot = type.Name.LastIndexOf('.');
        StringHandle space = metadata.GetOrAddString(type.Name[..Math.Max(dot, 0)]);
        StringHandle own = metadata.GetOrAddString(type.Name[(dot + 1)..]);
        TypeDefinitionHandle handle = metadata.AddTypeDefinition(
            type.Attributes, space, own, references.HandleOf(type.BaseType), NextField, NextMethod);
        if (type.Size is { } size)
            metadata.AddTypeLayout(handle, 0, (uint)size);
        if (type.InlineLength is { } length)
            AddAttribute(handle, ConstructorOf(typeof(InlineArrayAttribute)), value => value.WriteInt32(length));
        if (type.IsStackOnly)
            AddAttribute(handle, ConstructorOf(typeof(IsByRefLikeAttribute)), _ => { });

        foreach (DefinedField field in type.Fields)
        {
            FieldDefinitionHandle row = metadata.AddFieldDefinition(
                field.Attributes, metadata.GetOrAddString(field.Name), references.FieldSignature(field.Type, []));
            if (field.Offset is { } offset)
                metadata.AddFieldLayout(row, offset);
            if (field.Constant is { } constant)
                metadata.AddConstant(row, constant);
        }
        foreach (DefinedMethod method in type.Methods)
            WriteMethod(method, symbols);
    }

    private void WriteMethod(DefinedMethod method, SymbolWriter? symbols)
    {
        IlBody body = method.Body!;
        StandaloneSignatureHandle locals = references.LocalSignature(body.Locals);
        MethodDefinitionHandle handle = metadata.AddMethodDefinition(
            method.Attributes, method.Hints, metadata.GetOrAddString(method.Name),
            references.MethodSignature(method.IsStatic, method.Result, method.Parameters), WriteBody(body, locals),
            MetadataTokens.ParameterHandle(metadata.GetRowCount(TableIndex.Param) + 1));
        for (int i = 0; i < method.Parameters.Length; i++)
            metadata.AddParameter(ParameterAttributes.None, metadata.GetOrAddString(ParameterName(method, i)), i + 1);
        if (module.IsForDebugger && body.Points.Length == 0)
            AddAttribute(handle, ConstructorOf(typeof(DebuggerNonUserCodeAttribute)), _ => { });
        symbols?.Add(handle, body, locals);
    }

    /// <summary>
    /// A parameter gives way to another of its name: the run to one of the source, and one that nested routines share to the
    /// local that shows its present value.
    /// </summary>
    private string ParameterName(DefinedMethod method, int index)
    {
        string own = DefinedMember.Clip(method.Parameters[index].Name);
        if (!module.IsForDebugger)
            return own;
        if (Array.FindLastIndex(method.Parameters, other => other.Name == own) > index)
            return $"<{own}>";
        return Array.Exists(method.Body!.Locals, local => local.Name == own) ? $"<{own} as passed>" : own;
    }

    private void AddDebuggableAttribute()
    {
        const DebuggableAttribute.DebuggingModes Modes = DebuggableAttribute.DebuggingModes.Default
            | DebuggableAttribute.DebuggingModes.DisableOptimizations
            | DebuggableAttribute.DebuggingModes.IgnoreSymbolStoreSequencePoints;
        int constructor = references.Of(typeof(DebuggableAttribute).GetConstructor([Modes.GetType()])!);
        AddAttribute(EntityHandle.AssemblyDefinition, constructor, value => value.WriteInt32((int)Modes));
    }

    private int WriteBody(IlBody body, StandaloneSignatureHandle locals)
    {
        foreach ((int offset, DefinedMember member) in body.Fixups)
            BinaryPrimitives.WriteInt32LittleEndian(body.Code.AsSpan(offset), member.Token);
        code.Align(4);
        MethodBodyStreamEncoder.MethodBody encoded = new MethodBodyStreamEncoder(code)
            .AddMethodBody(body.Code.Length, body.MaxStack, body.Regions.Length, hasSmallExceptionRegions: false, locals);
        new BlobWriter(encoded.Instructions).WriteBytes(body.Code);
        foreach ((HandlerKind kind, int tryStart, int tryEnd, int handlerStart, int handlerEnd) in body.Regions)
        {
            int tryLength = tryEnd - tryStart, handlerLength = handlerEnd - handlerStart;
            encoded.ExceptionRegions.Add(
                (ExceptionRegionKind)kind, tryStart, tryLength, handlerStart, handlerLength, filterOffset: tryEnd);
        }
        return encoded.Offset;
    }

    private int ConstructorOf(Type attribute) => references.Of(attribute.GetConstructors()[0]);

    private void AddAttribute(EntityHandle owner, int constructor, Action<BlobBuilder> writeArguments)
    {
        var value = new BlobBuilder();
        value.WriteUInt16(1);
        writeArguments(value);
        value.WriteUInt16(0);
        metadata.AddCustomAttribute(owner, MetadataTokens.EntityHandle(constructor), metadata.GetOrAddBlob(value));
    }
}
