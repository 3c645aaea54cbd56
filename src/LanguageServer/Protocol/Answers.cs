namespace PascalMinus.LanguageServer.Protocol;

// What the server sends. The protocol gives its kinds and severities as numbers.

internal sealed record Location(string Uri, LineRange Range);

internal sealed record RangeEdit(LineRange Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, RangeEdit[]> Changes);

internal sealed record Problem(LineRange Range, int Severity, string Code, string Message, string Source = "pmc");

internal sealed record PublishDiagnosticsParams(string Uri, int? Version, Problem[] Diagnostics);

internal sealed record CodeAction(string Title, Problem[] Diagnostics, WorkspaceEdit Edit, string Kind = "quickfix");

internal sealed record Markup(string Value, string Kind = "markdown");

internal sealed record Hover(Markup Contents, LineRange? Range);

internal sealed record Highlight(LineRange Range);

internal sealed record CompletionItem(string Label, int Kind, string? Detail, string SortText);

internal sealed record SignatureHelp(SignatureInformation[] Signatures, int ActiveSignature, int ActiveParameter);

internal sealed record SignatureInformation(string Label, ParameterInformation[] Parameters, int ActiveParameter);

/// <param name="Label">Where it starts and ends in the signature's label.</param>
internal sealed record ParameterInformation(int[] Label);

internal sealed record DocumentSymbol(
    string Name, string Detail, int Kind, LineRange Range, LineRange SelectionRange, DocumentSymbol[] Children);

internal sealed record LogMessageParams(int Type, string Message);
