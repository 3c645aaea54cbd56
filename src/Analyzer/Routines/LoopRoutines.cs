using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class LoopRoutines(FeatureGate gate, Reporter reporter, BlockNesting nesting, Operands operands, LabelReach reach)
{
    public void Enter() => nesting.LoopDepth++;

    public void EnterWhile(Expression written, Expression condition) => Enter();

    public Statement While(Expression condition, Statement body) => new While(condition, body);

    public void LeaveWhile(Expression condition, Statement body, Statement loop) => nesting.LoopDepth--;

    public Statement Repeat(Statement body, Expression condition) => new Repeat(body, operands.Condition(condition));

    public void LeaveRepeat(Statement body, Expression condition, Statement loop) => nesting.LoopDepth--;

    public ForHead CheckForHead(Expression variable, Expression first, Expression last, Token direction)
    {
        (first, last) = (operands.Ordinal(first), operands.Ordinal(last));
        Expression control = CheckControlVariable(variable);
        return new ForHead(control, CheckBound(control, first), CheckBound(control, last), direction.Kind == TokenKind.Downto);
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
        nesting.LoopDepth--;
        reach.ForbidJumpsInto(head.Last.Span.To(next.Span));
        if (head.Control is VariableAccess control)
            control.Variable.History.IsControlling = false;
    }

    private Expression CheckControlVariable(Expression expression)
    {
        if (operands.Target(expression) is not { } target)
            return new ErrorExpression(expression.Span);
        if (target is not VariableAccess { Variable: var variable })
            return reporter.Fail(target.Span, Messages.BadControlVariable());
        if (variable.Type is not OrdinalType)
            return reporter.Unwanted(target, "a variable of an ordinal type");
        if (variable.Owner != nesting.Current || variable.Kind != VariableKind.Declared)
            gate.Require(SemanticFeatures.LooseControlVariable, target.Span);
        else if (gate.IsIso && variable.History.ThreatFromInside is { } threat)
            reporter.Report(target.Span, Messages.ControlVariableThreatened(variable.Name, reporter.LineOf(threat)));
        return target;
    }

    private Expression CheckBound(Expression control, Expression bound) =>
        control.Type is OrdinalType type && bound.Type is OrdinalType && !Compatibility.AreOrdinals(type, bound.Type)
            ? reporter.Fail(bound.Span, Messages.Mismatch(type, bound.Type))
            : bound;
}
