using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Strict;

/// <summary>
/// Gives each variable another for its marks, and each parameter that is an address another for the address of its marks.
/// <code>
/// routine f(n: integer, a: ref Row): real   =>   routine f(n, a, a': ref byte, isUsed: boolean): real
///   var x: Point                                   var x: Point, x': array [0..1] of byte
/// </code>
/// </summary>
internal sealed class MarkedVariables(Unit unit, MarkLayout layout)
{
    public static readonly AddressType MarksParameter = new(OrdinalType.Byte);

    private readonly Dictionary<IrVariable, IrVariable> marks = [];
    private readonly Dictionary<IrRoutine, IrVariable> resultFlags = [];

    // The fields that an initial value leaves out are zero, as in Free Pascal.
    private readonly HashSet<Variable> initialized =
    [
        .. unit.Routines.SelectMany(routine => routine.Prologue).OfType<Assignment>()
            .Select(assignment => Access.RootOf(assignment.Target)).OfType<VariableAccess>().Select(access => access.Variable),
    ];

    private readonly HashSet<TextSpan> outParameters =
    [
        .. unit.Routines.SelectMany(routine => routine.Signature.Parameters.Zip(routine.Parameters))
            .Where(pair => pair.First is { IsOut: true, Type: not OpenArrayType }).Select(pair => pair.Second.Span),
    ];

    /// <summary>The marks of the variables that the source declares.</summary>
    public Dictionary<Variable, IrVariable> Declared { get; } = [];

    /// <summary>
    /// True if a function is told whether its result will be used. ISO Pascal has its own check, and drops none.
    /// </summary>
    public bool TakesResultFlag(PascalType result) => result != PascalType.Void && unit.Dialect != Dialect.Iso;

    /// <summary>True for an <c>out</c> parameter whose size is fixed.</summary>
    public bool IsOut(IrVariable parameter) => outParameters.Contains(parameter.Span);

    public IrVariable? ResultFlagOf(IrRoutine function) => resultFlags.GetValueOrDefault(function);

    /// <summary>The variable that holds the marks of another, or their address.</summary>
    public IrVariable? MarksVariableOf(IrVariable variable) => marks.GetValueOrDefault(variable);

    /// <summary>For a variable that holds an address, these are the marks of what is there.</summary>
    public MarkAddress? MarksOf(IrVariable variable) => MarksVariableOf(variable) switch
    {
        null => null,
        { Type: AddressType } address => new MarkAddress(address.Access),
        var own => new MarkAddress(Ir.Lend(own.Access)),
    };

    public IrBody Extend(IrBody body)
    {
        // What .NET code passes is set.
        IrRoutine routine = body.Routine;
        if (routine.ClrSignature is not null)
            return body;
        foreach (IrVariable address in routine.Parameters.FindAll(parameter => parameter.Type is AddressType))
            marks[address] = routine.AddParameter(NameFor(address), MarksParameter, IrVariableKind.SharedParameter);
        if (TakesResultFlag(routine.Result))
            resultFlags[routine] = routine.AddParameter("<is used>", OrdinalType.Boolean, IrVariableKind.Parameter);
        List<IrVariable> variables = [.. body.Variables];
        foreach (IrVariable variable in body.Variables)
        {
            if (variable.Symbol is { } symbol && !initialized.Contains(symbol) && Add(variable) is { } added)
                variables.Add(Declared[symbol] = added);
        }
        return body with { Variables = variables };
    }

    /// <summary>Makes the marks of a variable, if it can have any.</summary>
    public IrVariable? Add(IrVariable variable) => TypeOfMarks(variable.Type) is { } type
        ? marks[variable] = new IrVariable(NameFor(variable), type, variable.Kind, variable.Owner) { Span = variable.Span }
        : null;

    /// <summary>Null for a type that has no simple values, or more than any array could hold.</summary>
    public PascalType? TypeOfMarks(PascalType type)
    {
        long count = layout.CountOf(type);
        if (count == 0 || count > Array.MaxLength)
            return null;
        OrdinalType mark = OrdinalType.Byte;
        return type.IsAggregate ? new ArrayType(OrdinalType.Integer.Subrange(0, count - 1), mark, isPacked: false) : mark;
    }

    private static string NameFor(IrVariable variable) => $"<marks of {variable.Name}>";
}
