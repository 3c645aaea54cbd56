using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>Type definitions, and every kind of type but records.</summary>
internal sealed class TypeDenoters(Context context)
{
    private bool isInSection;

    /// <summary>The pointer types of this type section, whose domains may be defined further down.</summary>
    public List<(PointerType Type, Token Domain)> Unresolved { get; } = [];

    public void OpenSection() => isInSection = true;

    public void Define(PascalType type, Token name)
    {
        string spelling = context.Names.Spell(name);
        type.Name ??= spelling;
        context.Names.Declare(name, new TypeSymbol(spelling, name.Span, type));
    }

    public void CloseSection()
    {
        foreach ((PointerType pointer, Token domain) in Unresolved)
            pointer.Domain = context.RequireStorable(context.Names.ResolveType(domain), domain.Span);
        Unresolved.Clear();
        isInSection = false;
    }

    public PascalType Error() => PascalType.Error;

    public PascalType Named(Token name) => context.Names.ResolveType(name);

    public PascalType SizedString(Expression size, Token name)
    {
        PascalType type = Named(name);
        Expression capacity = context.Operands.Constant(size);
        if (type.IsError || capacity.Type.IsError)
            return PascalType.Error;
        if (type != StringType.Unbounded)
            return Fail(name.Span, Messages.Expected("'string' before a capacity", type));
        return capacity is OrdinalConstant { Type.IsInteger: true, Value: >= 1 and <= Limits.StringCapacity and var value }
            ? new StringType((int)value)
            : Fail(capacity.Span, Messages.BadCapacity());
    }

    public PascalType Subrange(Expression first, Expression last)
    {
        if ((Bound(first), Bound(last)) is not (OrdinalConstant { Type: OrdinalType type } low, OrdinalConstant high))
            return PascalType.Error;
        if (!Compatibility.AreOrdinals(type, high.Type))
            return Fail(high.Span, Messages.Mismatch(type.Host, high.Type));
        return low.Value <= high.Value
            ? type.Subrange(low.Value, high.Value)
            : Fail(low.Span.To(high.Span), Messages.EmptyRange(type.Show(low.Value), type.Show(high.Value)));
    }

    public PascalType Enumeration(NameList members) => OrdinalType.Enumeration(members.Names.ConvertAll(context.Names.Spell));

    public void DeclareMembers(NameList members, PascalType type)
    {
        for (int i = 0; i < members.Names.Count; i++)
        {
            Token name = members.Names[i];
            var value = new OrdinalConstant(i, (OrdinalType)type, name.Span);
            context.Names.Declare(name, new ConstantSymbol(context.Names.Spell(name), name.Span, value));
        }
    }

    public PascalType Pointer(Token domain)
    {
        var pointer = new PointerType(context.Names.Spell(domain));
        Unresolved.Add((pointer, domain));
        if (!isInSection)
            CloseSection();
        return pointer;
    }

    public PascalType Array(PascalType index, PascalType element, Token opening) =>
        Ordinal(index, "an ordinal index type", opening) is { } ordinal && !element.IsError
            ? WithinDepth(new ArrayType(ordinal, element, opening.Kind == TokenKind.Packed), opening)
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
        return Math.Max(component.Size, component.StoredSize) > Limits.FileComponentBytes
            ? context.TooLarge(opening.Span, "bytes in a file's component", Limits.FileComponentBytes)
            : new FileType(component);
    }

    public PascalType WithinDepth(PascalType type, Token opening) =>
        type.Depth <= Limits.TypeDepth ? type : context.TooLarge(opening.Span, "types nested in each other", Limits.TypeDepth);

    private Expression Bound(Expression bound) => context.Operands.Ordinal(context.Operands.Constant(bound));

    private OrdinalType? Ordinal(PascalType type, string wanted, Token at)
    {
        if (type is not (OrdinalType or { IsError: true }))
            context.Report(at.Span, Messages.Expected(wanted, type));
        return type as OrdinalType;
    }

    private PascalType Fail(TextSpan span, Message message) => context.Fail(span, message).Type;
}
