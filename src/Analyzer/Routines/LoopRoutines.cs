using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

internal sealed class LoopRoutines(
    FeatureGate gate, Reporter reporter, BlockNesting nesting, Operands operands, Coercions coercions,
    LabelReach reach, Directions directions)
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
            (control.Variable.History.IsControlling, control.Variable.History.IsSteered) = (true, false);
    }

    public Statement For(ForHead head, Statement body, Token next) => head.Control is not VariableAccess control
        ? body
        : new For(control, head.First, head.Last, head.IsDown, body)
        {
            IsSteered = control.Variable.History.IsSteered,
            KeepsToType = !directions.WrapsStores(control.Span),
        };

    public void LeaveFor(ForHead head, Statement body, Token next, Statement loop)
    {
        nesting.LoopDepth--;
        reach.ForbidJumpsInto(head.Last.Span.To(next.Span));

        // For a loop around this one on the same variable, this one has steered it.
        if (head.Control is VariableAccess control)
            (control.Variable.History.IsControlling, control.Variable.History.IsSteered) = (false, true);
    }

    public ForInHead CheckForInHead(Expression variable, Expression collection)
    {
        Expression control = CheckControlVariable(variable, mustBeOrdinal: collection is NameOf { Symbol: TypeSymbol });
        if (collection is NameOf { Symbol: TypeSymbol { Type: OrdinalType { IsQWord: false } type } })
        {
            if (type.HasGaps)
                reporter.Report(collection.Span, Messages.Expected("an enumeration without gaps", type));
            Expression first = new OrdinalConstant(type.Low, type, collection.Span);
            Expression last = new OrdinalConstant(type.High, type, collection.Span);
            return new ForInHead(new ForHead(control, CheckBound(control, first), last, isDown: false), item: null);
        }
        collection = collection is ValueList
            ? coercions.To(new DynamicArrayType(control.Type), collection)
            : operands.Value(collection);
        if (collection.Type.IsChar)
            collection = Coercions.ToString(collection);
        PascalType element = collection.Type switch
        {
            StringType => OrdinalType.Char,
            SetType set => set.Element ?? control.Type,
            _ => ArrayType.ElementOf(collection.Type) is { } inner and not OpenArrayType
                ? inner
                : reporter.Unwanted(collection, "an array, a string, a set or an ordinal type").Type,
        };

        // As in Free Pascal, a variable that is no row goes through all dimensions.
        while (element is ArrayType row && !Compatibility.AreSame(control.Type, row, gate.Dialect)
            && control.Type is not StringType)
        {
            element = row.Element;
        }
        Assignment? item = control is Access target
            ? coercions.Assign(target, new Placeholder(element, collection.Span), control.Span)
            : null;
        return new ForInHead(new ForHead(control, collection, collection, isDown: false), item);
    }

    public void EnterForIn(Expression variable, Expression collection, ForInHead head) =>
        EnterFor(variable, collection, collection, default, head.Counted);

    public Statement ForIn(ForInHead head, Statement body, Token next) =>
        head.Item is { } item ? new ForIn(item, head.Counted.First, body) : For(head.Counted, body, next);

    public void LeaveForIn(ForInHead head, Statement body, Token next, Statement loop) =>
        LeaveFor(head.Counted, body, next, loop);

    private Expression CheckControlVariable(Expression expression, bool mustBeOrdinal = true)
    {
        if (operands.Target(expression) is not { } target)
            return new ErrorExpression(expression.Span);
        if (target is not VariableAccess { Variable: var variable })
            return reporter.Fail(target.Span, Messages.BadControlVariable());
        if (mustBeOrdinal && variable.Type is not OrdinalType)
            return reporter.Unwanted(target, "a variable of an ordinal type");
        if (variable.Owner != nesting.Current || variable.Kind != VariableKind.Declared)
            gate.Require(SemanticFeatures.LooseControlVariable, target.Span);
        else if (gate.IsIso && variable.History.ThreatFromInside is { } threat)
            reporter.Report(target.Span, Messages.ControlVariableThreatened(variable.Name, reporter.LineOf(threat)));
        return target;
    }

    private Expression CheckBound(Expression control, Expression bound) =>
        control.Type is OrdinalType type && bound.Type is OrdinalType
            && !Compatibility.AreOrdinals(type.IsQWord ? OrdinalType.Int64 : type, bound.Type)
            ? reporter.Fail(bound.Span, Messages.Mismatch(type, bound.Type))
            : bound;
}
