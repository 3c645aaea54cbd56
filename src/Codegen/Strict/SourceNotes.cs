using System.Reflection;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Codegen.Lowering;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// Keeps what the lowered tree would forget. Above all it notes at each place the access that it came from, in the form of a call
/// that gives the same place, which every lowering can handle. <see cref="MarkedPlaces"/> takes the notes out again.
/// <code>
/// a[i]   =>   Note(in Note(in a, "a")^[check(Note(in i, "i")^)], "a[i]")^
/// </code>
/// </summary>
internal sealed class SourceNotes : ILoweringWatcher
{
    private static readonly MethodInfo NoteMethod =
        typeof(SourceNotes).GetMethod(nameof(Note), BindingFlags.NonPublic | BindingFlags.Static)!;

    /// <summary>The calls of functions whose results are dropped.</summary>
    public HashSet<TextSpan> DroppedCalls { get; } = [];

    /// <summary>The temporaries in which functions build arrays and records.</summary>
    public HashSet<IrVariable> Results { get; } = [];

    /// <summary>The place and the access, if the call is a note.</summary>
    public static (IrExpression Place, Access Source)? Read(IrExpression call) =>
        call is IrNativeCall { Arguments: [IrAddress address, Noted noted] } ? (address.Place, noted.Source) : null;

    public IrStatement Watch(Statement source, IrStatement lowered)
    {
        if (source is Evaluation { Call: Call call })
            DroppedCalls.Add(call.Span);
        return source is Pack pack ? new PackedElements(pack.IsPacking ? pack.Unpacked : pack.Packed).Rewrite(lowered) : lowered;
    }

    public IrExpression Watch(Expression source, IrExpression lowered)
    {
        if (source is Call { Type.IsAggregate: true })
            Results.Add(IrPlace.RootOf(lowered)!);
        return source is Access { Type: not FileType } access && lowered.IsPlace ? WithNote(lowered, access) : lowered;
    }

    private static IrIndirect WithNote(IrExpression place, Access source) =>
        new(new IrNativeCall(NoteMethod, [Ir.AddressOf(place), new Noted(source)]), place.Type);

    private static ref byte Note(ref byte place, Access _) => ref place;

    /// <summary>ISO 7185 defines <c>pack</c> and <c>unpack</c> by assignments, so they use each element that they copy.</summary>
    private sealed class PackedElements(Access array) : IrRewriter
    {
        protected override IrExpression Visit(IrExpression expression) => expression;

        protected override IrStatement Visit(IrStatement statement) => statement is IrAssign { Value.IsPlace: true } copy
            ? new IrAssign(copy.Target, WithNote(copy.Value, ElementOfArray(copy.Value.Type)), copy.Span)
            : base.Visit(statement);

        private ElementAccess ElementOfArray(PascalType type) =>
            new(array, new Placeholder(OrdinalType.Integer, default), type, array.Span);
    }

    private sealed class Noted(Access source) : IrConstant(IrTypes.Object)
    {
        public Access Source => source;
    }
}
