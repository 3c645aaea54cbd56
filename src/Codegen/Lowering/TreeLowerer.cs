using System.Diagnostics;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>Hands each node of the typed tree to the lowering of its construct.</summary>
internal sealed class TreeLowerer : ITreeLowerer
{
    private readonly PlaceLowering places;
    private readonly OperatorLowering operators;
    private readonly CallLowering calls;
    private readonly AssignmentLowering assignments;
    private readonly ChoiceLowering choices;
    private readonly LoopLowering loops;
    private readonly HeapLowering heap;
    private readonly PackLowering packing;
    private readonly FileLowering files;
    private readonly TransferLowering transfers;
    private readonly WithLowering withs;
    private readonly LoweredSymbols symbols;
    private readonly HostValueLowering hostValues;
    private readonly BindingLowering bindings;
    private readonly ListLowering lists;
    private readonly CharacterLowering characters;
    private readonly SliceLowering slices;
    private readonly DynamicArrayLowering arrays;
    private readonly ByteLowering bytes;
    private readonly ForInLowering forIns;
    private readonly ILoweringWatcher[] watchers;
    private IrExpression? placeholder;

    public TreeLowerer(
        LoweredSymbols symbols, RuntimeCalls runtime, HostAccess host, Unit unit, params ILoweringWatcher[] watchers)
    {
        this.watchers = watchers;
        Dialect dialect = unit.Dialect;
        this.symbols = symbols;
        StringLowering strings = Strings = new StringLowering(this, runtime, dialect);
        Marshalling = new Marshalling(runtime, strings);
        Jumps = new JumpLowering(this, symbols, runtime);
        characters = new CharacterLowering(this, runtime, strings);
        slices = new SliceLowering(this, symbols, runtime, strings);
        arrays = new DynamicArrayLowering(this, runtime, slices, strings);
        bytes = new ByteLowering(this, runtime, slices, characters, strings);
        Natives = new NativeCallLowering(this, runtime, strings, Marshalling, slices, host);
        files = new FileLowering(this, runtime);
        places = new PlaceLowering(this, symbols, runtime, characters, slices, files, dialect);
        operators = new OperatorLowering(this, strings, new SetLowering(this, runtime), new DecimalLowering(this, runtime));
        calls = new CallLowering(this, symbols, runtime, slices);
        assignments = new AssignmentLowering(this, symbols, runtime, strings);
        choices = new ChoiceLowering(this, runtime, strings);
        loops = new LoopLowering(this, runtime, Jumps);
        heap = new HeapLowering(this, runtime);
        packing = new PackLowering(this, runtime, slices, assignments);
        forIns = new ForInLowering(this, runtime, slices, strings, assignments, Jumps);
        transfers = new TransferLowering(this, runtime, strings, files, assignments, Natives, dialect);
        withs = new WithLowering(this, symbols);
        hostValues = new HostValueLowering(this, Marshalling);
        bindings = new BindingLowering(this, symbols, Marshalling);
        Iteration = new IterationLowering(this, symbols, runtime, Marshalling, slices, unit.StepLimit);
        lists = new ListLowering(this, symbols, runtime, strings, bindings, Iteration);
    }

    public JumpLowering Jumps { get; }

    public IterationLowering Iteration { get; }

    public StringLowering Strings { get; }

    public Marshalling Marshalling { get; }

    public NativeCallLowering Natives { get; }

    public IrStatement Lower(Statement statement)
    {
        if (StackGuard.IsLow)
            return StackGuard.OnFreshStack((self: this, statement), static s => s.self.Lower(s.statement));
        IrStatement lowered = statement switch
        {
            Assignment { Target: { Type: OpenArrayType } } assignment => slices.Assign(assignment),
            Assignment { Target: ElementAccess target } store when CharacterLowering.MayBeLength(target) =>
                characters.Store(target, store.Value, isUpdate: false, store.Span),
            Update { Target: ElementAccess target } store when CharacterLowering.MayBeLength(target) =>
                characters.Store(target, store.Value, isUpdate: true, store.Span),
            Assignment assignment => assignments.Lower(assignment),
            Block block => Lower(block),
            Evaluation evaluation => new IrEvaluate(Lower(evaluation.Call), evaluation.Span),
            If choice => choices.Lower(choice),
            Update update => assignments.Lower(update),
            Case choice => choices.Lower(choice),
            StringCase choice => choices.Lower(choice),
            While loop => loops.Lower(loop),
            Repeat loop => loops.Lower(loop),
            For loop => loops.Lower(loop),
            ForIn loop => forIns.Lower(loop),
            Resize resize => arrays.Lower(resize),
            FillBytes fill => bytes.Lower(fill),
            MoveBytes move => bytes.Lower(move),
            With with => withs.Lower(with),
            Labeled labeled => Jumps.Lower(labeled),
            Goto jump => Jumps.Lower(jump),
            Jump jump => Jumps.Lower(jump),
            Dispose dispose => heap.Lower(dispose),
            Pack pack => packing.Lower(pack),
            Write or Read or Put => transfers.Lower(statement, isAttempt: false),
            IoAttempt attempt => transfers.Lower(attempt.Body, isAttempt: true),
            Val val => assignments.Lower(val),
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
            Access { Type: FileType } file => files.Open(file),
            Access access => places.Lower(access, Purpose.Read),
            Binary binary => operators.Lower(binary),
            Unary { Operator: UnaryOperator.ToNullable } conversion => bindings.ToNullable(conversion),
            Unary { Type: ProceduralType or Signature } conversion => calls.Convert(conversion),
            Unary unary => operators.Lower(unary),
            RealConstant real => new IrReal(real.Value),
            StringConstant text => operators.Lower(text),
            NilConstant => new IrNull(PascalType.Nil),
            SetConstructor set => operators.Lower(set),
            Conditional choice => operators.Lower(choice),
            Call call => calls.Lower(call),
            NativeCall call => Natives.Lower(call),
            RoutineValue routine => calls.Lower(routine),
            NewCell cell => HeapLowering.Lower(cell),
            DecimalConstant exact => DecimalLowering.Lower(exact),
            DateConstant date => HostValueLowering.Lower(date),
            DurationConstant duration => HostValueLowering.Lower(duration),
            HostField field => hostValues.Lower(field),
            HostFieldStore store => hostValues.Lower(store),
            BoundValue value => symbols[value.Name],
            Let let => bindings.Lower(let),
            Lifted lifted => bindings.Lower(lifted),
            ListOperation operation => lists.Lower(operation),
            ArrayBound bound => bound.IsHigh ? symbols[bound.Array].High : symbols[bound.Array].Low,
            ArrayLength length => slices.Length(Lower(length.Array)),
            ArrayValue value => arrays.Lower(value),
            ArrayCopy copy => arrays.Lower(copy),
            ArraySplice splice => arrays.Lower(splice),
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
        return access is Access place ? Watched(place, places.Lower(place, purpose)) : Lower(access);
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
