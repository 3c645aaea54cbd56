using PascalMinus.Analyzer.Builtins;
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
    Coercions coercions, ArrayArguments arrays, IOutermostScope outermost, Directions directions)
{
    public Expression Name(Token name) =>
        ParameterOfLambda(name) ?? FieldOfWith(name) ?? names.ExpressionFor(names.Resolve(name), name.Span);

    public Expression Index(Expression indexed, Expression subscript, Token closing)
    {
        if (NeedsArguments(indexed))
            return reporter.Fail(indexed.Span, Messages.IndexedRoutine(reporter.TextOf(indexed.Span)));
        Expression whole = Followed(Selectable(indexed));
        TextSpan span = whole.Span.To(closing.Span);
        if (whole is NilConstant { Origin: not null } || whole.Type is HostListType { IsKnownEmpty: true })
            return new NilConstant(span) { Origin = (whole as NilConstant)?.Origin ?? reporter.TextOf(span) };
        subscript = operands.Value(subscript);

        // An ordered dictionary is a list too, and then a number is a position.
        bool isPosition = whole.Type is HostListType { HasIndex: true } && subscript.Type.IsInteger;
        if (!isPosition && whole.Type is HostType { Indexer: { } indexer })
            return Entry(operands.Value(whole), indexer, coercions.To(indexer.Key, subscript), span);
        Expression index = whole.Type.IsError ? subscript : operands.Ordinal(subscript);
        if (whole.Type is HostListType)
            ListSource.Of(whole)!.RequireElements(reporter);
        (OrdinalType? wanted, PascalType element) = whole.Type switch
        {
            ArrayType array => (array.Index, array.Element),
            DynamicArrayType array => (OrdinalType.Int64, array.Element),
            OpenArrayType array => (array.Index.IsInteger ? OrdinalType.Int64 : array.Index.Host, array.Element),
            StringType => (OrdinalType.Int64, OrdinalType.Char),
            HostListType { ElementType: not null, HasIndex: true } => (OrdinalType.Int64, PascalType.Error),
            _ => (null, PascalType.Error),
        };
        if (wanted is null)
            return reporter.Unwanted(whole, whole.Type is HostListType ? "a list that has an index" : "an array");
        if (index.Type.IsError)
            return new ErrorExpression(span);
        if (!Compatibility.AreOrdinals(wanted, index.Type))
            return reporter.Fail(index.Span, Messages.Expected($"an index of type {wanted.Host}", index.Type));
        if (whole.Type is HostListType list)
            return list.Element(operands.Value(whole), index, span);
        if (whole.Type is DynamicArrayType)
            whole = operands.Value(whole);
        coercions.WarnIfOutside(index, wanted);
        bool isLoose = whole.Type is StringType && (index is OrdinalConstant { Value: 0 } || directions.ReadsPastLength(span));
        return new ElementAccess(whole, index, element, span) { IsLoose = isLoose };
    }

    public Expression Part(Expression array, Expression first, Expression last, Token closing) =>
        arrays.Part(Followed(Selectable(array)), first, last, array.Span.To(closing.Span));

    /// <summary><c>@</c>, which takes routines only.</summary>
    public Expression Address(Expression operand, Token at) => operand switch
    {
        NameOf { Symbol: Routine routine } => new RoutineAddress(routine, at.Span.To(operand.Span)),
        NameOf { Symbol: Intrinsic or NativeRoutine } name =>
            reporter.Fail(name.Span, Messages.BuiltinAsArgument(name.Symbol.Name)),
        { Type: ProceduralType or Signature or { IsError: true } } => operand,
        _ => reporter.Fail(at.Span, Messages.NotSupported("the address of a variable")),
    };

    public Expression Field(Expression selected, Token name)
    {
        if (selected is NameOf { Symbol: UnitSymbol unit })
        {
            names.Index?.Selections[name.Start] = unit;
            return names.ExpressionFor(names.Resolve(unit, name), selected.Span.To(name.Span));
        }

        if (selected is NameOf { Symbol: TypeSymbol named } && gate.IsExtended && name.Kind == TokenKind.Name
            && MemberOfType(named.Type, name, selected.Span.To(name.Span)) is { } ofType)
        {
            return ofType;
        }

        bool asksNullable = selected.Type is NullableType { Names: var own } && Spellings.Match(names.Spell(name), own) is not [];
        if (name.Kind == TokenKind.Name && !asksNullable && EnumerationNamedBy(selected) is { Clr: { } clr } enumeration)
        {
            names.Index?.Selections[name.Start] = enumeration;
            if (names.ChooseSpelling(name, Enum.GetNames(clr)) is not { } member)
                return NoSuchField(name, enumeration, Enum.GetNames(clr));
            Expression value = HostTypes.Member(enumeration, member, selected.Span.To(name.Span));
            names.Index?.Note(name.Span, new ConstantSymbol(member, default, value));
            return value;
        }

        Expression record = Followed(Selectable(selected));
        TextSpan span = record.Span.To(name.Span);
        names.Index?.Selections[name.Start] = record.Type;
        if (record is NilConstant { Origin: not null } nil)
            return nil.At(span);
        if (name.Kind == TokenKind.Name && outermost.Uses("sysutils") && TypeHelpers.Of(record.Type) is { } helpers)
        {
            return helpers.GetValueOrDefault(tokens.NameText(name.Value)) is { } helper
                ? new NameOf(Noted(name, helper), span) { Receiver = operands.Value(record) }
                : reporter.Fail(name.Span, Messages.NotSupported($"'.{names.Spell(name)}' on {record.Type}"));
        }
        if (record.Type is not (RecordType or HostType))
            return reporter.Unwanted(record, "a record");
        if (name.Kind != TokenKind.Name)
            return new ErrorExpression(span);
        return FieldOf(record, name, span) ?? NoSuchField(name, record.Type, Names.FieldsOf(record.Type.WithoutNil));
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

    private Expression? MemberOfType(PascalType type, Token name, TextSpan span)
    {
        string text = tokens.NameText(name.Value);
        switch (type)
        {
            // As in high(T.field), a field of a record type stands for its own type.
            case RecordType record when record.Find(name.Value) is { } field:
                names.Index?.Note(name.Span, field);
                return new NameOf(new TypeSymbol(field.Name, field.Span, field.Type), span);
            case OrdinalType { Host: var host } when host.Declared.FirstOrDefault(IsMeant) is ({ }, var value):
                if (names.Peek(name) is ConstantSymbol member && member.Value.Type == host)
                    Noted(name, member);
                return new OrdinalConstant(value, host, span);
            case DynamicArrayType array when text == "create":
                Noted(name, new NamedValue("Create", default, array, "a constructor"));
                return new ArrayConstructor(array, span);
            case StringType when text == "join" && outermost.Uses("sysutils"):
                return new NameOf(Noted(name, TypeHelpers.Join), span);
            default:
                return null;
        }

        bool IsMeant((string Name, long) declared) => declared.Name.Equals(text, StringComparison.OrdinalIgnoreCase);
    }

    private Symbol Noted(Token name, Symbol symbol)
    {
        names.Index?.Note(name.Span, symbol);
        return symbol;
    }

    // Inside a function its bare name is its result, which may have an index.
    private bool NeedsArguments(Expression name) => operands.TypeOfTarget(name) == PascalType.Void && name is NameOf
    {
        Symbol: Routine { Signature.RequiredCount: > 0, Overloaded: null } or NativeRoutine { Arity.Least: > 0 }, Receiver: null,
    };

    // Two enums of a host may have members of one name, so a member can be written with its type: Tier.gold. As in C#, that
    // holds even where a value of the type hides the type's name, as in tier = Tier.gold.
    private OrdinalType? EnumerationNamedBy(Expression name) => name switch
    {
        NameOf { Symbol: TypeSymbol { Type: OrdinalType type } } => type,
        { Type: OrdinalType { Clr: { } clr } type } when IsSpelt(name, clr.Name) => type,
        { Type: NullableType { WithoutNil: OrdinalType { Clr: { } clr } type } } when IsSpelt(name, clr.Name) => type,
        _ => null,
    };

    private bool IsSpelt(Expression name, string text) =>
        tokens.Sources[name.Span].Equals(text, StringComparison.OrdinalIgnoreCase);

    private Expression Entry(Expression dictionary, HostIndexer indexer, Expression key, TextSpan span) =>
        key.Type.IsError ? key : Read(dictionary, indexer.EntryFor(key), reporter.TextOf(span), span, span);

    private Expression Read(Expression owner, HostMember member, string name, TextSpan at, TextSpan span) => member switch
    {
        { Problem: { } problem } => reporter.Fail(at, Messages.UnusableMember(name, problem)),
        { Routine: { } method } => new NameOf(method, span) { Receiver = owner },
        _ => member.Read(operands.Value(owner), span),
    };

    private ErrorExpression NoSuchField(Token name, PascalType type, IEnumerable<string> fields)
    {
        string spelling = names.Spell(name);
        return reporter.Fail(name.Span, Messages.Suggest(Messages.NoSuchField(spelling, type), spelling, name.Span, fields));
    }

    private Expression Followed(Expression whole) =>
        whole.Type is PointerType && directions.FollowsPointers ? new PointerTarget(operands.Value(whole), whole.Span) : whole;

    private Expression Selectable(Expression expression)
    {
        Expression whole = operands.Resolve(expression);
        if (whole is not Access && whole.Type is ArrayType or RecordType or StringType or PointerType)
            gate.Require(SemanticFeatures.SelectionFromValue, whole.Span);
        return whole;
    }

    private BoundValue? ParameterOfLambda(Token name)
    {
        for (int i = nesting.Lambdas.Count - 1; i >= 0 && name.Kind == TokenKind.Name; i--)
        {
            if (nesting.Lambdas[i].Number != name.Value)
                continue;
            BoundName parameter = nesting.Lambdas[i].Parameter;
            names.Index?.Note(name.Span, NamedValue.Of(parameter));
            return parameter.At(name.Span);
        }
        return null;
    }

    private Expression? FieldOfWith(Token name)
    {
        List<Variable> withs = nesting.Withs;
        for (int i = withs.Count - 1; i >= 0 && name.Kind == TokenKind.Name; i--)
        {
            var record = new VariableAccess(withs[i], name.Span);
            if (!YieldsToDeclared(withs[i], name) && FieldOf(record, name, name.Span) is { } field)
                return field;

            // Any name could be a field of a record that is in error.
            if (record.Type.IsError)
                return new ErrorExpression(name.Span);
        }
        return null;
    }

    // Of a host's object that can only be read, just the properties that Pascal can use hide other names in a with statement.
    private bool YieldsToDeclared(Variable with, Token name) => with is { Kind: VariableKind.Alias, Type: HostType type }
        && !(type.Types.Opens(type.Clr, type.Clr) && Spellings.Match(names.Spell(name), type.Names) is not [])
        && !Spellings.Match(names.Spell(name), type.Names).Exists(m => type.Member(m) is { Type: not null, IsField: false })
        && names.IsDeclared(name);

    private Expression? FieldOf(Expression record, Token name, TextSpan span)
    {
        Expression? member = MemberOf(record, name, span);
        if (member is FieldAccess access)
            names.Index?.Note(name.Span, access.Field);
        else if (member is NameOf method)
            names.Index?.Note(name.Span, method.Symbol);
        else if (member is { Type.IsError: false })
            names.Index?.Note(name.Span, new NamedValue(names.Spell(name), default, member.Type, NamedValue.Member));
        return member;
    }

    private Expression? MemberOf(Expression record, Token name, TextSpan span) => record.Type switch
    {
        RecordType type when type.Find(name.Value) is { } field => new FieldAccess(record, field, span),
        HostType type when names.ChooseSpelling(name, type.Names) is { } member =>
            Read(record, type.Member(member), member, name.Span, span),
        NullableType when record is not VariableAccess { Variable.Kind: VariableKind.Alias } =>
            Lifting.Apply([record], span, present => FieldOf(present[0], name, span)) ?? UnusableOnNullable(record, name),
        _ => null,
    };

    private ErrorExpression? UnusableOnNullable(Expression record, Token name) =>
        Spellings.Match(names.Spell(name), Names.FieldsOf(record.Type.WithoutNil)) is [var member, ..]
            ? reporter.Fail(name.Span, Messages.UnusableMember(member, "is of a value that may be nil; put '.value' before it"))
            : null;
}
