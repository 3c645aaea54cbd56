using PascalMinus.Analyzer.Symbols;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Rules;

/// <summary>The names that the source can use without declaring them: the built-in ones and the host's.</summary>
internal interface IOutermostScope
{
    IEnumerable<string> Names { get; }

    Symbol? Find(Token name);

    /// <summary>Reports why a name cannot be used, if more is known than that it is not declared. False if not.</summary>
    bool ExplainMissing(Token name);
}
