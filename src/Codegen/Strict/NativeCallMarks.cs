using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// Calls of the runtime and of the host. As a rule, such a call uses each simple value that it may only read, and sets whatever
/// it may write. These are the ones that do more.
/// </summary>
internal sealed class NativeCallMarks(StrictContext context, IStrictRewriter rewriter, MarkedPlaces places)
{
    /// <summary>These change a string or a set, and so need its old value.</summary>
    private static readonly string[] Editing =
    [
        nameof(PascalString.Append), nameof(Strings.Insert), nameof(Strings.Delete),
        nameof(PascalSet.Add), nameof(PascalSet.AddRange), nameof(PascalSet.Remove),
    ];

    private static readonly string[] Fetching = [nameof(TextFile.Buffer), nameof(TypedFile.Load), nameof(TypedFile.LoadForRead)];
    private static readonly string[] Looking = [nameof(PascalFile.Eof), nameof(TextReading.Eoln)];

    private MarkCode Code => context.Code;

    public IrExpression Rewrite(IrNativeCall call)
    {
        Type owner = call.Method.DeclaringType!;
        return (call.Method.Name, call.Arguments) switch
        {
            (nameof(Blocks.Chars) or nameof(Blocks.CharsToZero), [IrAddress text, _]) when owner == typeof(Blocks) =>
                Whole(call, text),
            (nameof(Slices.AsSpan), [IrAddress first, _]) when owner == typeof(Slices) => Whole(call, first),
            (nameof(Slices.Fill), [var first, ..]) when owner == typeof(Slices) => Fill(call, first),
            (nameof(Slices.Move), [var target, var source, var bytes]) when owner == typeof(Slices) =>
                Move(call, target, source, bytes),
            _ => Ordinary(call),
        };
    }

    /// <summary>An address that is handed over for writing.</summary>
    /// <param name="address">The address.</param>
    /// <param name="isEdited">Whether the old value is used.</param>
    /// <param name="spiller">Takes the evaluation of the place.</param>
    /// <param name="settings">Takes what marks it as set.</param>
    public IrExpression Lend(IrAddress address, bool isEdited, Spiller spiller, Spiller settings)
    {
        MarkedPlace lent = places.Find(address.Place, Purpose.Write, spiller);
        lent = isEdited ? places.Use(lent, spiller) : lent;
        settings.Add(Code.Fill(lent.Marks, context.Layout.CountOf(lent.Place.Type), ValueMark.Set));
        return Ir.Lend(lent.Place);
    }

    private static bool TakesFileFirst(IrNativeCall call) =>
        (call.Method.IsStatic ? call.Method.GetParameters()[0].ParameterType : call.Method.DeclaringType!)
        .IsAssignableTo(typeof(PascalFile));

    private IrExpression Ordinary(IrNativeCall call)
    {
        string name = call.Method.Name;
        bool edits = !call.IsOfHost && Editing.Contains(name);
        bool writes = call.Arguments.Any(argument => argument is IrAddress { IsWritable: true });

        // A variable counts as set only once all arguments are there, since they may use it.
        Spiller spiller = new(), settings = new();
        IrExpression[] arguments = Array.ConvertAll(call.Arguments, argument => argument switch
        {
            IrAddress { IsWritable: true } address => spiller.Spill(Lend(address, edits, spiller, settings)),
            _ => writes ? spiller.Spill(rewriter.Rewrite(argument)) : rewriter.Rewrite(argument),
        });
        Array.ForEach(settings.Take(), spiller.Add);
        if (context.IsIso && !call.IsOfHost && arguments is [var file, .., IrSite site] && TakesFileFirst(call)
            && !Looking.Contains(name))
        {
            string guard = Fetching.Contains(name) ? nameof(StrictBuffer.Fetching) : nameof(StrictBuffer.Changing);
            arguments[0] = Code.Runtime.Call(site.Span, typeof(StrictBuffer), guard, file);
        }
        return spiller.Then(call.With(arguments));
    }

    /// <summary>An array that serves as a string, or as the argument of <c>sum</c> or the like, needs all its elements.</summary>
    private IrExpression Whole(IrNativeCall call, IrAddress first)
    {
        var spiller = new Spiller();
        MarkedPlace array = places.Find(first.Place, Purpose.Read, spiller);
        IrExpression[] arguments = [Ir.AddressOf(array.Place), rewriter.Rewrite(call.Arguments[1])];
        if (array is { Marks: { } marks, Name: { } name, Source: { } source })
        {
            IrExpression unset = spiller.Spill(call.Method.Name == nameof(Blocks.CharsToZero)
                ? Code.Call(nameof(Marks.FindUnsetToZero), [Code.AddressOf(marks), .. arguments])
                : Code.Call(nameof(Marks.FindUnset), Code.AddressOf(marks), arguments[1]));
            if (ArrayType.ElementOf(source.Type) is { } element)
                name = MarkedPlaces.NameOfElement(array, element, unset) ?? name;
            var isFound = new IrCompare(Operator.GreaterOrEqual, unset, Ir.Zero);
            spiller.Add(new IrIf(isFound, Code.Fault(marks.Plus(unset), name, source.Span)));
        }
        return spiller.Then(call.With(arguments));
    }

    private IrExpression Fill(IrNativeCall call, IrExpression first)
    {
        var spiller = new Spiller();
        (IrExpression address, MarkedPlace? target) = rewriter.Follow(first, spiller);
        IrExpression[] arguments =
            [spiller.Spill(address), .. call.Arguments[1..].Select(rest => spiller.Spill(rewriter.Rewrite(rest)))];
        SetBytes(target, arguments[1], spiller);
        return spiller.Then(call.With(arguments));
    }

    /// <summary>Values that are moved as a whole take their marks along.</summary>
    private IrExpression Move(IrNativeCall call, IrExpression to, IrExpression from, IrExpression bytes)
    {
        var spiller = new Spiller();
        (to, MarkedPlace? target) = rewriter.Follow(to, spiller);
        to = spiller.Spill(to);
        (from, MarkedPlace? source) = rewriter.Follow(from, spiller);
        (from, bytes) = (spiller.Spill(from), spiller.Spill(rewriter.Rewrite(bytes)));
        if (target is { Marks: not null, Place.Type: var type } && source is { Marks: not null }
            && AreAlike(type, source.Place.Type))
        {
            IrExpression[] marks = [Code.AddressOf(target.Marks), Code.AddressOf(source.Marks)];
            spiller.Add(new IrEvaluate(Code.Call(nameof(Marks.MoveBytes), [.. marks, bytes, .. Measures(type)])));
        }
        else
        {
            SetBytes(target, bytes, spiller);
        }
        return spiller.Then(call.With([to, from, bytes]));

        static bool AreAlike(PascalType a, PascalType b) => a == b || (!a.IsAggregate && !b.IsAggregate && a.Size == b.Size);
    }

    private void SetBytes(MarkedPlace? target, IrExpression bytes, Spiller spiller)
    {
        if (target is { Marks: { } marks })
            spiller.Add(new IrEvaluate(
                Code.Call(nameof(Marks.FillBytes), [Code.AddressOf(marks), bytes, .. Measures(target.Place.Type)])));
    }

    private IrExpression[] Measures(PascalType type) => [new IrSizeOf(type), new IrInteger(context.Layout.CountOf(type))];
}
