using System.Diagnostics;
using System.Reflection;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Metadata;

namespace PascalMinus.Codegen.Storage;

/// <summary>Chooses the .NET types for Pascal's, and defines them in the module at their first use.</summary>
/// <param name="module">Null for a formula, all of whose types .NET already has.</param>
internal sealed class Layouts(ClrModule? module)
{
    /// <summary>What a struct may hold inline. .NET has no arrays of structs above 64 KB.</summary>
    public const int LargestInline = 16 << 10;

    private readonly Dictionary<PascalType, Shape> shapes = [];
    private readonly Dictionary<Field, Slot> slots = [];
    private readonly Dictionary<PascalType, CellClass> cells = [];
    private readonly Dictionary<InlineArray, DefinedType> inlineArrays = [];

    /// <summary>A procedural parameter: the routine's code, and then the frame of the routine around it.</summary>
    public DefinedType Closure => field ??= DefineClosure();

    private ReadableTypes? Readable => module is { IsForDebugger: true } ? field ??= new ReadableTypes(module, this) : null;

    private ClrModule Module => module ?? throw new UnreachableException("A formula cannot define a type.");

    /// <summary>The type of an address, or of a value that is not an array.</summary>
    public ClrType TypeOf(PascalType type)
    {
        if (type is AddressType address)
            return ((address.Target is ArrayType array ? Readable?.StructOf(array) : null) ?? TypeOf(address.Target)).ByRef;
        return IrTypes.ClrOf(type) is { } simple ? Readable?.EnumOf(type) ?? ClrType.Of(simple) : Of(type).Leaf;
    }

    public Shape Of(PascalType type)
    {
        if (!shapes.TryGetValue(type, out Shape? shape))
        {
            shapes[type] = shape = type switch
            {
                ArrayType array => Of(array.Element).Repeated(array),
                RecordType record => DefineRecord(record),
                PointerType pointer => Scalar(type, ClassOf(pointer).Type),
                Signature or ProceduralType => Scalar(type, Closure),
                _ => Scalar(type, Readable?.EnumOf(type) ?? ClrType.Of(IrTypes.ClrOf(type)!)),
            };
        }
        return shape;
    }

    public Slot Of(Field field, PascalType record)
    {
        Of(record);
        return slots[field];
    }

    /// <summary>The class comes first and its field only when needed, so that types can point at each other.</summary>
    public Slot TargetOf(PointerType pointer)
    {
        CellClass cell = ClassOf(pointer);
        return cell.Value ??= AddSlot(cell.Type, "Value", Of(pointer.Domain), LargestInline);
    }

    /// <summary>The type that holds a whole value of the shape in itself.</summary>
    public ClrType Inline(Shape shape)
    {
        if (shape.Count == 1)
            return shape.Leaf;
        if (Readable?.StructOf(shape.Array!) is { } readable)
            return readable;
        var key = new InlineArray(shape.Leaf, shape.Count);
        if (!inlineArrays.TryGetValue(key, out DefinedType? type))
        {
            inlineArrays[key] = type = Module.AddStruct($"Array{shape.Count}");
            type.AddField("Element", shape.Leaf);
            type.InlineLength = shape.Count;
        }
        return type;
    }

    /// <summary>Adds a field, which is inline if it is a scalar or if there is room.</summary>
    public Slot AddSlot(DefinedType owner, string name, Shape shape, long room)
    {
        bool isInline = shape.Size <= room || (shape.Count == 1 && shape.LeafType is not RecordType);
        return new Slot(owner.AddField(name, isInline ? Inline(shape) : shape.Leaf.Array), shape, isInline);
    }

    private static int Align(int offset, int alignment) => (offset + alignment - 1) / alignment * alignment;

    private static Shape Scalar(PascalType type, ClrType clr) => new()
    {
        LeafType = type,
        Leaf = clr,
        LeafSize = (int)type.Size,
        Alignment = Math.Clamp((int)type.Size, 1, 8),
        DeepLeafSize = type.Size,

        // A decimal counts too, since not all bits make one, and no variant or file may forge it.
        HoldsReferences = type is not OrdinalType && !type.IsReal,
        HoldsShareables = IrTypes.IsShareable(type),
    };

    private CellClass ClassOf(PointerType pointer)
    {
        if (!cells.TryGetValue(pointer.Domain, out CellClass? cell))
            cells[pointer.Domain] = cell = new CellClass(Module.AddClass($"{pointer.Domain.Name}Cell", Module.CellBase));
        return cell;
    }

    private DefinedType DefineClosure()
    {
        DefinedType type = Module.AddStruct("Closure");
        type.AddField("Code", ClrType.Address);
        type.AddField("Frame", ClrType.Address);
        return type;
    }

    private Shape DefineRecord(RecordType record)
    {
        DefinedType type = Module.AddStruct(record.Name ?? "Record");
        (int size, int alignment, long owned) = (0, 1, 0);
        (bool holdsReferences, bool ownsArrays, bool holdsShareables) = (false, false, false);
        foreach (Field field in record.Fields)
        {
            Shape shape = Of(field.Type);
            Slot slot = slots[field] = AddSlot(type, field.Name, shape, LargestInline - size);
            (int bytes, int boundary) = slot.IsInline ? ((int)shape.Size, shape.Alignment) : (8, 8);
            (size, alignment) = (Align(size, boundary) + bytes, Math.Max(alignment, boundary));
            owned += shape.DeepSize - (slot.IsInline ? bytes : 0);
            holdsReferences |= shape.HoldsReferences || !slot.IsInline;
            ownsArrays |= shape.OwnsArrays || !slot.IsInline;
            holdsShareables |= shape.HoldsShareables;
        }

        // Variants share memory only where no program could forge a reference that way.
        bool overlaps = record.Body.Variants.Count > 1 && !holdsReferences;
        size = Math.Max(1, Align(overlaps ? Overlay(record.Body, 0) : size, alignment));
        if (overlaps)
            (type.Attributes, type.Size) = (TypeAttributes.Sealed | TypeAttributes.ExplicitLayout, size);
        return new Shape
        {
            LeafType = record,
            Leaf = type,
            LeafSize = size,
            Alignment = alignment,
            DeepLeafSize = size + owned,
            HoldsReferences = holdsReferences,
            OwnsArrays = ownsArrays,
            HoldsShareables = holdsShareables,
        };
    }

    /// <summary>Gives each field its offset, with all variants starting together, and returns where the longest ends.</summary>
    private int Overlay(FieldList list, int offset)
    {
        foreach (Field field in list.Fixed)
        {
            Slot slot = slots[field];
            slot.Field.Offset = offset = Align(offset, slot.Shape.Alignment);
            offset += (int)slot.Shape.Size;
        }
        foreach (FieldList variant in list.Variants)
        {
            foreach (Field field in variant.Fixed)
                offset = Align(offset, slots[field].Shape.Alignment);
        }
        int end = offset;
        foreach (FieldList variant in list.Variants)
            end = Math.Max(end, Overlay(variant, offset));
        return end;
    }

    private sealed record InlineArray(ClrType Leaf, int Count);
}
