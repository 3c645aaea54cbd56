using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Binding;
using PascalMinus.Lexer;
using PascalMinus.Parser;

namespace PascalMinus.Formulas;

/// <summary>Lists the names in a formula that are neither built in nor the parameters of its lambdas.</summary>
internal static class UsedNames
{
    public static List<string> Of(Analysis analysis, FormulaShape shape, HostScope scope)
    {
        TokenList tokens = analysis.Tape.Tokens;
        ReadOnlySpan<SyntaxNode> nodes = analysis.Tape.Nodes;
        IEnumerable<string> inputs = shape.OpensParameter
            ? ((HostType)shape.Parameters[0].Type).Names
            : shape.Parameters.Select(parameter => parameter.Name);
        List<string> used = [];
        HashSet<int> seen = [];
        Stack<int> lambdas = [];
        for (int i = 0; i < nodes.Length; i++)
        {
            if (nodes[i].Kind == SyntaxKind.LambdaParameter)
                lambdas.Push(tokens[nodes[i].Token].Value);
            else if (nodes[i].Kind == SyntaxKind.Lambda)
                lambdas.Pop();
            if (nodes[i].Kind != SyntaxKind.Name || tokens[nodes[i].Token] is not { Kind: TokenKind.Name } name)
                continue;
            bool isCalled = nodes[i + 1].Kind == SyntaxKind.Arguments;
            if (!lambdas.Contains(name.Value) && !IsBuiltIn(name, isCalled) && seen.Add(name.Value))
                used.Add(tokens.NameAsWritten(name));
        }
        return used;

        // A built-in name that cannot stand where it does, as in "length * width", was meant as a name of the host's.
        bool IsBuiltIn(Token name, bool isCalled)
        {
            string text = tokens.NameText(name.Value);
            if (Prelude.Find(text) is not { Needs: Needs.Nothing or Needs.Host } entry || scope.Find(text) is NativeRoutine)
                return false;
            if (isCalled)
                return entry.Symbol is not ConstantSymbol;
            if (scope.Find(text) is not null || inputs.Contains(text, StringComparer.OrdinalIgnoreCase))
                return false;
            return entry.Symbol switch
            {
                TypeSymbol => !analysis.Diagnostics.ToList().Any(diagnostic => diagnostic.Span == name.Span),
                _ => entry.Symbol is ConstantSymbol or Intrinsic { Kind: IntrinsicKind.Now or IntrinsicKind.Today },
            };
        }
    }
}
