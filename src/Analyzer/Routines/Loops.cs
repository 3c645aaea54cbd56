using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

internal sealed class Loops(Context context, Jumps jumps)
{
    public void Enter() => context.LoopDepth++;

    public void EnterWhile(Expression written, Expression condition) => Enter();

    public Statement While(Expression condition, Statement body) => new While(condition, body);

    public void LeaveWhile(Expression condition, Statement body, Statement loop) => context.LoopDepth--;

    public Statement Repeat(Statement body, Expression condition) => new Repeat(body, context.Operands.Condition(condition));

    public void LeaveRepeat(Statement body, Expression condition, Statement loop) => context.LoopDepth--;

    public ForHead Head(Expression variable, Expression first, Expression last, Token direction)
    {
        (first, last) = (context.Operands.Ordinal(first), context.Operands.Ordinal(last));
        Expression control = Control(variable);
        return new ForHead(control, Bound(control, first), Bound(control, last), direction.Kind == TokenKind.Downto);
    }

    public void EnterFor(Expression variable, Expression first, Expression last, Token direction, ForHead head)
    {
        Enter();
        if (head.Control is VariableAccess control)
            control.Variable.History.IsControlling = true;
    }

    public Statement For(ForHead head, Statement body, Token next) =>
        head.Control is VariableAccess control ? new For(control, head.First, head.Last, head.IsDown, body) : body;

    public void LeaveFor(ForHead head, Statement body, Token next, Statement loop)
    {
        context.LoopDepth--;
        jumps.Seal(head.Last.Span.To(next.Span));
        if (head.Control is VariableAccess control)
            control.Variable.History.IsControlling = false;
    }

    private Expression Control(Expression expression)
    {
        if (context.Operands.Target(expression) is not { } target)
            return new ErrorExpression(expression.Span);
        if (target is not VariableAccess { Variable: var variable })
            return context.Fail(target.Span, Messages.BadControlVariable());
        if (variable.Type is not OrdinalType)
            return context.Unwanted(target, "a variable of an ordinal type");
        if (variable.Owner != context.Current || variable.Kind != VariableKind.Declared)
            context.Require(Features.LooseControlVariable, target.Span);
        else if (context.IsIso && variable.History.ThreatFromInside is { } threat)
            context.Report(target.Span, Messages.ControlVariableThreatened(variable.Name, context.LineOf(threat)));
        return target;
    }

    private Expression Bound(Expression control, Expression bound) =>
        control.Type is OrdinalType type && bound.Type is OrdinalType && !Compatibility.AreOrdinals(type, bound.Type)
            ? context.Fail(bound.Span, Messages.Mismatch(type, bound.Type))
            : bound;
}
