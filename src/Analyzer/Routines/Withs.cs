using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

internal sealed class Withs(Context context, Jumps jumps)
{
    public WithHead Head(Expression written)
    {
        Expression record = context.Operands.Settle(written);
        if (record.Type is not (RecordType or HostType))
            record = context.Unwanted(record, "a record");
        else if (written is not Access)
            context.Require(Features.SelectionFromValue, record.Span);
        Usage.Mention(record);
        return new WithHead(record, context.Operands.AliasFor(record));
    }

    public void Enter(Expression written, WithHead head) => context.Names.Withs.Add(head);

    public Statement With(WithHead head, Statement body, Token next) => head.Alias is { } alias ? new With(alias, body) : body;

    public void Leave(WithHead head, Statement body, Token next, Statement with)
    {
        context.Names.Withs.RemoveAt(context.Names.Withs.Count - 1);
        jumps.Seal(head.Record.Span.To(next.Span));
    }
}
