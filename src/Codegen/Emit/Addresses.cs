using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

internal enum Purpose { Read, Write }

/// <summary>Loads the address of an expression. A value that has none is given a temporary.</summary>
internal sealed class Addresses(Emitter emitter)
{
    private const int LargestStackTemporary = 256;

    private readonly IlWriter il = emitter.Il;

    public void Load(Expression expression, Purpose purpose)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.OnFreshStack((self: this, expression, purpose), static s => s.self.Load(s.expression, s.purpose));
            return;
        }
        switch (expression)
        {
            case VariableAccess access:
                if (purpose == Purpose.Write)
                    emitter.RecycledArrays.TouchAll(access.Variable);
                emitter.Variables.LoadAddress(access.Variable);
                break;
            case StandardFile file:
                emitter.LoadRun();
                emitter.Field(OpCodes.Ldflda, typeof(Run), file.IsOutput ? nameof(Run.Output) : nameof(Run.Input));
                break;
            case FieldAccess access:
                Load(access.Whole, purpose);
                if (purpose == Purpose.Read && emitter.Dialect == Dialect.Iso)
                    CheckVariants(access);
                Enter(emitter.Layouts.Of(access.Field, access.Whole.Type));
                break;
            case ElementAccess { Whole.Type: ArrayType array } element:
                Load(element, array, purpose);
                break;
            case ElementAccess character:
                emitter.Strings.LoadCharacterAddress(character);
                break;
            case PointerTarget target:
                Load(target);
                break;
            case FileBuffer buffer:
                Load(buffer);
                break;
            case Call { Type.IsAggregate: true } call:
                Local result = Temporary(call.Type, call.Span);
                emitter.Calls.Emit(call, result);
                il.Load(result);
                break;
            case Unary { Operator: UnaryOperator.ToCharArray } conversion:
                Local characters = Temporary(conversion.Type, conversion.Span);
                il.Load(characters);
                emitter.Strings.Fill(conversion);
                il.Load(characters);
                break;
            default:
                emitter.Values.Load(expression);
                il.LoadAddress(emitter.Temporaries.Store(emitter.TypeOf(expression.Type)));
                break;
        }
    }

    /// <summary>Turns the address of a record, or a cell, into the address of the value in one of its slots.</summary>
    public void Enter(Slot slot)
    {
        il.Emit(slot.IsInline ? OpCodes.Ldflda : OpCodes.Ldfld, slot.Field);
        if (!slot.IsInline)
            FirstLeaf(slot.Shape);
    }

    public void FirstLeaf(Shape shape)
    {
        il.Int32(0);
        il.Emit(OpCodes.Ldelema, shape.Leaf);
    }

    /// <summary>Loads the address of a typed file's buffer variable, as it is.</summary>
    public void LoadBuffer(Local file, Shape component, TextSpan span)
    {
        emitter.LoadRun();
        il.Load(file);
        emitter.LoadSite(span);
        il.Call(emitter.Allocators.Buffer(component));
    }

    /// <summary>A local that holds the address of a fresh array or record.</summary>
    private Local Temporary(PascalType type, TextSpan span)
    {
        Shape shape = emitter.Layouts.Of(type);
        if (shape.Size <= LargestStackTemporary && !shape.OwnsArrays)
        {
            Local value = emitter.Temporaries.Take(emitter.Layouts.Inline(shape));
            il.LoadAddress(value);
            il.Emit(OpCodes.Initobj, value.Type);
            il.LoadAddress(value);
        }
        else
        {
            emitter.Allocators.NewArray(shape, span);
            FirstLeaf(shape);
        }
        return emitter.Temporaries.Store(shape.Leaf.ByRef);
    }

    private void Load(ElementAccess element, ArrayType array, Purpose purpose)
    {
        // Writing one element does not write the whole variable, so only its own offset is noted.
        Variable? whole = (element.Whole as VariableAccess)?.Variable;
        Load(element.Whole, whole is null ? purpose : Purpose.Read);
        Offset(array, element.Index);
        if (whole is not null && purpose == Purpose.Write)
            emitter.RecycledArrays.Touch(whole);
        il.Emit(OpCodes.Add);
    }

    // The index is checked against the bounds of the type, so no length is loaded.
    private void Offset(ArrayType array, Expression index)
    {
        Shape element = emitter.Layouts.Of(array.Element);
        bool isWide = emitter.Ordinals.Load(index);
        emitter.Checks.Index(index.Range, isWide, array.Index, index.Span);
        Ordinals.Convert(il, isWide, toWide: true, index.Range.Intersect(array.Index.Values));
        if (array.Index.Low != 0)
        {
            il.Int64(array.Index.Low);
            il.Emit(OpCodes.Sub);
        }
        il.Emit(OpCodes.Conv_I);
        if (element.Count > 1)
        {
            il.Int32(element.Count);
            il.Emit(OpCodes.Mul);
        }
        il.Emit(OpCodes.Sizeof, element.Leaf);
        il.Emit(OpCodes.Mul);
    }

    private void Load(PointerTarget target)
    {
        emitter.Values.Load(target.Pointer);
        Local cell = emitter.Checks.Pointer(target.Pointer.Type, target.Span);
        if (target.RefusesTags)
        {
            il.Load(cell);
            emitter.Field(OpCodes.Ldfld, typeof(HeapCell), nameof(HeapCell.Tags));
            il.Branch(OpCodes.Brtrue, emitter.Checks.Fault(nameof(Faults.WholeTaggedRecord), target.Span));
        }
        il.Load(cell);
        Enter(emitter.Layouts.TargetOf((PointerType)target.Pointer.Type));
    }

    private void Load(FileBuffer buffer)
    {
        emitter.Values.Load(buffer.File);
        if (buffer.File.Type == FileType.Text)
        {
            emitter.CallAt(buffer.Span, typeof(TextFile), nameof(TextFile.Buffer));
            return;
        }
        Local file = emitter.Temporaries.Store(ClrType.Of(typeof(TypedFile)));
        Shape component = emitter.Layouts.Of(buffer.Type);
        if (buffer.Use != BufferUse.Write)
        {
            var ready = new IlLabel();
            il.Load(file);
            string load = buffer.Use == BufferUse.Read ? nameof(TypedFile.LoadForRead) : nameof(TypedFile.Load);
            emitter.CallAt(buffer.Span, typeof(TypedFile), load);
            il.Branch(OpCodes.Brfalse, ready);
            emitter.Walks.Transcode(Walk.Decode, file, component, buffer.Span);
            il.Mark(ready);
        }
        LoadBuffer(file, component, buffer.Span);
    }

    /// <summary>
    /// With the record's address on the stack, makes sure that each tag above a field selects that field's variant.
    /// </summary>
    private void CheckVariants(FieldAccess access)
    {
        for (FieldList variant = access.Field.Owner; variant.Parent is { } parent; variant = parent)
        {
            if (parent.Tag is not { Type: OrdinalType type } tag)
                continue;
            il.Emit(OpCodes.Dup);
            il.Emit(OpCodes.Ldfld, emitter.Layouts.Of(tag, access.Whole.Type).Field);
            Local value = emitter.Temporaries.Store(ClrType.Int32);
            var active = new IlLabel();
            foreach (Interval label in variant.Labels)
                emitter.Conditions.BranchOnRange(value, type.Storage.Values, label, whenInside: true, active);
            IlLabel fault = emitter.Checks.Fault(nameof(Faults.InactiveVariant), access.Span, () => il.String(access.Field.Name));
            il.Branch(OpCodes.Br, fault);
            il.Mark(active);
        }
    }
}
