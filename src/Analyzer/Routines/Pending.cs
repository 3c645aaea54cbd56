using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

// S-track values that wait for the rest of their construct. None of them reaches the typed tree.

internal sealed class NameList : Meaning
{
    public List<Token> Names { get; } = [];
}

/// <summary>An initial value, or a bracketed list of them.</summary>
internal sealed class Initializer(Expression? value, TextSpan span) : Meaning
{
    public Expression? Value { get; } = value;

    public TextSpan Span { get; } = span;

    public List<(Token? Field, Initializer Item)> Items { get; } = [];
}

internal sealed class ParameterList : Meaning
{
    public List<Parameter> Parameters { get; } = [];
}

internal sealed class Heading(Token name, Signature signature, bool lacksResult) : Meaning
{
    public Token Name { get; } = name;

    public Signature Signature { get; } = signature;

    /// <summary>True for <c>function f;</c>, which is right only after a forward declaration.</summary>
    public bool LacksResult { get; } = lacksResult;
}

internal sealed class Sequence(Token opening) : Meaning
{
    public Token Opening { get; } = opening;

    public List<Statement> Statements { get; } = [];
}

internal sealed class ForHead(Expression control, Expression first, Expression last, bool isDown) : Meaning
{
    public Expression Control { get; } = control;

    public Expression First { get; } = first;

    public Expression Last { get; } = last;

    public bool IsDown { get; } = isDown;
}

/// <summary>The record whose fields a <c>with</c> makes visible, and its alias if it needs one.</summary>
internal sealed class WithHead(Expression record, Variable? alias) : Meaning
{
    public Expression Record { get; } = record;

    public Variable? Alias { get; } = alias;
}

internal sealed class CaseLabels : Meaning
{
    public List<SetMember> Labels { get; } = [];
}

internal sealed class CaseList(Expression selector) : Meaning
{
    public Expression Selector { get; } = selector;

    public List<(CaseLabels Labels, Statement Body)> Arms { get; } = [];
}

internal sealed class MemberList(Token opening) : Meaning
{
    public Token Opening { get; } = opening;

    public List<SetMember> Members { get; } = [];

    public PascalType? ElementType { get; set; }
}

internal readonly record struct Argument(Expression Value, Expression? Width = null, Expression? Decimals = null);

internal sealed class ArgumentList(Expression callee) : Meaning
{
    public Expression Callee { get; } = callee;

    public List<Argument> Arguments { get; } = [];
}

/// <summary>
/// The name of a routine or a type. What follows decides whether it is a call, an argument, a cast or a result.
/// </summary>
internal sealed class NameOf(Symbol symbol, TextSpan span) : Expression(PascalType.Void, span)
{
    public Symbol Symbol { get; } = symbol;

    public override string ToString() => Symbol.Name;
}

/// <summary>A variable in brackets, which makes it a value.</summary>
internal sealed class Bracketed(Expression inner, TextSpan span) : Expression(inner.Type, span)
{
    public Expression Inner { get; } = inner;
}

/// <summary>The call of a built-in procedure, which has become a statement.</summary>
internal sealed class Effect(Statement statement, TextSpan span) : Expression(PascalType.Void, span)
{
    public Statement Statement { get; } = statement;
}
