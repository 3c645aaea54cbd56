using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// Makes one routine keep its marks. Every write sets them, while only a use that the source spells out is checked. So a
/// construct that is unknown here may hide a bug, but raises no false alarm.
/// <code>
/// x := y     =>   x := { if y' &lt;&gt; set throw Faults.NotSet("y"); y }; x' := set
/// r := s     =>   r := s; Marks.Copy(ref r', ref s')
/// </code>
/// </summary>
internal sealed class StrictRewriter : IrRewriter, IStrictRewriter
{
    private readonly StrictContext context;
    private readonly MarkedPlaces places;
    private readonly RoutineCallMarks calls;
    private readonly NativeCallMarks natives;

    /// <summary>The references that exist whenever the routine comes to a label.</summary>
    private readonly HoldScope outerHolds;

    private StrictRewriter(StrictContext context)
    {
        this.context = context;
        places = new MarkedPlaces(context, this);
        calls = new RoutineCallMarks(context, this);
        natives = new NativeCallMarks(context, this, places);
        outerHolds = new HoldScope(context);
    }

    private MarkCode Code => context.Code;

    public static IrBody Run(IrBody body, StrictContext context) => new StrictRewriter(context).Run(body);

    public void Expand(IrStatement[] statements, Spiller scope) => Expand(statements, scope, holds: null);

    public (IrExpression Address, MarkedPlace? Referent) Follow(IrExpression address, Spiller spiller)
    {
        switch (address)
        {
            case IrAddress { Place: var place, IsWritable: var isWritable }:
                MarkedPlace referent = places.Find(place, isWritable ? Purpose.Write : Purpose.Read, spiller);
                return (new IrAddress(referent.Place, isWritable), referent);
            case IrVariableAccess variable:
                return (address, places.Find(variable.Variable.Place, Purpose.Read, spiller));
            case IrSnapshot snapshot:
                MarkedPlace original = places.Find(snapshot.Place, Purpose.Read, spiller);
                IrExpression? count = snapshot.Count is null ? null : Rewrite(snapshot.Count);
                IrExpression all = MarkAddress.Times(count ?? Ir.One, context.Layout.CountOf(original.Place.Type));
                MarkAddress? marks = original.Marks is null
                    ? null
                    : new(spiller.Spill(Code.Call(snapshot.Span, nameof(Marks.Clone), Code.AddressOf(original.Marks), all)));
                return (new IrSnapshot(original.Place, snapshot.Span, count), original with { Marks = marks, Holder = null });
            default:
                return (Rewrite(address), null);
        }
    }

    protected override IrExpression Visit(IrExpression expression)
    {
        var spiller = new Spiller();
        switch (expression)
        {
            case IrSequence sequence:
                Expand(sequence.Statements, spiller);
                return spiller.Then(Rewrite(sequence.Value));
            case { IsPlace: true }:
                IrExpression place = places.Use(places.Find(expression, Purpose.Read, spiller), spiller).Place;
                return spiller.Then(place);
            case IrAddress { IsWritable: true } address:
                IrExpression lent = natives.Lend(address, isEdited: false, spiller, settings: spiller);
                return spiller.Then(lent);
            case IrCall call:
                return calls.Rewrite(call);
            case IrIndirectCall call:
                return calls.Rewrite(call);
            case IrNativeCall call:
                return natives.Rewrite(call);
            default:
                return base.Visit(expression);
        }
    }

    protected override IrStatement Visit(IrStatement statement)
    {
        var spiller = new Spiller();
        switch (statement)
        {
            case IrBlock block:
                var holds = new HoldScope(context);
                Expand(block.Statements, spiller, holds);
                holds.Release(spiller);
                return block.With(spiller.Take());
            case IrEvaluate { Value: var address } when SourceNotes.Read(address) is not null || MarkedPlaces.IsAdvance(address):
                // A place that is pinned has been evaluated already, and is not yet used.
                return IrBlock.Empty;
            case IrAssign assign:
                Assign(assign, spiller);
                return new IrBlock(spiller.Take(), null, assign.Span);
            case IrFor loop:
                Count(loop, spiller);
                return new IrBlock(spiller.Take());
            case IrMark when outerHolds.IsOpen:
                spiller.Add(statement);
                outerHolds.Release(spiller);
                return new IrBlock(spiller.Take());
            default:
                return base.Visit(statement);
        }
    }

