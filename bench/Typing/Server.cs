using System.Diagnostics;
using System.Text.Json;
using System.Threading.Channels;
using StreamJsonRpc;

namespace PascalMinus.Typing;

/// <summary>A <c>pmc lsp</c> process with one open document.</summary>
internal sealed class Server : IDisposable
{
    private const string Uri = "untitled:large.pas";

    private readonly Process process;
    private readonly JsonRpc rpc;
    private readonly Channel<int> published = Channel.CreateUnbounded<int>();
    private int version;

    public Server(string pmc)
    {
        process = Process.Start(
            new ProcessStartInfo(pmc, "lsp") { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        rpc = new JsonRpc(new HeaderDelimitedMessageHandler(
            process.StandardInput.BaseStream, process.StandardOutput.BaseStream, new SystemTextJsonFormatter()));
        rpc.AddLocalRpcTarget(this);
        rpc.StartListening();
    }

    public long ResidentMegabytes
    {
        get
        {
            process.Refresh();
            return process.WorkingSet64 >> 20;
        }
    }

    public async Task Open(string text)
    {
        await rpc.InvokeWithParameterObjectAsync("initialize", new { capabilities = new { } });
        await rpc.NotifyWithParameterObjectAsync("textDocument/didOpen", new { textDocument = new { uri = Uri, version, text } });
    }

    public Task Replace(int line, int from, int to, string text) =>
        rpc.NotifyWithParameterObjectAsync("textDocument/didChange", new
        {
            textDocument = new { uri = Uri, version = ++version },
            contentChanges =
            new[] { new { range = new { start = new { line, character = from }, end = new { line, character = to } }, text } },
        });

    /// <summary>Waits for the diagnostics of the next version, and counts them.</summary>
    public ValueTask<int> Diagnostics() => published.Reader.ReadAsync();

    public async Task<int> Complete(int line, int character) => (await rpc.InvokeWithParameterObjectAsync<JsonElement>(
        "textDocument/completion",
            new { textDocument = new { uri = Uri }, position = new { line, character } })).GetArrayLength();

    [JsonRpcMethod("textDocument/publishDiagnostics", UseSingleObjectParameterDeserialization = true)]
    public void OnDiagnostics(JsonElement message) =>
        published.Writer.TryWrite(message.GetProperty("diagnostics").GetArrayLength());

    public void Dispose()
    {
        rpc.Dispose();
        process.Kill();
        process.Dispose();
    }
}
