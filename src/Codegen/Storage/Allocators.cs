using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Storage;

/// <summary>
/// The generated methods that put variables on the heap, and count them against the run's memory limit. Each takes the run
/// first and a site last.
/// </summary>
internal sealed class Allocators(IlWriter il, MethodQueue queue, ProgramPlan program, Layouts layouts, Walks walks)
{
    private const int ObjectOverhead = 24;

    private static readonly ClrParameter SiteParameter = new("site", ClrType.Of(typeof(Site)));

    private readonly Dictionary<Shape, DefinedMethod> arrays = [];
    private readonly Dictionary<Shape, DefinedMethod> runs = [];
    private readonly Dictionary<Shape, DefinedMethod> buffers = [];
    private readonly Dictionary<PascalType, DefinedMethod> cells = [];

    private ClrParameter RunParameter => new("run", program.Class);

    /// <summary>Gives a new array that holds one value of a shape.</summary>
    public DefinedMethod NewArray(Shape shape)
    {
        if (arrays.TryGetValue(shape, out DefinedMethod? method))
            return method;
        return arrays[shape] = Define(shape.Leaf.Array, shape, array => NewLeaves(array, shape, () => il.Int32(shape.Count)));
    }

    /// <summary>Also takes a count, and gives a new array that holds so many values of a shape.</summary>
    public DefinedMethod NewRun(Shape shape)
    {
        if (runs.TryGetValue(shape, out DefinedMethod? method))
            return method;
        const int Count = 1, Site = 2;
        return runs[shape] =
            queue.AddHelper("New", shape.Leaf.Array, [RunParameter, new("count", ClrType.Int64), SiteParameter], () =>
        {
            Local leaves = il.Declare(ClrType.Int32);
            il.LoadArgument(Count);
            il.Int32(shape.Count);
            il.LoadArgument(Site);
            il.Call(typeof(Slices), nameof(Slices.Leaves));
            il.Store(leaves);
            Allocate(shape.Leaf.Array, Site, LoadBytes, array => NewLeaves(array, shape, () => il.Load(leaves)));

            void LoadBytes()
            {
                il.Load(leaves);
                il.Emit(OpCodes.Conv_I8);
                il.Int64(shape.DeepLeafSize);
                il.Emit(OpCodes.Mul);
                il.Int64(3 * ObjectOverhead);
                il.Emit(OpCodes.Add);
            }
        });
    }

    public DefinedMethod NewCell(PointerType pointer)
    {
        if (cells.TryGetValue(pointer.Domain, out DefinedMethod? method))
            return method;
        var type = (DefinedType)layouts.TypeOf(pointer);
        Slot value = layouts.TargetOf(pointer);
        DefinedMethod constructor = type.AddConstructor();
        queue.Defer(constructor, () => il.Emit(OpCodes.Ret));
        method = cells[pointer.Domain] = Define(type, value.Shape, cell =>
        {
            il.New(constructor);
            il.Store(cell);
            walks.Initialize(value, () => il.Load(cell));
        });
        method.Hints = MethodImplAttributes.AggressiveInlining;
        return method;
    }

    /// <summary>Also takes a typed file, and gives the address of its buffer variable.</summary>
    public DefinedMethod Buffer(Shape shape)
    {
        if (buffers.TryGetValue(shape, out DefinedMethod? method))
            return method;
        const int File = 1, Site = 2;
        ClrParameter[] parameters = [RunParameter, new("file", ClrType.Of(typeof(TypedFile))), SiteParameter];
        return buffers[shape] = queue.AddHelper("Buffer", shape.Leaf.ByRef, parameters, () =>
        {
            var exists = new IlLabel();
            il.LoadArgument(File);
            il.Emit(OpCodes.Ldfld, typeof(TypedFile), nameof(TypedFile.Buffer));
            il.Branch(OpCodes.Brtrue, exists);
            il.LoadArgument(File);
            il.Emit(OpCodes.Ldarg_0);
            il.LoadArgument(Site);
            il.Call(NewArray(shape));
            il.Emit(OpCodes.Stfld, typeof(TypedFile), nameof(TypedFile.Buffer));
            il.Mark(exists);
            il.LoadArgument(File);
            il.Emit(OpCodes.Ldfld, typeof(TypedFile), nameof(TypedFile.Buffer));
            il.Emit(OpCodes.Castclass, shape.Leaf.Array);
            il.FirstLeaf(shape);
            il.Emit(OpCodes.Ret);
        });
    }

    private void NewLeaves(Local array, Shape shape, Action loadCount)
    {
        loadCount();
        il.Emit(OpCodes.Newarr, shape.Leaf);
        il.Store(array);
        if (!shape.OwnsArrays)
            return;
        il.Load(array);
        il.FirstLeaf(shape);
        walks.Initialize(shape, loadCount);
    }

    private DefinedMethod Define(ClrType type, Shape shape, Action<Local> allocate) => queue.AddHelper(
        "New", type, [RunParameter, SiteParameter],
        () => Allocate(type, site: 1, () => il.Int64(ObjectOverhead + shape.DeepSize), allocate));

    /// <summary>Writes the rest of a method that allocates so many bytes, and whose site is the given argument.</summary>
    private void Allocate(ClrType type, int site, Action loadBytes, Action<Local> allocate)
    {
        Local result = il.Declare(type);
        il.Emit(OpCodes.Ldarg_0);
        Account(nameof(Run.Reserve));
        allocate(result);
        if (program.IsHosted)
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Load(result);
            Account(nameof(Run.Track));
        }
        il.Load(result);
        il.Emit(OpCodes.Ret);

        void Account(string method)
        {
            loadBytes();
            il.LoadArgument(site);
            il.Call(typeof(Run), method);
        }
    }
}
