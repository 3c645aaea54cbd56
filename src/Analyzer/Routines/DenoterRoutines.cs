using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Type definitions, and every kind of type but records.</summary>
internal sealed class DenoterRoutines(Reporter reporter, Names names, Operands operands, PointerDomains domains)
{
    // The arrays within the record that is being defined whose element it is.
    private readonly List<(DynamicArrayType Array, Token Element)> ownArrays = [];
    private bool isInSection;

    public void OpenSection() => isInSection = true;

    public void Define(PascalType type, Token name)
    {
        string spelling = names.Spell(name);

        // A host's type serves other compilations too, and keeps its own name.
        if (type is not HostType)
            type.Name ??= spelling;
        names.Declare(name, new TypeSymbol(spelling, name.Span, type));
        foreach ((DynamicArrayType array, Token element) in ownArrays)
            array.Element = reporter.RequireStorable(Named(element), element.Span);
        ownArrays.Clear();
    }

    public void CloseSection()
    {
        domains.Resolve();
        isInSection = false;
    }

    public PascalType Error() => PascalType.Error;

    public PascalType Named(Token name) => names.ResolveType(name);

    public PascalType Qualified(Token unit, Token name) => names.ResolveType(unit, name);

    public PascalType QualifiedPointer(Token unit, Token domain) =>
        new PointerType(names.Spell(domain)) { Domain = reporter.RequireStorable(Qualified(unit, domain), domain.Span) };

    public PascalType DynamicArray(PascalType element, Token opening) => reporter.RequireStorable(element, opening.Span).IsError
        ? PascalType.Error
        : reporter.RequireShallow(new DynamicArrayType(element), opening.Span);

    public PascalType OwnArray(Token record)
    {
        ownArrays.Add((new DynamicArrayType(PascalType.Error), record));
        return ownArrays[^1].Array;
    }

    public PascalType OpenArray(PascalType element, Token opening) =>
        reporter.RequireStorable(element, opening.Span).IsError
            ? PascalType.Error
            : new OpenArrayType(OrdinalType.Integer, element);

    public PascalType ConformantArray(NameList bounds, PascalType index, PascalType element, Token opening)
    {
        if (Ordinal(index, "an ordinal index type", opening) is not { } ordinal
            || reporter.RequireStorable(element, opening.Span).IsError)
        {
            return PascalType.Error;
        }
        var array = new OpenArrayType(ordinal, element, opening.Kind == TokenKind.Packed)
        {
            BoundNames = (bounds.Names[0], bounds.Names[1]),
        };
        return reporter.RequireShallow(array, opening.Span);
    }

    public PascalType SizedString(Expression size, Token name)
    {
        PascalType type = Named(name);
        Expression capacity = operands.Constant(size);
        if (type.IsError || capacity.Type.IsError)
            return PascalType.Error;
        if (type != StringType.Unbounded)
        {
            Message message = Messages.Expected("'string' before a capacity", type);
            return Fail(name.Span, Messages.Advising(message, $"an array is declared as 'array [1..n] of {type}'"));
        }
        return capacity is OrdinalConstant { Type.IsInteger: true, Value: >= 1 and <= SizeLimits.StringCapacity and var value }
            ? new StringType((int)value)
            : Fail(capacity.Span, Messages.BadCapacity());
    }

    public PascalType Subrange(Expression first, Expression last)
    {
        (first, last) = (operands.Constant(first), operands.Constant(last));

        // A qword has no subranges, so one that only a qword can hold is the whole type.
        if (first is OrdinalConstant { Type.IsInteger: true, Value: >= 0 } && IsAboveInt64(last))
            return OrdinalType.QWord;
        if ((Bound(first), Bound(last)) is not (OrdinalConstant { Type: OrdinalType type } low, OrdinalConstant high))
            return PascalType.Error;
        if (!Compatibility.AreOrdinals(type, high.Type))
            return Fail(high.Span, Messages.Mismatch(type.Host, high.Type));
        return low.Value <= high.Value
            ? type.Subrange(low.Value, high.Value)
            : Fail(low.Span.To(high.Span), Messages.EmptyRange(type.Show(low.Value), type.Show(high.Value)));
    }

    public PascalType Enumeration(NameList members)
    {
        List<(string Name, long Value)> numbered = [];
        foreach (Token name in members.Names)
        {
            long least = numbered is [] ? int.MinValue : numbered[^1].Value + 1;
            var given = members.Values?.GetValueOrDefault(numbered.Count) as OrdinalConstant;
            long value = given?.Value ?? (numbered is [] ? 0 : least);
            if (value < least || value > int.MaxValue)
                return Fail(given?.Span ?? name.Span, Messages.BadMemberValue());
            numbered.Add((names.Spell(name), value));
        }
        return OrdinalType.Enumeration(numbered);
    }

    public void DeclareMembers(NameList members, PascalType type)
    {
        for (int i = 0; i < members.Names.Count; i++)
        {
            Token name = members.Names[i];
            Expression value = type is OrdinalType enumeration
                ? new OrdinalConstant(enumeration.Declared[i].Value, enumeration, name.Span)
                : new ErrorExpression(name.Span);
            names.Declare(name, new ConstantSymbol(names.Spell(name), name.Span, value));
        }
    }

    public PascalType Pointer(Token domain)
    {
        var pointer = new PointerType(names.Spell(domain));
        domains.Defer(pointer, domain);
        if (!isInSection)
            domains.Resolve();
        return pointer;
    }

    public PascalType Array(PascalType index, PascalType element, Token opening) =>
        Ordinal(index, "an ordinal index type", opening) is { } ordinal && !element.IsError
            ? reporter.RequireShallow(new ArrayType(ordinal, element, opening.Kind == TokenKind.Packed), opening.Span)
            : PascalType.Error;

    public PascalType Set(PascalType element, Token opening) =>
        Ordinal(element, "an ordinal element type", opening) is { } ordinal
            ? new SetType(ordinal, opening.Kind == TokenKind.Packed)
            : PascalType.Error;

    public PascalType File(PascalType component, Token opening)
    {
        if (component.IsError)
            return component;
        if (component.HasFile)
            return Fail(opening.Span, Messages.FileInFile());
        if (component.Contents.HasFlag(Contents.Handles))
            return Fail(opening.Span, Messages.HandleInFile());
        return Math.Max(component.Size, component.StoredSize) > SizeLimits.FileComponentBytes
            ? reporter.TooLarge(opening.Span, "bytes in a file's component", SizeLimits.FileComponentBytes)
            : new FileType(component);
    }

    private static bool IsAboveInt64(Expression bound) => bound is OrdinalConstant { Type.IsQWord: true, Value: < 0 };

    private Expression Bound(Expression bound) => IsAboveInt64(bound)
        ? reporter.Fail(bound.Span, Messages.NotSupported("a subrange with this bound"))
        : operands.Ordinal(bound);

    private OrdinalType? Ordinal(PascalType type, string wanted, Token at)
    {
        if (type is not (OrdinalType or { IsError: true }))
            reporter.Report(at.Span, Messages.Expected(wanted, type));
        return type as OrdinalType;
    }

    private PascalType Fail(TextSpan span, Message message) => reporter.Fail(span, message).Type;
}
