using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A statement. The span of one that contains others covers only its head, where a debugger stops.</summary>
internal abstract class Statement(TextSpan span) : Node(span);

internal sealed class Block(List<Statement> statements) : Statement(default)
{
    public List<Statement> Statements { get; } = statements;

    public override void AddChildrenTo(List<Node> nodes) => nodes.AddRange(Statements);
}

internal sealed class Assignment(Access target, Expression value, TextSpan span) : Statement(span)
{
    public Access Target { get; } = target;

    public Expression Value { get; } = value;

    public override void AddChildrenTo(List<Node> nodes) => nodes.AddRange(Target, Value);
}

/// <summary>A call whose result, if it has one, is dropped.</summary>
internal sealed class Evaluation(Expression call) : Statement(call.Span)
{
    public Expression Call { get; } = call;

    public override void AddChildrenTo(List<Node> nodes) => nodes.Add(Call);
}

internal sealed class If(Expression condition, Statement then, Statement? otherwise) : Statement(condition.Span)
{
    public Expression Condition { get; } = condition;

    public Statement Then { get; } = then;

    public Statement? Else { get; } = otherwise;

    public override void AddChildrenTo(List<Node> nodes)
    {
        nodes.AddRange(Condition, Then);
        if (Else is not null)
            nodes.Add(Else);
    }
}

internal sealed record CaseArm(List<Interval> Labels, Statement Body);

/// <summary>Without an <see cref="Else"/>, a value that no label has is a fault.</summary>
internal sealed class Case(Expression selector, List<CaseArm> arms, Statement? otherwise) : Statement(selector.Span)
{
    public Expression Selector { get; } = selector;

    public List<CaseArm> Arms { get; } = arms;

    public Statement? Else { get; } = otherwise;

    public override void AddChildrenTo(List<Node> nodes)
    {
        nodes.Add(Selector);
        foreach (CaseArm arm in Arms)
            nodes.Add(arm.Body);
        if (Else is not null)
            nodes.Add(Else);
    }
}

internal abstract class Loop(Statement body, TextSpan span) : Statement(span)
{
    public Statement Body { get; } = body;
}

internal sealed class While(Expression condition, Statement body) : Loop(body, condition.Span)
{
    public Expression Condition { get; } = condition;

    public override void AddChildrenTo(List<Node> nodes) => nodes.AddRange(Condition, Body);
}

internal sealed class Repeat(Statement body, Expression condition) : Loop(body, condition.Span)
{
    public Expression Condition { get; } = condition;

    public override void AddChildrenTo(List<Node> nodes) => nodes.AddRange(Body, Condition);
}

/// <summary>The bounds are checked against the variable's type only if the body runs.</summary>
internal sealed class For(VariableAccess control, Expression first, Expression last, bool isDown, Statement body)
    : Loop(body, control.Span.To(last.Span))
{
    public VariableAccess Control { get; } = control;

    public Expression First { get; } = first;

    public Expression Last { get; } = last;

    public bool IsDown { get; } = isDown;

    public override void AddChildrenTo(List<Node> nodes) => nodes.AddRange(Control, First, Last, Body);
}

/// <summary>Takes the address of an access once, and runs the body with an alias for it.</summary>
internal sealed class With(Variable alias, Statement body) : Statement(alias.Span)
{
    public Variable Alias { get; } = alias;

    public Expression Aliased => Alias.Aliased!;

    public Statement Body { get; } = body;

    public override void AddChildrenTo(List<Node> nodes) => nodes.AddRange(Aliased, Body);
}

internal sealed class Labeled(Label label, Statement body, TextSpan span) : Statement(span)
{
    public Label Label { get; } = label;

    public Statement Body { get; } = body;

    public override void AddChildrenTo(List<Node> nodes) => nodes.Add(Body);
}

internal sealed class Goto(Label label, TextSpan span) : Statement(span)
{
    public Label Label { get; } = label;
}

internal enum JumpKind { Break, Continue, Exit }

internal sealed class Jump(JumpKind kind, TextSpan span) : Statement(span)
{
    public JumpKind Kind { get; } = kind;
}

internal sealed class Dispose(Expression pointer, int? tags, TextSpan span) : Statement(span)
{
    public Expression Pointer { get; } = pointer;

    /// <summary>What <see cref="NewCell.Tags"/> must have been, or null if that is not checked.</summary>
    public int? Tags { get; } = tags;

    public override void AddChildrenTo(List<Node> nodes) => nodes.Add(Pointer);
}

/// <summary><c>put</c> on a typed file, whose component has to be encoded.</summary>
internal sealed class Put(Expression file, BufferUse use, TextSpan span) : Statement(span)
{
    public Expression File { get; } = file;

    public BufferUse Use { get; } = use;

    public override void AddChildrenTo(List<Node> nodes) => nodes.Add(File);
}

/// <summary>Input or output under <c>{$I-}</c>: a fault ends the body and sets <c>ioresult</c>.</summary>
internal sealed class IoAttempt(Statement body) : Statement(default)
{
    public Statement Body { get; } = body;

    public override void AddChildrenTo(List<Node> nodes) => nodes.Add(Body);
}
