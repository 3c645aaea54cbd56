using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// Operations on every part of a value. Where bytes alone will not do, each is a generated method for one leaf type, which takes
/// the value's address, any partner, and the number of leaves. The partner is the source of a copy, or a file's component.
/// </summary>
internal sealed class Walks(IlWriter il, MethodQueue queue, Layouts layouts)
{
    private const int Value = 0, Partner = 1;
    private const int LargestDirectCopy = 256;

    private static readonly ClrType Component = ClrType.Of(typeof(FileComponent));

    private readonly Dictionary<Key, DefinedMethod> methods = [];

    private enum Walk { Initialize, Copy, Encode, Decode }

    /// <summary>Takes the target's address from the stack and, above it, the source's.</summary>
    public void Copy(Shape shape)
    {
        if (shape.IsPlain && (shape.Count == 1 || shape.Size <= LargestDirectCopy))
        {
            il.Emit(OpCodes.Ldobj, layouts.Inline(shape));
            il.Emit(OpCodes.Stobj, layouts.Inline(shape));
        }
        else if (shape.Count == 1 && IrTypes.IsShareable(shape.LeafType))
        {
            il.Call(IrTypes.ClrOf(shape.LeafType)!, nameof(PascalString.Share));
            il.Emit(OpCodes.Stobj, shape.Leaf);
        }
        else if (!shape.HoldsReferences && shape.Size <= int.MaxValue)
        {
            il.Int32((int)shape.Size);
            il.Call(typeof(Blocks), nameof(Blocks.Copy));
        }
        else
        {
            CallMethod(Walk.Copy, shape);
        }
    }

    /// <summary>The same for a run of values. The callback loads the number of all their leaves, which is not zero.</summary>
    public void CopyRun(Shape shape, Action loadLeaves)
    {
        if (shape.HoldsReferences)
        {
            CallMethod(Walk.Copy, shape, loadLeaves);
            return;
        }
        loadLeaves();
        il.Emit(OpCodes.Conv_I8);
        il.Int64(shape.LeafSize);
        il.Emit(OpCodes.Mul);
        il.Call(typeof(Slices), nameof(Slices.Move));
    }

    /// <summary>Takes a value's address from the stack and, above it, a file's component.</summary>
    public void Transcode(Shape shape, bool isEncoding) => CallMethod(isEncoding ? Walk.Encode : Walk.Decode, shape);

