using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Names in expressions, and their selectors.</summary>
internal sealed class AccessRoutines(
    TokenList tokens, FeatureGate gate, Reporter reporter, BlockNesting nesting, Names names, Operands operands,
    Coercions coercions)
{
    public Expression Name(Token name) => FieldOfWith(name) ?? names.Resolve(name) switch
    {
        null => new ErrorExpression(name.Span),
        Variable variable => new VariableAccess(variable, name.Span),
        ConstantSymbol { Value: Constant constant } => constant.At(name.Span),
        ConstantSymbol { Value: SetConstructor set } => new SetConstructor(set.Members, (SetType)set.Type, name.Span),
        ConstantSymbol => new ErrorExpression(name.Span),
        StandardFileSymbol file => StandardFile(file, name.Span),
        var other => new NameOf(other, name.Span),
    };

    public Expression Index(Expression indexed, Expression subscript, Token closing)
    {
        Expression whole = Selectable(indexed), index = operands.Ordinal(subscript);
        TextSpan span = whole.Span.To(closing.Span);
        (OrdinalType? wanted, PascalType element) = whole.Type switch
        {
            ArrayType array => (array.Index, array.Element),
            StringType => (OrdinalType.Int64, OrdinalType.Char),
            HostListType { ElementType: not null } => (OrdinalType.Int64, PascalType.Error),
            _ => (null, PascalType.Error),
        };
        if (wanted is null)
            return reporter.Unwanted(whole, "an array");
        if (index.Type.IsError)
            return new ErrorExpression(span);
        if (!Compatibility.AreOrdinals(wanted, index.Type))
            return reporter.Fail(index.Span, Messages.Expected($"an index of type {wanted.Host}", index.Type));
        if (whole.Type is HostListType list)
            return list.Element(operands.Value(whole), index, span);
        if (whole.Type is StringType && index is OrdinalConstant { Value: 0 })
            return reporter.Fail(index.Span, Messages.NotSupported("a string's length as its element 0"));
        coercions.WarnIfOutside(index, wanted);
        return new ElementAccess(whole, index, element, span);
    }

    public Expression Field(Expression selected, Token name)
    {
        // Two enums of a host may have members of one name.
        if (selected is NameOf { Symbol: TypeSymbol { Type: OrdinalType { Clr: { } clr } enumeration } }
            && name.Kind == TokenKind.Name)
        {
            Expression? member = HostTypes.Member(enumeration, names.Spell(name), selected.Span.To(name.Span));
            return member ?? NoSuchField(name, enumeration, Enum.GetNames(clr));
        }

        Expression record = Selectable(selected);
        TextSpan span = record.Span.To(name.Span);
        if (record.Type is not (RecordType or HostType))
            return reporter.Unwanted(record, "a record");
        if (name.Kind != TokenKind.Name)
            return new ErrorExpression(span);
        return FieldOf(record, name, span) ?? NoSuchField(name, record.Type, FieldNames(record.Type));
    }

    public Expression Dereference(Expression operand, Token caret)
    {
        Expression value = operands.Value(Selectable(operand));
        TextSpan span = value.Span.To(caret.Span);
        return value.Type switch
        {
            PointerType => new PointerTarget(value, span),
            FileType => new FileBuffer(value, span),
            _ => reporter.Unwanted(value, "a pointer or a file"),
        };
    }

    private static IEnumerable<string> FieldNames(PascalType type) =>
        type is RecordType record ? record.Fields.Select(field => field.Name) : ((HostType)type).Names;

    private ErrorExpression NoSuchField(Token name, PascalType type, IEnumerable<string> fields)
    {
        string spelling = names.Spell(name);
        return reporter.Fail(name.Span, Messages.NoSuchField(spelling, type, Spelling.Closest(spelling, fields)));
    }

    private Expression Selectable(Expression expression)
    {
        Expression whole = operands.Resolve(expression);
        if (whole is not Access && whole.Type is ArrayType or RecordType or StringType or PointerType)
            gate.Require(SemanticFeatures.SelectionFromValue, whole.Span);
        return whole;
    }

    private Expression? FieldOfWith(Token name)
    {
        List<Variable> withs = nesting.Withs;
        for (int i = withs.Count - 1; i >= 0 && name.Kind == TokenKind.Name; i--)
        {
            var record = new VariableAccess(withs[i], name.Span);
            if (FieldOf(record, name, name.Span) is { } field)
                return field;

            // Any name could be a field of a record that is in error.
            if (record.Type.IsError)
                return new ErrorExpression(name.Span);
        }
        return null;
    }

    private Expression? FieldOf(Expression record, Token name, TextSpan span) => record.Type switch
    {
        RecordType type when type.Find(name.Value) is { } field => new FieldAccess(record, field, span),
        HostType type => type.Property(record, tokens.NameText(name.Value), span),
        _ => null,
    };

    private StandardFile StandardFile(StandardFileSymbol file, TextSpan span)
    {
        names.RequireStandardFile(file.Name, span);
        return new StandardFile(file.IsOutput, span);
    }
}
