using PascalMinus.Text;

namespace PascalMinus.Analyzer.Tree;

/// <param name="Value">An ordinal, a number or a string; for a typed file, a value of its component type.</param>
/// <param name="Layout">The width and the decimal places, as far as they are given.</param>
/// <param name="Span">The value with its layout.</param>
internal sealed record WriteItem(Expression Value, IReadOnlyList<Expression> Layout, TextSpan Span);

/// <summary><c>write</c> or <c>writeln</c>, on any kind of file.</summary>
internal sealed class Write(Access file, IReadOnlyList<WriteItem> items, bool endsLine, TextSpan span) : Statement(span)
{
    public Access File { get; } = file;

    public IReadOnlyList<WriteItem> Items { get; } = items;

    public bool EndsLine { get; } = endsLine;
}

/// <summary><c>read</c> or <c>readln</c>. Each item's value has a <see cref="Placeholder"/> for what is read.</summary>
internal sealed class Read(Expression file, IReadOnlyList<Assignment> items, bool endsLine, TextSpan span) : Statement(span)
{
    public Expression File { get; } = file;

    public IReadOnlyList<Assignment> Items { get; } = items;

    public bool EndsLine { get; } = endsLine;
}

/// <summary><c>put</c>, on any kind of file.</summary>
internal sealed class Put(Expression file, TextSpan span) : Statement(span)
{
    public Expression File { get; } = file;
}

/// <summary>
/// A <see cref="Read"/>, a <see cref="Write"/>, a <see cref="Put"/> or the call of a built-in routine under <c>{$I-}</c>.
/// A fault of its own input or output ends it and sets <c>ioresult</c>.
/// </summary>
internal sealed class IoAttempt(Statement body) : Statement(default)
{
    public Statement Body { get; } = body;
}

/// <summary><c>val</c>. The assignments have a <see cref="Placeholder"/> for the number, and for the place of an error.</summary>
internal sealed class Val(Expression text, Assignment number, Assignment? code, TextSpan span) : Statement(span)
{
    public Expression Text { get; } = text;

    public Assignment Number { get; } = number;

    public Assignment? Code { get; } = code;
}
