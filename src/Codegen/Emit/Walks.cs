using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

internal enum Walk
{
    /// <summary>Allocates the arrays that records own.</summary>
    Initialize,
    Copy,

    /// <summary>To a typed file's bytes.</summary>
    Encode,
    Decode,
}

/// <summary>
/// Operations on every part of a value. Where bytes alone will not do, each is a generated method for one leaf type.
/// </summary>
internal sealed class Walks(Emitter emitter)
{
    private const int Leaves = 0, Partner = 1;
    private const int LargestDirectCopy = 256;
    private static readonly ClrType Component = ClrType.Of(typeof(FileComponent));

    private readonly IlWriter il = emitter.Il;
    private readonly Dictionary<Key, DefinedMethod> methods = [];

    /// <summary>
    /// Takes the value's address from the stack and, above it, a partner: the source of a copy, or a file's component.
    /// </summary>
    public void Emit(Walk walk, Shape shape)
    {
        if (walk == Walk.Copy && shape.IsPlain && (shape.Count == 1 || shape.Size <= LargestDirectCopy))
        {
            il.Emit(OpCodes.Ldobj, emitter.Layouts.Inline(shape));
            il.Emit(OpCodes.Stobj, emitter.Layouts.Inline(shape));
        }
        else if (walk == Walk.Copy && shape is { Count: 1, LeafType: StringType })
        {
            emitter.Call(typeof(PascalString), nameof(PascalString.Share));
            il.Emit(OpCodes.Stobj, shape.Leaf);
        }
        else if (walk == Walk.Copy && !shape.HoldsReferences && shape.Size <= int.MaxValue)
        {
            il.Int32((int)shape.Size);
            emitter.Call(typeof(Blocks), nameof(Blocks.Copy));
        }
        else
        {
            il.Int32(shape.Count);
            il.Call(MethodFor(walk, shape.LeafType));
        }
    }

    /// <summary>Encodes or decodes a typed file's buffer variable.</summary>
    public void Transcode(Walk walk, Local file, Shape component, TextSpan span)
    {
        emitter.Addresses.LoadBuffer(file, component, span);
        il.Load(file);
        emitter.Field(OpCodes.Ldfld, typeof(TypedFile), nameof(TypedFile.Component));
        Emit(walk, component);
    }

    /// <summary>Allocates what a slot needs. The callback loads the record's address, or the cell.</summary>
    public void Initialize(Slot slot, Action loadOwner)
    {
        if (!slot.IsInline)
        {
            loadOwner();
            il.Int32(slot.Shape.Count);
            il.Emit(OpCodes.Newarr, slot.Shape.Leaf);
            il.Emit(OpCodes.Stfld, slot.Field);
        }
        if (slot.Shape.OwnsArrays)
        {
            loadOwner();
            emitter.Addresses.Enter(slot);
            Emit(Walk.Initialize, slot.Shape);
        }
    }

    private DefinedMethod MethodFor(Walk walk, PascalType leafType)
    {
        if (methods.TryGetValue(new Key(walk, leafType), out DefinedMethod? method))
            return method;
        ClrType leaf = emitter.TypeOf(leafType);
        ClrParameter[] partner = walk == Walk.Initialize ? [] : [new("partner", walk == Walk.Copy ? leaf.ByRef : Component)];
        ClrParameter[] parameters = [new("leaves", leaf.ByRef), .. partner, new("count", ClrType.Int32)];
        return methods[new Key(walk, leafType)] = emitter.Program.AddHelper(
            $"{walk} {leafType.Name}", ClrType.Void, parameters, () => EmitLoop(walk, leafType, count: parameters.Length - 1));
    }

    private void EmitLoop(Walk walk, PascalType leafType, int count)
    {
        IlLabel top = new(), end = new();
        il.Mark(top);
        EmitLeaf(walk, leafType);
        il.LoadArgument(count);
        il.Int32(1);
        il.Emit(OpCodes.Sub);
        il.Emit(OpCodes.Dup);
        il.StoreArgument(count);
        il.Branch(OpCodes.Brfalse, end);
        for (int address = Leaves; address <= (walk == Walk.Copy ? Partner : Leaves); address++)
        {
            il.LoadArgument(address);
            il.Emit(OpCodes.Sizeof, emitter.TypeOf(leafType));
            il.Emit(OpCodes.Add);
            il.StoreArgument(address);
        }
        il.Branch(OpCodes.Br, top);
        il.Mark(end);
        il.Emit(OpCodes.Ret);
    }

    private void EmitLeaf(Walk walk, PascalType type)
    {
        if (type is RecordType record && !(walk == Walk.Copy && emitter.Layouts.Of(type).IsPlain))
        {
            foreach (Field field in record.Fields)
                EmitField(walk, emitter.Layouts.Of(field, record));
        }
        else if (walk == Walk.Copy)
        {
            il.LoadArgument(Leaves);
            il.LoadArgument(Partner);
            Emit(walk, emitter.Layouts.Of(type));
        }
        else
        {
            TranscodeScalar(type, isEncoding: walk == Walk.Encode);
        }
    }

    private void EmitField(Walk walk, Slot slot)
    {
        if (walk == Walk.Initialize)
        {
            Initialize(slot, () => il.LoadArgument(Leaves));
            return;
        }
        il.LoadArgument(Leaves);
        emitter.Addresses.Enter(slot);
        il.LoadArgument(Partner);
        if (walk == Walk.Copy)
            emitter.Addresses.Enter(slot);
        Emit(walk, slot.Shape);
    }

    private void TranscodeScalar(PascalType type, bool isEncoding)
    {
        bool isRaw = type is OrdinalType || type.IsReal;
        il.LoadArgument(isEncoding || isRaw ? Partner : Leaves);
        il.LoadArgument(isEncoding || isRaw ? Leaves : Partner);
        switch (type)
        {
            case StringType text:
                if (isEncoding)
                    emitter.Strings.SpanAtAddress();
                il.Int32(text.StoredCapacity);
                Call(nameof(FileComponent.WriteString), nameof(FileComponent.ReadString));
                break;
            case SetType { Element: { } element }:
                il.Int64(element.Low);
                il.Int64(element.High);
                Call(nameof(FileComponent.WriteSet), nameof(FileComponent.ReadSet));
                break;
            case PointerType:
                if (isEncoding)
                    il.Emit(OpCodes.Ldind_Ref);
                Call(nameof(FileComponent.WritePointer), nameof(FileComponent.ReadPointer));
                if (!isEncoding)
                    il.Emit(OpCodes.Isinst, emitter.TypeOf(type));
                break;
            default:
                il.Int32((int)type.Size);
                Call(nameof(FileComponent.WriteBytes), nameof(FileComponent.ReadBytes));
                break;
        }
        if (!isEncoding && !isRaw)
            il.Emit(OpCodes.Stobj, emitter.TypeOf(type));

        void Call(string writer, string reader) => emitter.Call(typeof(FileComponent), isEncoding ? writer : reader);
    }

    private sealed record Key(Walk Walk, PascalType LeafType);
}
