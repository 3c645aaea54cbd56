using System.Diagnostics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>Hands each node of the typed tree to the lowering of its construct.</summary>
/// <remarks>Each part is made when it is first needed, since a formula needs few of them.</remarks>
internal sealed class TreeLowerer(
    LoweredSymbols symbols, RuntimeCalls runtime, HostAccess host, Unit unit, params ILoweringWatcher[] watchers) : ITreeLowerer
{
    private IrExpression? placeholder;

    public JumpLowering Jumps => field ??= new(this, symbols, runtime);

    public IterationLowering Iteration => field ??= new(this, symbols, runtime, Marshalling, Slices, unit.StepLimit);

    public StringLowering Strings => field ??= new(this, runtime, unit.Dialect);

    public Marshalling Marshalling => field ??= new(runtime, Strings);

    public NativeCallLowering Natives => field ??= new(this, runtime, Strings, Marshalling, Slices, host);

    private CharacterLowering Characters => field ??= new(this, runtime, Strings);

    private SliceLowering Slices => field ??= new(this, symbols, runtime, Strings);

    private DynamicArrayLowering Arrays => field ??= new(this, runtime, Slices, Strings);

    private ByteLowering Bytes => field ??= new(this, runtime, Slices, Characters, Strings);

    private FileLowering Files => field ??= new(this, runtime);

    private PlaceLowering Places => field ??= new(this, symbols, runtime, Characters, Slices, Files, unit.Dialect);

    private OperatorLowering Operators =>
        field ??= new(this, Strings, new SetLowering(this, runtime), new DecimalLowering(this, runtime));

    private CallLowering Calls => field ??= new(this, symbols, runtime, Slices);

    private AssignmentLowering Assignments => field ??= new(this, symbols, runtime, Strings);

    private ChoiceLowering Choices => field ??= new(this, runtime, Strings);

    private LoopLowering Loops => field ??= new(this, runtime, Jumps);

    private HeapLowering Heap => field ??= new(this, runtime);

    private PackLowering Packing => field ??= new(this, runtime, Slices, Assignments);

    private ForInLowering ForIns => field ??= new(this, runtime, Slices, Strings, Assignments, Jumps);

    private TransferLowering Transfers => field ??= new(this, runtime, Strings, Files, Assignments, Natives, unit.Dialect);

    private WithLowering Withs => field ??= new(this, symbols);

    private HostValueLowering HostValues => field ??= new(this, Marshalling);

    private BindingLowering Bindings => field ??= new(this, symbols, Marshalling);

    private ListLowering Lists => field ??= new(this, symbols, runtime, Strings, Bindings, Iteration);

    public IrStatement Lower(Statement statement)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, statement), static s => s.self.Lower(s.statement));
        IrStatement lowered = statement switch
        {
            Assignment { Target: { Type: OpenArrayType } } assignment => Slices.Assign(assignment),
            Assignment { Target: ElementAccess target } store when CharacterLowering.MayBeLength(target) =>
                Characters.Store(target, store.Value, isUpdate: false, store.Span),
            Update { Target: ElementAccess target } store when CharacterLowering.MayBeLength(target) =>
                Characters.Store(target, store.Value, isUpdate: true, store.Span),
            Assignment assignment => Assignments.Lower(assignment),
            Block block => Lower(block),
            Evaluation evaluation => new IrEvaluate(Lower(evaluation.Call), evaluation.Span),
            If choice => Choices.Lower(choice),
            Update update => Assignments.Lower(update),
            Case choice => Choices.Lower(choice),
            StringCase choice => Choices.Lower(choice),
            While loop => Loops.Lower(loop),
            Repeat loop => Loops.Lower(loop),
            For loop => Loops.Lower(loop),
            ForIn loop => ForIns.Lower(loop),
            Resize resize => Arrays.Lower(resize),
            FillBytes fill => Bytes.Lower(fill),
            MoveBytes move => Bytes.Lower(move),
            With with => Withs.Lower(with),
            Labeled labeled => Jumps.Lower(labeled),
            Goto jump => Jumps.Lower(jump),
            Jump jump => Jumps.Lower(jump),
            Dispose dispose => Heap.Lower(dispose),
            Pack pack => Packing.Lower(pack),
            Write or Read or Put => Transfers.Lower(statement, isAttempt: false),
            IoAttempt attempt => Transfers.Lower(attempt.Body, isAttempt: true),
            Val val => Assignments.Lower(val),
            _ => throw Unexpected(statement),
        };
        foreach (ILoweringWatcher watcher in watchers)
            lowered = watcher.Watch(statement, lowered);
        return lowered;
    }

    public IrExpression Lower(Expression expression)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, expression), static s => s.self.Lower(s.expression));
        return Watched(expression, expression switch
        {
            OrdinalConstant ordinal => new IrInteger(ordinal.Value),
            Access { Type: FileType } file => Files.Open(file),
            Access access => Places.Lower(access, Purpose.Read),
            Binary binary => Operators.Lower(binary),
            Unary { Operator: UnaryOperator.ToNullable } conversion => Bindings.ToNullable(conversion),
            Unary { Type: ProceduralType or Signature } conversion => Calls.Convert(conversion),
            Unary unary => Operators.Lower(unary),
            RealConstant real => new IrReal(real.Value),
            StringConstant text => Operators.Lower(text),
            NilConstant => new IrNull(PascalType.Nil),
            SetConstructor set => Operators.Lower(set),
            Conditional choice => Operators.Lower(choice),
            Call call => Calls.Lower(call),
            NativeCall call => Natives.Lower(call),
            RoutineValue routine => Calls.Lower(routine),
            NewCell cell => HeapLowering.Lower(cell),
            DecimalConstant exact => DecimalLowering.Lower(exact),
            DateConstant date => HostValueLowering.Lower(date),
            DurationConstant duration => HostValueLowering.Lower(duration),
            HostField field => HostValues.Lower(field),
            HostFieldStore store => HostValues.Lower(store),
            BoundValue value => symbols[value.Name],
            Let let => Bindings.Lower(let),
            Lifted lifted => Bindings.Lower(lifted),
            ListOperation operation => Lists.Lower(operation),
            ArrayBound bound => bound.IsHigh ? symbols[bound.Array].High : symbols[bound.Array].Low,
            ArrayLength length => Slices.Length(Lower(length.Array)),
            ArrayValue value => Arrays.Lower(value),
            ArrayCopy copy => Arrays.Lower(copy),
            ArraySplice splice => Arrays.Lower(splice),
            ZeroValue zero => ByteLowering.Lower(zero),
            Placeholder when placeholder is not null => placeholder,
            _ => throw Unexpected(expression),
        });
    }

    public IrExpression Lower(Expression expression, IrExpression value)
    {
        (IrExpression? outer, placeholder) = (placeholder, value);
        IrExpression lowered = Lower(expression);
        placeholder = outer;
        return lowered;
    }

    public IrExpression LowerPlace(Expression access, Purpose purpose)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, access, purpose), static s => s.self.LowerPlace(s.access, s.purpose));
        return access is Access place ? Watched(place, Places.Lower(place, purpose)) : Lower(access);
    }

    private static UnreachableException Unexpected(Node node) => new($"Lowering does not know the node {node.GetType().Name}.");

    private IrExpression Watched(Expression source, IrExpression lowered)
    {
        foreach (ILoweringWatcher watcher in watchers)
            lowered = watcher.Watch(source, lowered);
        return lowered;
    }

    private IrBlock Lower(Block block)
    {
        var statements = new IrStatement[block.Statements.Count];
        for (int i = 0; i < statements.Length; i++)
            statements[i] = Lower(block.Statements[i]);
        return new IrBlock(statements);
    }
}
