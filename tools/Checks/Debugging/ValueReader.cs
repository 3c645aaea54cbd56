using System.Globalization;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using PascalMinus.Runtime;

namespace PascalMinus.Checks.Debugging;

/// <summary>
/// Shows a value of a debugged program by its metadata alone, as any debugger can. It runs none of the program's code.
/// </summary>
internal sealed class ValueReader
{
    private const int MostFields = 5;

    private readonly Dictionary<string, PEReader> modules = [];

    public MetadataReader MetadataOf(string path) =>
        (modules.TryGetValue(path, out PEReader? known) ? known : modules[path] = new PEReader(File.OpenRead(path)))
            .GetMetadataReader();

    public string Show(ComObject value)
    {
        var kind = (SignatureTypeCode)value.Number(CorDebug.ValueType);
        if (value.As(CorDebug.Reference) is { } reference)
        {
            if (reference.Number(CorDebug.ReferenceIsNull) != 0)
                return "nil";
            ComObject target = reference.Get(CorDebug.Dereference);
            return kind == SignatureTypeCode.ByReference ? Show(target)
                : target.As(CorDebug.String) is { } text ? $"'{text.Text(CorDebug.StringText)}'"
                : "object";
        }
        if (value.As(CorDebug.Object) is { } structure)
            return ShowStruct(structure);
        long bits = value.As(CorDebug.Generic)!.Value.Number(CorDebug.GenericValue);
        return kind switch
        {
            SignatureTypeCode.Boolean => bits == 0 ? "false" : "true",
            SignatureTypeCode.Char => $"'{(char)bits}'",
            SignatureTypeCode.Double => BitConverter.Int64BitsToDouble(bits).ToString(CultureInfo.InvariantCulture),
            _ => (kind == SignatureTypeCode.Int32 ? (int)bits : bits).ToString(CultureInfo.InvariantCulture),
        };
    }

    private string ShowStruct(ComObject value)
    {
        ComObject owner = value.Get(CorDebug.ObjectClass);
        MetadataReader metadata = MetadataOf(owner.Get(CorDebug.ClassModule).Text(CorDebug.ModuleName));
        TypeDefinition type =
            metadata.GetTypeDefinition((TypeDefinitionHandle)MetadataTokens.EntityHandle((int)owner.Number(CorDebug.ClassToken)));
        FieldDefinitionHandle[] fields = [.. type.GetFields().Where(field => !Has(field, FieldAttributes.Static))];

        // A debugger would call ToString, which for a literal gives the string that is stored.
        if (metadata.GetString(type.Name) == nameof(PascalString))
            return Read(fields.First(field => NameOf(field) == "store"));
        if (fields is [var number] && Has(number, FieldAttributes.RTSpecialName))
            return NameOf(type.GetFields().Skip(1).First(member => ConstantOf(member) == Read(number)));
        IEnumerable<string> shown = fields.Take(MostFields).Select(field => $"{NameOf(field)}: {Read(field)}");
        return $"({string.Join(", ", shown)}{(fields.Length > MostFields ? ", ..." : "")})";

        bool Has(FieldDefinitionHandle field, FieldAttributes attribute) =>
            metadata.GetFieldDefinition(field).Attributes.HasFlag(attribute);

        string NameOf(FieldDefinitionHandle field) => metadata.GetString(metadata.GetFieldDefinition(field).Name);

        string Read(FieldDefinitionHandle field) =>
            Show(value.Get(CorDebug.ObjectField, owner.Pointer, MetadataTokens.GetToken(field)));

        string? ConstantOf(FieldDefinitionHandle field)
        {
            Constant constant = metadata.GetConstant(metadata.GetFieldDefinition(field).GetDefaultValue());
            BlobReader bytes = metadata.GetBlobReader(constant.Value);
            return Convert.ToString(bytes.ReadConstant(constant.TypeCode), CultureInfo.InvariantCulture);
        }
    }
}
