using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.VisualStudio.Threading;
using PascalMinus.Text;
using StreamJsonRpc;

namespace PascalMinus.LanguageServer;

/// <summary>Serves one editor over a pair of streams.</summary>
internal static class Connection
{
    /// <summary>
    /// Returns when the editor says <c>exit</c> or goes away: null if it asked for a shutdown first, else why not.
    /// </summary>
    public static async Task<string?> ServeAsync(Stream input, Stream output, Action<SourceText>? betweenModels = null)
    {
        using JsonRpc rpc = Open(input, output);

        // Messages are handled one at a time and in order, so a request sees all edits before it.
        var queue = new NonConcurrentSynchronizationContext(sticky: false);
        rpc.SynchronizationContext = queue;
        var documents = new Documents { Workspace = { BetweenModels = betweenModels } };
        var session = new Session(documents, new Publisher(documents, rpc, queue));
        var options = new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true };
        rpc.AddLocalRpcTarget(session, options);
        rpc.AddLocalRpcTarget(new Queries(documents), options);
        rpc.StartListening();
        Task ended = await Task.WhenAny(rpc.Completion, session.Exited).ConfigureAwait(false);

        // An editor may close the stream right after its last message, which is then still in the queue.
        var drained = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        queue.Post(_ => drained.SetResult(), null);
        await drained.Task.ConfigureAwait(false);
        if (session.IsShutDown)
            return null;
        return ended.Exception is { InnerException: { } cause }
            ? $"the input is not the Language Server Protocol: {cause.Message}"
            : "the editor left without asking for a shutdown";
    }

    /// <summary>One end of the protocol, not yet listening.</summary>
    public static JsonRpc Open(Stream input, Stream output)
    {
        var formatter = new SystemTextJsonFormatter();
        formatter.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        formatter.JsonSerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        formatter.JsonSerializerOptions.RespectNullableAnnotations = true;
        return new JsonRpc(new HeaderDelimitedMessageHandler(output, input, formatter));
    }
}
