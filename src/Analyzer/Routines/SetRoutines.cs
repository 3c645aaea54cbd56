using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class SetRoutines(Operands operands)
{
    public MemberList NoMembers(Token opening) => new(opening);

    // A list within a list is a row of an array.
    public void AddMember(MemberList list, Expression member)
    {
        Expression value = member is ValueList ? member : operands.Value(member);
        list.Members.Add(new SetMember(Signed(value), null) { AsWritten = value.Type.IsQWord ? value : null });
    }

    public void AddRange(MemberList list, Expression first, Expression last) =>
        list.Members.Add(new SetMember(Signed(operands.Value(first)), Signed(operands.Value(last))));

    public Expression Constructor(MemberList list, Token closing)
    {
        TextSpan span = list.Opening.Span.To(closing.Span);
        OrdinalType? element = null;
        foreach (Expression member in list.Members.SelectMany(member => new[] { member.First, member.Last ?? member.First }))
        {
            if (member.Type.IsError)
                return new ErrorExpression(span);
            if (member.Type is not OrdinalType type)
                return new ValueList(list.Members, Messages.Expected("an ordinal value", member.Type), member.Span, span);
            if (element is not null && type.Host != element.Host)
                return new ValueList(list.Members, Messages.Mismatch(element, type), member.Span, span);
            element = type.IsInteger ? OrdinalType.Exact : type.Host;
        }
        return new SetConstructor(list.Members, new SetType(element, isPacked: null), span);
    }

    // A constant above int64 makes a list that only "in" or an array can take.
    private static Expression Signed(Expression member) =>
        member is OrdinalConstant { Value: < 0 } ? member : Unsigned.ToSigned(member);
}
