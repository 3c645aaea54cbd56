using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowered;

/// <summary>Short ways to build the lowered tree.</summary>
internal static class Ir
{
    public static readonly IrInteger Zero = new(0), One = new(1);

    /// <summary>The value of a sequence that stands for the call of a procedure.</summary>
    public static readonly IrNull Nothing = new(PascalType.Void);

    /// <summary>A temporary that holds a value, or the address that an <see cref="IrAddress"/> or a snapshot gives.</summary>
    public static IrLet Let(IrExpression value, string name = "t")
    {
        // An ordinal needs no more room than its bounds.
        OrdinalType number = value.Range.FitsInt32 ? OrdinalType.Integer : OrdinalType.Int64;
        PascalType type = value.Type is OrdinalType ? number : value.Type;
        var variable = new IrVariable(name, type, IrVariableKind.Fixed)
        {
            Range = type is OrdinalType ? value.Range : null,
            Referent = type is AddressType ? (value as IrAddress)?.Place ?? (value as IrSnapshot)?.Place : null,
        };
        return new IrLet(variable, value);
    }

    /// <summary>A temporary that is going to be changed.</summary>
    public static IrLet Scratch(PascalType type, IrExpression? value = null, string name = "t", TextSpan span = default) =>
        new(new IrVariable(name, type, IrVariableKind.Scratch) { Span = span }, value);

    /// <summary>An address to read a value from. A value that is not a place is put into a temporary.</summary>
    public static IrAddress AddressOf(IrExpression value) =>
        new(value.IsPlace ? value : Stored(value, value.Type), isWritable: false);

    /// <summary>A place that holds the value as a variable of the type does.</summary>
    public static IrSequence Stored(IrExpression value, PascalType type)
    {
        IrLet let = Scratch(type, value);
        return new IrSequence([let], let.Variable.Access);
    }

    public static IrAddress Lend(IrExpression place) => new(place, isWritable: true);

    public static IrUnary Not(IrExpression condition) => new(IrUnaryOperator.Not, condition, OrdinalType.Boolean);

    public static IrExpression Any(List<IrExpression> conditions) => conditions switch
    {
        [] => Zero,
        [var only] => only,
        _ => new IrLogical(isAnd: false, [.. conditions]),
    };

    /// <summary>Calls a static method of the runtime that has no overloads, with all of its arguments.</summary>
    public static IrNativeCall Call(Type owner, string name, params IrExpression[] arguments) =>
        new(owner.GetMethod(name)!, arguments);

    public static IrCompare IsNotNull(IrExpression reference) => new(Operator.NotEqual, reference, new IrNull(reference.Type));

    /// <summary>The statement without any blocks that hold nothing else.</summary>
    public static IrStatement Unwrapped(this IrStatement statement)
    {
        while (statement is IrBlock { Statements: [var inner], End: null })
            statement = inner;
        return statement;
    }

    /// <summary>The statement, with a place in the source for a debugger.</summary>
    public static IrStatement At(TextSpan span, IrStatement statement) => statement switch
    {
        IrAssign assign => new IrAssign(assign.Target, assign.Value, span),
        IrEvaluate evaluate => new IrEvaluate(evaluate.Value, span),
        IrBlock { Span.Length: 0 } block => new IrBlock(block.Statements, block.End, span),
        _ => new IrBlock([statement], null, span),
    };
}
