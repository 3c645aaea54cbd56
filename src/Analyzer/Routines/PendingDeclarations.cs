using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

// Parts of declarations that wait on the S-track for the rest. None of them reaches the typed tree.

internal sealed class NameList : Meaning
{
    public List<Token> Names { get; } = [];

    /// <summary>The values that members of an enumeration are given, by their places in the list.</summary>
    public Dictionary<int, Expression>? Values { get; set; }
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

    public bool IsOverload { get; init; }
}
