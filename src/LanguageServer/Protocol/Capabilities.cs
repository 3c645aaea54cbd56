using System.Text.Json.Nodes;

namespace PascalMinus.LanguageServer.Protocol;

internal static class Capabilities
{
    /// <summary>The answer to <c>initialize</c>. A change of 2 means that the editor sends only what was edited.</summary>
    public static JsonNode Announcement() => JsonNode.Parse("""
        {
          "serverInfo": { "name": "pmc" },
          "capabilities": {
            "textDocumentSync": { "openClose": true, "change": 2, "save": true },
            "codeActionProvider": { "codeActionKinds": ["quickfix"] },
            "completionProvider": { "triggerCharacters": ["."] },
            "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
            "renameProvider": { "prepareProvider": true },
            "declarationProvider": true,
            "definitionProvider": true,
            "documentHighlightProvider": true,
            "documentSymbolProvider": true,
            "hoverProvider": true,
            "referencesProvider": true
          }
        }
        """)!;
}
