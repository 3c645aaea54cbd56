using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

// Lists in expressions that wait on the S-track for their ends. None of them reaches the typed tree.

internal sealed class MemberList(Token opening) : Meaning
{
    public Token Opening { get; } = opening;

    public List<SetMember> Members { get; } = [];
}

internal sealed class ArgumentList(Expression callee) : Meaning
{
    public Expression Callee { get; } = callee;

    public List<Argument> Arguments { get; } = [];
}
