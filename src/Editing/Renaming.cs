using PascalMinus.Analyzer.Symbols;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Editing;

/// <summary>Says why an edit that was asked for would not keep the program's meaning.</summary>
internal sealed class RefusalException(string message) : Exception(message);

/// <summary>Renames a symbol in all files, after it has analyzed the result and found that each name means what it did.</summary>
internal static class Renaming
{
    /// <exception cref="RefusalException">The symbol must keep its name.</exception>
    public static void RequireRenamable(Symbol symbol)
    {
        if (symbol is UnitSymbol)
            throw new RefusalException(
                $"The unit '{symbol.Name}' is found by the name of its file, so it cannot be renamed here.");
        if (symbol is { Span.Length: 0 } or StandardFileSymbol or Variable { Kind: VariableKind.Result })
            throw new RefusalException($"'{symbol.Name}' is built in, so it cannot be renamed.");
    }

    /// <summary>The passages that the new name takes the place of.</summary>
    /// <exception cref="RefusalException">The new name is none, or would change what the program means.</exception>
    public static List<Passage> Rename(Workspace workspace, SourceModel model, Symbol symbol, string name)
    {
        RequireRenamable(symbol);
        if (!Scanner.IsName(name) && !(symbol is Label && name.All(char.IsAsciiDigit) && int.TryParse(name, out _)))
        {
            bool isWord = name != "" && name.All(char.IsAsciiLetter);
            throw new RefusalException($"'{name}' is {(isWord ? "a reserved word" : "not a name")}.");
        }

        Identity identity = model.IdentityOf(symbol);
        List<SourceModel> users = workspace.UsersOf(model, identity, [symbol.Name, name]);
        List<Passage> passages = Workspace.PassagesOf(users, identity);
        Dictionary<string, SourceText> renamed = passages.GroupBy(passage => passage.Source.Path).ToDictionary(
            file => file.Key,
            file => new SourceText(
                file.Key, TextEdit.Apply(file.First().Source.Text, file.Select(p => new TextEdit(p.Span, name)))));
        foreach (SourceModel before in users)
            RequireSameMeaning(before, workspace.Analyze(before.Sources.First.Source, renamed), identity, name);
        return passages;
    }

    private static void RequireSameMeaning(SourceModel before, SourceModel after, Identity identity, string name)
    {
        List<Occurrence> old = [.. before.OccurrencesOf(identity)];
        if (old is not [var first, ..])
            return;
        string file = Path.GetFileName(before.Sources.First.Source.Path);
        if (after.ErrorCount > before.ErrorCount)
        {
            Diagnostic error = after.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)
                .MinBy(found => before.Diagnostics.Any(known => known.Line == found.Line && known.Code == found.Code))!;
            throw new RefusalException(
                $"That would be an error in {Path.GetFileName(error.Source.Path)}, line {error.Line}: {error.Message}.");
        }
        if (after.Dialect != before.Dialect && before.ErrorCount == 0)
            throw new RefusalException(
                $"With the name '{name}', {file} would be read in another dialect, which writes differently.");
        Symbol? symbol = after.Modules.ElementAtOrDefault(first.Module)?.SymbolOf(first.Token);
        if (symbol is null || !after.OccurrencesOf(after.IdentityOf(symbol)).SequenceEqual(old))
            throw new RefusalException($"In {file}, '{name}' already means something else, and one name would hide the other.");
    }
}
