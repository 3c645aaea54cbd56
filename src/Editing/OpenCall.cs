using PascalMinus.Analyzer.Symbols;
using PascalMinus.Lexer;

namespace PascalMinus.Editing;

/// <summary>The call that the writer stands in.</summary>
/// <param name="Forms">The ways to make it.</param>
/// <param name="Argument">How many arguments stand before the writer.</param>
internal sealed record OpenCall(IReadOnlyList<CallForm> Forms, int Argument)
{
    /// <summary>The first form that has room for the argument.</summary>
    public int Likeliest => Math.Max(0, Forms.ToList().FindIndex(form => form.Repeats || Argument < form.Parameters.Length));

    public static OpenCall? At(ModuleModel module, int position)
    {
        WrittenTokens tokens = module.Tokens;
        foreach (OpenBracket open in tokens.OpenBracketsAt(tokens.Before(position)))
        {
            bool isCall = tokens[open.Index].Kind == TokenKind.LeftParenthesis && tokens[open.Index - 1].Kind == TokenKind.Name
                && tokens[open.Index - 2].Kind is not (TokenKind.Procedure or TokenKind.Function);
            if (!isCall || module.SymbolOf(open.Index - 1) is not { } callee)
                continue;

            // The analyzer has chosen by the arguments so far, but the writer may be on the way to a later overload.
            Symbol latest = module.SurroundingsAfter(open.Index).Symbols
                .SelectMany(symbol => symbol is UnitSymbol unit ? unit.Routines.Cast<Symbol>() : [symbol]).OfType<Routine>()
                .Where(routine => routine.Overloads.Contains(callee)).MaxBy(routine => routine.Overloads.Count()) ?? callee;
            if (CallForm.Of(latest, module.Index.Tokens.Sources).ToList() is [_, ..] forms)
                return new OpenCall(forms, open.Commas);
        }
        return null;
    }
}
