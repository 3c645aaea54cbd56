using PascalMinus.Analyzer.Symbols;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using PascalMinus.Text;

namespace PascalMinus.Analyzer;

/// <summary>What an expression would mean at some place of a source that has been analyzed. Its errors go unreported.</summary>
/// <param name="Index">The expression's names.</param>
/// <param name="Predeclared">The names of the units, the host and the language that can be used there.</param>
internal sealed record Speculation(NameIndex Index, IEnumerable<Symbol> Predeclared)
{
    public static Speculation Of(Token[] expression, TokenList source, Surroundings place, AnalysisOptions options)
    {
        var tokens = new TokenList(source.Sources, source.File, expression.Length + 1, source.Names, new Directives());
        tokens.Splice(0, 0, [.. expression, new Token(TokenKind.EndOfText, expression[^1].Span.End, 0)]);
        SyntaxTape tape = new Reading(Goal.Formula, tokens, new Findings(Dialect.Extended, Findings.UsualCapacity)).ToTape();
        var unheard = new DiagnosticBag(source.Sources);
        var compilation =
            new Compilation(new FeatureGate(options.Dialect, unheard), unheard, options with { KeepsIndexes = true });
        return compilation.Speculate(tape, place);
    }
}
