using PascalMinus.LanguageServer.Protocol;
using StreamJsonRpc;

namespace PascalMinus.LanguageServer;

/// <summary>Sends the errors and warnings of the open files, and the errors of the units that they use.</summary>
internal sealed class Publisher(Documents documents, JsonRpc rpc, SynchronizationContext queue)
{
    private const int Error = 1, Warning = 2;

    private Dictionary<string, PublishDiagnosticsParams> sent = [];
    private bool isScheduled;

    public static Problem ProblemOf(Diagnostic diagnostic) => new(
        LineRange.Of(diagnostic.Source, diagnostic.Span),
        diagnostic.Severity == DiagnosticSeverity.Error ? Error : Warning,
        diagnostic.Code,
        diagnostic.Message);

    /// <summary>Publishes after the messages that are waiting, so that a burst of edits costs one analysis.</summary>
    public void Schedule()
    {
        if (!isScheduled)
            queue.Post(_ => Publish(), null);
        isScheduled = true;
    }

    private void Publish()
    {
        isScheduled = false;
        IReadOnlyCollection<string> open = documents.Workspace.OpenPaths;
        ILookup<string, Problem> problems = open
            .SelectMany(path => DiagnosticsOf(path).Where(found => found.Source.Path == path
                || (found.Severity == DiagnosticSeverity.Error && !open.Contains(found.Source.Path))))
            .ToLookup(found => found.Source.Path, ProblemOf);
        Dictionary<string, PublishDiagnosticsParams> now = open.Union(problems.Select(file => file.Key)).ToDictionary(
            path => path,
            path => new PublishDiagnosticsParams(
                documents.UriOf(path), documents.VersionOf(path), [.. problems[path].Distinct()]));

        foreach (string path in sent.Keys.Union(now.Keys))
        {
            PublishDiagnosticsParams? old = sent.GetValueOrDefault(path);
            PublishDiagnosticsParams message = now.GetValueOrDefault(path) ?? new(old!.Uri, null, []);
            if (old is null || old.Version != message.Version || !old.Diagnostics.SequenceEqual(message.Diagnostics))
                Send("textDocument/publishDiagnostics", message);
        }
        sent = now;
    }

    private IReadOnlyList<Diagnostic> DiagnosticsOf(string path)
    {
        try
        {
            return documents.Workspace.ModelOf(path)!.Diagnostics;
        }
        catch (Exception e)
        {
            // No request waits for this answer, and the other files should still get theirs.
            Send("window/logMessage",
                new LogMessageParams(Error, $"internal error in {path}, which is a bug in the compiler: {e}"));
            return [];
        }
    }

    // If the editor has gone, the connection ends by itself.
    private void Send<T>(string method, T message) => _ = rpc.NotifyWithParameterObjectAsync(method, message);
}
