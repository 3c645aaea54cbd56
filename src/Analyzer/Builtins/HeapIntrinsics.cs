using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Builtins;

internal sealed class HeapIntrinsics(FeatureGate gate, Reporter reporter, Operands operands, Coercions coercions)
{
    // A cell remembers the innermost variant that new named, by its place here.
    private readonly List<FieldList> namedVariants = [];

    public Statement? New(Expression variable, ReadOnlySpan<Expression> tags, TextSpan span)
    {
        if (operands.Target(variable) is not { } target)
            return null;
        if (target.Type is not PointerType pointer)
            return new Evaluation(reporter.Unwanted(target, "a pointer"));
        int number = Number(pointer.Domain, tags);
        return new Assignment(target, new NewCell(pointer, number, span) { Variant = VariantOf(number) }, span);
    }

    public Statement Dispose(Expression argument, ReadOnlySpan<Expression> tags, TextSpan span)
    {
        Expression value = operands.Value(argument);
        if (value.Type is not PointerType pointer)
            return new Evaluation(reporter.Unwanted(value, "a pointer"));
        int number = Number(pointer.Domain, tags);
        bool checksTags = gate.IsIso && pointer.Domain is RecordType { Body.TagType: not null };
        return new Dispose(value, checksTags ? number : null, span) { Variant = VariantOf(number) };
    }

    public Expression Assigned(Expression argument, TextSpan span)
    {
        Expression value = operands.Value(argument);
        if (value.Type is PointerType or DynamicArrayType or ProceduralType)
        {
            Expression nil = coercions.To(value.Type, new NilConstant(span));
            return new Binary(Operator.NotEqual, coercions.To(value.Type, value), nil, OrdinalType.Boolean, span);
        }
        return value is not NilConstant { Origin: null } && Lifting.IsNil(value, span) is { } isNil
            ? Lifting.Not(isNil)
            : reporter.Unwanted(value, "a pointer");
    }

    private FieldList? VariantOf(int number) => number > 0 ? namedVariants[number - 1] : null;

    private int Number(PascalType domain, ReadOnlySpan<Expression> tags)
    {
        FieldList? variant = (domain as RecordType)?.Body;
        foreach (Expression written in tags)
        {
            Expression tag = operands.Ordinal(operands.Constant(written));
            if (tag is not OrdinalConstant constant || domain.IsError || variant?.TagType is { IsError: true })
                return 0;
            variant = variant?.TagType is { } type && Compatibility.AreOrdinals(type, tag.Type)
                ? variant.VariantFor(constant.Value)
                : null;
            if (variant is null)
            {
                reporter.Report(tag.Span, Messages.NoSuchVariant(constant.ToString()));
                return 0;
            }
        }
        if (tags.IsEmpty)
            return 0;
        if (!namedVariants.Contains(variant!))
            namedVariants.Add(variant!);
        return Math.Min(namedVariants.IndexOf(variant!) + 1, short.MaxValue);
    }
}
