using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <summary>A statement. The span of one that contains others covers only its head, where a debugger stops.</summary>
internal abstract class Statement(TextSpan span) : Node(span);

internal sealed class Block(IReadOnlyList<Statement> statements) : Statement(default)
{
    public IReadOnlyList<Statement> Statements { get; } = statements;

    /// <summary>The word <c>begin</c>, or empty if the source has none.</summary>
    public TextSpan Opening { get; init; }

    /// <summary>The word <c>end</c>, or empty if the source has none.</summary>
    public TextSpan Closing { get; init; }
}

internal sealed class Assignment(Access target, Expression value, TextSpan span) : Statement(span)
{
    public Access Target { get; } = target;

    public Expression Value { get; } = value;
}

/// <summary>
/// <c>+=</c>, <c>inc</c>, <c>include</c> and their kin. The new value has a <see cref="Placeholder"/> for the old one.
/// </summary>
internal sealed class Update(Access target, Expression value, TextSpan span) : Statement(span)
{
    public Access Target { get; } = target;

    public Expression Value { get; } = value;
}

/// <summary>A call whose result, if it has one, is dropped.</summary>
internal sealed class Evaluation(Expression call) : Statement(call.Span)
{
    public Expression Call { get; } = call;
}

internal sealed class If(Expression condition, Statement then, Statement? otherwise) : Statement(condition.Span)
{
    public Expression Condition { get; } = condition;

    public Statement Then { get; } = then;

    public Statement? Else { get; } = otherwise;
}

internal sealed record CaseArm(IReadOnlyList<Interval> Labels, Statement Body);

/// <summary>Without an <see cref="Else"/>, a value that no label has is a fault.</summary>
internal sealed class Case(Expression selector, IReadOnlyList<CaseArm> arms, Statement? otherwise) : Statement(selector.Span)
{
    public Expression Selector { get; } = selector;

    public IReadOnlyList<CaseArm> Arms { get; } = arms;

    public Statement? Else { get; } = otherwise;
}

/// <summary>Each label is a string, or a range of them.</summary>
internal sealed record StringCaseArm(IReadOnlyList<SetMember> Labels, Statement Body);

internal sealed class StringCase(Expression selector, IReadOnlyList<StringCaseArm> arms, Statement otherwise)
    : Statement(selector.Span)
{
    public Expression Selector { get; } = selector;

    public IReadOnlyList<StringCaseArm> Arms { get; } = arms;

    public Statement Else { get; } = otherwise;
}

internal abstract class Loop(Statement body, TextSpan span) : Statement(span)
{
    public Statement Body { get; } = body;
}

internal sealed class While(Expression condition, Statement body) : Loop(body, condition.Span)
{
    public Expression Condition { get; } = condition;
}

internal sealed class Repeat(Statement body, Expression condition) : Loop(body, condition.Span)
{
    public Expression Condition { get; } = condition;
}

/// <summary>The bounds are checked against the variable's type only if the body runs.</summary>
internal sealed class For(VariableAccess control, Expression first, Expression last, bool isDown, Statement body)
    : Loop(body, control.Span.To(last.Span))
{
    public VariableAccess Control { get; } = control;

    public Expression First { get; } = first;

    public Expression Last { get; } = last;

    public bool IsDown { get; } = isDown;

    /// <summary>True when the body may set the variable, and the loop then goes on from there.</summary>
    public bool IsSteered { get; init; }

    /// <summary>False when the variable may take any value of its storage.</summary>
    public bool KeepsToType { get; init; } = true;
}

/// <summary>
/// Goes through an array, a string or a set. The item's value has a <see cref="Placeholder"/> for each element.
/// </summary>
internal sealed class ForIn(Assignment item, Expression collection, Statement body) : Loop(body, item.Span.To(collection.Span))
{
    public Assignment Item { get; } = item;

    public Expression Collection { get; } = collection;
}

/// <summary>The body reaches the record's fields through the alias, which names the record as it was at the start.</summary>
internal sealed class With(Variable alias, Statement body) : Statement(alias.Span)
{
    public Variable Alias { get; } = alias;

    public Expression Aliased => Alias.Aliased!;

    public Statement Body { get; } = body;
}

internal sealed class Labeled(Label label, Statement body, TextSpan span) : Statement(span)
{
    public Label Label { get; } = label;

    public Statement Body { get; } = body;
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

    /// <inheritdoc cref="NewCell.Variant"/>
    public FieldList? Variant { get; init; }
}

/// <summary><c>pack</c>, or else <c>unpack</c>. The start is an index of the array that is not packed.</summary>
internal sealed class Pack(Access unpacked, Expression start, Access packed, bool isPacking, TextSpan span) : Statement(span)
{
    public Access Unpacked { get; } = unpacked;

    public Expression Start { get; } = start;

    public Access Packed { get; } = packed;

    public bool IsPacking { get; } = isPacking;
}
