using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class SetRoutines(Reporter reporter, Operands operands)
{
    public MemberList NoMembers(Token opening) => new(opening);

    public void AddMember(MemberList list, Expression member) => list.Members.Add(new SetMember(Member(list, member), null));

    public void AddRange(MemberList list, Expression first, Expression last) =>
        list.Members.Add(new SetMember(Member(list, first), Member(list, last)));

    public Expression Constructor(MemberList list, Token closing)
    {
        TextSpan span = list.Opening.Span.To(closing.Span);
        if (list.ElementType is { IsError: true })
            return new ErrorExpression(span);
        return new SetConstructor(list.Members, new SetType((OrdinalType?)list.ElementType, isPacked: null), span);
    }

    private Expression Member(MemberList list, Expression expression)
    {
        Expression member = operands.Ordinal(expression);
        if (list.ElementType is OrdinalType earlier && member.Type is OrdinalType type && type.Host != earlier.Host)
            member = reporter.Fail(member.Span, Messages.Mismatch(earlier, member.Type));
        if (list.ElementType is not { IsError: true })
            list.ElementType = member.Type.IsInteger ? OrdinalType.Exact : (member.Type as OrdinalType)?.Host ?? member.Type;
        return member;
    }
}
