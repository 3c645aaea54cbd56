using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Nodes;
using PascalMinus.LanguageServer;
using StreamJsonRpc;

namespace PascalMinus.EditingTests;

/// <summary>A place in a file, as a request names it.</summary>
internal sealed record Caret(string File, int Offset);

/// <summary>Plays an editor: it has a folder of files, and speaks to a server of its own in the protocol's bytes.</summary>
internal sealed class Editor : IDisposable
{
    /// <summary>Marks the caret in a text.</summary>
    public const char Mark = '§';

    private readonly Scratch scratch = new();
    private readonly JsonRpc rpc;
    private readonly Dictionary<string, string> open = [];
    private readonly Dictionary<string, JsonArray> published = [];
    private readonly List<string> logged = [];
    private int version;

    public Editor()
    {
        Directory.CreateDirectory(Folder);
        (Pipe toServer, Pipe toEditor) = (new Pipe(), new Pipe());
        _ = Task.Run(() => Connection.ServeAsync(toServer.Reader.AsStream(), toEditor.Writer.AsStream()));
        rpc = new JsonRpc(new HeaderDelimitedMessageHandler(
            toServer.Writer.AsStream(), toEditor.Reader.AsStream(), new SystemTextJsonFormatter()));
        rpc.SynchronizationContext = null;
        rpc.AddLocalRpcTarget(this);
        rpc.StartListening();
        _ = rpc.InvokeWithParameterObjectAsync<JsonNode>("initialize", new { rootUri = UriOf(""), capabilities = new { } });
    }

    /// <summary>Its name has all that a URI must escape.</summary>
    public string Folder => scratch.PathOf("my 100% #1 földer");

    public string PathOf(string file) => Path.Combine(Folder, file);

    public string TextOf(string file) => open.GetValueOrDefault(file) ?? File.ReadAllText(PathOf(file));

    public void Store(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file)));
        File.WriteAllText(PathOf(file), text);
    }

    /// <summary>Opens a file, and returns the place of its mark, or else its end.</summary>
    public async Task<Caret> Open(string marked, string file = "main.pas")
    {
        string text = open[file] = marked.Replace($"{Mark}", "");
        Store(file, text);
        await Notify("textDocument/didOpen", new { textDocument = new { uri = UriOf(file), version = ++version, text } });
        return new Caret(file, marked.Contains(Mark) ? marked.IndexOf(Mark) : text.Length);
    }

    /// <summary>Changes an open file, without saving it.</summary>
    public async Task<Caret> Type(Caret at, string text, int replaced = 0)
    {
        var range = new { start = PositionOf(at), end = PositionOf(at with { Offset = at.Offset + replaced }) };
        open[at.File] = open[at.File].Remove(at.Offset, replaced).Insert(at.Offset, text);
        await Notify("textDocument/didChange", new
        {
            textDocument = new { uri = UriOf(at.File), version = ++version },
            contentChanges = new[] { new { range, text } },
        });
        return at with { Offset = at.Offset + text.Length };
    }

    public Task Close(string file)
    {
        open.Remove(file);
        return Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(file) } });
    }

    public Task<JsonNode> Ask(string method, Caret at, string newName = null, object context = null) =>
        rpc.InvokeWithParameterObjectAsync<JsonNode>($"textDocument/{method}", new
        {
            textDocument = new { uri = UriOf(at.File) },
            position = PositionOf(at),
            range = new { start = PositionOf(at), end = PositionOf(at) },
            context,
            newName,
        }).WaitAsync(TimeSpan.FromMinutes(2));

    public async Task<string[]> Complete(Caret at) =>
        [.. (await Ask("completion", at)).AsArray().Select(item => (string)item["label"])];

    /// <summary>What has been published for a file, each as its code and the text that it covers.</summary>
    public async Task<string[]> Problems(string file = "main.pas")
    {
        // The server publishes after what was waiting, which may include one more request, but not two.
        await Ask("hover", new Caret(open.Keys.FirstOrDefault(file), 0));
        await Ask("hover", new Caret(open.Keys.FirstOrDefault(file), 0));
        logged.ShouldBeEmpty();
        return [.. published.GetValueOrDefault(file, [])
            .Select(problem => $"{problem["code"]} {Covered(file, problem["range"])}")];
    }

    public async Task Apply(JsonNode edit)
    {
        foreach ((string uri, JsonNode changes) in edit["changes"].AsObject())
        {
            string file = FileOf(uri);
            string old = TextOf(file), text = old;
            foreach (JsonNode change in changes.AsArray().OrderBy(change => OffsetOf(file, change["range"]["start"])).Reverse())
            {
                (int start, int end) = (OffsetOf(file, change["range"]["start"]), OffsetOf(file, change["range"]["end"]));
                text = text[..start] + (string)change["newText"] + text[end..];
            }
            if (open.ContainsKey(file))
                await Type(new Caret(file, 0), text, old.Length);
            else
                Store(file, text);
        }
    }

    /// <summary>A location as its file, its line from 1, and the text that it covers.</summary>
    public string Show(JsonNode location) => FileOf((string)location["uri"]) is var file
        ? $"{file}:{(int)location["range"]["start"]["line"] + 1} {Covered(file, location["range"])}"
        : null;

    public string Covered(string file, JsonNode range) =>
        TextOf(file)[OffsetOf(file, range["start"])..OffsetOf(file, range["end"])];

    [JsonRpcMethod("textDocument/publishDiagnostics", UseSingleObjectParameterDeserialization = true)]
    public void OnDiagnostics(JsonNode message) => published[FileOf((string)message["uri"])] = message["diagnostics"].AsArray();

    [JsonRpcMethod("window/logMessage", UseSingleObjectParameterDeserialization = true)]
    public void OnLog(JsonElement message) => logged.Add(message.ToString());

    public void Dispose()
    {
        rpc.Dispose();
        scratch.Dispose();
    }

    private Task Notify(string method, object message) => rpc.NotifyWithParameterObjectAsync(method, message);

    private string UriOf(string file) =>
        "file:///" + string.Join(
            '/', PathOf(file).Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Select(Uri.EscapeDataString));

    private string FileOf(string uri) => Uri.UnescapeDataString(uri[(UriOf("").Length + 1)..]);

    private object PositionOf(Caret at)
    {
        string before = at.Offset == 0 ? "" : TextOf(at.File)[..at.Offset];
        return new { line = before.Count('\n'), character = before.Length - before.LastIndexOf('\n') - 1 };
    }

    private int OffsetOf(string file, JsonNode position) =>
        TextOf(file).Split('\n').Take((int)position["line"]).Sum(line => line.Length + 1) + (int)position["character"];
}
