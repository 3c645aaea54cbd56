using PascalMinus.Editing;
using PascalMinus.Text;

namespace PascalMinus;

/// <summary>What is known about an expression without running it. It may be half typed.</summary>
public sealed class ExpressionCheck
{
    private readonly string text;

    // Made at the first question, since most checks ask none. Questions change it, so they take turns.
    private readonly Lazy<SourceModel> model;

    internal ExpressionCheck(
        string text, IReadOnlyList<Diagnostic> diagnostics, IReadOnlyList<string> names, Func<SourceModel> model) =>
        (this.text, Diagnostics, Names, this.model) = (text, diagnostics, names, new(model));

    /// <summary>True when the expression would compile.</summary>
    public bool IsValid => Diagnostics.All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error);

    /// <summary>Its errors and warnings, in the order of the text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>
    /// The parameters, host names and undeclared names that it uses: each once, as first written. Built-in names are left out.
    /// </summary>
    public IReadOnlyList<string> Names { get; }

    private ModuleModel Module => model.Value.Modules[0];

    // The compiler does not see byte-order marks at the start.
    private int Skipped => text.Length - Module.Index.Tokens.Source.Text.Length;

    /// <summary>
    /// The words that fit at a position and start with what has been typed there, the expression's own names first.
    /// </summary>
    /// <param name="position">The number of characters before the caret.</param>
    /// <exception cref="ArgumentOutOfRangeException">The position lies outside the expression.</exception>
    public IReadOnlyList<Completion> CompletionsAt(int position)
    {
        lock (model)
        {
            var found = Completions.At(Module, Inside(position), () => []);
            TextSpan word = found.Word.Shifted(Skipped);
            string typed = text[Math.Min(word.Start, position)..position].Trim('`');
            return
            [
                .. from candidate in found.Candidates
                   where candidate.Text.TrimStart('`').StartsWith(typed, StringComparison.OrdinalIgnoreCase)
                   let description =
                       candidate.Symbol is null ? candidate.Text : Descriptions.Brief(candidate.Symbol, model.Value.Sources)
                   select new Completion(candidate.Text, KindOf(candidate), description, word.Start, word.Length),
            ];
        }
    }

    /// <summary>
    /// The type of the name at a position, or else of the smallest expression there, such as <c>decimal</c>. Null if it has none.
    /// </summary>
    /// <inheritdoc cref="CompletionsAt"/>
    public string? TypeAt(int position)
    {
        lock (model)
            return Module.TypeAt(Inside(position))?.ToString();
    }

    private static CompletionKind KindOf(Candidate candidate) => Descriptions.KindOf(candidate.Symbol) switch
    {
        NameKind.Word => CompletionKind.Keyword,
        NameKind.Field => CompletionKind.Member,
        NameKind.Constant or NameKind.EnumerationMember => CompletionKind.Constant,
        NameKind.Routine => CompletionKind.Function,
        NameKind.Type or NameKind.Record => CompletionKind.Type,
        _ => CompletionKind.Parameter,
    };

    private int Inside(int position)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(position);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(position, text.Length);
        return Math.Max(0, position - Skipped);
    }
}
