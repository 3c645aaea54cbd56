using PascalMinus.Analyzer;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Editing;

/// <summary>Some characters of one file.</summary>
internal sealed record Passage(SourceText Source, TextSpan Span);

/// <summary>
/// Tells symbols apart across analyses, by where they are first declared. A built-in one has no place, but only its name.
/// </summary>
internal sealed record Identity(string Path, int Offset, string Name);

/// <summary>One token that names a symbol.</summary>
internal sealed record Occurrence(int Module, int Token);

/// <summary>The symbols and references of a source and of the units that it uses, whatever errors they have.</summary>
internal sealed class SourceModel
{
    private readonly Analysis analysis;

    public SourceModel(SourceText source, AnalysisOptions options)
    {
        analysis = Analysis.Of(source, options with { KeepsIndexes = true });
        Diagnostics = analysis.Diagnostics.ToList();
        Modules = [.. analysis.Indexes.Select(index => new ModuleModel(index, analysis, options))];
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The source itself, and then its units.</summary>
    public IReadOnlyList<ModuleModel> Modules { get; }

    public SourceSet Sources => analysis.Diagnostics.Sources;

    public Dialect Dialect => analysis.Gate.Dialect;

    public int ErrorCount => analysis.Diagnostics.ErrorCount;

    public bool IsUnit => Compilation.StartsAsUnit(Sources.First.Source);

    /// <summary>The module that reads a file, and where the file starts in it. Null if none does.</summary>
    public (ModuleModel Module, SourceFile File)? Find(string path)
    {
        if (Sources.Files.FirstOrDefault(file => file.Source.Path == path) is not { } found)
            return null;
        SourceFile root = found;
        while (root.IncludedAt is int directive)
            root = Sources.FileAt(directive);
        return Modules.FirstOrDefault(module => module.Index.Tokens.File == root) is { } reader ? (reader, found) : null;
    }

    public Passage PassageOf(TextSpan span) => new(Sources.FileAt(span.Start).Source, Sources.FileAt(span.Start).Local(span));

    public Passage PassageOf(Occurrence occurrence) => PassageOf(Modules[occurrence.Module].Tokens[occurrence.Token].Span);

    /// <summary>The name in the heading of a routine's block, or else where the symbol is declared.</summary>
    public TextSpan DefinitionOf(Symbol symbol) => symbol is Routine routine
        ? Modules.Select(module => module.Index.Blocks.GetValueOrDefault(routine)).FirstOrDefault(text => text is not null)?.Name
            ?? symbol.Span
        : symbol.Span;

    public Identity IdentityOf(Symbol symbol)
    {
        TextSpan span = symbol.Span;
        if (span.Length == 0)
            return new Identity("", 0, symbol.Name.ToUpperInvariant());
        foreach (ModuleModel module in Modules)
        {
            while (module.Index.Namesakes.TryGetValue(span.Start, out TextSpan earlier))
                span = earlier;
        }
        Passage declaration = PassageOf(span);
        return new Identity(declaration.Source.Path, declaration.Span.Start, symbol.Name.ToUpperInvariant());
    }

    public IEnumerable<Occurrence> OccurrencesOf(Identity identity)
    {
        bool isNumber = int.TryParse(identity.Name, out int value);
        (TokenKind kind, value) =
            isNumber ? (TokenKind.Integer, value) : (TokenKind.Name, analysis.Tape.Tokens.FindName(identity.Name));
        for (int module = 0; module < Modules.Count; module++)
        {
            WrittenTokens tokens = Modules[module].Tokens;
            for (int index = 0; index < tokens.Count; index++)
            {
                if (tokens[index].Kind == kind && tokens[index].Value == value
                    && Modules[module].SymbolOf(index) is { } symbol && IdentityOf(symbol) == identity)
                {
                    yield return new Occurrence(module, index);
                }
            }
        }
    }
}
