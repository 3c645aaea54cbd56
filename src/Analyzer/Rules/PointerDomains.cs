using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Rules;

/// <summary>The pointer types of one type section, whose domains may be defined further down in it.</summary>
internal sealed class PointerDomains(Reporter reporter, Names names)
{
    private readonly List<(PointerType Type, Token Domain)> unresolved = [];

    public void Defer(PointerType pointer, Token domain) => unresolved.Add((pointer, domain));

    public void Resolve()
    {
        foreach ((PointerType pointer, Token domain) in unresolved)
            pointer.Domain = reporter.RequireStorable(names.ResolveType(domain), domain.Span);
        unresolved.Clear();
    }

    /// <summary>True when a name is the domain of a pointer type that stands after a position in the text.</summary>
    public bool IsNamedAfter(int position, int name)
    {
        for (int i = unresolved.Count - 1; i >= 0 && unresolved[i].Domain.Start > position; i--)
        {
            if (unresolved[i].Domain is { Kind: TokenKind.Name } domain && domain.Value == name)
                return true;
        }
        return false;
    }
}
