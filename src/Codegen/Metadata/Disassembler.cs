using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace PascalMinus.Codegen.Metadata;

/// <summary>Lists the types and the IL of an assembly, read back from its bytes.</summary>
internal sealed class Disassembler(MetadataReader metadata, PEReader image, TextWriter output)
{
    private static readonly Dictionary<short, OpCode> Instructions = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(op => op.Value);

    private readonly TypeNames names = new();

    public static void Write(byte[] assembly, TextWriter output)
    {
        using var image = new PEReader(ImmutableArray.Create(assembly));
        MetadataReader metadata = image.GetMetadataReader();
        var disassembler = new Disassembler(metadata, image, output);
        foreach (TypeDefinitionHandle type in metadata.TypeDefinitions.Skip(1))
            disassembler.Write(metadata.GetTypeDefinition(type));
    }

    private static string Address(int offset) => $"IL_{offset:x4}";

    private void Write(TypeDefinition type)
    {
        output.WriteLine($".class {metadata.GetString(type.Name)} extends {NameOf(type.BaseType)}");
        foreach (FieldDefinition field in type.GetFields().Select(metadata.GetFieldDefinition))
            output.WriteLine($"  .field {field.DecodeSignature(names, default)} {metadata.GetString(field.Name)}");
        foreach (MethodDefinition method in type.GetMethods().Select(metadata.GetMethodDefinition))
            Write(method);
        output.WriteLine();
    }

    private void Write(MethodDefinition method)
    {
        MethodSignature<string> signature = method.DecodeSignature(names, default);
        IEnumerable<string> parameters = method.GetParameters()
            .Select(metadata.GetParameter)
            .Zip(signature.ParameterTypes, (parameter, type) => $"{type} {metadata.GetString(parameter.Name)}");
        output.WriteLine($"  .method {signature.ReturnType} {metadata.GetString(method.Name)}({string.Join(", ", parameters)})");

        MethodBodyBlock body = image.GetMethodBody(method.RelativeVirtualAddress);
        if (!body.LocalSignature.IsNil)
        {
            StandaloneSignature declared = metadata.GetStandaloneSignature(body.LocalSignature);
            ImmutableArray<string> locals = declared.DecodeLocalSignature(names, default);
            output.WriteLine($"    .locals ({string.Join(", ", locals.Select((type, index) => $"[{index}] {type}"))})");
        }
        foreach (ExceptionRegion region in body.ExceptionRegions)
        {
            string start = Address(region.TryOffset), end = Address(region.TryOffset + region.TryLength);
            output.WriteLine($"    .try {start} to {end}, handler at {Address(region.HandlerOffset)}");
        }
        for (BlobReader code = body.GetILReader(); code.RemainingBytes > 0;)
        {
            int offset = code.Offset, first = code.ReadByte();
            OpCode op = Instructions[(short)(first == 0xFE ? (first << 8) | code.ReadByte() : first)];
            output.WriteLine($"    {Address(offset)}  {op.Name} {Operand(op, ref code)}".TrimEnd());
        }
    }

    private string Operand(OpCode op, ref BlobReader code)
    {
        switch (op.OperandType)
        {
            case OperandType.InlineSwitch:
                int[] jumps = new int[code.ReadInt32()];
                for (int i = 0; i < jumps.Length; i++)
                    jumps[i] = code.ReadInt32();
                int next = code.Offset;
                return $"({string.Join(", ", jumps.Select(jump => Address(next + jump)))})";
            case OperandType.InlineString:
                string text = metadata.GetUserString((UserStringHandle)MetadataTokens.Handle(code.ReadInt32()));
                return $"\"{text.ReplaceLineEndings("\\n")}\"";
            case OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineSig:
                return NameOf(MetadataTokens.EntityHandle(code.ReadInt32()));
        }
        return op.OperandType switch
        {
            OperandType.InlineBrTarget => Address(code.ReadInt32() + code.Offset),
            OperandType.InlineR => code.ReadDouble().ToString(CultureInfo.InvariantCulture),
            OperandType.InlineI8 => code.ReadInt64().ToString(CultureInfo.InvariantCulture),
            OperandType.InlineI => code.ReadInt32().ToString(CultureInfo.InvariantCulture),
            OperandType.ShortInlineI => code.ReadSByte().ToString(CultureInfo.InvariantCulture),
            OperandType.InlineVar => $"{code.ReadUInt16()}",
            OperandType.ShortInlineVar => $"{code.ReadByte()}",
            _ => "",
        };
    }

    private string NameOf(EntityHandle handle) => handle.Kind switch
    {
        HandleKind.TypeDefinition => names.GetTypeFromDefinition(metadata, (TypeDefinitionHandle)handle, 0),
        HandleKind.TypeReference => names.GetTypeFromReference(metadata, (TypeReferenceHandle)handle, 0),
        HandleKind.TypeSpecification => names.GetTypeFromSpecification(metadata, default, (TypeSpecificationHandle)handle, 0),
        HandleKind.FieldDefinition => metadata.GetString(metadata.GetFieldDefinition((FieldDefinitionHandle)handle).Name),
        HandleKind.MethodDefinition => metadata.GetString(metadata.GetMethodDefinition((MethodDefinitionHandle)handle).Name),
        HandleKind.MemberReference when metadata.GetMemberReference((MemberReferenceHandle)handle) is var member =>
            $"{NameOf(member.Parent)}::{metadata.GetString(member.Name)}",
        _ => $"0x{MetadataTokens.GetToken(handle):x8}",
    };
}
