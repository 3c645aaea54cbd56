using System.Diagnostics;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Storage;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>
/// Translates the lowered tree of one method to IL, by handing each node to the part that knows it. It decides nothing about
/// order, copies or checks.
/// </summary>
internal sealed class TreeEmitter : ITreeEmitter
{
    private readonly IlWriter il;
    private readonly Layouts layouts;
    private readonly SiteWriter sites;
    private readonly Temporaries temporaries;
    private readonly VariableEmitter variables;
    private readonly ValueEmitter values;
    private readonly OrdinalEmitter ordinals;
    private readonly ConditionEmitter conditions;
    private readonly CheckEmitter checks;
    private readonly ControlEmitter control;
    private readonly ForEmitter loops;
    private readonly ElementEmitter elements;
    private readonly ProgramParts? program;

    /// <param name="il">Where the code goes.</param>
    /// <param name="layouts">The .NET types.</param>
    /// <param name="sites">The places in the source.</param>
    /// <param name="variables">The homes of the method's variables.</param>
    /// <param name="makeProgramParts">Null for a formula, which has no routines, arrays, records or heap.</param>
    public TreeEmitter(
        IlWriter il,
        Layouts layouts,
        SiteWriter sites,
        VariableEmitter variables,
        Func<ITreeEmitter, Temporaries, ProgramParts>? makeProgramParts)
    {
        (this.il, this.layouts, this.sites, this.variables) = (il, layouts, sites, variables);
        temporaries = new Temporaries(il);
        program = makeProgramParts?.Invoke(this, temporaries);
        checks = new CheckEmitter(il, this, layouts, sites, temporaries);
        values = new ValueEmitter(il, this, layouts, checks);
        ordinals = new OrdinalEmitter(il, this, sites, temporaries);
        conditions = new ConditionEmitter(il, this, temporaries);
        control = new ControlEmitter(il, this, variables, temporaries);
        elements = new ElementEmitter(il, this, layouts);
        loops = new ForEmitter(il, this, variables, temporaries);
    }

    private ProgramParts Program =>
        program ?? throw new UnreachableException("A formula has a node that only programs can have.");

    public void Emit(IrStatement statement)
    {
        if (statement.NeedsFreshStack)
        {
            StackGuard.OnFreshStack((self: this, statement), static s => s.self.Emit(s.statement));
            return;
        }
        int mark = temporaries.Count;
        if (statement.Span.Length > 0)
            il.At(statement.Span);
        Translate(statement);

        // What a declaration or a stored address needs stays until the block around it ends.
        if (statement is not (IrLet or IrAssign { Value.Type: AddressType }))
            temporaries.ReleaseTo(mark);
    }

    public void Load(IrExpression value, PascalType type)
    {
        if (value.Type is OrdinalType)
            LoadOrdinal(value, isWide: type.Size == 8);
        else
            Load(value);
    }

    public void Load(IrExpression value)
    {
        if (value.NeedsFreshStack)
        {
            StackGuard.OnFreshStack((self: this, value), static s => s.self.Load(s.value));
            return;
        }
        int mark = temporaries.Count;
        if (value.Type is OrdinalType)
            LoadOrdinal(value);
        else
            Translate(value);
        if (!IrTypes.Borrows(value.Type))
            temporaries.ReleaseTo(mark);
    }

    public void LoadOrdinal(IrExpression value, bool isWide)
    {
        if (value is IrInteger constant)
            il.Integer(constant.Value, isWide);
        else if (value is IrBounded bounded)
            LoadOrdinal(bounded.Value, isWide);
        else if (value is IrBinary chain && !value.NeedsFreshStack)
            il.Resize(ordinals.Load(chain, isWide), isWide, value.Range);
        else
            il.Resize(LoadOrdinal(value), isWide, value.Range);
    }

    public bool LoadOrdinal(IrExpression value)
    {
        if (value.NeedsFreshStack)
            return StackGuard.OnFreshStack((self: this, value), static s => s.self.LoadOrdinal(s.value));
        int mark = temporaries.Count;
        bool isWide = value switch
        {
            IrInteger constant => ordinals.Load(constant),
            IrBinary chain => ordinals.Load(chain, wantsWide: null),
            IrBounded bounded => LoadOrdinal(bounded.Value),
            IrRangeCheck check => checks.Load(check),
            IrCompare or IrWithin or IrLogical or IrUnary { Operator: IrUnaryOperator.Not } => conditions.Load(value),
            IrUnary { Operator: not IrUnaryOperator.Code } unary => ordinals.Load(unary),
            IrConditional choice => conditions.LoadOrdinal(choice),
            IrSequence sequence => LoadOrdinal(Enter(sequence)),
            _ => LoadStored(value),
        };
        temporaries.ReleaseTo(mark);
        return isWide;
    }

    public void LoadAddress(IrExpression place)
    {
        if (place.NeedsFreshStack)
        {
            StackGuard.OnFreshStack((self: this, place), static s => s.self.LoadAddress(s.place));
            return;
        }
        switch (place)
        {
            case IrVariableAccess access:
                variables.LoadAddress(access.Variable);
                break;
            case IrIndirect indirect:
                Load(indirect.Address);
                break;
            case IrSequence sequence:
                LoadAddress(Enter(sequence));
                break;
            case IrElement element:
                elements.LoadAddress(element);
                break;
            case IrNativeField or IrNativeElement:
                values.Reach(place, OpCodes.Ldflda, OpCodes.Ldelema);
                break;
            default:
                Program.Aggregates.LoadAddress(place);
                break;
        }
    }