    private IrBody Run(IrBody body)
    {
        var spiller = new Spiller();
        IrRoutine routine = body.Routine;
        if (context.IsIso && body.Statement.Has(Traits.Labels))
            outerHolds.Open(spiller);

        List<IrStatement> merges = routine.Parameters.FindAll(context.Variables.IsOut).ConvertAll(each => Clear(each, spiller));

        // The block stays open, since the copies of parameters last only as long as it does.
        Expand(body.Statement is IrBlock { End: null } block ? block.Statements : [body.Statement], spiller);
        merges.ForEach(spiller.Add);
        if (context.Variables.ResultFlagOf(routine) is { } isUsed
            && body.Result is IrVariableAccess { Variable: var result } && context.Variables.MarksOf(result) is { } marks)
        {
            IrThrow fault = Code.Runtime.Fault(routine.Span, nameof(Faults.ResultNotSet), new IrText(routine.Name));
            spiller.Add(new IrIf(new IrLogical(isAnd: true, [MarkCode.IsNotSet(Code.Get(marks)), isUsed.Access]), fault));
        }
        return body with { Statement = new IrBlock(spiller.Take()) };
    }

    /// <summary>
    /// An <c>out</c> parameter starts without a value, but the caller's variable keeps the one that it has, perhaps under another
    /// name too. So the routine has marks of its own. Returns what hands them to the caller.
    /// </summary>
    private IrStatement Clear(IrVariable parameter, Spiller spiller)
    {
        PascalType type = parameter.Place.Type;
        if (context.Variables.TypeOfMarks(type) is not { } marksType)
            return IrBlock.Empty;
        IrExpression address = context.Variables.MarksVariableOf(parameter)!.Access, callers = spiller.Spill(address);
        IrAddress own = Ir.Lend(spiller.Declare(Ir.Scratch(marksType, span: parameter.Span)).Access);
        spiller.Add(new IrAssign(address, own));
        return new IrEvaluate(Code.Call(nameof(Marks.Merge), callers, own, new IrInteger(context.Layout.CountOf(type))));
    }

    private void Expand(IrStatement[] statements, Spiller scope, HoldScope? holds)
    {
        foreach (IrStatement statement in statements)
        {
            switch (statement)
            {
                case IrLet { Variable: { Type: AddressType } variable, Value: { } value }:
                    (IrExpression address, MarkedPlace? referent) = Follow(value, scope);
                    scope.Add(new IrLet(variable, address));
                    if (referent is not null)
                        places.Bind(variable, referent);
                    if (value is IrAddress { IsWritable: true })
                        holds?.Take(referent, scope);
                    break;
                case IrLet { Variable: var result } when context.Notes.Results.Contains(result):
                    scope.Add(statement);
                    if (context.Variables.Add(result) is { } marks)
                        scope.Add(new IrLet(marks, null));
                    break;
                case IrAssign { Target: IrVariableAccess { Type: AddressType } parameter, Value: var value }:
                    (IrExpression copy, MarkedPlace? copied) = Follow(value, scope);
                    scope.Add(new IrAssign(parameter, copy));
                    if (context.Variables.MarksVariableOf(parameter.Variable) is { } own)
                        scope.Add(new IrAssign(own.Access, Code.AddressOf(copied?.Marks)));
                    break;
                default:
                    scope.Add(Rewrite(statement));
                    break;
            }
        }
    }

    private void Assign(IrAssign assign, Spiller spiller)
    {
        var selections = new Spiller();
        MarkedPlace target = places.FindTarget(assign.Target, spiller, selections);
        MarkAddress? copied = null;
        if (target.Marks is not null && assign.Value.IsPlace)
        {
            // A value that the source does not name, such as an element in for-in, is only passed on, like an array or a record.
            MarkedPlace source = places.Use(places.Find(assign.Value, Purpose.Read, spiller), spiller);
            copied = source.Source is null || !MarkedPlaces.IsSimple(source) ? source.Marks : null;
            spiller.Add(new IrAssign(target.Place, source.Place));
        }
        else
        {
            spiller.Add(new IrAssign(target.Place, Rewrite(assign.Value)));
        }
        Array.ForEach(selections.Take(), spiller.Add);
        spiller.Add(Code.Copy(target.Marks, copied, context.Layout.CountOf(target.Place.Type)));
    }

    private void Count(IrFor loop, Spiller spiller)
    {
        MarkedPlace control = places.Find(loop.Control, Purpose.Write, spiller);
        (IrExpression first, IrExpression last) = (Rewrite(loop.First), Rewrite(loop.Last));
        var body = new IrBlock([Code.Fill(control.Marks, 1, ValueMark.Set), Rewrite(loop.Body)]);
        spiller.Add(new IrFor(control.Place, first, last, loop.IsDown, body, loop.Span));
        if (context.IsIso)
            spiller.Add(Code.Fill(control.Marks, 1, ValueMark.AfterLoop));
    }
}
