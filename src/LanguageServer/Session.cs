using System.Text.Json;
using System.Text.Json.Nodes;
using PascalMinus.LanguageServer.Protocol;
using StreamJsonRpc;

namespace PascalMinus.LanguageServer;

/// <summary>The messages that start and end the server, and those that change what it knows.</summary>
internal sealed class Session(Documents documents, Publisher publisher)
{
    private readonly TaskCompletionSource exit = new(TaskCreationOptions.RunContinuationsAsynchronously);

    internal Task Exited => exit.Task;

    internal bool IsShutDown { get; private set; }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public JsonNode Initialize(InitializeParams request)
    {
        IEnumerable<string?> roots = request.WorkspaceFolders?.Select(folder => folder.Uri) ?? [request.RootUri];
        documents.Workspace.Roots.AddRange(roots.OfType<string>().Select(Documents.PathOf).Where(Path.IsPathFullyQualified));
        return Capabilities.Announcement();
    }

    [JsonRpcMethod("shutdown", UseSingleObjectParameterDeserialization = true)]
    public void Shutdown(JsonElement? nothing = null) => IsShutDown = true;

    [JsonRpcMethod("exit", UseSingleObjectParameterDeserialization = true)]
    public void Exit(JsonElement? nothing = null) => exit.TrySetResult();

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void DidOpen(DocumentParams message) => Update(() => documents.Open(message.TextDocument));

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void DidChange(DidChangeParams message) =>
        Update(() => documents.Change(message.TextDocument, message.ContentChanges));

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void DidClose(DocumentParams message) => Update(() => documents.Close(message.TextDocument));

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void DidSave(JsonElement message) => Update(documents.Workspace.Refresh);

    [JsonRpcMethod("workspace/didChangeWatchedFiles", UseSingleObjectParameterDeserialization = true)]
    public void DidChangeWatchedFiles(JsonElement message) => Update(documents.Workspace.Refresh);

    private void Update(Action change)
    {
        change();
        publisher.Schedule();
    }
}
