using System.Globalization;
using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// The types by which a debug build shows values as the source has them. Each has the very bytes of the type that it stands for,
/// so the code is the same, and a debugger needs to run none to read it.
/// <code>
/// (red, green)               =>   enum { red, green }
/// array ['a'..'z'] of Row    =>   struct { Row ['a'], ['b'], ... }
/// </code>
/// </summary>
internal sealed class ReadableTypes(ClrModule module, Layouts layouts)
{
    /// <summary>The elements after these are one field, an inline array.</summary>
    private const int MostNamed = 1000;

    // .NET loads no struct of 128 MB, and keeps a table of the references in one.
    private const long LargestPlain = 64 << 20, LargestWithReferences = 1 << 20;

    private const FieldAttributes EnumValue =
        FieldAttributes.Public | FieldAttributes.SpecialName | FieldAttributes.RTSpecialName;

    private const FieldAttributes EnumMember =
        FieldAttributes.Public | FieldAttributes.Static | FieldAttributes.Literal | FieldAttributes.HasDefault;

    private readonly Dictionary<(OrdinalType Host, Type Storage), DefinedType> enums = [];
    private readonly Dictionary<ArrayType, DefinedType?> arrays = [];

    /// <summary>Null for any type but an enumeration or a subrange of one.</summary>
    public ClrType? EnumOf(PascalType type)
    {
        if (!module.DefinesEnums || type is not OrdinalType { Kind: OrdinalKind.Enumeration, Host: var host })
            return null;
        Type storage = IrTypes.ClrOf(type)!;
        if (enums.TryGetValue((host, storage), out DefinedType? known))
            return known;
        DefinedType defined = enums[(host, storage)] = module.AddClass(host.Name ?? "enumeration", typeof(Enum));
        defined.AddField("value__", ClrType.Of(storage), EnumValue);
        foreach ((string name, long value) in host.Declared.Where(m => ((OrdinalType)type).Storage.Values.Contains(m.Value)))
        {
            DefinedField member = defined.AddField(name, defined, EnumMember);
            member.Constant = Convert.ChangeType(value, storage, CultureInfo.InvariantCulture);
        }
        return defined;
    }

    /// <summary>A struct for an array, or for the start of one that is too large. Null if even one element is.</summary>
    public ClrType? StructOf(ArrayType array) =>
        arrays.TryGetValue(array, out DefinedType? known) ? known : arrays[array] = Define(array);

    private DefinedType? Define(ArrayType array)
    {
        Shape shape = layouts.Of(array.Element);
        long shown = Math.Min(array.Length, (shape.HoldsReferences ? LargestWithReferences : LargestPlain) / shape.Size);
        if (shown == 0)
            return null;
        ClrType element = array.Element is ArrayType row ? StructOf(row)! : shape.Leaf;
        DefinedType defined = module.AddStruct(array.Name ?? "array");
        OrdinalType index = array.Index;
        for (int i = 0; i < Math.Min(shown, MostNamed); i++)
            defined.AddField($"[{index.Show(index.Low + i)}]", element, FieldAttributes.Public);
        if (shown <= MostNamed)
            return defined;
        DefinedType rest = module.AddStruct("elements");
        rest.AddField("Element", element);
        rest.InlineLength = (int)shown - MostNamed;
        defined.AddField(
            $"[{index.Show(index.Low + MostNamed)}..{index.Show(index.Low + shown - 1)}]", rest, FieldAttributes.Public);
        return defined;
    }
}