    public void Branch(IrExpression condition, bool when, IlLabel target)
    {
        if (condition.NeedsFreshStack)
        {
            StackGuard.OnFreshStack(
                (self: this, condition, when, target), static s => s.self.Branch(s.condition, s.when, s.target));
            return;
        }
        int mark = temporaries.Count;
        if (condition is IrSequence sequence)
            Branch(Enter(sequence), when, target);
        else
            conditions.Branch(condition, when, target);
        temporaries.ReleaseTo(mark);
    }

    private static bool IsWordSet(IrExpression place) => place.Type is SetType { Element: { Low: >= 0, High: < 64 } };

    private void Translate(IrStatement statement)
    {
        switch (statement)
        {
            case IrAssign copy when copy.Target.Type.IsAggregate:
                Program.Aggregates.Copy(copy);
                break;
            case IrAssign { Value: IrNativeCall { Primitive: Primitive.FromWord } set } assign when IsWordSet(assign.Target):
                Load(Ir.Call(typeof(PascalSet), nameof(PascalSet.StoreWord), Ir.Lend(assign.Target), set.Arguments[0]));
                break;
            case IrAssign assign:
                variables.BeginStore(assign.Target, this);
                Load(assign.Value, assign.Target.Type);
                variables.EndStore(assign.Target);
                break;
            case IrLet let:
                Declare(let);
                break;
            case IrEvaluate { Value: var value }:
                Drop(value);
                break;
            case IrFor or IrLoop when !il.IsReachable && !statement.Has(Traits.Labels):
                // Nothing would tell the depth of the stack at the head of a loop that is never reached.
                break;
            case IrFor loop:
                loops.Emit(loop);
                break;
            case IrSwitch choice:
                new SwitchEmitter(il, this, temporaries, choice).Emit();
                break;
            case IrTranscode transcode:
                Program.Aggregates.Emit(transcode);
                break;
            case IrRecycle recycle:
                Program.Aggregates.Emit(recycle);
                break;
            default:
                control.Emit(statement);
                break;
        }
    }

    /// <summary>An ordinal comes in the form of its type's storage.</summary>
    private void Translate(IrExpression value)
    {
        switch (value)
        {
            case IrVariableAccess access:
                variables.Load(access.Variable);
                break;
            case IrSequence sequence:
                Load(Enter(sequence));
                break;
            case IrNativeField or IrNativeElement:
                values.Reach(value, OpCodes.Ldfld, OpCodes.Ldelem);
                break;
            case IrPlace:
                LoadAddress(value);
                il.Emit(OpCodes.Ldobj, layouts.TypeOf(value.Type));
                break;
            case IrAddress address:
                LoadAddress(address.Place);
                break;
            case IrSite site:
                sites.Load(site.Span);
                break;
            case IrCheck check:
                checks.Load(check);
                break;
            case IrConditional choice:
                conditions.LoadValue(choice);
                break;
            case IrCall or IrIndirectCall or IrClosure or IrActivation:
            case IrNull { Type: Signature } or IrUnary { Operator: IrUnaryOperator.Code }:
                Program.Calls.Load(value);
                break;
            case IrSnapshot { Type: not AddressType } shared:
                // Whatever is copied on write has a method of this name, which takes its address.
                LoadAddress(shared.Place);
                il.Call(IrTypes.ClrOf(shared.Type)!, nameof(PascalString.Share));
                break;
            case IrNew or IrNewArray or IrSizeOf or IrSnapshot:
                Program.Aggregates.Load(value);
                break;
            default:
                values.Load(value);
                break;
        }
    }

    private bool LoadStored(IrExpression value)
    {
        Translate(value);
        return il.FromStorage((OrdinalType)value.Type);
    }

    /// <summary>Runs the statements of a sequence, and returns its value.</summary>
    private IrExpression Enter(IrSequence sequence)
    {
        foreach (IrStatement statement in sequence.Statements)
            Emit(statement);
        return sequence.Value;
    }

    private void Declare(IrLet let)
    {
        IrVariable variable = let.Variable;
        if (variable.Type.IsAggregate)
        {
            variables[variable] = Program.Aggregates.NewTemporary(variable);
            return;
        }
        ClrType type = layouts.TypeOf(variable.Type);
        if (let.Value is null)
        {
            variables[variable] = new Home(Holding.Value, temporaries.TakeZeroed(type));
            return;
        }
        Load(let.Value, variable.Type);
        variables[variable] = new Home(Holding.Value, temporaries.Store(type));
    }

    private void Drop(IrExpression value)
    {
        if (value.Type.IsAggregate)
            LoadAddress(value);
        else
            Load(value);
        if (value.Type != PascalType.Void)
            il.Emit(OpCodes.Pop);
    }
}

/// <summary>The parts that only a program needs.</summary>
internal sealed record ProgramParts(AggregateEmitter Aggregates, CallEmitter Calls);
