using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>The generated methods that put variables on the heap, and count them against the run's memory limit.</summary>
internal sealed class Allocators(Emitter emitter)
{
    private const int ObjectOverhead = 24;
    private static readonly ClrParameter SiteParameter = new("site", ClrType.Of(typeof(Site)));

    private readonly IlWriter il = emitter.Il;
    private readonly Dictionary<Shape, DefinedMethod> arrays = [];
    private readonly Dictionary<Shape, DefinedMethod> buffers = [];
    private readonly Dictionary<PascalType, DefinedMethod> cells = [];

    private ClrParameter RunParameter => new("run", emitter.Program.Class);

    /// <summary>Loads a new array that holds one value of a shape.</summary>
    public void NewArray(Shape shape, TextSpan span)
    {
        emitter.LoadRun();
        emitter.LoadSite(span);
        il.Call(ArrayMethod(shape));
    }

    public void NewCell(NewCell cell)
    {
        var pointer = (PointerType)cell.Type;
        if (!cells.TryGetValue(pointer.Domain, out DefinedMethod? method))
            cells[pointer.Domain] = method = DefineCellMethod(pointer);
        emitter.LoadRun();
        emitter.LoadSite(cell.Span);
        il.Call(method);
        if (cell.Tags == 0)
            return;
        il.Emit(OpCodes.Dup);
        il.Int32(cell.Tags);
        emitter.Field(OpCodes.Stfld, typeof(HeapCell), nameof(HeapCell.Tags));
    }

    /// <summary>
    /// The method that takes the run, a typed file and a site, and gives the address of the file's buffer variable.
    /// </summary>
    public DefinedMethod Buffer(Shape shape)
    {
        if (buffers.TryGetValue(shape, out DefinedMethod? method))
            return method;
        ClrParameter[] parameters = [RunParameter, new("file", ClrType.Of(typeof(TypedFile))), SiteParameter];
        return buffers[shape] = emitter.Program.AddHelper("Buffer", shape.Leaf.ByRef, parameters, () =>
        {
            var exists = new IlLabel();
            il.LoadArgument(1);
            emitter.Field(OpCodes.Ldfld, typeof(TypedFile), nameof(TypedFile.Buffer));
            il.Branch(OpCodes.Brtrue, exists);
            il.LoadArgument(1);
            emitter.LoadRun();
            il.LoadArgument(2);
            il.Call(ArrayMethod(shape));
            emitter.Field(OpCodes.Stfld, typeof(TypedFile), nameof(TypedFile.Buffer));
            il.Mark(exists);
            il.LoadArgument(1);
            emitter.Field(OpCodes.Ldfld, typeof(TypedFile), nameof(TypedFile.Buffer));
            il.Emit(OpCodes.Castclass, shape.Leaf.Array);
            emitter.Addresses.FirstLeaf(shape);
            il.Emit(OpCodes.Ret);
        });
    }

    private DefinedMethod ArrayMethod(Shape shape)
    {
        if (arrays.TryGetValue(shape, out DefinedMethod? method))
            return method;
        return arrays[shape] = Define(shape.Leaf.Array, shape, array =>
        {
            il.Int32(shape.Count);
            il.Emit(OpCodes.Newarr, shape.Leaf);
            il.Store(array);
            if (!shape.OwnsArrays)
                return;
            il.Load(array);
            emitter.Addresses.FirstLeaf(shape);
            emitter.Walks.Emit(Walk.Initialize, shape);
        });
    }

    private DefinedMethod DefineCellMethod(PointerType pointer)
    {
        var type = (DefinedType)emitter.TypeOf(pointer);
        Slot value = emitter.Layouts.TargetOf(pointer);
        DefinedMethod constructor = type.AddConstructor();
        emitter.Program.Defer(constructor, () => il.Emit(OpCodes.Ret));
        DefinedMethod method = Define(type, value.Shape, cell =>
        {
            il.New(constructor);
            il.Store(cell);
            emitter.Walks.Initialize(value, () => il.Load(cell));
        });
        method.Hints = MethodImplAttributes.AggressiveInlining;
        return method;
    }

    private DefinedMethod Define(ClrType type, Shape shape, Action<Local> allocate) =>
        emitter.Program.AddHelper("New", type, [RunParameter, SiteParameter], () =>
        {
            Local result = il.Declare(type);
            emitter.LoadRun();
            Account(nameof(Run.Reserve), shape);
            allocate(result);
            if (emitter.Program.Options.IsHosted)
            {
                emitter.LoadRun();
                il.Load(result);
                Account(nameof(Run.Track), shape);
            }
            il.Load(result);
            il.Emit(OpCodes.Ret);
        });

    private void Account(string method, Shape shape)
    {
        il.Int64(ObjectOverhead + shape.DeepSize);
        il.LoadArgument(1);
        emitter.Call(typeof(Run), method);
    }
}
