using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Lowering;

/// <summary>
/// Strings. A <i>text</i> is whatever has characters: a literal, a char, an array of char or a string. One that is only read
/// travels as a span, so no string is made for it.
/// <code>
/// a + 'x' + b   =>   let t = PascalString.Concat(span(a), 'x'); PascalString.Append(ref t, span(b)); t
/// a &lt; b         =>   PascalString.Compare(span(a), span(b)) &lt; 0
/// </code>
/// </summary>
internal sealed class StringLowering(ITreeLowerer lowerer, RuntimeCalls runtime, Dialect dialect)
{
    private static readonly Type Variable = typeof(PascalString).MakeByRefType();

    /// <summary>An expression as a text, without its conversion to a string.</summary>
    public IrExpression Text(Expression text) => text switch
    {
        StringConstant constant => new IrText(constant.Value),
        Unary { Operator: UnaryOperator.ToString, Type: StringType { Capacity: null }, Operand: var whole } =>
            lowerer.Lower(whole),
        _ => lowerer.Lower(text),
    };

    /// <summary>The characters of a text. They must be used before any call could change it.</summary>
    public IrExpression Span(IrExpression text)
    {
        switch (text.Type)
        {
            case OrdinalType:
                return runtime.Call(
                    default, typeof(Blocks), nameof(Blocks.Chars), Ir.AddressOf(Ir.Stored(text, OrdinalType.Char)), Ir.One);
            case ArrayType array:
                bool endsAtZero = dialect == Dialect.Extended && array.Index.Low == 0;
                string chars = endsAtZero ? nameof(Blocks.CharsToZero) : nameof(Blocks.Chars);
                return runtime.Call(default, typeof(Blocks), chars, Ir.AddressOf(text), new IrInteger(array.Length));
            case StringType:
                return Call(default, $"get_{nameof(PascalString.Span)}", Ir.AddressOf(text));
            default:
                return runtime.Call(default, typeof(string), "op_Implicit", text);
        }
    }

    /// <summary>A text as a string.</summary>
    public IrExpression Value(IrExpression text, TextSpan span) => text.Type switch
    {
        StringType => text,
        OrdinalType => Call(span, nameof(PascalString.FromChar), text),
        ArrayType => Call(span, nameof(PascalString.FromSpan), Span(text)),
        _ => Call(span, nameof(PascalString.FromString), text),
    };

    /// <summary>
    /// A value that can be kept. A variable's string or dynamic array is marked as shared, since two now hold it.
    /// </summary>
    public IrExpression Owned(IrExpression value) => value.IsPlace && IrTypes.IsShareable(value.Type) && !IsFresh(value)
        ? runtime.Call(default, IrTypes.ClrOf(value.Type)!, nameof(PascalString.Share), Ir.AddressOf(value))
        : value;

    /// <summary>The string as a variable of the type holds it.</summary>
    public IrExpression Clipped(IrExpression value, StringType type) =>
        type.Capacity is { } capacity ? Call(default, nameof(PascalString.Truncate), value, new IrInteger(capacity)) : value;

    public IrExpression Conversion(Unary conversion) => conversion.Type is StringType { Capacity: not null } type
        ? Clipped(Owned(lowerer.Lower(conversion.Operand)), type)
        : Value(Text(conversion), conversion.Span);

    public IrExpression ToCharArray(Unary conversion)
    {
        IrLet array = Ir.Scratch(conversion.Type, span: conversion.Span);
        return new IrSequence([array, Fill(array.Variable.Access, Text(conversion.Operand))], array.Variable.Access);
    }

    /// <summary>Stores a text in an array of char.</summary>
    public IrStatement Fill(IrExpression array, IrExpression text) => new IrEvaluate(runtime.Call(
        default, typeof(Blocks), nameof(Blocks.Fill), Ir.Lend(array), Span(text), new IrInteger(((ArrayType)array.Type).Length)));

    public IrExpression Relation(Binary relation) =>
        Compare(relation.Operator, Text(relation.Left), Text(relation.Right), relation.Span);

    public IrExpression Compare(Operator relation, IrExpression left, IrExpression right, TextSpan span)
    {
        var spiller = new Spiller();
        IrExpression[] spans = Spans(spiller, [left, right], span);
        return spiller.Then(relation switch
        {
            Operator.Equal => Call(span, nameof(PascalString.Equal), spans),
            Operator.NotEqual => Ir.Not(Call(span, nameof(PascalString.Equal), spans)),
            _ => new IrCompare(relation, Call(span, nameof(PascalString.Compare), spans), Ir.Zero),
        });
    }

    public IrExpression Concatenation(Binary chain) => Join(chain.Operands().ConvertAll(Text), chain.OperatorSpan);

    /// <summary>Joins texts into one. Each is copied before the next is evaluated.</summary>
    public IrExpression Join(List<IrExpression> texts, TextSpan span)
    {
        if (texts is [var only])
            return only;
        var spiller = new Spiller();
        IrExpression whole = Call(span, nameof(PascalString.Concat), Spans(spiller, [texts[0], texts[1]], span));
        if (texts.Count == 2)
            return spiller.Then(whole);
        whole = spiller.Declare(Ir.Scratch(StringType.Unbounded, whole)).Access;
        for (int i = 2; i < texts.Count; i++)
            spiller.Add(Append(whole, texts[i], span));
        return spiller.Then(whole);
    }

    /// <summary>Appends a text to a string in place, as far as that has room.</summary>
    public IrStatement Append(IrExpression target, IrExpression text, TextSpan span)
    {
        if (text is IrText { Value: [char only] })
            text = new IrInteger(only);
        bool isChar = text.Type is OrdinalType;
        (Type type, IrExpression added) = isChar ? (typeof(char), text) : (IrTypes.Span.Clr, Span(text));
        const string Name = nameof(PascalString.Append);
        return new IrEvaluate(((StringType)target.Type).Capacity is { } room
            ? runtime.Overload(
                span, typeof(PascalString), Name, [Variable, type, typeof(long)], Ir.Lend(target), added, new IrInteger(room))
            : runtime.Overload(span, typeof(PascalString), Name, [Variable, type], Ir.Lend(target), added));
    }

    // Nobody else sees the temporary that a sequence has just built.
    private static bool IsFresh(IrExpression place) =>
        place is IrSequence { Value: IrVariableAccess { Variable.Kind: IrVariableKind.Scratch } };

    private IrExpression[] Spans(Spiller spiller, IrExpression[] texts, TextSpan span)
    {
        spiller.KeepOrder(texts, span);
        return Array.ConvertAll(texts, Span);
    }

    private IrNativeCall Call(TextSpan span, string name, params ReadOnlySpan<IrExpression> arguments) =>
        runtime.Call(span, typeof(PascalString), name, arguments);
}
