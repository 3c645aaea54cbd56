using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>
/// <c>sizeof</c>, <c>fillchar</c>, <c>move</c>, <c>lo</c> and their kin, which see a value as Free Pascal's bytes.
/// </summary>
internal sealed class ByteIntrinsics(Reporter reporter, Operands operands)
{
    // Filling a record with other bytes than zero takes code for each of its fields.
    private const int MostFields = 10_000;

    private readonly ByteLayout layout = new();

    public Expression SizeOf(Expression argument, TextSpan span)
    {
        if (argument is NameOf { Symbol: TypeSymbol named })
            return OrdinalConstant.Integer(layout.SizeOf(named.Type), span);
        Expression value = operands.Resolve(argument);
        Usage.Mention(value);
        Expression size = OrdinalConstant.Integer(layout.SizeOf((value.Type as OpenArrayType)?.FixedElement ?? value.Type), span);
        foreach (OpenArrayType dimension in (value.Type as OpenArrayType)?.Dimensions() ?? [])
            size = new Binary(Operator.Multiply, size, ArrayIntrinsics.Length(new Placeholder(dimension, span), span)!,
                OrdinalType.Exact, span);
        return value.Type.IsError ? value : size;
    }

    /// <summary><c>default(T)</c>: the value that a variable starts with.</summary>
    public Expression Default(Expression argument, TextSpan span) => argument switch
    {
        NameOf { Symbol: TypeSymbol { Type: OrdinalType type } } => new OrdinalConstant(0, type, span),
        NameOf { Symbol: TypeSymbol { Type: { HasFile: false } type } } => new ZeroValue(type, span),
        NameOf { Symbol: TypeSymbol } => reporter.Fail(span, Messages.FileCopied()),
        _ => reporter.Unwanted(operands.Value(argument), "a type"),
    };

    /// <summary><c>lo</c> or <c>hi</c>: one half of the bits that an integer's type has.</summary>
    public Expression Half(Expression argument, bool isHigh, TextSpan span)
    {
        Expression value = Unsigned.Bits(operands.Value(argument));
        if (!value.Type.IsInteger)
            return reporter.Unwanted(value, "an integer");

        // A constant has the smallest type that holds it.
        long size = value is OrdinalConstant { Value: var n } ? OrdinalType.Integer.Subrange(n, n).Size : value.Type.Size;
        int bits = 4 * (int)size;
        if (isHigh)
            value = Folding.Fold(
                new Binary(Operator.ShiftRight, value, OrdinalConstant.Integer(bits, span), OrdinalType.Int64, span));
        long mask = (1L << bits) - 1;
        OrdinalType type = OrdinalType.Integer.Subrange(0, mask).Storage;
        return Folding.Fold(new Binary(Operator.And, value, OrdinalConstant.Integer(mask, span), type, span));
    }

    public Statement? Fill(Expression[] arguments, int unit, TextSpan span)
    {
        Access? target = operands.Target(arguments[0]);
        Expression count = operands.Integer(arguments[1]), value = operands.Ordinal(Unsigned.Bits(operands.Value(arguments[2])));
        if (target is null || count.Type.IsError || value.Type.IsError || !IsReachable(target))
            return null;
        PascalType leaf = ByteLayout.LeafOf(target.Type);
        bool isZero = value is OrdinalConstant { Value: 0 };
        bool takesPattern = leaf.Contents == Contents.None
            ? (unit == 1 ? layout.FieldsIn(leaf) <= MostFields : ByteLayout.IsRaw(leaf))
            : unit == 1 && leaf is StringType { Capacity: not null };
        if (!isZero && !takesPattern && (value is Constant || leaf.Contents == Contents.None))
            reporter.Report(value.Span, Messages.WouldForge(leaf));
        return new FillBytes(target, count, value, unit, span);
    }

    public Statement? Move(Expression[] arguments, TextSpan span)
    {
        Expression source = operands.Value(arguments[0]), count = operands.Integer(arguments[2]);
        if (operands.Target(arguments[1]) is not { } target || source.Type.IsError || !IsReachable(source)
            || !IsReachable(target))
        {
            return null;
        }
        (PascalType from, PascalType to) = (ByteLayout.LeafOf(source.Type), ByteLayout.LeafOf(target.Type));
        bool areBytes = (ByteLayout.IsRaw(from) && ByteLayout.IsRaw(to)) || (IsOneByte(from) && IsOneByte(to));
        if (source is not Access)
            reporter.Report(source.Span, Messages.NotVariable());
        else if (!areBytes && !Compatibility.AreSame(from, to, Dialect.Extended))
            reporter.Report(span, Messages.MoveBetween(from, to));
        return new MoveBytes(source, target, count, span);
    }

    private bool IsOneByte(PascalType type) => type is OrdinalType && layout.SizeOf(type) == 1;

    private bool IsReachable(Expression variable)
    {
        if (variable.Type.HasFile || variable.Type is HostType or Signature)
            reporter.Unwanted(variable, "a variable that holds no file");
        return !variable.Type.HasFile;
    }
}
