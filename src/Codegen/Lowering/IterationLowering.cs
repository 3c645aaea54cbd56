using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// The loop of a list operation. A formula counts each round against its limit, and a script can be stopped at each.
/// <code>
/// for an array or a list   =>   let xs = list; for i := 0 to count(xs) - 1 { round(xs[i]) }
/// for any other sequence   =>   e := open(list); block done { loop { if not next(e) leave done; round(current(e)) } }; close(e)
/// </code>
/// </summary>
internal sealed class IterationLowering(
    ITreeLowerer lowerer, LoweredSymbols symbols, RuntimeCalls runtime, Marshalling marshalling, SliceLowering slices,
    long stepLimit)
{
    // A round counts as one more step for each such length of its text.
    private const int CharactersPerStep = 1000;

    private readonly List<IrStatement> declarations = [];
    private readonly List<IrStatement> cleanUp = [];
    private (IrVariable Steps, IrVariable Allocated)? meter;

    /// <summary>Makes one round from the element, which is null if Pascal cannot see it.</summary>
    public delegate IrStatement Round(IrExpression? element);

    /// <summary>True when <see cref="Enclose"/> has anything to add.</summary>
    public bool NeedsEnclosing => declarations.Count > 0;

    /// <summary>Adds the loop to the spiller. A round ends it early by leaving <paramref name="done"/>.</summary>
    public void Add(ListOperation operation, Spiller spiller, IrLabel done, Round round)
    {
        TextSpan span = operation.Span;
        IrExpression list = lowerer.Lower(operation.List);
        switch (operation.List.Type)
        {
            case ArrayType array:
                list = spiller.Bind(list, Purpose.Read, "list");
                Count(array.Index, new IrInteger(array.Index.Low), new IrInteger(array.Index.High), index =>
                    PlaceLowering.Element(list, index, span));
                break;
            case DynamicArrayType or OpenArrayType:
                Slice slice = slices.Of(list, operation.List.Type, Purpose.Read, spiller);
                Count(OrdinalType.Int64, Ir.Zero, SliceLowering.Compute(slice.Count, Operator.Subtract, Ir.One), offset =>
                    slices.At(slice, offset, Purpose.Read));
                break;
            case HostListType { HasIndex: true } type:
                BoundName whole = new("list", type), position = new("index", OrdinalType.Integer);
                symbols[whole] = spiller.Spill(list, "list");
                IrExpression count = lowerer.Lower(type.Count(whole.At(span), span));
                Count(OrdinalType.Int64, Ir.Zero, IrBinary.Checked(Operator.Subtract, count, Ir.One, span), index =>
                {
                    symbols[position] = index;
                    return type.ElementType is null ? null : lowerer.Lower(type.Element(whole.At(span), position.At(span), span));
                });
                break;
            default:
                Enumerate(list, (HostListType)operation.List.Type, spiller, done, Metered, span);
                break;
        }

        IrStatement Metered(IrExpression? element) => new IrBlock([Step(span), round(element)]);

        void Count(OrdinalType type, IrExpression first, IrExpression last, Func<IrExpression, IrExpression?> elementAt)
        {
            IrExpression index = spiller.Declare(Ir.Scratch(type, name: "index")).Access;
            spiller.Add(new IrBlock([new IrFor(index, first, last, isDown: false, Metered(elementAt(index)), default)], done));
        }
    }

    /// <summary>
    /// Gives a routine's body what the loops in it share. An expression cannot hold a handler, so it is this one that disposes
    /// the enumerators that a fault has left open.
    /// </summary>
    public IrStatement Enclose(IrStatement body)
    {
        if (!NeedsEnclosing)
            return body;
        var whole = new IrBlock([.. declarations, cleanUp is [] ? body : new IrFinally(body, new IrBlock([.. cleanUp]))]);
        declarations.Clear();
        cleanUp.Clear();
        return whole;
    }

    private void Enumerate(IrExpression list, HostListType type, Spiller spiller, IrLabel done, Round round, TextSpan span)
    {
        Type element = type.ClrOfElement;
        IrExpression items = Declare(IrTypes.Of(typeof(IEnumerator<>).MakeGenericType(element)), "enumerator").Access;
        var close = new IrEvaluate(Call(nameof(HostLists.Close), Ir.Lend(items)));
        cleanUp.Add(close);

        // A goto out of the lambda's calls may have left this very loop's enumerator open.
        spiller.Add(close);
        list = marshalling.ToClr(typeof(IEnumerable<>).MakeGenericType(element), list, span);
        spiller.Add(new IrAssign(items, Call(nameof(HostLists.Open), list)));
        var stop = new IrIf(Ir.Not(Call(nameof(HostLists.MoveNext), items)), new IrLeave(done));
        IrExpression? current =
            type.ElementType is null ? null : marshalling.Receive(Call(nameof(HostLists.Current), items), span);
        spiller.Add(new IrBlock([new IrLoop(new IrBlock([stop, round(current)]))], done));
        spiller.Add(close);

        IrNativeCall Call(string name, IrExpression argument) =>
            new(typeof(HostLists).GetMethod(name)!.MakeGenericMethod(element), [argument, new IrSite(span)]);
    }

    private IrStatement Step(TextSpan span)
    {
        if (stepLimit == long.MaxValue)
            return runtime.Poll(span);
        (IrVariable steps, IrVariable allocated) =
            meter ??= (Declare(OrdinalType.Int64, "steps"), Declare(OrdinalType.Int64, "allocated"));
        var cost = new IrInteger(1 + (span.Length / CharactersPerStep));
        IrExpression[] arguments = [steps.Access, cost, new IrInteger(stepLimit), Ir.Lend(allocated.Access)];
        return new IrAssign(steps.Access, runtime.Call(span, typeof(FormulaSteps), nameof(FormulaSteps.Take), arguments));
    }

    private IrVariable Declare(PascalType type, string name)
    {
        IrLet let = Ir.Scratch(type, name: name);
        declarations.Add(let);
        return let.Variable;
    }
}