    /// <summary>Takes a value's address from the stack, and allocates the arrays that its records own.</summary>
    public void Initialize(Shape shape, Action? loadLeaves = null) => CallMethod(Walk.Initialize, shape, loadLeaves);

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
            il.Enter(slot);
            Initialize(slot.Shape);
        }
    }

    private void CallMethod(Walk walk, Shape shape, Action? loadLeaves = null)
    {
        PascalType type = shape.LeafType;
        if (!methods.TryGetValue(new Key(walk, type), out DefinedMethod? method))
        {
            ClrType address = shape.Leaf.ByRef;
            ClrParameter[] partner = walk == Walk.Initialize ? [] : [new("partner", walk == Walk.Copy ? address : Component)];
            ClrParameter[] parameters = [new("value", address), .. partner, new("count", ClrType.Int32)];
            method = methods[new Key(walk, type)] = queue.AddHelper(
                $"{walk} {type.Name}", ClrType.Void, parameters,
                () => EmitLoop(walk, type, countArgument: parameters.Length - 1));
        }
        if (loadLeaves is null)
            il.Int32(shape.Count);
        else
            loadLeaves();
        il.Call(method);
    }

    private void EmitLoop(Walk walk, PascalType leafType, int countArgument)
    {
        IlLabel top = new(), end = new();
        il.Mark(top);
        EmitLeaf(walk, leafType);
        il.LoadArgument(countArgument);
        il.Int32(1);
        il.Emit(OpCodes.Sub);
        il.Emit(OpCodes.Dup);
        il.StoreArgument(countArgument);
        il.Branch(OpCodes.Brfalse, end);
        Advance(Value, leafType);
        if (walk == Walk.Copy)
            Advance(Partner, leafType);
        il.Branch(OpCodes.Br, top);
        il.Mark(end);
        il.Emit(OpCodes.Ret);
    }

    private void Advance(int argument, PascalType leafType)
    {
        il.LoadArgument(argument);
        il.Emit(OpCodes.Sizeof, layouts.TypeOf(leafType));
        il.Emit(OpCodes.Add);
        il.StoreArgument(argument);
    }

    private void EmitLeaf(Walk walk, PascalType type)
    {
        if (type is RecordType record && !(walk == Walk.Copy && layouts.Of(type).IsPlain))
        {
            foreach (Field field in record.Fields)
                EmitField(walk, layouts.Of(field, record));
        }
        else if (walk == Walk.Copy)
        {
            il.LoadArgument(Value);
            il.LoadArgument(Partner);
            Copy(layouts.Of(type));
        }
        else if (walk == Walk.Encode)
        {
            Encode(type);
        }
        else
        {
            Decode(type);
        }
    }

    private void EmitField(Walk walk, Slot slot)
    {
        if (walk == Walk.Initialize)
        {
            Initialize(slot, () => il.LoadArgument(Value));
            return;
        }
        il.LoadArgument(Value);
        il.Enter(slot);
        il.LoadArgument(Partner);
        if (walk == Walk.Copy)
        {
            il.Enter(slot);
            Copy(slot.Shape);
        }
        else
        {
            CallMethod(walk, slot.Shape);
        }
    }

    // component.Write...(value, ...)
    private void Encode(PascalType scalar)
    {
        il.LoadArgument(Partner);
        il.LoadArgument(Value);
        if (scalar is StringType)
            il.Call(typeof(PascalString), $"get_{nameof(PascalString.Span)}");
        else if (scalar is PointerType)
            il.Emit(OpCodes.Ldind_Ref);
        else if (scalar.IsDecimal)
            il.Emit(OpCodes.Ldobj, layouts.TypeOf(scalar));
        LoadExtent(scalar);
        il.Call(typeof(FileComponent), scalar switch
        {
            StringType => nameof(FileComponent.WriteString),
            SetType => nameof(FileComponent.WriteSet),
            PointerType => nameof(FileComponent.WritePointer),
            { IsDecimal: true } => nameof(FileComponent.WriteDecimal),
            _ => nameof(FileComponent.WriteBytes),
        });
    }

    // component.ReadBytes(ref value, size), or value := component.Read...(...)
    private void Decode(PascalType scalar)
    {
        string? read = scalar switch
        {
            StringType => nameof(FileComponent.ReadString),
            SetType => nameof(FileComponent.ReadSet),
            PointerType => nameof(FileComponent.ReadPointer),
            { IsDecimal: true } => nameof(FileComponent.ReadDecimal),
            _ => null,
        };
        il.LoadArgument(read is null ? Partner : Value);
        il.LoadArgument(read is null ? Value : Partner);
        LoadExtent(scalar);
        il.Call(typeof(FileComponent), read ?? nameof(FileComponent.ReadBytes));
        if (scalar is PointerType)
            il.Emit(OpCodes.Isinst, layouts.TypeOf(scalar));
        if (read is not null)
            il.Emit(OpCodes.Stobj, layouts.TypeOf(scalar));
    }

    /// <summary>Loads the arguments that say how much room a scalar has in a file.</summary>
    private void LoadExtent(PascalType scalar)
    {
        if (scalar is SetType { Element: { } element })
        {
            il.Int64(element.Low);
            il.Int64(element.High);
        }
        else if (scalar is not (PointerType or { IsDecimal: true }))
        {
            il.Int32((scalar as StringType)?.StoredCapacity ?? (int)scalar.Size);
        }
    }

    private sealed record Key(Walk Walk, PascalType LeafType);
}
