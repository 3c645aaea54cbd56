namespace PascalMinus.LanguageServer.Protocol;

// What an editor sends, as far as the server reads it. The names are those of the Language Server Protocol 3.17.

internal sealed record InitializeParams(string? RootUri, WorkspaceFolder[]? WorkspaceFolders);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record TextDocument(string Uri, int? Version = null, string? Text = null);

internal sealed record DocumentParams(TextDocument TextDocument);

internal sealed record ContentChange(LineRange? Range, string Text);

internal sealed record DidChangeParams(TextDocument TextDocument, ContentChange[] ContentChanges);

internal sealed record PositionParams(
    TextDocument TextDocument, LinePosition Position, RequestContext? Context = null, string? NewName = null);

internal sealed record RequestContext(bool IncludeDeclaration, string? TriggerCharacter);

internal sealed record RangeParams(TextDocument TextDocument, LineRange Range);
