using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Facts;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;

namespace PascalMinus.Codegen.Passes;

/// <summary>
/// Lets the next call use a large local array again. Variables start as zero, and a merge sort with a local buffer would clear
/// all of it for each pair that it merges. So the code notes which part it writes, and only that is cleared when it returns.
/// <code>
/// a[i] := x   =>   a[{ let k = i; first := min(first, k); last := max(last, k); k }] := x
/// </code>
/// </summary>
internal sealed class ArrayRecycling(IrVariable array, IrVariable first, IrVariable last) : IrRewriter
{
    // Smaller arrays fit on the stack, and larger records, once padded, may keep some fields in arrays of their own.
    private const int SmallestArray = 640;
    private const int LargestRecord = 2 << 10;

    public static IrBody Run(IrBody body, ProgramFacts facts)
    {
        foreach (IrVariable variable in body.Routine.Parent is null ? [] : body.Variables)
        {
            if (variable.Type is not ArrayType { Size: > SmallestArray } type || !IsPlainData(type))
                continue;
            if (facts[variable] is not { IsCaptured: false, Uses: > 0 })
                continue;
            IrLet first = Ir.Scratch(OrdinalType.Int64, new IrInteger(type.Index.High), "first");
            IrLet last = Ir.Scratch(OrdinalType.Int64, new IrInteger(type.Index.Low), "last");
            IrStatement noting = new ArrayRecycling(variable, first.Variable, last.Variable).Rewrite(body.Statement);
            body = body with
            {
                Variables = [.. body.Variables.Where(other => other != variable)],
                Statement = new IrBlock([first, last, new IrRecycle(variable, first.Variable, last.Variable, noting)]),
            };
        }
        return body;
    }

    protected override IrStatement Visit(IrStatement statement) => base.Visit(statement) switch
    {
        IrAssign assign when IsInArray(assign.Target) => new IrAssign(Noting(assign.Target), assign.Value, assign.Span),
        var other => other,
    };

    protected override IrExpression Visit(IrExpression expression) => base.Visit(expression) switch
    {
        // A run reaches past the element whose address it starts from.
        IrNativeCall call when call.Method.DeclaringType == typeof(Runs)
            && expression is IrNativeCall { Arguments: [IrAddress { Place: IrElement start }, var count, ..] }
            && start.Array.IsLike(array.Access) =>
            new IrSequence([Stretch(last, nameof(Integers.Max), LastIndex(start.Index, count))], call),
        IrAddress { IsWritable: true } address when IsInArray(address.Place) => Ir.Lend(Noting(address.Place)),
        var other => other,
    };

    private static bool IsPlainData(PascalType type) => type switch
    {
        ArrayType inner => inner.Size <= int.MaxValue / 8 && IsPlainData(inner.Element),
        RecordType record => record.Size <= LargestRecord && record.Fields.All(field => IsPlainData(field.Type)),
        _ => type is OrdinalType || type.IsReal,
    };

    private static IrAssign Stretch(IrVariable bound, string extreme, IrExpression index) =>
        new(bound.Access, new IrNativeCall(typeof(Integers).GetMethod(extreme)!, [bound.Access, index]));

    private static IrBinary LastIndex(IrExpression start, IrExpression count) =>
        new(Operator.Subtract, new IrBinary(Operator.Add, start, count, null), Ir.One, null);

    private bool IsInArray(IrExpression place) => IrPlace.RootOf(place) == array;

    private IrExpression Noting(IrExpression place)
    {
        switch (place)
        {
            case IrElement { Array: IrVariableAccess } element:
                IrLet index = Ir.Let(element.Index);
                IrExpression value = index.Variable.Access;
                IrStatement[] note =
                    [index, Stretch(first, nameof(Integers.Min), value), Stretch(last, nameof(Integers.Max), value)];
                return new IrElement(element.Array, new IrSequence(note, value));
            case IrVariableAccess { Type: ArrayType { Index: var bounds } }:
                (IrInteger low, IrInteger high) = (new(bounds.Low), new(bounds.High));
                return new IrSequence([new IrAssign(first.Access, low), new IrAssign(last.Access, high)], place);
            case IrElement element:
                return new IrElement(Noting(element.Array), element.Index);
            case IrField part:
                return new IrField(Noting(part.Record), part.Field);
            case IrSequence sequence:
                return new IrSequence(sequence.Statements, Noting(sequence.Value));
            case IrIndirect:
                // The write was noted where the address was taken.
                return place;
            default:
                throw place.Unexpected();
        }
    }
}
